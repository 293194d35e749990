import type { Meter } from "./limits.js";
import type { PostEntry } from "./posted.js";

/** Entries that are not answers, such as the note, a captcha token and React's own, do not count against the limit. */
const OWN_ENTRIES = 16;

const UTF8 = new TextDecoder("UTF-8", { fatal: true, ignoreBOM: true });

/** What was submitted: a form's entries, or JSON. `parsed` is an object that a body parser may have made of either. */
export type Body = { kind: "form"; entries: Iterable<PostEntry> } | { kind: "json" | "parsed"; value: unknown };

/** Reads no further than the limit, whatever Content-Length claims. */
export async function readBytes(
  next: () => Promise<{ value?: Uint8Array | undefined }>,
  claimed: unknown,
  meter: Meter,
): Promise<Uint8Array<ArrayBuffer>> {
  meter.check("maxBytes", Number(claimed) || 0);
  const broken = (): never => {
    throw meter.malformed("HTTP");
  };
  // One buffer that doubles, since a body may come a byte at a time.
  let bytes = new Uint8Array(0);
  let size = 0;
  for (let { value } = await next().catch(broken); value; { value } = await next().catch(broken)) {
    meter.check("maxBytes", size + value.length);
    if (size + value.length > bytes.length) {
      const larger = new Uint8Array(Math.max(size * 2, size + value.length));
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(value, size);
    size += value.length;
  }
  return bytes.subarray(0, size);
}

/** A byte-order mark beats the declared charset. Bytes that fit neither are refused rather than replaced. */
function decode(bytes: Uint8Array, contentType: string, meter: Meter): string {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be", "239,187": "utf-8" }[bytes.subarray(0, 2).join()];
  const charset = marked ?? /charset="?([\w-]{1,20})/i.exec(contentType)?.[1] ?? "UTF-8";
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    throw meter.malformed(charset);
  }
}

/** Counts entries by their separators, so that a body of millions is refused before it is parsed. */
function checkEntries(text: string, separator: string, meter: Meter): void {
  let count = 0;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + separator.length))
    meter.check("maxEntries", ++count - OWN_ENTRIES);
}

async function readMultipart(bytes: Uint8Array<ArrayBuffer>, contentType: string, meter: Meter): Promise<FormData> {
  const boundary = /boundary="?([^";]+)/i.exec(contentType)?.[1];
  if (boundary) checkEntries(new TextDecoder("latin1").decode(bytes), `--${boundary}`, meter);
  const body = bytes.subarray(0, 3).join() === "239,187,191" ? bytes.subarray(3) : bytes;
  // React Native's types declare another `formData`.
  const response = new Response(body, { headers: { "content-type": contentType } });
  return (response.formData() as Promise<unknown> as Promise<FormData>).catch(() => {
    throw meter.malformed("multipart/form-data");
  });
}

/** URLSearchParams would put U+FFFD in place of bytes that are not UTF-8, and takes 30 bytes of memory for each `+`. */
function readUrlEncoded(text: string, meter: Meter): Body {
  checkEntries(text, "&", meter);
  const unescape = (part: string): string => {
    const bytes = new TextEncoder().encode(part);
    let length = 0;
    for (let at = 0; at < bytes.length; at++) {
      const code = bytes[at] === 0x25 ? String.fromCharCode(bytes[at + 1] ?? 0, bytes[at + 2] ?? 0) : "";
      const escaped = code !== "" && /^[\da-f]{2}$/i.test(code);
      bytes[length++] = escaped ? parseInt(code, 16) : bytes[at] === 0x2b ? 0x20 : bytes[at]!;
      if (escaped) at += 2;
    }
    try {
      return UTF8.decode(bytes.subarray(0, length));
    } catch {
      throw meter.malformed("UTF-8");
    }
  };
  const entries = text
    .split("&")
    .filter(Boolean)
    .map((pair): PostEntry => {
      const at = pair.includes("=") ? pair.indexOf("=") : pair.length;
      const [name = "", value = ""] = [pair.slice(0, at), pair.slice(at + 1)].map((part) =>
        /[%+]/.test(part) ? unescape(part) : part,
      );
      return [name, value];
    });
  return { kind: "form", entries };
}

export function formatOf(contentType: string, meter: Meter): "json" | "multipart" | "urlencoded" {
  const type = contentType.split(";")[0]!.trim().toLowerCase();
  if (/^application\/(.+\+)?json$/.test(type)) return "json";
  if (type === "multipart/form-data") return "multipart";
  if (type === "application/x-www-form-urlencoded") return "urlencoded";
  throw meter.unsupported();
}

/** Reads a body that is bytes, or that a body parser has only decoded. */
export async function readRaw(raw: Uint8Array<ArrayBuffer> | string, contentType: string, meter: Meter): Promise<Body> {
  const format = formatOf(contentType, meter);
  meter.check("maxBytes", raw.length);
  if (format === "multipart") {
    const bytes = typeof raw === "string" ? new TextEncoder().encode(raw) : raw;
    return { kind: "form", entries: await readMultipart(bytes, contentType, meter) };
  }
  const text = typeof raw === "string" ? raw : decode(raw, contentType, meter);
  if (format === "urlencoded") return readUrlEncoded(text, meter);
  meter.measureJson(text);
  try {
    return { kind: "json", value: JSON.parse(text) };
  } catch {
    throw meter.malformed("JSON");
  }
}

/** A GET has its answers in the query. */
export const readQuery = (url: string, meter: Meter): Body => readUrlEncoded(/\?([^#]*)/.exec(url)?.[1] ?? "", meter);

export async function readRequest(request: Request, meter: Meter): Promise<Body> {
  if (request.method === "GET") return readQuery(request.url, meter);
  if (request.bodyUsed || request.body?.locked) throw meter.missing("alreadyRead");
  if (!request.body) throw meter.missing("noBody");
  const contentType = request.headers.get("content-type") ?? "";
  formatOf(contentType, meter);
  const reader = request.body.getReader();
  // Cancelling would close the connection on some servers, before the refusal could be sent.
  const bytes = await readBytes(() => reader.read(), request.headers.get("content-length"), meter).finally(() =>
    reader.releaseLock(),
  );
  return readRaw(bytes, contentType, meter);
}
