import { createReadStream } from "node:fs";
import { languageOf } from "../sources/language.js";
import { MAX_BYTES, readFile } from "../sources/read-file.js";
import type { Choose, Source } from "../sources/source.js";
import { pick } from "./failure.js";

export interface Choice {
  model?: string | undefined;
  operation?: string | undefined;
}

const LANGUAGES: Record<string, "json" | "yaml" | "prisma"> = {
  json: "json",
  jsonc: "json",
  yaml: "yaml",
  yml: "yaml",
  prisma: "prisma",
};

/** Reads a file that holds data, through the playground's reader. Nothing in it is run or fetched. */
export async function readDataFile(file: string, choice: Choice): Promise<Source> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  // Just enough to tell that a file is too large, whatever its size.
  for await (const chunk of createReadStream(file, { end: 2 * MAX_BYTES + 2 }))
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  const { language: guessed, text } = languageOf(await readFile(new Blob(chunks)));
  const language = LANGUAGES[file.slice(file.lastIndexOf(".") + 1).toLowerCase()] ?? guessed;
  if (!text.trim())
    throw new Error("This file is empty. Pass a sample, a JSON Schema, an OpenAPI document or a Prisma schema.");
  if (language === "code") throw new Error("This looks like code. Name it .ts or .js, and use generate or lint.");

  const unused = new Set((["model", "operation"] as const).filter((kind) => choice[kind] !== undefined));
  const choose: Choose = (names, kind) => (unused.delete(kind), pick(names, choice[kind], kind));
  // Each parser takes a while to load, so only the one that is needed is.
  const source =
    language === "prisma"
      ? (await import("../sources/read-prisma.js")).readPrisma(text, choose)
      : (await import("../sources/read-data.js")).readData(text, language, choose);
  for (const kind of unused)
    throw new Error(`This is read as ${source.kind}, and has no ${kind}s to pick from. Remove --${kind}.`);
  return source;
}
