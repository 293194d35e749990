import { MAX_BYTES, tooLarge } from "./read-file.js";

/** What a text is written in, and the text without a Markdown fence. Its lines keep their numbers. */
export function languageOf(pasted: string): { language: "code" | "json" | "yaml" | "prisma"; text: string } {
  if (new Blob([pasted]).size > MAX_BYTES) throw tooLarge();
  const clean = pasted.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const [, before, , inside] =
    /^((?:(?![{["]|\S+:\s*[|>])[^\n]*\n){0,5}?)(```|~~~)[^\n]*(\n[^]*?)(?:\n\2[^]*)?$/.exec(clean) ?? [];
  const text = inside === undefined ? clean : before!.replace(/[^\n]/g, "") + inside;
  const start = text.replace(/^(?:[\s\u200b]|\/\/.*|\/\*[^]*?\*\/)+/, "").slice(0, 200);
  // An `enum` or a `type` could be TypeScript's too, so those count only beside a model.
  if (
    /^(?:generator|datasource|model) +\S+ *\{/m.test(text) &&
    /^(generator|datasource|model|enum|type|view) +\S+ *\{/.test(start)
  )
    return { language: "prisma", text };
  if (
    /^((import|export|const|let|var|type|enum|interface|function)\s+[\w{*$]|z\s*\.\s*\w+[(.]|["']use \w+["'])/.test(
      start,
    )
  )
    return { language: "code", text };
  return {
    language:
      /^([{[]|("[^\n]*"|-?\d[\d.]*|true|false|null)\s*$)/.test(start) && !/^"[^"]*"\s*:/.test(start) ? "json" : "yaml",
    text,
  };
}
