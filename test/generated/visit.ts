import { copy, PATIENCE } from "./backend";
import { ensure, ensureOwn, looksSame } from "./faults";

const isUnder = (name, container) => name === container || name?.startsWith(`${container}.`);
const holds = (data, word) => JSON.stringify(data ?? null).includes(`"${word}"`);

/**
 * The model of one record, from when the form opens it until the form leaves it. The screen says what the values are,
 * so this holds only what the screen cannot: what has to stay on it, what must never reach it, and what was sent.
 */
export class Visit {
  isOpen = true;
  screen = { input: {}, fields: [], hidden: [], covers: [], loaded: false };
  requests = [];
  /** The last request that the server applied. */
  stored;
  /** The words that the user has typed and that nothing may replace, as `{ node, word, at }`. */
  typed = [];
  /** The sections that the user has removed, each with the step at which it went. */
  removed = new Map();
  /** The nodes that an `onEdit` has set since the user's last edit began. */
  handled = new Set();
  /** The results of uploads and handlers, as `{ name, word, dropped }`. */
  results = [];
  /** When the values were last clean, and what they were if the user has edited them since. */
  clean = { at: 0, input: undefined };
  /** The screen has values that no autosave has to send: a draft's, somebody else's, or those of a reset. */
  diverged = false;
  /** A press of Submit or Next that has no outcome yet. */
  attempt;
  /** Aborts the request that the router has in flight. */
  navigation;
  /** A submit has just failed on the server. */
  rejected = false;
  draftOpened = false;
  /** The user has done something, and not only looked. */
  used = false;
  /** The form has left while options, a draft or a handler could still change its values unseen. */
  leftUnsettled = false;

  constructor(
    public world,
    public record,
    public given,
  ) {}

  sent(kind, data, signal) {
    const { world, requests } = this;
    const label = `${kind} ${this.record}#${requests.length}`;
    const request = { kind, label, data: copy(data), signal, at: world.clock, visit: this };
    const isOverdue = ({ kind, startedAt }) => kind === "onEdit" && Date.now() - startedAt >= PATIENCE;
    request.waits = kind !== "save" && !world.scheduler.jobs.some(isOverdue);
    requests.push(request);
    world.unchecked.push(request);
    world.note(`${label} is sent${signal.aborted ? ", already aborted" : ""}: ${JSON.stringify(data)}`);
    world.tally(kind);
    if (kind === "submit") this.attempt = undefined;
    return request;
  }

  applied(request) {
    const { stored, requests } = this;
    const isLate = requests.indexOf(request) < requests.indexOf(stored) && !looksSame(request.data, stored.data);
    ensure(!isLate, "an older save lands over a newer one", request.label);
    this.stored = request;
  }

  responded(request, failure) {
    request.failed = failure !== undefined && failure !== "aborted";
    request.outlived = !this.isOpen;
    if (request.kind === "autosave" || request.signal.aborted || !this.isOpen) return;
    this.rejected = request.failed;
    if (request.kind !== "submit" || request.failed || !this.world.form.resetOnSuccess) return;
    this.release(({ at }) => at <= request.at);
    this.removed.clear();
    this.diverged = true;
  }

  /** `onSuccess` is called. */
  succeeded(data) {
    const isDue = ({ kind, failed, announced }) => kind === "submit" && failed === false && !announced;
    const request = this.requests.findLast((each) => isDue(each) && looksSame(each.data, copy(data)));
    ensure(request, "onSuccess is called without a successful submit", data);
    request.announced = true;
    this.world.tally("onSuccess");
  }

  draftRead(draft) {
    this.draftOpened = this.isOpen;
    this.diverged ||= draft !== undefined;
  }

  /** Lets typed words be replaced. */
  release(mayGo) {
    this.typed = this.typed.filter((entry) => !mayGo(entry));
  }

  /** An `onEdit` that began at this step sets a field. It may replace what the user did before then, and nothing since. */
  handle(target, began) {
    this.release(({ node, at }) => node === target && at <= began);
    for (const [name, at] of this.removed)
      if (name.endsWith(target.parent.key) && at < began) this.removed.delete(name);
    this.handled.add(target);
  }

  /** Somebody else's values have come. They replace every edit that has been saved. */
  overtaken() {
    this.release(({ word }) => this.wasSent(word));
    this.removed.clear();
    this.diverged = true;
  }

  wasSent = (word) => this.requests.some(({ data }) => holds(data, word));

  /** Drops the pending results of a field, or of the fields in a container. */
  drop(name?) {
    for (const result of this.results)
      result.dropped ||= !result.settled && (name === undefined || isUnder(result.name, name));
  }

  /** A list's rows have other numbers, so the names in it are no longer known. */
  renumbered(list) {
    for (const result of this.results) if (isUnder(result.name, list)) result.name = undefined;
    for (const name of this.removed.keys()) if (isUnder(name, list)) this.removed.delete(name);
  }

  reset() {
    this.drop();
    this.release(() => true);
    this.removed.clear();
    this.clean = { at: this.world.clock, input: undefined };
    this.attempt = undefined;
  }

  /** Takes in the screen after a step. Only the user's own step may take away what the user did. */
  observe(screen, byUser) {
    const before = this.screen;
    this.screen = screen;
    this.used ||= byUser;
    const showing = ({ fields }, node) => fields.filter((field) => field.node === node);
    for (const { node, word } of this.typed) {
      if (holds(screen.input, word)) continue;
      const hidden = showing(screen, node).length < showing(before, node).length;
      ensure(byUser || hidden, "typed text is lost", `${word} in ${node.path}`, screen.input);
      this.release((entry) => entry.word === word);
    }
    for (const name of this.removed.keys()) {
      const field = screen.fields.find((each) => each.name === name);
      if (!field) this.removed.delete(name);
      ensure(!field?.value, "a removed section comes back", name, screen.input);
    }
    for (const result of this.results.filter(({ word, seen }) => !seen && holds(screen.input, word))) {
      result.seen = true;
      ensure(!result.dropped, "a cancelled async result is written", result.word);
      const early = result.missed?.find(({ waits }) => waits);
      ensure(!early, "a save does not wait for an async onEdit", early?.label, result.word);
    }
    ensureOwn(this.record, this.world.driver.allText(), "the screen shows another record's data");
  }

  /** The user has changed the values, which were these. */
  edited(before) {
    this.clean.input ??= before;
  }

  /** Checks, once all has settled, that autosave has left the server with the newest values if they are valid. */
  async checkAutosaved(input) {
    const { clean, stored, requests, world } = this;
    const last = requests.at(-1);
    const output = await world.oracle.outputOf(input);
    if (!clean.input || !output || (last?.failed && (last.outlived || last.kind !== "autosave"))) return;
    const details = ["server:", stored?.data ?? "nothing", "screen:", output];
    const fault = `the server lacks the newest edit of ${this.isOpen ? "the open record" : "a record that was left"}`;
    world.tally("autosaveChecked");
    for (const { word } of this.typed) ensure(holds(stored?.data, word), fault, ...details);
    const undone = looksSame(input, clean.input) && !requests.some(({ at }) => at >= clean.at);
    if (this.diverged || undone || looksSame(output, await world.oracle.outputOf(stored?.data ?? this.given))) return;
    ensure(false, fault, ...details);
  }

  /** Checks that the draft has every typed word that is no secret and was never sent. */
  checkDraft(draft) {
    for (const { node, word } of this.typed.filter(({ word }) => !this.wasSent(word))) {
      ensure(node.secret || draft?.includes(word), "the draft lacks an unsaved edit", word, draft ?? "no draft");
      this.world.tally("draftChecked");
    }
  }
}
