import { vi } from "vitest";
import { ACTIONS, press, submit } from "./actions";
import { outlineOf } from "./build";
import { changeBranch, edit, editable, enter } from "./edits";
import { ensure } from "./faults";
import { UNREADABLE } from "./kinds";
import { checkDerived } from "./screen";
import { World } from "./world";

const OF_THE_TESTS = /not wrapped in act/;

/** Once all has settled, the server and the drafts hold what each visit owes them. */
async function checkSaved(world) {
  const { form, root, visits, storage, driver, visit } = world;
  for (const each of visits) {
    const savesItself = form.autosave ? !root.steps : world.isFilter && each.isOpen;
    if (savesItself && each.screen.loaded && !each.leftUnsettled && !each.screen.lacksRequired)
      await each.checkAutosaved(each.screen.input);
    const isOnly = !visits.some((other) => other !== each && other.record === each.record && other.used);
    if (isOnly && each.draftOpened && !storage.unreliable.has(each.record)) each.checkDraft(storage.items[each.record]);
  }
  if (form.warnOnLeave && visit.isOpen && visit.typed.some(({ word }) => !visit.wasSent(word)))
    ensure(driver.warnsOnLeave(), "unsaved edits do not warn on leaving");
}

const needsRepair = ({ node, value }) =>
  value === UNREADABLE ||
  value < 0 ||
  (typeof value === "string" && value.includes("bad")) ||
  ((node.wrapper === "required" || node.meta.requiredWhenShown) && (value === undefined || value === ""));

/** Corrects what a user can on this screen, so that most runs end with a valid form. */
async function repair(world, n) {
  for (let edits = 0; edits < 8; edits++) {
    const union = world.screen.fields.find((field) => field.node.kind === "union" && needsRepair(field));
    const field = editable(world).find(needsRepair);
    if (!field && !union) return;
    if (field?.node.kind === "number") await enter(world, field, "2");
    else await (field ? edit(world, field, 0) : changeBranch(world, union, 0));
    if (world.scheduler.jobs.length) await world.settleAll(n);
  }
}

/** Goes through the form from its first step and submits it. Either that works, or the form is invalid and says so. */
async function submitAtLast(world, n) {
  const { visit, driver, oracle, form } = world;
  while (driver.canPress(/^Back$/)) await press(world, /^Back$/);
  const screens = [];
  const sent = visit.requests.length;
  const submitted = () => visit.requests.slice(sent).find(({ kind }) => kind === "submit");
  while (!submitted()) {
    await world.settleAll(n);
    await repair(world, n);
    await world.settleAll(n);
    if (screens.some(({ step }) => step === world.screen.step)) return;
    screens.push(world.screen);
    // A handler can write to a step that has been passed, so the screens then say nothing of it.
    const isCurrent = screens.length === 1 || !world.root.children.some(hasHandler);
    const input = Object.assign({}, ...screens.map((screen) => screen.input));
    const seen = isCurrent ? { input, covers: screens.flatMap(({ covers }) => covers) } : undefined;
    if (seen) checkDerived(world.screen, input);
    ensure(driver.canPress(/^(Submit|Next)$/), "the submit button stays pending");
    await submit(world, seen);
    await world.settleAll(n);
    ensure(!driver.isBusy(), "the submit button stays pending");
    if (submitted() && seen)
      await oracle.checkRequest(submitted(), { input, covers: world.root.children }, visit.record);
    if (!submitted() && world.screen.step === screens.at(-1).step) return;
  }
  ensure(visit.stored, "a submit never reaches the server");
  ensure(!form.onSuccess || submitted().announced, "onSuccess is not called after a successful submit");
  ensure(!form.warnOnLeave || !driver.warnsOnLeave(), "a form that is saved warns on leaving");
}

const hasHandler = ({ meta }) => "onEdit" in meta;

async function finish(world, n) {
  const { driver } = world;
  await world.settleAll(n);
  for (let retries = 0; retries < 10 && driver.canPress(/^Retry$/); retries++) {
    await press(world, /^Retry$/);
    await world.settleAll(n);
  }
  await checkSaved(world);
  if (!world.visit.isOpen || !world.submits || world.isFilter) return;
  // Before any repair, so that an invalid form has to say why.
  if (world.screen.fields.some(needsRepair)) await submit(world);
  await world.settleAll(n);
  await submitAtLast(world, n);
}

/** Runs a scenario, and throws at its first fault. `tally(name)` counts what happens. */
export async function run({ form, actions }, driver, tally) {
  vi.useFakeTimers({ now: Date.UTC(2030, 0, 1) });
  const world = new World(form, driver, tally);
  const logged = (...parts) =>
    world.watch(() => ensure(OF_THE_TESTS.test(parts[0]), "an error is logged or thrown", ...parts.map(String)));
  vi.spyOn(console, "error").mockImplementation(logged);
  process.on("unhandledRejection", logged);
  try {
    await world.step("open A", () => world.open("A"));
    for (const [name, n = 0, m = 0] of actions) {
      const { always, run } = ACTIONS[name];
      if (always || (world.visit.isOpen && world.screen.loaded)) await run(world, n, m);
    }
    world.note("The actions are over.");
    await finish(world, actions.length);
  } catch (error) {
    error.message += `\n\nThe form:\n${outlineOf(world.root)}\n\nThe run:\n${world.log.join("\n")}`;
    throw error;
  } finally {
    await driver.flush(() => driver.close());
    process.off("unhandledRejection", logged);
    vi.clearAllTimers();
    vi.useRealTimers();
  }
}
