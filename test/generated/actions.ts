import { changeBranch, edit, editable } from "./edits";
import { ensure } from "./faults";
import { pick } from "./kinds";

const RECORDS = ["A", "B", "C"];
const ROW_BUTTONS = [/^Add row$/, /^Remove row/, /^Move row \d+ down/, /^Move row \d+ up/, /^Duplicate row/];

const ofKind = ({ screen }, kind) => screen.fields.filter(({ node }) => node.kind === kind);

export function press(world, label, name?) {
  const line = `press ${label}${name ? ` in ${name}` : ""}`;
  return world.step(line, () => world.driver.press(label, name), { byUser: true });
}

/** Presses Submit or Next. In a wizard, `seen` is what this step and those before it show. */
export function submit(world, seen?) {
  const { driver, visit, screen } = world;
  const label = /^(Submit|Next)$/;
  if (!driver.canPress(label)) return undefined;
  visit.attempt = { step: screen.step, seen, isNext: driver.canPress(/^Next$/) };
  return press(world, label);
}

async function reset(world, line, change) {
  world.visit.reset();
  world.tally("reset");
  await world.step(line, change, { byUser: true, edits: false });
}

/**
 * What can happen in a run. Each is given two numbers, to pick its target and its variant, and does nothing where it
 * cannot apply. Those that are not `always` possible need a form on the page.
 */
export const ACTIONS = {
  edit: {
    weight: 14,
    run(world, n, m) {
      const field = pick(editable(world), n);
      return field && edit(world, field, m);
    },
  },
  settle: {
    weight: 10,
    always: true,
    run(world, n, m) {
      const job = pick(world.scheduler.jobs, n);
      return job && world.settle(job, m > 8 ? n + m : undefined);
    },
  },
  wait: { weight: 5, always: true, run: (world, n) => world.wait(pick([700, 100, 350, 700, 700, 11_000], n)) },
  settleAll: { weight: 1, always: true, run: (world, n) => world.settleAll(n) },
  submit: { weight: 5, run: (world) => submit(world) },
  save: { weight: 2, run: (world) => world.driver.canPress(/^Save draft$/) && press(world, /^Save draft$/) },
  back: {
    weight: 1,
    run(world) {
      if (!world.driver.canPress(/^Back$/)) return undefined;
      world.visit.attempt = undefined;
      return press(world, /^Back$/);
    },
  },
  blur: { weight: 1, run: (world) => world.step("blur", () => world.driver.blur(), { byUser: true }) },
  row: {
    weight: 6,
    async run(world, n, m) {
      const { visit, driver } = world;
      const list = pick(ofKind(world, "list"), n);
      if (!list) return;
      const label = pick(ROW_BUTTONS, m);
      const isAdd = label === ROW_BUTTONS[0];
      const name = isAdd ? list.name : `${list.name}.${n % Math.max(list.value.length, 1)}`;
      if (!driver.canPress(label, name)) return;
      if (label === ROW_BUTTONS[1]) visit.drop(name);
      if (!isAdd) visit.renumbered(list.name);
      world.tally("row");
      await press(world, label, name);
    },
  },
  section: {
    weight: 3,
    async run(world, n) {
      const { visit, driver } = world;
      const labelOf = ({ node }) => new RegExp(`^(Add|Remove) ${node.key}$`);
      const sections = ofKind(world, "section").filter((field) => driver.canPress(labelOf(field), field.name));
      const section = pick(sections, n);
      if (!section) return;
      visit.drop(section.name);
      visit.renumbered(section.name);
      await press(world, labelOf(section), section.name);
      if (section.value) visit.removed.set(section.name, world.clock);
    },
  },
  branch: {
    weight: 2,
    run(world, n, m) {
      const union = pick(ofKind(world, "union"), n);
      return union && changeBranch(world, union, m);
    },
  },
  retry: { weight: 1, always: true, run: (world) => world.driver.canPress(/^Retry$/) && press(world, /^Retry$/) },
  useSaved: {
    weight: 1,
    run: (world) => world.driver.canPress(/^Use saved/) && press(world, /^Use saved/),
  },
  /** With an odd variant, somebody else has changed a text first. */
  refetch: {
    weight: 3,
    run(world, n, m) {
      const { form, root, server, visit } = world;
      if (!["values", "refetchOnSave", "query"].includes(form.source)) return undefined;
      const texts = root.children.filter(({ kind }) => kind === "text");
      const changed = m % 2 === 1 && pick(texts, n);
      if (changed) {
        server.records[visit.record][changed.key] = visit.app.word(changed, "other");
        server.writers[visit.record] = undefined;
      }
      world.tally("refetch");
      return world.step(`refetch ${JSON.stringify(server.records[visit.record])}`, () => world.refetch());
    },
  },
  reset: {
    weight: 1,
    run(world) {
      const { driver, formObject } = world;
      if (driver.canPress(/^Discard draft$/)) return reset(world, "discard", () => driver.press(/^Discard draft$/));
      return reset(world, "reset", () => (formObject ? driver.call(() => formObject.reset()) : driver.reset()));
    },
  },
  /** Opens a record: by `draft.key` where the form has one and the variant is below 9, and otherwise by React's key. */
  open: {
    weight: 2,
    always: true,
    run(world, n, m) {
      const { visit, form } = world;
      const record = pick(RECORDS, RECORDS.indexOf(visit.record) + 1 + n);
      const inPlace = form.draft && visit.isOpen && record !== visit.record && m < 9;
      world.tally(inPlace ? "draftKeyChange" : "reactKeyChange");
      return world.step(`open ${record} by ${inPlace ? "draft.key" : "key"}`, () => world.open(record, inPlace));
    },
  },
  unmount: {
    weight: 1,
    async run(world, n) {
      world.tally("unmount");
      await world.step("unmount", () => (world.leave(), world.render()));
      ensure(!world.driver.warnsOnLeave(), "a form that has gone still warns on leaving");
      // Most runs go on, so that the actions after this one are not wasted.
      if (n < 4) return;
      await world.settleAll(n);
      await ACTIONS.open.run(world, 2, 1);
    },
  },
  render: { weight: 1, run: (world) => world.step("render", () => world.render()) },
};
