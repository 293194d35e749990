import type { Meter } from "./limits.js";

/** Entries that are not answers, such as the note, a captcha token and React's own, do not count against the limit. */
const OWN_ENTRIES = 16;

/** Reads no further than the limit, whatever Content-Length claims. */
async function readBytes(request: Request, meter: Meter): Promise<Uint8Array<ArrayBuffer>> {
  meter.check("maxBytes", Number(request.headers.get("content-length")) || 0);
  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const broken = (): never => {
    throw meter.malformed("HTTP");
  };
  try {
    for (let chunk = await reader?.read().catch(broken); chunk?.value; chunk = await reader?.read().catch(broken)) {
      meter.check("maxBytes", (size += chunk.value.length));
      chunks.push(chunk.value);
    }
  } finally {
    // Cancelling would close the connection on some servers, before the refusal could be sent.
    reader?.releaseLock();
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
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
  return new Response(body, { headers: { "content-type": contentType } }).formData().catch(() => {
    throw meter.malformed("multipart/form-data");
  });
}

/** A request's body as form data or parsed JSON. A GET has its answers in the query. */
export async function readRequest(request: Request, meter: Meter): Promise<unknown> {
  if (request.method === "GET") return new URL(request.url).searchParams;
  const contentType = request.headers.get("content-type") ?? "";
  const type = contentType.split(";")[0]!.trim().toLowerCase();
  const isJson = /^application\/(.+\+)?json$/.test(type);
  if (!isJson && type !== "multipart/form-data" && type !== "application/x-www-form-urlencoded")
    throw meter.unsupported();

  const bytes = await readBytes(request, meter);
  if (type === "multipart/form-data") return readMultipart(bytes, contentType, meter);
  const text = decode(bytes, contentType, meter);
  if (!isJson) {
    checkEntries(text, "&", meter);
    try {
      // URLSearchParams would put U+FFFD in place of escaped bytes that are not UTF-8.
      decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, ""));
    } catch {
      throw meter.malformed("UTF-8");
    }
    return new URLSearchParams(text);
  }
  try {
    return JSON.parse(text);
  } catch {
    throw meter.malformed("JSON");
  }
}
