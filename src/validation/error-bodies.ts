import { hasKeys, type Plain } from "../values/objects.js";

type Path = readonly unknown[];
type Add = (path: Path, message: string) => void;

/** Keys under which a body lists its errors. */
const LISTS = [
  "fieldErrors",
  "errors",
  "issues",
  "zodError",
  "details",
  "invalid-params",
  "violations",
  "detail",
  "error",
  "message",
];
/** Keys of a map of errors that speak of the whole. */
const OWN = new Set(["_errors", "formErrors", "non_field_errors", "_form", ""]);
/** Keys that describe a reply, and are no field beside its `message`. */
const ABOUT_REPLY =
  /^(code|name|type|title|status|statusText|instance|path|timestamp|stack|hint|data|values|documentation_url|\w+_?[iI]d)$/;
const MAX_DEPTH = 64;

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === "string" && value.trim() !== "");

function fromPointer(pointer: string): string[] {
  const path = pointer.startsWith("#")
    ? pointer.slice(1).replace(/(%[\da-f]{2})+/gi, (bytes) => new URLSearchParams(`a=${bytes}`).get("a")!)
    : pointer;
  return path
    .replace(/^\/data\/attributes(?=\/)/, "")
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** Where one entry of a list of errors points. */
function pathOf(entry: Plain): Path {
  const pointer = firstText(entry.pointer, entry.instancePath, hasKeys(entry.source) && entry.source.pointer);
  if (pointer) return fromPointer(pointer);
  // GraphQL's own `path` is the operation's, and names no field.
  if ("locations" in entry || "extensions" in entry)
    return hasKeys(entry.extensions) ? pathOf({ field: entry.extensions.field ?? entry.extensions.argumentName }) : [];
  if (Array.isArray(entry.loc)) return entry.loc.slice(entry.loc[0] === "body" ? 1 : 0);
  const place = entry.path ?? entry.field ?? entry.param ?? entry.propertyPath ?? entry.name;
  if (Array.isArray(place)) return place.map((key: unknown) => (hasKeys(key) ? key.key : key));
  return typeof place === "string" ? (/^#?\//.test(place) ? fromPointer(place) : [place]) : [];
}

/** Reads a list of issues, any of Zod's three formats, or a map of field to message, at any depth. */
function readErrors(errors: unknown, path: Path, add: Add): void {
  if (typeof errors === "string") return add(path, errors);
  if (path.length > MAX_DEPTH) return;
  if (Array.isArray(errors)) {
    for (const [index, entry] of (errors as unknown[]).entries()) {
      const message = hasKeys(entry)
        ? firstText(entry.message, entry.msg, entry.detail, entry.reason, entry.defaultMessage, entry.title)
        : entry;
      if (typeof message === "string") add(hasKeys(entry) ? [...path, ...pathOf(entry)] : path, message);
      else readErrors(entry, [...path, index], add);
    }
    return;
  }
  if (!hasKeys(errors)) return;
  if (typeof errors.name === "string" && errors.name.endsWith("ZodError"))
    return readErrors(errors.issues ?? parsed(String(errors.message)), path, add);
  // One error, as react-hook-form and Mongoose write it.
  if (path.length && typeof errors.message === "string" && ("type" in errors || "kind" in errors || "code" in errors))
    return add(path, errors.message);
  const isTree =
    Array.isArray(errors.errors) && Object.keys(errors).every((key) => ["errors", "properties", "items"].includes(key));
  for (const [key, inner] of Object.entries(errors)) {
    readErrors(inner, isTree || OWN.has(key) || (key === "fieldErrors" && !path.length) ? path : [...path, key], add);
  }
}

function parsed(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function readBody(body: unknown, add: Add, general: string[], depth: number): void {
  if (depth > 4) return;
  if (typeof body === "string") {
    // tRPC, and a ZodError that has been through JSON, hold their issues as text.
    const inner = parsed(body);
    if (inner) return readBody(inner, add, general, depth + 1);
    // Better Auth writes "[body.email] Invalid email address; [body.name] …".
    const named = [...body.matchAll(/(?:^|; )\[body\.([^\]]+)\] (.+?)(?=; \[body|$)/g)];
    for (const [, name, message] of named) add([name], message!);
    if (!named.length && !/^\s*<(!doctype|html|head|body)\b|\n\s+at .*:\d+/i.test(body)) general.push(body);
    return;
  }
  if (!hasKeys(body)) return readErrors(body, [], add);

  const enveloped =
    typeof (body.status ?? body.statusCode) === "number" ||
    "success" in body ||
    ["error", "errors", "issues", "fieldErrors"].some((key) => key in body);
  const describesItself =
    typeof body.message === "string" ||
    typeof body.detail === "string" ||
    Array.isArray(body.detail) ||
    Object.keys(body).some((key) => /^(request|trace)_?id$/i.test(key));
  if (!enveloped && !describesItself) return readErrors(body, [], add);
  if (Array.isArray(body.errors) && ("properties" in body || "items" in body))
    return readErrors({ errors: body.errors, properties: body.properties, items: body.items }, [], add);
  if (typeof body.message === "string" && typeof body.field === "string") return add([body.field], body.message);

  readErrors(body.formErrors, [], add);
  // The most telling text goes first: `error` is often no more than "Bad Request".
  for (const key of LISTS.toReversed().sort((a, b) => Number(a === "error") - Number(b === "error"))) {
    const inner = body[key];
    if (key === "error" || typeof inner === "string")
      readBody(key === "details" ? undefined : inner, add, general, depth + 1);
    else readErrors(inner, [], add);
  }
  if (typeof body.title === "string") general.push(body.title);
  if (enveloped) return;
  for (const [key, inner] of Object.entries(body))
    if (!LISTS.includes(key) && !ABOUT_REPLY.test(key)) readErrors(inner, [key], add);
}

/** The messages in a failed reply's body, in any of the shapes that servers send. */
export function readErrorBody(body: unknown): { message?: string; fieldErrors?: Record<string, string[]> } {
  const byName = new Map<string, Set<string>>();
  const general: string[] = [];
  readBody(
    body,
    (path, message) => {
      const name = path.map(String).join(".");
      if (message.trim()) byName.set(name, (byName.get(name) ?? new Set<string>()).add(message));
    },
    general,
    0,
  );

  const ofForm = [...(byName.get("") ?? [])].join(" ");
  byName.delete("");
  return {
    message: firstText(ofForm, ...general),
    fieldErrors: byName.size
      ? Object.fromEntries([...byName].map(([name, messages]) => [name, [...messages]]))
      : undefined,
  };
}
