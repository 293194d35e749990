import { nodesAtKey } from "../schema/lookup.js";
import type { FieldNode } from "../schema/nodes.js";
import { hasKeys, isPlain, type Plain } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import { rootSegment } from "../values/tree/field.js";
import { joinName } from "../values/tree/names.js";
import { NOTE } from "../values/wire/note.js";
import type { Meter } from "./limits.js";
import { Exact, type PostEntry } from "./posted.js";

/** One part as @fastify/multipart leaves it in a body. No parsed text can hold a function or itself. */
const isPart = (value: Plain): boolean =>
  typeof value.toBuffer === "function" ||
  (value.type === "field" && hasKeys(value.fields) && typeof value.fieldnameTruncated === "boolean");

const isTyped = (value: unknown): boolean =>
  value === null || value instanceof Date || ["number", "bigint", "boolean"].includes(typeof value);

/** The entries that a body parser made an object of. */
export async function entriesOf(body: unknown, meter: Meter): Promise<PostEntry[]> {
  const found: [string, string | Blob | Exact | Plain][] = [];
  const visit = (name: string, value: unknown, depth: number): void => {
    meter.check("maxDepth", depth - 1);
    meter.checkName(name.length);
    meter.spend(0.1);
    if (value instanceof Blob || (hasKeys(value) && isPart(value))) found.push([name, value]);
    else if (value instanceof Uint8Array) found.push([name, new File([value as BlobPart], name)]);
    else if (typeof value === "string") found.push([name, value]);
    else if (isTyped(value)) found.push([name, new Exact(value)]);
    else if (value !== undefined) {
      // An array of texts or files is one name that was posted several times.
      const repeats =
        Array.isArray(value) &&
        !Object.values(value).some((item) => isTyped(item) || Array.isArray(item) || (hasKeys(item) && !isPart(item)));
      for (const [key, inner] of Object.entries(value as object))
        visit(repeats ? name : joinName(name, key), inner, depth + 1);
    }
  };
  visit("", body, 0);

  const entries: PostEntry[] = [];
  for (const [name, value] of found) {
    if (typeof value === "string" || value instanceof Blob || value instanceof Exact) entries.push([name, value]);
    else if (value.valueTruncated || value.fieldnameTruncated) throw meter.cutShort();
    else if (typeof value.toBuffer !== "function") entries.push([name, anyText(value.value)]);
    else
      entries.push([
        name,
        new File([await (value.toBuffer as () => Promise<BlobPart>).call(value)], anyText(value.filename), {
          type: anyText(value.mimetype),
        }),
      ]);
  }
  return entries;
}

/** Whether an object is a form's entries: it has our note, or a name that leads into the schema only as a path. */
export function isFormLike(node: FieldNode, { kind, value }: { kind: "json" | "parsed"; value: unknown }): boolean {
  if (!isPlain(value)) return false;
  const isPath = (name: string): boolean => {
    const [first = name] = name.split(/[.[]/, 1);
    return (
      first !== name &&
      !nodesAtKey(node, name).length &&
      (first === rootSegment(node) || nodesAtKey(node, first).length > 0)
    );
  };
  return typeof value[NOTE] === "string" || (kind === "parsed" && Object.keys(value).some(isPath));
}
