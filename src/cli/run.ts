import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { Failure, forFile, oneLine } from "./failure.js";
import { HELP } from "./help.js";
import { manifest } from "./module-file.js";

const OPTIONS = {
  model: { type: "string" },
  operation: { type: "string" },
  export: { type: "string" },
  style: { type: "string" },
  json: { type: "boolean" },
  output: { type: "string", short: "o" },
  force: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

interface Result {
  code: number;
  /** For standard output. */
  out: string;
  /** For standard error. */
  messages: string[];
}

const misused = (what: string): Failure => new Failure(`${what}. Run "schemaform --help" for the usage.`);

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misused((error as Error).message.split(/\.(\s|$)/)[0]!);
  }
}

async function execute(args: string[]): Promise<Result> {
  const { values, positionals } = parse(args);
  const [name, ...files] = positionals;
  if (values.help || name === "help") return { code: 0, out: HELP, messages: [] };
  if (values.version) return { code: 0, out: `${manifest.version}\n`, messages: [] };
  const command = (await import("./commands.js")).COMMANDS.get(name ?? "");
  if (!command) throw misused(name ? `There is no command "${name}"` : "Name a command: schema, generate or lint");
  if (!files.length || (files.length > 1 && name !== "lint"))
    throw misused(`${name} takes ${name === "lint" ? "at least " : ""}one file`);
  const stray = Object.keys(values).find((option) => ![...command.takes, "output", "force"].includes(option));
  if (stray) throw misused(`${name} has no option --${stray}`);

  const { text, notes, hasFindings } = await forFile(files[0]!, () => command.run(files, values));
  const { output, force } = values;
  if (output !== undefined)
    await forFile(output, () => {
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(output, text, { flag: force ? "w" : "wx" });
    });
  return {
    code: hasFindings ? 1 : 0,
    out: output === undefined ? text : "",
    messages: notes.map((note) => `${files[0]}: ${note}`),
  };
}

/** Runs a command line. It never throws, and shows no stack. */
export async function run(args: string[]): Promise<Result> {
  const result = await execute(args).catch((error: Error) => ({ code: 2, out: "", messages: [error.message] }));
  return { ...result, messages: result.messages.map((message) => `schemaform: ${oneLine(message)}`) };
}
