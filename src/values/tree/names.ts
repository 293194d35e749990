import { readKey, type Plain } from "../objects.js";

/** Starts every name that the library makes up, so that none meets a schema's own. */
export const RESERVED = "sf~";

/** The segment under which a record's keys are named, beside its values. */
export const KEYS = `${RESERVED}keys`;

/** The name of a chooser whose union has no tag. */
export const CHOICE = `${RESERVED}choice`;

/** What react-hook-form splits a name on or refuses, and what a multipart body would mangle. */
// eslint-disable-next-line no-control-regex -- these are what it looks for
const ODD = /[.[\]'"\\\0-\x1f\x7f-\x9f\ud800-\udfff]|^(__proto__|constructor|prototype|)$/u;

/** A key as one segment of a dotted name. Ordinary keys, and keys already escaped, stay as they are. */
export function escapeKey(key: string): string {
  if (!ODD.test(key)) return key;
  return RESERVED + key.replace(/\W/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The segment of a record's row whose key an earlier row has too. */
export const escapeRepeat = (key: string, nth: number): string => `${escapeKey(`${key}.`)}~${nth}`;

export function unescapeKey(segment: string): string {
  const [, body, repeat] = /^sf~((?:\w|%[\da-f]{4})*)(~\d+)?$/.exec(segment) ?? [];
  if (body === undefined) return segment;
  const key = body.replace(/%(.{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  if (repeat) return key.slice(0, -1);
  return escapeKey(key) === segment ? key : segment;
}

export const joinName = (parent: string, segment: string): string =>
  parent && segment ? `${parent}.${segment}` : parent || segment;

/** A key's value, whether the object is the schema's input or react-hook-form's copy of it. */
export function givenAt(given: Plain, key: string): unknown {
  const value = readKey(given, key);
  return value === undefined ? readKey(given, escapeKey(key)) : value;
}
