import { createReadStream } from "node:fs";
import { languageOf } from "../sources/language.js";
import { MAX_BYTES, readFile } from "../sources/read-file.js";
import type { DataFile, Part, Source } from "../sources/source.js";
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
async function open(file: string): Promise<DataFile> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  // Just enough to tell that a file is too large, whatever its size.
  for await (const chunk of createReadStream(file, { end: 2 * MAX_BYTES + 2 }))
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  const { language: guessed, text } = languageOf(await readFile(new Blob(chunks)));
  const language = LANGUAGES[file.slice(file.lastIndexOf(".") + 1).toLowerCase()] ?? guessed;
  if (!text.trim())
    throw new Error("This file is empty. Pass a sample, a JSON Schema, an OpenAPI document or a Prisma schema.");
  if (language === "code") throw new Error("This looks like code. Name it .ts or .js, and use generate or lint.");

  // Each parser takes a while to load, so only the one that is needed is.
  return language === "prisma"
    ? (await import("../sources/read-prisma.js")).readPrisma(text)
    : (await import("../sources/read-data.js")).readData(text, language);
}

const namesOf = (parts: readonly Part[]): string[] => parts.map(({ name = "" }) => name);

/** The part that the options name, or else all that the file offers by default. */
export async function partsOf(file: string, choice: Choice): Promise<Part[]> {
  if (choice.model !== undefined && choice.operation !== undefined)
    throw new Error("--model and --operation each pick a schema. Remove one.");
  const { format, parts } = await open(file);
  const asked = (["model", "operation"] as const).find((kind) => choice[kind] !== undefined);
  const offered = parts.filter(({ kind }) => kind === (asked ?? parts[0]!.kind));
  if (!asked) return offered;
  if (!offered.length)
    throw new Error(`This is read as ${format}, and has no ${asked}s to pick from. Remove --${asked}.`);
  const name = pick(namesOf(offered), choice[asked], asked);
  return offered.filter((part) => part.name === name);
}

/** The one schema that the options name, or that the file has. */
export async function readDataFile(file: string, choice: Choice): Promise<Source & Pick<Part, "name">> {
  const parts = await partsOf(file, choice);
  const { kind, name, read } = parts[0]!;
  if (kind) pick(namesOf(parts), choice[kind], kind);
  return { ...read(), name };
}
