import { ensure } from "./faults";
import { branchOf, isLeaf, KINDS, UNREADABLE } from "./kinds";
import { computedFrom, METADATA, weigh } from "./metadata";

const join = (name, key) => (name === "" ? key : `${name}.${key}`);

/** How each kind of container is read. `objectOf(nodes, name)` reads the fields of one object. */
const CONTAINERS = {
  section: {
    shows: (driver, name) => driver.hasContainer(name),
    read: ({ node, name }, driver, objectOf) =>
      shows(driver, node.children[0], join(name, node.children[0].key)) ? objectOf(node.children, name) : undefined,
  },
  list: {
    shows: (driver, name) => driver.hasContainer(name),
    read: ({ node, name }, driver, objectOf) =>
      Array.from({ length: driver.rowCount(name) }, (_, row) => objectOf(node.children, join(name, row))),
  },
  union: {
    shows: (driver, name) => Boolean(driver.control(join(name, "type"))),
    read({ node, name }, driver, objectOf) {
      const type = driver.control(join(name, "type")).text;
      return type ? { type, ...objectOf(branchOf(node, type), name) } : undefined;
    },
  },
};

const shows = (driver, node, name) =>
  isLeaf(node) ? Boolean(driver.control(name)) : CONTAINERS[node.kind].shows(driver, name);

/**
 * Reads the page as a user does, and gives:
 *
 * - `input`: the schema's input, by the documented meaning of each control
 * - `fields`: every field that shows, as `{ node, name, value, siblings, control }`
 * - `hidden`: the fields that do not
 * - `lacksRequired`: whether a field that is `requiredWhenShown` is blank, which the schema cannot tell
 * - `covers`: the root's fields that it speaks for, which in a wizard are those of the open step
 */
export function readScreen(root, driver) {
  const screen = { input: {}, fields: [], hidden: [], covers: [], loaded: driver.isLoaded(), step: driver.stepTitle() };
  if (!screen.loaded) return screen;

  const objectOf = (nodes, parentName) => {
    const siblings = {};
    for (const node of nodes) {
      const name = join(parentName, node.key);
      const control = isLeaf(node) ? driver.control(name) : undefined;
      const field = { node, name, siblings, control, value: undefined };
      const showing = isLeaf(node) ? control : shows(driver, node, name);
      (showing ? screen.fields : screen.hidden).push(field);
      if (!showing) continue;
      const value = control
        ? KINDS[node.kind].read(control, node)
        : CONTAINERS[node.kind].read(field, driver, objectOf);
      siblings[node.key] = field.value = value ?? (node.wrapper === "nullable" ? null : undefined);
    }
    return siblings;
  };
  const keys = root.steps && (root.steps.find(({ title }) => title === screen.step)?.fields ?? []);
  screen.covers = root.children.filter(({ key }) => !keys || keys.includes(key));
  screen.input = objectOf(screen.covers, "");
  screen.lacksRequired = screen.fields.some(({ node, value }) => node.meta.requiredWhenShown && value === undefined);
  return screen;
}

/** A value with the defaults that the schema would fill in, those of hidden fields included. */
function withDefaults(node, value) {
  if (value === undefined && node.wrapper === "default") return KINDS[node.kind].fallback;
  if (isLeaf(node) || !value) return value;
  const fill = (object) => ({
    ...object,
    ...Object.fromEntries(
      node.children
        .filter(({ branch }) => branch === object.type)
        .map((child) => [child.key, withDefaults(child, object[child.key])]),
    ),
  });
  return Array.isArray(value) ? value.map(fill) : fill(value);
}

function withBlankDefaults(object, fields) {
  const blank = fields.filter(({ node }) => node.key in object && object[node.key] === undefined);
  return { ...object, ...Object.fromEntries(blank.map(({ node }) => [node.key, withDefaults(node, undefined)])) };
}

/** Checks that conditions and computed values agree with the rest of the screen. `values` is the whole form's input. */
export function checkDerived({ fields, hidden }, values) {
  if (JSON.stringify(values).includes(UNREADABLE)) return;
  for (const field of [...fields, ...hidden]) {
    const { node, name, value } = field;
    const siblings = node.parent.parent ? field.siblings : values;
    const showing = fields.includes(field);
    const { when } = "when" in node.meta ? METADATA.when.make(node, node.meta.when) : { when: () => true };
    // A blank that has a default may count as either, so long as the server agrees.
    const filled = { values: withBlankDefaults(values, fields), siblings: withBlankDefaults(siblings, fields) };
    const agrees = when({ values, siblings }) === showing || when(filled) === showing;
    ensure(agrees, "a field shows or hides against its condition", name, values);
    if (!showing || !("compute" in node.meta)) continue;
    const source = computedFrom(node);
    const expected = weigh(withDefaults(source, siblings[source.key]));
    ensure(value === expected, "a computed value is wrong", `${name} shows ${value}, not ${expected}`, values);
  }
}
