import { isContainer, type FieldNode } from "../schema/nodes.js";
import { passesBuiltIns } from "../schema/run-steps.js";
import { hasKeys, isPlain, type Plain } from "../values/objects.js";
import { typeText } from "../values/tree/edit.js";
import { eachField, isChooser, type Field, type Region } from "../values/tree/field.js";
import { createTree, load } from "../values/tree/load.js";
import { CAPTCHA } from "../values/wire/note.js";
import type { Meter } from "./limits.js";
import { PostLoader } from "./load-posted.js";
import { incomingOf, readIncoming } from "./node-request.js";
import { entriesOf, isFormLike } from "./parsed-form.js";
import { readEntries, type PostEntry } from "./posted.js";
import { readRequest, type Body } from "./read-request.js";

/** A submission that is within the limits. JSON has no fields until `load` is called. */
export interface Input {
  captchaToken: unknown;
  /** The answers, if they came as JSON. */
  json?: { value: unknown };
  load(): Field;
}

/** Frameworks bring their own copies of the platform's classes, which `instanceof` would not know. */
const is = (value: unknown, type: string): boolean => Object.prototype.toString.call(value) === `[object ${type}]`;

const isRequest = (value: unknown): value is Request => value instanceof Request || is(value, "Request");

export const isFormData = (value: unknown): value is FormData => is(value, "FormData");

/** Hono keeps the request under `raw`, in a context's `req`. Routers and Astro keep it under `request`. */
function requestIn(input: unknown): Request | undefined {
  const { raw, request, req } = hasKeys(input) ? input : ({} as Plain);
  return [input, raw, request, req, hasKeys(req) && req.raw].find(isRequest);
}

/** What a parser can give. An instance of any other class has no values of the form's, and would pass for a blank one. */
const isData = (value: unknown): boolean =>
  typeof value === "object"
    ? [Array, Set, Map, Date, Blob].some((type) => value instanceof type) ||
      Array.isArray(value) ||
      (isPlain(value) &&
        !Object.values(value).some(
          (part) => typeof part === "function" || isFormData(part) || isRequest(part) || incomingOf(part),
        ))
    : typeof value !== "function";

async function bodyOf(input: unknown, meter: Meter): Promise<Body> {
  if (input === undefined || input === null) throw meter.missing("noBody");
  if (isFormData(input) || is(input, "URLSearchParams")) return { kind: "form", entries: input as FormData };
  const incoming = incomingOf(input);
  if (incoming) return readIncoming(incoming, input as Plain, meter);
  const request = requestIn(input);
  if (request) return readRequest(request, meter);
  if (!isData(input)) throw meter.missing("notABody");
  return { kind: "parsed", value: input };
}

/** A form's parser gives one ticked box as text, and several as a list. */
function readAsList(field: Field): void {
  const { node, value } = field;
  if (
    node.kind === "list" &&
    !isContainer(node.item) &&
    field.unreadable &&
    (typeof value === "string" || value instanceof Blob)
  )
    load(field, [value]);
}

/** Text that is no value as it stands is read as if it had been typed. */
function readAsTyped(field: Field): void {
  const { node, value, key, parent } = field;
  if (typeof value !== "string" || !value || isContainer(node) || isChooser(field) || field.defaulted) return;
  if (!node.widget || node.widget === "json" || (parent && key === undefined)) return;
  if (field.unreadable ?? !passesBuiltIns(node.schema, value)) typeText(field, value);
}

export async function readInput(
  node: FieldNode,
  input: unknown,
  meter: Meter,
  region: Region,
  onEntry?: (entry: PostEntry) => void,
): Promise<Input> {
  const body = await bodyOf(input, meter);
  const settings = { interactive: false, spend: meter.spend };
  if (body.kind === "form" || isFormLike(node, body)) {
    const entries = body.kind === "form" ? body.entries : await entriesOf(body.value, meter);
    const post = readEntries(entries, meter);
    if (onEntry) for (const entry of entries) onEntry(entry);
    const { locale = region.locale, timeZone = region.timeZone, captchaToken } = post;
    // At once, so that the post is not held beside its fields while rules wait for a database.
    const { root } = createTree(
      node,
      undefined,
      { ...region, locale, timeZone },
      { ...settings, finished: post.whole },
    );
    new PostLoader(meter, post).load(root, post.root.children.get(root.segment) ?? post.root);
    return { captchaToken, load: () => root };
  }

  if (body.value === null) throw meter.missing("noBody");
  const { [CAPTCHA]: captchaToken, ...answers } = isPlain(body.value) && CAPTCHA in body.value ? body.value : {};
  const value = captchaToken === undefined ? body.value : answers;
  meter.measure(value);
  // Parsers of forms make objects with no prototype, and `JSON.parse` never does.
  const isForm = body.kind === "parsed" && isPlain(body.value) && !("toString" in body.value);
  const makeFields = (): Field => {
    const { root } = createTree(node, value, region, settings);
    if (isForm) eachField(root, readAsList);
    eachField(root, readAsTyped);
    return root;
  };
  return { captchaToken, json: { value }, load: makeFields };
}
