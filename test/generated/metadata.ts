import fc from "fast-check";
import { isLeaf, KINDS, pick } from "./kinds";

export const CAP = 50;

const index = fc.nat(5);
const flag = fc.constant(true);

/** What a condition asks of a value. */
const isOn = (value) => Boolean(value) && value !== "off";

/** What a computed field makes of a value. */
export function weigh(value) {
  if (typeof value === "string") return value.length;
  if (typeof value !== "object" || value === null) return Math.abs(Number(value ?? 0));
  const parts = Array.isArray(value) ? value : Object.keys(value).map((key) => key !== "id" && value[key]);
  return parts.reduce((sum, part) => sum + weigh(part), 0);
}

const siblingsOf = (node) => node.parent.children.filter((each) => each !== node && each.branch === node.branch);

/** A function reads only fields that come before its own, so there is never a cycle. */
const earlier = (node) => siblingsOf(node).filter((each) => each.order < node.order);

const isScalar = (node) => isLeaf(node) && node.kind !== "tags";
const rootOf = (node) => (node.parent ? rootOf(node.parent) : node);
const topOf = (node) => (node.parent.parent ? topOf(node.parent) : node);

/** A condition on one of these fields. An odd `n` negates it. */
export function conditionOn(sources, n, siblings = []) {
  const source = pick(sources.filter(isScalar), n >> 1);
  const from = siblings.includes(source) ? "siblings" : "values";
  return source && ((context) => isOn(context[from][source.key]) !== (n % 2 === 1));
}

const condition = (node, n) => conditionOn([...earlier(node), ...earlier(topOf(node))], n, earlier(node));

const isEditable = ({ kind, meta }) => ["text", "number", "boolean", "enum"].includes(kind) && !("compute" in meta);

/** The fields that an `onEdit` can set, each with the path to it. */
const targetsOf = (node) =>
  siblingsOf(node)
    .flatMap((each) =>
      each.kind === "section" ? each.children.map((child) => [child, `${each.key}.${child.key}`]) : [[each, each.key]],
    )
    .filter(([target]) => isEditable(target));

/**
 * The metadata that a field can have. A new key is one entry.
 *
 * - `odds`: how often a field has it, in 100
 * - `setting`: its part of the spec
 * - `kinds`: the kinds that can have it, by default all
 * - `fits(node, setting)`: whether this field can have it
 * - `make(node, setting, app)`: the metadata. What is under `row` is for a list's rows
 */
export const METADATA = {
  checklist: { odds: 15, setting: flag, kinds: ["text"], make: () => ({ checklist: true }) },
  mask: { odds: 12, setting: flag, kinds: ["text"], make: () => ({ mask: "*".repeat(24) }) },
  optionLabel: {
    odds: 40,
    setting: fc.boolean(),
    kinds: ["choice"],
    make: (node, async, app) => ({ optionLabel: () => app.labelOption(node, async) }),
  },
  preview: { odds: 30, setting: flag, kinds: ["upload"], make: () => ({ preview: true }) },
  confirmRemove: { odds: 25, setting: flag, kinds: ["list"], make: () => ({ confirmRemove: () => true }) },
  collapsible: {
    odds: 20,
    setting: flag,
    kinds: ["list"],
    fits: (node) => !node.meta?.table,
    make: () => ({ collapsible: true }),
  },
  when: {
    odds: 35,
    setting: index,
    // A container's first field always shows, which is how the screen says that the container is present.
    fits: (node, n) => earlier(node).length > 0 && condition(node, n),
    make: (node, n) => ({ when: condition(node, n) }),
  },
  requiredWhenShown: {
    odds: 40,
    setting: flag,
    kinds: ["text", "number", "enum"],
    fits: ({ meta, wrapper }) => "when" in meta && !("compute" in meta) && wrapper !== "default",
    make: () => ({ requiredWhenShown: true }),
  },
  rowsWhen: {
    odds: 15,
    setting: index,
    kinds: ["list"],
    fits: (node, n) => conditionOn(earlier(topOf(node)), n),
    make: (node, n) => ({ row: { when: conditionOn(earlier(topOf(node)), n) } }),
  },
  compute: {
    odds: 45,
    setting: index,
    kinds: ["number"],
    fits: (node) => earlier(node).length > 0,
    make: (node, n) => ({ compute: ({ siblings }) => weigh(siblings[pick(earlier(node), n).key]) }),
  },
  cap: {
    odds: 25,
    setting: flag,
    kinds: ["number"],
    make: (node) => ({
      onEdit: ({ value, setValue }) => typeof value === "number" && setValue(node.key, Math.min(value, CAP)),
    }),
  },
  onEdit: {
    odds: 25,
    setting: fc.record({ to: index, async: fc.boolean() }),
    fits: (node) => isLeaf(node) && !node.meta.cap && targetsOf(node).length > 0,
    make: (node, { to, async }, app) => ({
      onEdit({ setValue }) {
        const [target, path] = pick(targetsOf(node), to);
        const value = KINDS[target.kind].sample(() => app.word(target, "set"));
        return app.handleEdit({ node, target, value, async }, () => setValue(path, value));
      },
    }),
  },
  options: {
    odds: 90,
    setting: fc.record({ on: index, async: fc.boolean() }),
    kinds: ["choice"],
    make(node, { on, async }, app) {
      const parent = pick(earlier(node).filter(isScalar), on);
      return {
        dependsOn: parent && [parent.key],
        options({ siblings }) {
          const offered = [weigh(parent && siblings[parent.key]) % 2 ? "odd" : "even", "any", `${app.record}0option`];
          return async ? app.loadOptions(node, offered) : offered;
        },
      };
    },
  },
  upload: { odds: 0, make: (node, _, app) => ({ upload: (file) => app.upload(node, file) }) },
  tags: { odds: 0, make: () => ({ widget: "tags" }) },
  creatable: { odds: 0, make: () => ({ widget: "combobox", options: ["usual"], creatable: true }) },
  sensitive: {
    odds: 25,
    setting: flag,
    kinds: ["text", "tags", "section", "list"],
    make: () => ({ sensitive: true }),
  },
  disabled: { odds: 3, setting: flag, make: () => ({ disabled: true }) },
  readOnly: { odds: 3, setting: flag, make: () => ({ readOnly: true }) },
  disabledWhen: { odds: 5, setting: index, fits: condition, make: (node, n) => ({ disabledWhen: condition(node, n) }) },
  readOnlyWhen: { odds: 5, setting: index, fits: condition, make: (node, n) => ({ readOnlyWhen: condition(node, n) }) },
  requiredWhen: { odds: 4, setting: index, fits: condition, make: (node, n) => ({ requiredWhen: condition(node, n) }) },
  warn: { odds: 8, setting: flag, fits: isLeaf, make: () => ({ warn: ({ value }) => isOn(value) && "Are you sure?" }) },
  info: { odds: 4, setting: flag, make: () => ({ info: "More help." }) },
  groups: {
    odds: 15,
    setting: fc.constantFrom("sections", "tabs", "accordion", "cards"),
    kinds: ["section"],
    make: ({ children }, groupAs) => ({
      groupAs,
      groups: children.slice(0, 2).map(({ key }, i) => ({ title: `Group ${i}`, fields: [key] })),
    }),
  },
  table: { odds: 30, setting: flag, kinds: ["list"], make: () => ({ layout: "table" }) },
  duplicate: { odds: 30, setting: flag, kinds: ["list"], make: () => ({ duplicate: true }) },
  /** A second `<SchemaField>` for the field, with only a label. */
  placedTwice: {
    odds: 50,
    setting: flag,
    kinds: ["text"],
    fits: (node) => node.parent === rootOf(node),
    make: () => ({}),
  },
};

/** The field that a computed one reads. */
export const computedFrom = (node) => pick(earlier(node), node.meta.compute);

/** Refinements reject a word with "bad" in it, and a negative number. */
const isBad = (value) =>
  typeof value === "object" && value !== null
    ? (Array.isArray(value) ? value : Object.values(value)).some(isBad)
    : String(value).includes("bad") || value < 0;

/** The ways in which a refinement reads its value. `required` asks for a value at the path of its own error. */
export const READINGS = {
  field: (value, node, n) =>
    isLeaf(node) ? value : [value].flat().map((object) => object[pick(node.children, n).key]),
  required(value, _, __, path) {
    // The screen cannot tell an empty list from an absent one, which is never refined.
    if (!path || value.length === 0) return "";
    return weigh(path.reduce((part, key) => part?.[key], value)) ? "" : "bad";
  },
  stringify: (value) => JSON.parse(JSON.stringify(value)),
  clone: (value) => structuredClone(value),
  spread: (value, node) => (isLeaf(node) ? value : { ...value }),
};

/** Every path under a node, whether or not its field is hidden or absent. */
const pathsIn = (node) =>
  node.children.flatMap((child) =>
    [[], ...pathsIn(child)].map((rest) => [...(node.kind === "list" ? [0] : []), child.key, ...rest]),
  );

export function refine(schema, node, { reads, of, path: n, async }, app) {
  const path = n === undefined ? undefined : pick(pathsIn(node), n);
  const passes = (value) => !isBad(READINGS[reads](value, node, of, path));
  const check = async ? async (value) => app.validate(node, passes(value)) : passes;
  return schema.refine(check, { error: `Invalid ${node.key}`, path });
}
