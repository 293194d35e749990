export type Plain = Record<string, unknown>;

export function isPlain(value: unknown): value is Plain {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Anything with keys to read, class instances included. */
export const hasKeys = (value: unknown): value is Plain =>
  typeof value === "object" &&
  value !== null &&
  !(value instanceof Date || value instanceof Blob || Symbol.iterator in value);

/** Reads a key without finding `constructor` or `toString` on every object. */
export const readKey = (source: Plain, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(source, key) ? undefined : source[key];

/** Writes a key as data, even if it is `__proto__`. */
export function writeKey(target: Plain, key: string, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else target[key] = value;
}

/** Compares by content. `equal` can settle a pair first. */
export function same(a: unknown, b: unknown, equal?: (a: unknown, b: unknown) => boolean): boolean {
  if (Object.is(a, b) || equal?.(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime());
  if (a instanceof Set || a instanceof Map)
    return a.constructor === b.constructor && same([...a], [...(b as typeof a)], equal);
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => same(item, b[i], equal));
  if (!hasKeys(a) || !hasKeys(b) || isPlain(a) !== isPlain(b)) return false;
  // A React element holds closures, and the whole tree that made it.
  if ("$$typeof" in a) return false;
  const keys = Object.keys({ ...a, ...b });
  // An instance with no keys of its own, such as a URL, keeps its content out of sight.
  if (!isPlain(a) && !keys.length) return "toJSON" in b && JSON.stringify(a) === JSON.stringify(b);
  return keys.every((key) => same(readKey(a, key), readKey(b, key), equal));
}

/** `over` laid on `under`, key by key. */
export function overlay(under: unknown, over: unknown): unknown {
  if (!isPlain(under) || !isPlain(over)) return over === undefined ? under : over;
  const merged = { ...under };
  for (const key of Object.keys(over)) writeKey(merged, key, overlay(readKey(under, key), over[key]));
  return merged;
}

/** As `Object.assign`, which would take a key named `__proto__` for the prototype. */
export function writeKeys(target: Plain, source: unknown): void {
  if (hasKeys(source)) for (const key of Object.keys(source)) writeKey(target, key, source[key]);
}

/** What a map has under a key. If it has nothing, that is made and put there. */
export function getOrMake<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: NoInfer<Key>,
  make: () => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
