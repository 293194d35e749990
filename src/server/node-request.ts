import { hasKeys, type Plain } from "../values/objects.js";
import type { Meter } from "./limits.js";
import { entriesOf } from "./parsed-form.js";
import type { PostEntry } from "./posted.js";
import { formatOf, readBytes, readQuery, readRaw, type Body } from "./read-request.js";

/** The part of Node's request that is used here. */
interface Incoming {
  method?: string;
  url?: string;
  headers: Record<string, string | string[] | undefined>;
  readableDidRead: boolean;
  readableEnded: boolean;
  readableEncoding?: string | null;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<Uint8Array, undefined>;
}

/** Express adds to Node's request. Fastify and Koa hold it under a key. */
export function incomingOf(input: unknown): Incoming | undefined {
  const isIncoming = (value: unknown): value is Incoming =>
    hasKeys(value) && typeof value.iterator === "function" && hasKeys(value.headers);
  return hasKeys(input) ? [input, input.raw, input.req].find(isIncoming) : undefined;
}

declare const process: { getBuiltinModule?(name: "node:fs"): { openAsBlob(path: string): Promise<Blob> } } | undefined;

/** Multer reads the names of fields and files as Latin-1, and browsers send them as UTF-8. */
function mendName(name: string): string {
  if (/[^\0-\xff]/.test(name)) return name;
  try {
    return new TextDecoder("UTF-8", { fatal: true }).decode(Uint8Array.from(name, (char) => char.charCodeAt(0)));
  } catch {
    return name;
  }
}

/** Multer keeps files beside the body: one, a list, or lists by name. */
async function multerEntries({ file, files }: Plain, meter: Meter): Promise<PostEntry[]> {
  const all = [file, ...Object.values((files ?? {}) as Plain)].flat().filter(hasKeys);
  const entries: PostEntry[] = [];
  for (const { fieldname, originalname, mimetype, buffer, path } of all) {
    const disk = typeof path === "string" && typeof process === "object" && process.getBuiltinModule?.("node:fs");
    const content =
      buffer instanceof Uint8Array ? buffer : disk && (await disk.openAsBlob(path).catch(() => undefined));
    if (!content) throw meter.missing("filesMissing");
    entries.push([
      String(fieldname),
      new File([content as BlobPart], mendName(String(originalname)), { type: String(mimetype) }),
    ]);
  }
  return entries;
}

/** A request's body, whether a parser has read it or not. */
export async function readIncoming(incoming: Incoming, request: Plain, meter: Meter): Promise<Body> {
  const { method, url = "", headers } = incoming;
  if (method === "GET") return readQuery(url, meter);
  const contentType = String(headers["content-type"] ?? "");
  if (!contentType && !Number(headers["content-length"]) && !headers["transfer-encoding"])
    throw meter.missing("noBody");
  const format = formatOf(contentType, meter);

  const { body } = request;
  // Express 4 leaves `{}` in place of a body that it has not read. A host may also give a body and no stream.
  const isParsed =
    body !== undefined &&
    body !== null &&
    (incoming.readableDidRead || incoming.readableEnded || Object.keys(body).length > 0);
  if (!isParsed) {
    // Text that the stream has decoded may have lost bytes already.
    if (incoming.readableDidRead || incoming.readableEncoding) throw meter.missing("alreadyRead");
    // Destroying the stream would close the connection, before a refusal could be sent.
    const chunks = incoming.iterator({ destroyOnReturn: false });
    const bytes = await readBytes(() => chunks.next(), headers["content-length"], meter).finally(
      () => void chunks.return?.(),
    );
    return readRaw(bytes, contentType, meter);
  }
  if (body instanceof Uint8Array) return readRaw(body as Uint8Array<ArrayBuffer>, contentType, meter);
  // What a JSON parser makes of `"text"` is no JSON text.
  if (typeof body === "string" && (format !== "json" || /^\s*[[{]/.test(body)))
    return readRaw(body, contentType, meter);
  if (format === "json") return { kind: "json", value: body };
  const entries = [...(await entriesOf(body, meter)), ...(await multerEntries(request, meter))];
  const byMulter = /^multipart/i.test(contentType) && (request as object) === incoming;
  return { kind: "form", entries: byMulter ? entries.map(([name, value]) => [mendName(name), value]) : entries };
}
