import { hasKeys, isPlain } from "../objects.js";

/*
 * JSON that keeps what plain JSON loses. Such a value is written as `{ "$": type, "v": content }`.
 */

export interface Encoding {
  /** What to write for a file. By default files are left out. */
  file?(file: Blob): number;
  /** Picks keys to leave out, at any depth. */
  omits?(key: string): boolean;
}

const tag = ($: string, v?: unknown): unknown => ({ $, v });

export function toTagged(value: unknown, encoding: Encoding = {}): unknown {
  const inner = (part: unknown): unknown => toTagged(part, encoding);
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number")
    return Object.is(value, -0) ? tag("number", "-0") : Number.isFinite(value) ? value : tag("number", String(value));
  if (typeof value === "bigint") return tag("bigint", String(value));
  if (value instanceof Date) return tag("Date", value.toJSON());
  if (value instanceof Blob) return encoding.file ? tag("File", encoding.file(value)) : tag("undefined");
  if (value instanceof Set) return tag("Set", [...value].map(inner));
  if (value instanceof Map)
    return tag("Map", [...value].filter(([key]) => typeof key !== "string" || !encoding.omits?.(key)).map(inner));
  if (Array.isArray(value)) return Array.from(value, inner);
  if (!hasKeys(value)) return tag("undefined");
  if (!isPlain(value) && typeof (value as { toJSON?: unknown }).toJSON === "function")
    return inner((value as { toJSON(): unknown }).toJSON());
  const object = Object.fromEntries(
    Object.entries(value).flatMap(([key, part]) => (encoding.omits?.(key) ? [] : [[key, inner(part)]])),
  );
  return "$" in object ? tag("object", object) : object;
}

/** Throws if a tag is unknown or its content does not fit. */
export function fromTagged(json: unknown, file: (index: unknown) => unknown = () => undefined): unknown {
  const inner = (part: unknown): unknown => fromTagged(part, file);
  const object = (source: object): unknown =>
    Object.fromEntries(Object.entries(source).map(([key, part]) => [key, inner(part)]));
  if (Array.isArray(json)) return json.map(inner);
  if (!isPlain(json)) return json;
  const { $, v } = json;
  switch ($) {
    case undefined:
      return object(json);
    case "object":
      return object(v as object);
    case "undefined":
      return undefined;
    case "number":
      return Number(v);
    case "bigint":
      // Reading digits takes time that grows faster than their number.
      if (typeof v !== "string" || v.length > 1000) break;
      return BigInt(v);
    case "Date":
      return new Date((v as string | null) ?? NaN);
    case "File":
      return file(v);
    case "Set":
      return new Set((v as unknown[]).map(inner));
    case "Map":
      return new Map((v as unknown[]).map(inner) as [unknown, unknown][]);
  }
  throw new TypeError("Unknown tagged value");
}
