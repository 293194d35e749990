import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { $ZodType } from "zod/v4/core";
import { capitalize, wordsOf } from "../schema/words.js";
import { lintSchema } from "../tools/lint.js";
import { printForm, type PrintFormOptions } from "../tools/print-form/index.js";
import { printSchema } from "../tools/print/module.js";
import { partsOf, readDataFile, type Choice } from "./data-file.js";
import { Failure, forFile, oneLine, pick } from "./failure.js";
import { isModule, schemasIn } from "./module-file.js";

export interface Options extends Choice {
  export?: string | undefined;
  style?: string | undefined;
  output?: string | undefined;
  json?: boolean | undefined;
}

export interface Output {
  text: string;
  /** For standard error. */
  notes: string[];
  hasFindings?: boolean;
}

/** In zod 3.25, Zod 4 has another entry. */
const forThisZod = async (source: string): Promise<string> =>
  "core" in (await import("zod"))
    ? source
    : source.replace('import * as z from "zod";', 'import * as z from "zod/v4";');

async function schema([file]: string[], options: Options): Promise<Output> {
  if (isModule(file!)) throw new Failure(`${file}: This is a module already. Pass a data file, or use generate.`);
  const source = await readDataFile(file!, options);
  return { text: await forThisZod(printSchema(source.schema)), notes: source.notes };
}

/** "sign-up.schema" gives `SignUpForm`. */
function componentName(...names: (string | undefined)[]): string {
  const stems = names.map((name = "") =>
    wordsOf(name.replace(/[^\p{L}\d]+/gu, " ")).filter((word) => !/^(schemas?|form|default|index|page)$/i.test(word)),
  );
  const stem = stems.find((words) => /^\p{L}/u.test(words[0] ?? "")) ?? ["my"];
  const name = `${stem.map((word) => capitalize(word.toLowerCase())).join("")}Form`;
  return /^\p{Lu}/u.test(name) ? name : `My${name}`;
}

/** How a module in `folder` imports a file. Under Node's own resolution, TypeScript wants the extension. */
function specifierOf(file: string, folder: string): string {
  let root = resolve(folder);
  while (!existsSync(join(root, "tsconfig.json")) && root !== dirname(root)) root = dirname(root);
  const config = existsSync(join(root, "tsconfig.json")) ? readFileSync(join(root, "tsconfig.json"), "utf8") : "";
  const path = relative(folder, file)
    .replaceAll("\\", "/")
    .replace(/\.([cm]?)[jt]sx?$/, (_, kind: string) =>
      kind || /"module\w*":\s*"node(next|\d\d)"/i.test(config) ? `.${kind}js` : "",
    );
  return path.startsWith("../") ? path : `./${path}`;
}

async function generate([file = ""]: string[], options: Options): Promise<Output> {
  const { style = "layout", output } = options;
  if (!["layout", "plain", "shadcn"].includes(style))
    throw new Failure(`There is no style "${style}". Use layout, plain or shadcn.`);
  if (output && resolve(output) === resolve(file))
    throw new Failure(`${file}: This is the input. Write the form to another file.`);
  const wrong = isModule(file)
    ? (["model", "operation"] as const).find((each) => options[each])
    : options.export && "export";
  if (wrong) throw new Failure(`${file}: --${wrong} is not for this kind of file. Remove it.`);
  const notes: string[] = [];
  const print = (schema: $ZodType, name: string | undefined, more?: PrintFormOptions): Promise<string> =>
    forThisZod(
      printForm(schema, {
        style: style as "layout",
        name: componentName(name, ...[output ?? "", file].map((path) => basename(path).split(".")[0])),
        onIgnored: (note) => notes.push(note),
        ...more,
      }),
    );

  if (!isModule(file)) {
    const source = await readDataFile(file, options);
    notes.push(...source.notes);
    return { text: await print(source.schema, source.name), notes };
  }
  const schemas = await schemasIn(file);
  const name = pick([...schemas.keys()], options.export ?? (schemas.has("schema") ? "schema" : undefined), "export");
  const from = specifierOf(file, output ? dirname(output) : ".");
  return { text: await print(schemas.get(name)!, name, { schemaImport: { from, name } }), notes };
}

async function lint(files: string[], options: Options): Promise<Output> {
  const findings: { file: string; export: string; path: string; message: string }[] = [];
  for (const file of files)
    await forFile(file, async () => {
      const schemas = isModule(file)
        ? await schemasIn(file)
        : (await partsOf(file, options)).map(({ name = "schema", read }) => [name, read().schema] as const);
      for (const [name, each] of schemas)
        findings.push(...lintSchema(each).map((finding) => ({ file, export: name, ...finding })));
    });
  const lines = findings.map(
    ({ file, export: name, path, message }) =>
      `${oneLine(`${file}: ${path ? `${name}.${path}` : name}: ${message}`)}\n`,
  );
  return {
    text: options.json ? `${JSON.stringify(findings, null, 2)}\n` : lines.join(""),
    notes: [],
    hasFindings: findings.length > 0,
  };
}

/** Each command, with the options that it takes beside `--output` and `--force`. */
export const COMMANDS = new Map([
  ["schema", { run: schema, takes: ["model", "operation"] }],
  ["generate", { run: generate, takes: ["model", "operation", "export", "style"] }],
  ["lint", { run: lint, takes: ["model", "operation", "json"] }],
]);
