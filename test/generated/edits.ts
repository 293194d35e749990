import { ensure } from "./faults";
import { KINDS, pick } from "./kinds";
import { CAP } from "./metadata";

const NUMBERS = ["2", "1.5", "30", "0", "1.50", "", "12", "75", "-1", "-3", "0.25", "1x"];

/** A user's step that writes to a field, which cancels that field's pending results. */
export function write(world, { name }, line, change) {
  world.visit.drop(name);
  return world.step(line, change, { byUser: true, name });
}

export const enter = (world, field, text) =>
  write(world, field, `enter "${text}" in ${field.name}`, () => world.driver.enter(field.name, text));

/** Checks a control after an edit, unless an `onEdit` has set, hidden or locked it. */
function ensureShown({ driver, visit }, { node, name }, part, expected) {
  const control = driver.control(name);
  if (!control || control.locked || visit.handled.has(node)) return;
  const detail = `${name} shows "${control[part]}", not "${expected}"`;
  ensure(control[part] === expected, "a control does not show what was entered", detail);
}

/** How a user edits each kind of control. `n` picks what to enter, and 0 is always valid. */
export const EDITS = {
  async text(world, field, n) {
    const { visit } = world;
    const { node, control } = field;
    const word = n === 11 ? "" : visit.app.word(node, n > 7 ? "bad" : "word");
    if (word === control.text) return;
    await enter(world, field, word);
    ensureShown(world, field, "text", word);
    if (word && world.driver.control(field.name)?.text === word) visit.typed.push({ node, word, at: world.clock });
  },

  /** Selects all, then types one keystroke at a time. */
  async number(world, field, n) {
    const { node, name } = field;
    const text = pick(NUMBERS, n);
    if (field.control.text !== text.slice(0, 1)) await enter(world, field, text.slice(0, 1));
    for (const keystroke of text.slice(1)) {
      const control = world.driver.control(name);
      if (!control || control.locked) return;
      await enter(world, field, control.text + keystroke);
    }
    ensureShown(world, field, "text", node.meta.cap && Number(text) > CAP ? String(CAP) : text);
  },

  async checkbox(world, field) {
    const { name, control } = field;
    await write(world, field, `toggle ${name}`, () => world.driver.toggle(name));
    ensureShown(world, field, "checked", !control.checked);
  },

  async select(world, field, n) {
    const { node, control } = field;
    const others = control.options.filter((option) => option !== control.text);
    const option = pick([...others.filter(Boolean), ...others], n);
    if (option === undefined) return;
    await enter(world, field, option);
    // An `onEdit` can set the field that these options depend on, which clears the choice.
    if (!node.meta.options || !node.meta.onEdit) ensureShown(world, field, "text", option);
  },

  async combobox(world, field, n) {
    const word = world.visit.app.word(field.node, n > 9 ? "bad" : "word");
    await write(world, field, `create ${word} in ${field.name}`, () => world.driver.create(field.name, word));
    ensureShown(world, field, "text", word);
  },

  async file(world, field, n) {
    const { driver, visit } = world;
    const { node, name } = field;
    const remove = /^(Remove|Cancel) /;
    if (n > 8 && driver.canPress(remove, name)) {
      return world.step(`remove a file of ${name}`, () => driver.press(remove, name), { byUser: true });
    }
    const file = visit.app.word(node, "file");
    await write(world, field, `pick ${file} in ${name}`, () => driver.pickFile(name, file));
  },

  async tags(world, field, n) {
    const { driver, visit } = world;
    const { node, name } = field;
    if (n > 8 && driver.canPress(/^Remove /, name))
      return write(world, field, `remove a tag of ${name}`, () => driver.press(/^Remove /, name));
    await enter(world, field, `${visit.app.word(node, n === 8 ? "bad" : "word")},`);
  },
};

export const editable = ({ screen }) => screen.fields.filter(({ control }) => control && !control.locked);

export function edit(world, field, n) {
  world.visit.handled.clear();
  return EDITS[KINDS[field.node.kind].control](world, field, n);
}

/** Picks another branch of a union. */
export function changeBranch(world, { node, name }, n) {
  const tag = `${name}.type`;
  const control = world.driver.control(tag);
  if (control.locked) return undefined;
  world.visit.drop(name);
  world.visit.renumbered(name);
  return EDITS.select(world, { node, name: tag, control }, n);
}
