import type { FieldMeta } from "../../schema/meta.js";
import { isContainer, type FieldNode } from "../../schema/nodes.js";
import type { Plain } from "../objects.js";
import { joinName } from "./names.js";

/** How text is read. */
export interface Region {
  locale: string;
  /** `undefined` is the runtime's own zone. */
  timeZone: string | undefined;
  /** For a `prefix` or `suffix`, which can be typed as it is shown. */
  translate?(text: string): string;
}

/** Why a field's content is not a value of its type. */
export type Unreadable = "text" | "precision" | "incomplete" | "year" | "json" | "skippedTime" | "unlisted" | "type";

/** What a field holds, apart from what the fields in it hold. */
export interface Content {
  /** A leaf's input. For a container that is not `present`: its blank, or a given value of the wrong type. */
  readonly value: unknown;
  readonly unreadable: Unreadable | undefined;
  /** Set while the answer is the schema's default, untouched. */
  readonly defaulted: { value: unknown } | undefined;
  /** A container's value is made of its children. */
  readonly present: boolean;
  readonly children: readonly Field[];
  /** Given values that have no field. */
  readonly extras: Plain | unknown[] | undefined;
}

/** What the app last gave for a field. The field has an edit wherever it holds something else. */
export interface Base extends Content {
  /** The value as it came; `undefined` if none did. */
  readonly source: unknown;
}

/** Picks which of a field's contents to read: the one on screen, or its base. */
export type Layer = (field: Field) => Content;
export const SHOWN: Layer = (field) => field;

/** What the fields of one form share. */
export class Tree {
  /** Fields whose answer, rows or visibility changed since somebody last emptied this. */
  readonly changed = new Set<Field>();
  /** Fields that look different though their answer is the same. */
  readonly restyled = new Set<Field>();
  /** Fields whose row has a new place or key. */
  readonly renamed = new Set<Field>();
  /** Fields with a `when`. */
  readonly conditional = new Set<Field>();
  /** Fields with any other function that follows the answers, such as `compute` or `disabledWhen`. */
  readonly ruled = new Set<Field>();
  /** Fields whose options come from a function. */
  readonly optioned = new Set<Field>();
  readonly root: Field;
  /** A person is filling it in, so a list that was given no value starts with its minimum of rows. */
  interactive = true;
  /** The values are a form's finished input, in which a field that has none was cleared. */
  finished = false;
  /** Counts the times that a field took another of its variants. */
  varied = 0;
  region: Region;
  fieldCount = 0;
  /** Called for each field that is made, and each value that is tried on a branch. A server throws from it to stop. */
  spend: (fields: number) => void = () => undefined;
  /** Counts changes to the bases of fields that were there already. */
  rebased = 0;
  /** Counts the times that a field was left out or brought back. */
  toggled = 0;

  constructor(node: FieldNode, region: Region) {
    this.region = region;
    this.root = new Field(this, node, undefined, "", rootSegment(node));
  }
}

/** Gives a field the schema that applies to the values as they are. `adapters/variants.ts` has the one implementation. */
export interface Variants {
  /** The node that the field is to have in place of this one. */
  nodeFor(field: Field, described: FieldNode): FieldNode;
  /** Gives the field that node, and says whether it is another. */
  update(field: Field): boolean;
}

/** Metadata that only the adapters set. */
export interface AdapterMeta {
  "~variants"?: Variants;
  /** What the field starts with. Unlike a default, it does not come back when the field is cleared. */
  "~initial"?: unknown;
}

export const variantsOf = ({ meta }: FieldNode): Variants | undefined => (meta as AdapterMeta)["~variants"];
export const initialOf = ({ meta }: FieldNode): unknown => (meta as AdapterMeta)["~initial"];

export const STATES = ["disabledWhen", "readOnlyWhen", "requiredWhen"] as const;

export const hasRules = ({ meta }: { meta: FieldMeta & AdapterMeta }): boolean =>
  Boolean(
    meta["~variants"] ?? meta.compute ?? meta.warn ?? meta.disabledWhen ?? meta.readOnlyWhen ?? meta.requiredWhen,
  );

const isKeyed = (node: FieldNode): boolean =>
  node.kind === "object" ||
  node.kind === "record" ||
  (node.kind === "union" && node.branches.every((branch) => isKeyed(branch.node)));

/** react-hook-form holds an object, so a root of any other kind sits under one key. */
export const rootSegment = (node: FieldNode): string => (isKeyed(node) ? "" : isContainer(node) ? "items" : "value");

export const EMPTY: Base = {
  value: undefined,
  unreadable: undefined,
  defaulted: undefined,
  present: false,
  children: [],
  extras: undefined,
  source: undefined,
};

/**
 * One answer, or one container of answers, in a form being filled in. A field keeps its identity while rows move and
 * schemas are rebuilt, which is what carries text, errors and focus along.
 */
export class Field implements Content {
  // Every member is set at once, so that all fields have one shape in the engine.
  readonly tree: Tree;
  readonly id: number;
  readonly parent: Field | undefined;
  readonly node: FieldNode;
  /** Its key in the parent's value. A branch, or a union beside an object's keys, has none. */
  readonly key: string | undefined;
  /** Its part of the dotted name. */
  readonly segment: string;

  readonly value: unknown = undefined;
  readonly unreadable: Unreadable | undefined = undefined;
  readonly defaulted: Content["defaulted"] = undefined;
  readonly present: boolean = false;
  readonly children = EMPTY.children;
  readonly extras: Content["extras"] = undefined;
  readonly base = EMPTY;

  /** The text as typed, while it is on screen. */
  readonly text: string | undefined = undefined;
  /** An optional section that is present only because one of its fields was filled in. */
  readonly implied: boolean = false;
  /** A record's rows by segment; or an object's fields by key or a union's branches by value, those not in use included. */
  readonly known: Map<unknown, Field> | undefined = undefined;
  /** For a record's row, the field that holds its key. */
  readonly keyField: Field | undefined = undefined;
  /** A row's place in its list, from 0. A record row's key has it too. */
  readonly position: number = 0;
  /** A record's row that a layout has placed by its key. It is in the record while it has an answer. */
  readonly placed: boolean = false;
  readonly removed: boolean = false;

  /** Its own `when` is false. */
  readonly unmet: boolean = false;
  /** It is on a wizard step that is skipped. */
  readonly skipped: boolean = false;

  /** Which of its `disabledWhen`, `readOnlyWhen` and `requiredWhen` hold. */
  readonly meets: Partial<Record<(typeof STATES)[number], boolean>> | undefined = undefined;
  /** Metadata that a layout has given this field alone, and its node without that. */
  readonly own: { meta: FieldMeta; described: FieldNode } | undefined = undefined;
  /** Counts changes to the field itself. */
  readonly stamp: number = 0;
  /** Counts changes to it or to anything in it. */
  readonly revision: number = 0;

  constructor(tree: Tree, node: FieldNode, parent: Field | undefined, key: string | undefined, segment: string) {
    this.tree = tree;
    tree.spend(1);
    this.id = tree.fieldCount++;
    this.node = node;
    this.parent = parent;
    this.key = key;
    this.segment = segment;
    enlist(this);
  }

  /** The dotted name that react-hook-form and a posted form know it by. */
  get name(): string {
    return this.parent ? joinName(this.parent.name, this.segment) : this.segment;
  }

  /** The app or a default gave it an answer, which a blank has to clear. */
  get given(): boolean {
    return (this.base.defaulted ? this.base.defaulted.value : this.base.source) !== undefined;
  }

  /** Its answer is left out of the result. */
  get leftOut(): boolean {
    return this.unmet || this.skipped;
  }

  /** By its metadata, or by a condition of its own or of a section around it. */
  get disabled(): boolean {
    return this.node.meta.disabled === true || this.lineage.some(({ meets }) => meets?.disabledWhen);
  }

  /** As `disabled`. A computed field is so too. */
  get readOnly(): boolean {
    return (
      this.node.meta.readOnly === true ||
      this.lineage.some(({ meets, node }) => meets?.readOnlyWhen || node.meta.compute)
    );
  }

  /** Itself, then each container around it. */
  get lineage(): Field[] {
    const fields: Field[] = [this];
    for (let above = this.parent; above; above = above.parent) fields.push(above);
    return fields;
  }
}

/** A field for changing. Only the tree's own operations use this, and a form reaches those through its gate. */
export const writable = (field: Field): { -readonly [Key in keyof Field]: Field[Key] } => field;

/** Adds a field to the tree's lists that its node calls for. */
export function enlist(field: Field): void {
  const { node, tree } = field;
  if (node.meta.when || field.unmet) tree.conditional.add(field);
  if (hasRules(node)) tree.ruled.add(field);
  if (node.widget && typeof (node.meta.options ?? (node.kind === "list" && node.item.meta.options)) === "function")
    tree.optioned.add(field);
}

/** Records that a field changed. */
export function touch(field: Field): void {
  writable(field).stamp++;
  for (let each: Field | undefined = field; each; each = each.parent) writable(each).revision++;
  field.tree.changed.add(field);
}

/** Visits a field and what is in it, in page order. Returning `false` passes over a field's insides. */
export function eachField(field: Field, visit: (field: Field) => boolean | void): void {
  if (field.keyField) visit(field.keyField);
  if (visit(field) !== false) for (const child of field.children) eachField(child, visit);
}

/** Visits the fields whose answers count: not those left out, nor those in an absent section. */
export function eachActive(field: Field, visit: (field: Field) => boolean | void): void {
  eachField(field, (each) => !each.leftOut && visit(each) !== false && (each.present || each.node.kind === "union"));
}

/** Whether a field's answer counts, judged from the root down. */
export function isActive(field: Field): boolean {
  for (let each: Field | undefined = field; each; each = each.parent) {
    const { parent }: Field = each;
    if (each.leftOut || each.removed) return false;
    if (parent?.node.kind === "union" ? !parent.children.includes(each) : parent && !parent.present) return false;
  }
  return true;
}

/** Whether a field has gone from the form, with its row, its branch or its key. A placed row only waits for a value. */
export const isRemoved = ({ removed, lineage }: Field): boolean =>
  (removed && !lineage.some(({ placed }) => placed)) ||
  lineage.some((each) => each.parent?.node.kind === "union" && !each.parent.children.includes(each));

/** Whether a field is computed, or is in one that is. */
export function isComputed(field: Field): boolean {
  for (let each: Field | undefined = field; each; each = each.parent) if (each.node.meta.compute) return true;
  return false;
}

export const isChooser = (field: Field): boolean =>
  field.parent?.node.kind === "union" && field.parent.children[0] === field;

export const branchOf = (union: Field): Field | undefined => union.children[1];

const lastShown = new WeakMap<Field, { revision: number; rows: readonly Field[] }>();

/** A list's rows, without those that their own `when` hides. */
export function shownRows(list: Field): readonly Field[] {
  const { node, children, revision } = list;
  if ((node.kind !== "list" && node.kind !== "record") || !node.item.meta.when) return children;
  if (lastShown.get(list)?.revision !== revision)
    lastShown.set(list, { revision, rows: children.filter((row) => !row.leftOut) });
  return lastShown.get(list)!.rows;
}
