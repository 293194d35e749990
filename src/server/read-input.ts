import { isContainer, type FieldNode } from "../schema/nodes.js";
import { passesBuiltIns } from "../schema/run-steps.js";
import { isPlain, type Plain } from "../values/objects.js";
import { typeText } from "../values/tree/edit.js";
import { eachField, isChooser, type Field, type Region } from "../values/tree/field.js";
import { createTree } from "../values/tree/load.js";
import { CAPTCHA } from "../values/wire/note.js";
import type { Meter } from "./limits.js";
import { PostLoader } from "./load-posted.js";
import { incomingOf, readIncoming } from "./node-request.js";
import { entriesOf, isFormLike } from "./parsed-form.js";
import { readEntries } from "./posted.js";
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

async function bodyOf(input: unknown, meter: Meter): Promise<Body> {
  if (input === undefined || input === null) throw meter.missing("noBody");
  if (input instanceof Request || is(input, "Request")) return readRequest(input as Request, meter);
  if (is(input, "FormData") || is(input, "URLSearchParams")) return { kind: "form", entries: input as FormData };
  const incoming = incomingOf(input);
  return incoming ? readIncoming(incoming, input as Plain, meter) : { kind: "parsed", value: input };
}

/** Text that is no value as it stands is read as if it had been typed. */
function readAsTyped(field: Field): void {
  const { node, value, key, parent } = field;
  if (typeof value !== "string" || !value || isContainer(node) || isChooser(field) || field.defaulted) return;
  if (!node.widget || node.widget === "json" || (parent && key === undefined)) return;
  if (field.unreadable ?? !passesBuiltIns(node.schema, value)) typeText(field, value);
}

export async function readInput(node: FieldNode, input: unknown, meter: Meter, region: Region): Promise<Input> {
  const body = await bodyOf(input, meter);
  const settings = { interactive: false, spend: meter.spend };
  if (body.kind === "form" || isFormLike(node, body)) {
    const post = readEntries(body.kind === "form" ? body.entries : await entriesOf(body.value, meter), meter);
    const { locale = region.locale, timeZone = region.timeZone, captchaToken } = post;
    // At once, so that the post is not held beside its fields while rules wait for a database.
    const { root } = createTree(node, undefined, { locale, timeZone }, settings);
    new PostLoader(meter, post).load(root, post.root.children.get(root.segment) ?? post.root);
    return { captchaToken, load: () => root };
  }

  if (body.value === null) throw meter.missing("noBody");
  const { [CAPTCHA]: captchaToken, ...answers } = isPlain(body.value) && CAPTCHA in body.value ? body.value : {};
  const value = captchaToken === undefined ? body.value : answers;
  meter.measure(value);
  const load = (): Field => {
    const { root } = createTree(node, value, region, settings);
    eachField(root, readAsTyped);
    return root;
  };
  return { captchaToken, json: { value }, load };
}
