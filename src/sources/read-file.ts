export const MAX_BYTES = 1024 * 1024;

export const tooLarge = (): Error =>
  new Error("This is larger than the limit of 1 MB. Keep only the part that you need.");

/** UTF-16 shows in a byte-order mark or, since the text starts with ASCII, in a zero byte. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
}

/** A file's text. Any other encoding is rejected, since its bytes do not say which it is. */
export async function readFile(file: Blob): Promise<string> {
  // The limit is on the text, which in UTF-16 takes up to twice the room.
  if (file.size > 2 * MAX_BYTES + 2) throw tooLarge();
  const bytes = new Uint8Array(await file.arrayBuffer());
  const refusal = new Error("This file is not UTF-8 or UTF-16 text. Save it as UTF-8, and try again.");
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw refusal;
  }
  if (text.includes("\0")) throw refusal;
  if (new Blob([text]).size > MAX_BYTES) throw tooLarge();
  return text;
}
