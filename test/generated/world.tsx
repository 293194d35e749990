import { vi } from "vitest";
import { App } from "./app";
import { copy, Server, Storage } from "./backend";
import { sampleOf, schemaOf, treeOf } from "./build";
import { callbacksOf } from "./callbacks";
import { ensure, looksSame } from "./faults";
import { Oracle } from "./oracle";
import { Scheduler } from "./scheduler";
import { checkDerived, readScreen } from "./screen";
import { Visit } from "./visit";

/** One run: the app, its server and its storage, with the checks that follow every step. */
export class World {
  scheduler = new Scheduler();
  server = new Server(this);
  storage = new Storage(this);
  visits = [];
  /** Counts the steps. */
  clock = 0;
  /** How often the form has called the app in this step. */
  calls = 0;
  words = 0;
  mount = 0;
  /** The name of the field that the user is editing in this step. */
  editing;
  /** The requests of this step. */
  unchecked = [];
  faults = [];
  log = [];

  constructor(
    public form,
    public driver,
    public tally,
  ) {
    this.root = treeOf(form);
    this.oracle = new Oracle(this.root);
    this.submits = form.autosave !== "alone" || Boolean(this.root.steps);
    this.isFilter = Boolean(form.submitOnChange) && !form.autosave && !this.root.steps && !form.resetOnSuccess;
    // A router's result is outside the queue, so other saves could overtake it.
    this.hasResult = Boolean(form.result) && !form.autosave && !form.saveButton;
    this.schema = schemaOf(this.root, { validate: (node, passes) => this.visit.app.validate(node, passes) });
  }

  get visit() {
    return this.visits.at(-1);
  }

  get screen() {
    return this.visit.screen;
  }

  note = (line) => void this.log.push(line);

  /** A word that no other field or record has. */
  word = (record, node?, ending = "word") => `${record}${++this.words}${node?.secret ? "secret" : ""}${ending}`;

  sample = (record) => sampleOf(this.root, (node, ending) => this.word(record, node, ending));

  /** Keeps a fault for the end of the step, since the form catches what its callbacks throw. */
  watch(check) {
    try {
      check();
    } catch (error) {
      this.faults.push(error);
    }
  }

  render() {
    this.driver.render(<App world={this} visit={this.visit} mount={this.mount} />);
  }

  /** `inPlace` says that the form stays mounted, and so drops the results of its handlers. */
  leave(inPlace = false) {
    const { visit } = this;
    if (!visit?.isOpen) return;
    visit.isOpen = false;
    const mayStillWrite = ({ kind }) => kind === "options" || (kind === "onEdit" && !inPlace);
    // A form that has gone still takes in the draft that it was reading, and saves that with its edits.
    const isReading = ({ label }) => !inPlace && label === `read of draft ${visit.record}`;
    visit.leftUnsettled = this.scheduler.jobs.some(
      (job) => isReading(job) || (job.visit === visit && mayStillWrite(job)),
    );
  }

  open(record, inPlace = false) {
    this.leave(inPlace);
    if (!inPlace) this.mount++;
    const visit = new Visit(this, record, this.server.read(record));
    visit.app = callbacksOf(this, visit);
    this.visits.push(visit);
    this.render();
  }

  refetch() {
    const { visit, server } = this;
    const values = server.read(visit.record);
    if (server.writers[visit.record] !== visit && !looksSame(values, visit.given)) visit.overtaken();
    visit.given = copy(values);
    this.render();
  }

  /** Makes one thing happen, lets the form react, and checks the outcome. */
  async step(line, change, { byUser = false, edits = byUser, name = undefined } = {}) {
    if (line) this.note(line);
    this.clock++;
    this.calls = 0;
    this.editing = name;
    const { visit: before, driver } = this;
    // A user's events render one by one, as they do in a browser.
    if (byUser) change();
    await driver.flush(() => byUser || change());
    this.editing = undefined;
    await driver.flush(() => vi.advanceTimersByTime(0));
    if (this.faults.length) throw this.faults[0];

    const { visit } = this;
    if (visit.isOpen) {
      const { input, step } = visit.screen;
      const screen = readScreen(this.root, driver);
      if (edits && visit === before && step === screen.step && !looksSame(input, screen.input)) visit.edited(input);
      visit.observe(screen, byUser);
      if (!this.root.steps) checkDerived(screen, screen.input);
    }
    for (const request of this.unchecked.splice(0)) await this.checkRequest(request);
    if (visit.isOpen) await this.checkOutcome();
  }

  async checkRequest(request) {
    const { screen, record, isOpen, leftUnsettled } = request.visit;
    // A submit that was waiting for its turn when the form left sends the values that it was pressed with.
    if (!isOpen && request.kind !== "autosave") return this.oracle.checkRequest(request, { covers: [] }, record);
    const uploading = screen.fields.some(({ control }) => control?.uploading);
    ensure(request.kind !== "submit" || !uploading, "a submit does not wait for an upload");
    await this.oracle.checkRequest(request, leftUnsettled ? { covers: [] } : screen, record);
  }

  /** A press of Submit or Next that has gone nowhere must have a reason, and show it. */
  async checkOutcome() {
    const { visit, driver, screen, root } = this;
    if (visit.rejected) {
      visit.rejected = false;
      this.tally("failedOnServer");
      ensure(driver.errors().length, "a save that the server rejects shows no message");
    }
    if (!visit.attempt || driver.isBusy()) return;
    const { step, seen, isNext } = visit.attempt;
    visit.attempt = undefined;
    // An edit may have taken away the steps that Next was to lead to.
    if (step !== screen.step || (isNext && !driver.canPress(/^Next$/))) return;
    this.tally("invalid");
    ensure(driver.errors().length, "a failed submit shows no message", screen.input);
    if (screen.lacksRequired || (root.steps && !seen) || screen.fields.some(({ control }) => control?.failed)) return;
    const { covers, input } = seen ?? screen;
    ensure(!(await this.oracle.accepts(covers, input)), "a valid form cannot be submitted", input, driver.errors());
  }

  settle(job, failure?) {
    const line = `${job.label} ${failure === undefined ? "settles" : "fails, if it can"}`;
    return this.step(line, () => job.settle(failure), { edits: ["upload", "onEdit"].includes(job.kind) });
  }

  /** Lets time pass one timer at a time, so that each request is compared with the screen of its moment. */
  async wait(ms) {
    this.note(`${ms} ms pass`);
    let over = false;
    setTimeout(() => (over = true), ms);
    for (let timers = 0; !over; timers++) {
      ensure(timers < 300, "timers never end");
      await this.step("", () => vi.advanceTimersToNextTimer());
    }
  }

  /** Lets every job succeed and every timer run. `n` picks the order. */
  async settleAll(n) {
    const { jobs } = this.scheduler;
    for (let steps = 0; jobs.length || vi.getTimerCount(); steps++) {
      ensure(
        steps < 300,
        "the form never settles",
        jobs.map(({ label }) => label),
      );
      if (jobs.length) await this.settle(jobs[(n * (steps + 1)) % jobs.length]);
      else await this.step("", () => vi.advanceTimersToNextTimer());
    }
  }
}
