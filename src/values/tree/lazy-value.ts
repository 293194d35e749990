import { isContainer } from "../../schema/nodes.js";
import { hasKeys, readKey, same, writeKey, writeKeys, type Plain } from "../objects.js";
import { branchOf, Field, shownRows } from "./field.js";
import { assemble, dropsKey } from "./input.js";

/** The fields that some code looked at, each with what it held then. */
export class Reads {
  readonly seen = new Map<Field, unknown>();
  /** Containers that were read whole. */
  private whole: Map<Field, number> | undefined;
  /** The containers that were handed out, so that a row is the same object by whichever way it is reached. */
  readonly views = new Map<Field, unknown>();
  /** Set for a `compute`: the field that it is for. */
  computing: Field | undefined;

  note(field: Field): void {
    this.seen.set(field, sight(field));
  }

  noteWhole(field: Field): void {
    (this.whole ??= new Map()).set(field, field.revision);
  }

  /** Whether the code would see the same if it ran again. */
  get current(): boolean {
    for (const [field, revision] of this.whole ?? []) if (field.revision !== revision) return false;
    for (const [field, held] of this.seen) if (!same(sight(field), held)) return false;
    return true;
  }
}

const LEFT_OUT = Symbol();
const sight = (field: Field): unknown =>
  field.leftOut
    ? LEFT_OUT
    : isContainer(field.node) || field.unreadable
      ? field.stamp
      : [field.value, !field.defaulted];

/** Which of an object's keys its value has. */
export interface Keys {
  withExtras?: boolean;
  only?: readonly string[] | undefined;
  /** A field that can be read, but is not among the keys that are listed. */
  unlisted?: Field | undefined;
}

/**
 * A present container's value that asks for each part only when it is read. That tells which fields a rule or
 * condition depends on, and spares the rest.
 */
export function lazyValue(
  field: Field,
  valueOf: (child: Field) => unknown,
  { withExtras = true, only, unlisted }: Keys,
): unknown {
  const { node } = field;
  if (node.kind === "union") return valueOf(branchOf(field)!);
  if (node.kind === "list" && !node.set && !node.files) {
    const rows = shownRows(field);
    const list: unknown[] = [];
    const fill = (key: string): void => {
      // Room for every row is made only when it is asked for, or a key would cost more the longer the list.
      if (key === "length") list.length = Math.max(list.length, rows.length);
      else if (/^\d+$/.test(key) && Number(key) < rows.length) list[Number(key)] = valueOf(rows[Number(key)]!);
    };
    return new Proxy(list, new FillOnRead(fill, () => rows.map((_, index) => String(index))));
  }
  if (node.kind !== "object") return assemble(field, valueOf, withExtras);

  const object: Plain = {};
  const extras = (withExtras && (field.extras as Plain | undefined)) || {};
  const unions = (): Plain[] =>
    field.children
      .slice(node.fields.size)
      .map((union) => valueOf(union))
      .filter(hasKeys);
  const fill = (key: string): void => {
    if (only && !only.includes(key)) return;
    const child = node.fields.has(key) ? field.known?.get(key) : undefined;
    const value = child ? valueOf(child) : readKey(unions().find((union) => key in union) ?? extras, key);
    if (value !== undefined || (child && !dropsKey(child))) writeKey(object, key, value);
  };
  const keys = (): string[] => [
    ...[...node.fields.keys()].filter((key) => unlisted?.parent !== field || key !== unlisted.key),
    ...unions().flatMap(Object.keys),
    ...Object.keys(extras),
  ];
  return new Proxy(object, new FillOnRead(fill, keys));
}

/**
 * As `lazyValue`, but plain data, which can be cloned as a proxy cannot. It costs time for each child. Where `valueOf`
 * gives the child itself, the key is a getter that calls `later`.
 */
export function clonableValue(
  field: Field,
  valueOf: (child: Field) => unknown,
  later: (child: Field) => unknown,
  { withExtras = true, only }: Keys,
): unknown {
  const { node } = field;
  if (node.kind !== "object" && (node.kind !== "list" || node.set || node.files))
    return assemble(field, later, withExtras);
  const value = (node.kind === "list" ? shownRows(field).map(valueOf) : {}) as Plain;
  for (const child of node.kind === "object" ? field.children : []) {
    // A hidden field is asked too, since the schema may fill its absent key in.
    const part = child.key === undefined ? later(child) : valueOf(child);
    if (child.key === undefined) writeKeys(value, part);
    else if (part !== undefined || !dropsKey(child)) writeKey(value, child.key, part);
  }
  if (withExtras) writeKeys(value, field.extras);
  for (const [key, child] of Object.entries(value)) {
    const set = (data: unknown): unknown => (Object.defineProperty(value, key, { value: data, writable: true }), data);
    if (only && !only.includes(key)) delete value[key];
    else if (child instanceof Field) Object.defineProperty(value, key, { get: () => set(later(child)), set });
  }
  return value;
}

/** Has each key of a proxy's target filled in before it is first used. */
class FillOnRead implements ProxyHandler<object> {
  private readonly filled = new Set<PropertyKey>();
  private readonly fill: (key: string) => void;
  private readonly keys: () => string[];

  constructor(fill: (key: string) => void, keys: () => string[]) {
    this.fill = fill;
    this.keys = keys;
  }

  private ready(target: object, key: PropertyKey): object {
    if (typeof key === "string" && !this.filled.has(key)) {
      this.fill(key);
      this.filled.add(key);
    }
    return target;
  }

  get(target: object, key: PropertyKey): unknown {
    return Reflect.get(this.ready(target, key), key);
  }

  has(target: object, key: PropertyKey): boolean {
    return Reflect.has(this.ready(target, key), key);
  }

  set(target: object, key: PropertyKey, value: unknown): boolean {
    return Reflect.set(this.ready(target, key), key, value);
  }

  deleteProperty(target: object, key: PropertyKey): boolean {
    return Reflect.deleteProperty(this.ready(target, key), key);
  }

  getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.ready(target, key), key);
  }

  ownKeys(target: object): (string | symbol)[] {
    // In the schema's order, whichever was read first.
    const keys = this.keys().filter((key) => Object.hasOwn(this.ready(target, key), key));
    return [...new Set([...keys, ...Reflect.ownKeys(target)])];
  }
}

/** A field's input, read lazily. Text that is not a value yet, and answers that are left out, read as `undefined`. */
export function watchedInput(field: Field, reads: Reads): unknown {
  reads.note(field);
  const { node, value } = field;
  const { views, computing } = reads;
  // What is computed must agree with what is submitted, in which a default fills a hidden field in.
  if (field.leftOut) return computing && node.defaultValue?.();
  if (field.unreadable) return undefined;
  // A server cannot tell a blank from the default that fills it in.
  if (!isContainer(node) || !field.present) return value === undefined ? node.defaultValue?.() : value;
  // Spreading a field's siblings is no read of the field itself.
  if (!views.has(field))
    views.set(
      field,
      lazyValue(field, (child) => watchedInput(child, reads), { unlisted: computing }),
    );
  return views.get(field);
}
