import * as z from "zod";

/** Stands for text in a number input that is not a number. */
export const UNREADABLE = "unreadable";

export const BRANCHES = ["one", "two"];

const ALL_WRAPPERS = ["optional", "required", "default", "nullable"];

const numberIn = (text) => {
  const number = Number(text.replaceAll(",", ""));
  return text === "" ? undefined : Number.isNaN(number) ? UNREADABLE : number;
};

const shapeOf = (nodes, schemaOf) => Object.fromEntries(nodes.map((node) => [node.key, schemaOf(node)]));

/**
 * The kinds of field. A new kind is one entry.
 *
 * - `wrappers`: those that it can have, the simplest first
 * - `schema(node, schemaOf)`: its schema, unwrapped
 * - `fallback`: its default
 * - `sample(word, sampleOf, node)`: a saved value
 * - `control`: how a user edits it, which is a key of `EDITS`. A container has none
 * - `read(control, node)`: the value that its control shows, or `undefined` for a blank
 * - `meta`: the keys of `METADATA` that it always has
 */
export const KINDS = {
  text: {
    wrappers: ALL_WRAPPERS,
    schema: ({ wrapper }) => (wrapper === "required" ? z.string().min(1) : z.string()),
    fallback: "usual",
    sample: (word) => word(),
    control: "text",
    read: ({ text }, { wrapper }) => text || (["required", "default"].includes(wrapper) ? "" : undefined),
  },
  number: {
    wrappers: ALL_WRAPPERS,
    schema: () => z.number(),
    fallback: 4,
    sample: () => 7,
    control: "number",
    read: ({ text }) => numberIn(text),
  },
  boolean: {
    wrappers: ["required", "optional", "default"],
    schema: () => z.boolean(),
    fallback: true,
    sample: () => true,
    control: "checkbox",
    read: ({ checked }) => checked,
  },
  enum: {
    wrappers: ALL_WRAPPERS,
    schema: () => z.enum(["red", "green", "off"]),
    fallback: "green",
    sample: () => "red",
    control: "select",
    read: ({ text }) => text || undefined,
  },
  choice: {
    wrappers: ["optional", "required", "nullable"],
    schema: () => z.string().min(1),
    sample: () => "even",
    control: "select",
    read: ({ text }) => text || undefined,
    meta: { options: { on: 0 } },
  },
  creatable: {
    wrappers: ["optional", "required", "nullable"],
    schema: () => z.string().min(1),
    sample: (word) => word(),
    control: "combobox",
    read: ({ text }) => text || undefined,
    meta: { creatable: true },
  },
  upload: {
    wrappers: ["optional", "required", "nullable"],
    schema: () => z.string().min(1),
    sample: (word) => word(),
    control: "file",
    read: ({ entries }) => entries[0],
    meta: { upload: true },
  },
  tags: {
    wrappers: ["required", "optional"],
    schema: () => z.array(z.string()),
    sample: (word) => [word()],
    control: "tags",
    read: ({ entries }) => entries,
    meta: { tags: true },
  },
  section: {
    wrappers: ["optional", "required", "nullable"],
    schema: ({ children }, schemaOf) => z.object(shapeOf(children, schemaOf)),
    sample: (_, sampleOf, { children }) => shapeOf(children, sampleOf),
  },
  list: {
    wrappers: ["required", "optional"],
    schema: ({ children }, schemaOf) =>
      z.array(z.object({ id: z.string().optional(), ...shapeOf(children, schemaOf) })),
    sample: (word, sampleOf, { children }) => [0, 1].map(() => ({ id: word("id"), ...shapeOf(children, sampleOf) })),
  },
  union: {
    wrappers: ["required", "optional"],
    schema: (node, schemaOf) =>
      z.discriminatedUnion(
        "type",
        BRANCHES.map((type) =>
          z.object({ type: z.literal(type), ...shapeOf(branchOf(node, type), schemaOf) }),
        ) as never,
      ),
    sample: (_, sampleOf, node) => ({ type: "one", ...shapeOf(branchOf(node, "one"), sampleOf) }),
  },
};

export const WRAPPERS = {
  required: (schema) => schema,
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.nullable(),
  default: (schema, { fallback }) => schema.default(fallback),
};

export const branchOf = ({ children }, type) => children.filter((child) => child.branch === type);

export const isLeaf = ({ kind }) => "control" in KINDS[kind];

/** A node and every node in it. */
export const allNodes = (node) => [node, ...node.children.flatMap(allNodes)];

/** A spec refers to things by any number, so that it stays valid as it shrinks. */
export const pick = (list, n) => list[n % list.length];
