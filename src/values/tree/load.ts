import {
  canBeAbsent,
  fixedCount,
  isContainer,
  itemNodeOf,
  rowNodeOf,
  type Branch,
  type FieldNode,
  type ObjectNode,
  type UnionNode,
} from "../../schema/nodes.js";
import { cycleError } from "../../schema/unwrap.js";
import { hasKeys, writeKey, type Plain } from "../objects.js";
import { meansBlank, readGiven, takesEmptyText } from "../text/read-given.js";
import { anyText } from "../text/text.js";
import { blankValue } from "./blank.js";
import { hasRows, setBase, setChildren, setRows, setValue, show } from "./content.js";
import { EMPTY, Field, initialOf, Tree, variantsOf, writable, type Base, type Content, type Region } from "./field.js";
import { branchFor } from "./match-branch.js";
import { CHOICE, escapeKey, givenAt, unescapeKey } from "./names.js";

/** One row of a given list, or one entry of a given record. */
export interface Item {
  value: unknown;
  key?: unknown;
}

/** What reading a value does with the fields that are there already. Missing ones are made. */
export interface Loader {
  load(field: Field, given: unknown): void;
  /** For each item, the row that it is. */
  match(list: Field, items: readonly Item[]): readonly (Field | undefined)[];
}

const FRESH: Loader = { load, match: (list) => list.children.slice(fixedCount(list.node)) };

const MAX_DEPTH = 500;

export function createTree(
  node: FieldNode,
  given: unknown,
  region: Region,
  settings?: Partial<Pick<Tree, "interactive" | "finished" | "spend">>,
): Tree {
  const tree = Object.assign(new Tree(node, region), settings);
  load(tree.root, given);
  tree.changed.clear();
  return tree;
}

export function createField(node: FieldNode, parent: Field, key: string | undefined, given: unknown): Field {
  if (node.path.length > MAX_DEPTH) throw cycleError(node.path);
  const field = new Field(parent.tree, node, parent, key, key === undefined || hasRows(parent) ? "" : escapeKey(key));
  load(field, given);
  return field;
}

export function createRow(list: Field, item: FieldNode, given: unknown, key?: unknown): Field {
  const row = createField(item, list, "", given);
  if (list.node.kind === "record") writable(row).keyField = createField(list.node.key, list, undefined, key);
  return row;
}

export function createBranch(union: Field, branch: Branch, given: unknown): Field {
  const child = createField(branch.node, union, undefined, given);
  union.known?.set(branch.value, child);
  return child;
}

export function chooserOf(union: Field): Field {
  const { chooser, tag } = union.node as UnionNode;
  writable(union).known ??= new Map();
  if (!union.children.length) {
    writable(union).children = [createField(chooser, union, tag, undefined)];
    if (tag === undefined) writable(union.children[0]!).segment = CHOICE;
  }
  return union.children[0]!;
}

/** Starts a field afresh from a value. A form in use goes through `live/` instead. */
export function load(field: Field, given: unknown): void {
  const base = readBase(field, given, FRESH);
  setBase(field, base);
  if (field.text !== undefined) setValue(field, field.value);
  show(field, base);
}

/** Gives an absent section its fields, without making it present. */
export function openSection(field: Field): void {
  if (field.node.kind === "object") setChildren(field, readObject(field, undefined, FRESH).children);
  else if (field.node.kind === "tuple") setRows(field, readRows(field, undefined, FRESH, true).children);
}

/** Reads a value as a field's base, in which the schema's defaults fill the gaps. */
export function readBase(field: Field, given: unknown, loader: Loader): Base {
  const { node } = field;
  const initial = field.tree.finished ? undefined : initialOf(node);
  const hasDefault = node.defaultValue ?? initial !== undefined;
  const usesDefault = hasDefault && (given === undefined || (given === null && !node.nullable));
  // A default that makes an id must not make another at each refetch.
  const defaulted = usesDefault
    ? (field.base.defaulted ?? { value: node.defaultValue ? node.defaultValue() : initial })
    : undefined;
  const value = defaulted ? defaulted.value : given;
  const {
    value: input,
    unreadable,
    present,
    children,
    extras,
  } = readContent(field, value, loader, value !== undefined);
  // The default of a transformed field is output, which the control may have no way to show.
  const unshowable = defaulted && unreadable && !isContainer(node);
  return {
    value: unshowable ? blankValue(node, true) : input,
    unreadable: unshowable ? undefined : unreadable,
    defaulted,
    present,
    children,
    extras,
    source: defaulted && !variantsOf(node) ? undefined : given,
  };
}

/** Reads a value for a field, and leaves its parts to `loader`. `hadValue` is as for `blankValue`. */
export function readContent(field: Field, given: unknown, loader: Loader, hadValue: boolean, starts = true): Content {
  const { node } = field;
  if (!isContainer(node)) {
    const reading = readGiven(node, given, field.tree.region);
    if (reading.kind === "unreadable") return { ...EMPTY, value: given, unreadable: reading.reason };
    if (reading.kind === "value") return { ...EMPTY, value: reading.value };
    return { ...EMPTY, value: node.kind === "constant" && !node.optional ? node.value : blankValue(node, hadValue) };
  }

  const blank = meansBlank(node, given);
  const empty = blank || given === null || (given === "" && !(node.kind === "union" && takesEmptyText(node)));
  const absent = { ...EMPTY, value: blank ? blankValue(node, hadValue) : given };
  if (node.kind === "union") {
    const chooser = chooserOf(field);
    const branch = branchFor(field, empty ? undefined : given, blank);
    if (branch) {
      const value = empty ? undefined : given;
      const child = field.known?.get(branch.value);
      if (child) loader.load(child, value);
      return { ...EMPTY, present: true, children: [chooser, child ?? createBranch(field, branch, value)] };
    }
    // What was given beside a missing tag waits for a branch to be chosen.
    if (hasKeys(given) && node.tag !== undefined)
      return { ...EMPTY, value: blankValue(node, hadValue), children: [chooser], extras: given };
    return { ...absent, children: [chooser], unreadable: empty ? undefined : "type" };
  }

  const stray = !empty && !FITS[node.kind](given);
  const present = !stray && (!empty || (blank && !canBeAbsent(node)));
  // An absent section has no fields until it needs them, which is where recursion stops.
  if (!present && !stray && !field.children.length) return absent;
  const value = stray || empty ? undefined : given;
  const { children, extras } =
    node.kind === "object" ? readObject(field, value as Plain, loader) : readRows(field, value, loader, starts);
  return present
    ? { ...EMPTY, children, extras, present }
    : { ...absent, children, extras, unreadable: stray && !node.preprocessed ? "type" : undefined };
}

const FITS = {
  object: hasKeys,
  record: (value: unknown) => hasKeys(value) || value instanceof Map,
  list: (value: unknown) =>
    typeof value === "object" && value !== null && Symbol.iterator in value && !(value instanceof Map),
  tuple: Array.isArray,
};

type Parts = Pick<Content, "children" | "extras">;

function readObject(field: Field, given: Plain = {}, loader: Loader): Parts {
  const node = field.node as ObjectNode;
  const known = (writable(field).known ??= new Map<unknown, Field>());
  const children: Field[] = [];
  const place = (id: string | number, childNode: FieldNode, value: unknown): void => {
    let child = known.get(id);
    if (child) loader.load(child, value);
    else known.set(id, (child = createField(childNode, field, typeof id === "string" ? id : undefined, value)));
    children.push(child);
  };

  for (const [key, child] of node.fields) place(key, child, givenAt(given, key));
  let extras: Plain | undefined;
  for (const name of Object.keys(given)) {
    const key = unescapeKey(name);
    if (!node.fields.has(key) && given[name] !== undefined) writeKey((extras ??= {}), key, given[name]);
  }
  // The unions beside an object's keys take whatever it does not declare.
  for (const [index, union] of node.unions.entries()) place(index, union, extras);
  // An array that has grown keeps spare room, which a long list would pay for in every row.
  return { children: children.slice(), extras: node.unions.length ? undefined : extras };
}

function itemsOf({ node, tree }: Field, given: unknown, starts: boolean): Item[] {
  if (node.kind === "record") {
    const entries: [unknown, unknown][] = given instanceof Map ? [...given] : Object.entries(given ?? {});
    return entries.map(([key, value]) => ({ value, key: typeof key === "string" ? unescapeKey(key) : key }));
  }
  if (given) return Array.from(given as Iterable<unknown>, (value) => ({ value }));
  const padded = starts && tree.interactive && node.kind === "list" && !node.widget && !canBeAbsent(node);
  return Array.from({ length: padded && !node.meta.hidden ? node.min : 0 }, () => ({ value: undefined }));
}

function readRows(field: Field, given: unknown, loader: Loader, starts: boolean): Parts {
  const { node } = field;
  const all = itemsOf(field, given, starts);
  const positions = (node.kind === "tuple" ? node.items : []).map((item, index) => {
    const position = field.children[index];
    if (position) loader.load(position, all[index]?.value);
    return position ?? createRow(field, item, all[index]?.value);
  });
  const items = all.slice(positions.length);
  const item = rowNodeOf(node);
  if (!item) return { children: positions, extras: items.length ? items.map(({ value }) => value) : undefined };

  const matches = loader.match(field, items);
  const rows = items.map(({ value, key }, index) => {
    const row = matches[index];
    if (!row) return createRow(field, node.kind === "record" ? itemNodeOf(node, anyText(key)) : item, value, key);
    if (row.keyField) loader.load(row.keyField, key);
    loader.load(row, value);
    return row;
  });
  return { children: [...positions, ...rows], extras: undefined };
}
