import type { $ZodType } from "zod/v4/core";
import type { FieldMeta, Option } from "./meta.js";

/** What every node has. */
export interface BaseNode {
  /** Keys from the root; `*` stands for a row. */
  path: readonly string[];
  /** Empty for a root, row or position that nobody named. */
  label: string;
  /** Metadata from every source, merged. */
  meta: FieldMeta;
  /** The widget that edits the whole value. Sections, rows and unseen values have none. */
  widget: string | undefined;
  /** The key may be absent. */
  optional: boolean;
  /** `null` is accepted. */
  nullable: boolean;
  /** `""` is accepted beside the main type, as in `.or(z.literal(""))`. */
  orEmpty: boolean;
  /** A `preprocess` sees the value first. */
  preprocessed: boolean;
  /** The output is not the input: there is a transform, pipe or codec. */
  transformed: boolean;
  /** Present if the schema has a default; gives it as input, or `undefined` where a transform hides the input. */
  defaultValue: (() => unknown) | undefined;
  /** The default is output, which the schema gives unchecked. A `prefault` is input like any other. */
  trustsDefault: boolean;
  /** The schema as written, wrappers included. */
  schema: $ZodType;
}

/** Text. */
export interface StringNode extends BaseNode {
  kind: "string";
  /** Zod's name for the format, such as `email`. */
  format: string | undefined;
  /** It must match a regular expression or the like. */
  patterned: boolean;
  /** That regular expression, if it is one. */
  pattern?: RegExp | undefined;
  /** The one text that it accepts, which the person is to type. */
  phrase?: string;
  minLength: number | undefined;
  maxLength: number | undefined;
}

/** A number or bigint. */
export interface NumberNode extends BaseNode {
  kind: "number";
  bigint: boolean;
  integer: boolean;
  min: number | undefined;
  max: number | undefined;
  step: number | undefined;
}

/** Yes or no. */
export interface BooleanNode extends BaseNode {
  kind: "boolean";
  /** For a `stringbool`, the words it takes for yes and for no. */
  words: { yes: readonly string[]; no: readonly string[] } | undefined;
  /** Only yes is accepted, as with `literal(true)`. */
  consent: boolean;
}

/** One of a fixed list. */
export interface ChoiceNode extends BaseNode {
  kind: "choice";
  choices: readonly Option[];
}

/** A day, a time of day, or both. */
export interface DateNode extends BaseNode {
  kind: "date";
  /** What the schema takes: a `Date`, or one of the ISO strings. */
  format: "Date" | "date" | "time" | "datetime";
  /** How an ISO datetime states its zone. */
  zone: "utc" | "offset" | "local";
  /** Digits of a second; -1 for whole minutes. */
  precision: number | undefined;
  /** The earliest `Date`, in milliseconds. */
  min?: number | undefined;
  /** The latest. */
  max?: number | undefined;
}

/** A file. */
export interface FileNode extends BaseNode {
  kind: "file";
  /** MIME types; empty for any. */
  accept: readonly string[];
  maxSize: number | undefined;
}

/** A value that the form fills in. */
export interface ConstantNode extends BaseNode {
  kind: "constant";
  value: unknown;
}

/** A union of scalars, typed into one box. */
export interface MixedNode extends BaseNode {
  kind: "mixed";
  members: readonly FieldNode[];
}

/** A type that no built-in control can edit. */
export interface CustomNode extends BaseNode {
  kind: "custom";
  /** Zod's name for the type. */
  type: string;
}

/** Fixed keys: an object, an intersection, or a record with enum keys. */
export interface ObjectNode extends BaseNode {
  kind: "object";
  readonly fields: ReadonlyMap<string, FieldNode>;
  /** Unions that it is intersected with. Their keys sit beside its own. */
  readonly unions: readonly FieldNode[];
  /** Keys that it does not declare reach the output. */
  loose: boolean;
}

/** Fixed positions, and perhaps further rows. */
export interface TupleNode extends BaseNode {
  kind: "tuple";
  readonly items: readonly FieldNode[];
  readonly rest: FieldNode | undefined;
}

/** An array or a set. */
export interface ListNode extends BaseNode {
  kind: "list";
  set: boolean;
  /** Its value is a `FileList`. */
  files?: boolean;
  min: number;
  max: number | undefined;
  readonly item: FieldNode;
}

/** A record or a map. */
export interface RecordNode extends BaseNode {
  kind: "record";
  map: boolean;
  key: FieldNode;
  /** A loose record checks only the keys that its pattern `applies` to. The rows of the others have the `other` node. */
  loose?: { applies(key: string): boolean; other: FieldNode };
  readonly item: FieldNode;
}

/** One way to fill a union in. */
export interface Branch {
  /** The chooser's value for this branch. */
  value: unknown;
  /** The branch applies to a value that has no tag. */
  implied: boolean;
  readonly node: FieldNode;
}

/** A choice between shapes. */
export interface UnionNode extends BaseNode {
  kind: "union";
  /** The key that tells the branches apart, if one does. */
  tag: string | undefined;
  chooser: ChoiceNode | BooleanNode;
  branches: readonly Branch[];
}

/** A node that holds one value. */
export type LeafNode =
  StringNode | NumberNode | BooleanNode | ChoiceNode | DateNode | FileNode | ConstantNode | MixedNode | CustomNode;

/** A node that holds other nodes. Those that can recur are described when first read. */
export type ContainerNode = ObjectNode | TupleNode | ListNode | RecordNode | UnionNode;

/** One part of a schema with its metadata, as `describeSchema` and `fieldDefaults` see it. */
export type FieldNode = LeafNode | ContainerNode;

const CONTAINERS = new Set<FieldNode["kind"]>(["object", "tuple", "list", "record", "union"]);

export const isContainer = (node: FieldNode): node is ContainerNode => CONTAINERS.has(node.kind);

/** Carried without a control. */
export const isUnseen = (node: FieldNode): boolean =>
  node.meta.hidden === true || (node.widget === undefined && !isContainer(node));

export const pathText = (path: readonly PropertyKey[]): string =>
  path.length ? `"${path.map(String).join(".")}"` : "the root";

/** The node of a list's, record's or tuple's further rows. */
export const rowNodeOf = (node: FieldNode): FieldNode | undefined =>
  node.kind === "list" || node.kind === "record" ? node.item : node.kind === "tuple" ? node.rest : undefined;

/** How many children come before the rows: a tuple's fixed positions. */
export const fixedCount = (node: FieldNode): number => (node.kind === "tuple" ? node.items.length : 0);

/** Whether a container can be left out altogether. One whose default would come back unseen cannot. */
export const canBeAbsent = (node: FieldNode): boolean => node.nullable || (node.optional && !node.defaultValue);

/** The node of a record's row under one key. */
export const itemNodeOf = ({ loose, item }: RecordNode, key: string): FieldNode =>
  loose && !loose.applies(key) ? loose.other : item;

/** The one field of a row that shows no other, and so takes one line. */
export function soleFieldOf(row: FieldNode): FieldNode | undefined {
  if (row.kind !== "object" || row.widget || row.unions.length || canBeAbsent(row)) return undefined;
  const [only, ...others] = [...row.fields.values()].filter((node) => !isUnseen(node));
  return only?.widget && !isContainer(only) && !only.meta.when && !others.length ? only : undefined;
}
