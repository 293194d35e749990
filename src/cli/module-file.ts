import { readFileSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { $ZodType } from "zod/v4/core";
import { isZod4 } from "../schema/internals.js";
import { Failure } from "./failure.js";

export const isModule = (file: string): boolean => /\.[cm]?[jt]sx?$/i.test(file);

const HOME = resolve(fileURLToPath(import.meta.url), "../../..");

export const manifest = JSON.parse(readFileSync(resolve(HOME, "package.json"), "utf8")) as {
  version: string;
  exports: Record<string, { default?: string }>;
};

/** The module has to use this copy of the library, or its metadata would go into another `formRegistry`. */
const alias = Object.fromEntries(
  Object.entries(manifest.exports).flatMap(([name, target]) =>
    target.default?.endsWith(".js") ? [[`schemaform${name.slice(1)}`, resolve(HOME, target.default)]] : [],
  ),
);

/** Says where a module failed, from a syntax error's message or from the stack. */
function failureOf(error: unknown, file: string): Failure {
  const {
    message = String(error),
    stack = "",
    code,
  } = Object(error) as { message?: string; stack?: string; code?: string };
  const places = [...`${message}\n${stack}`.matchAll(/(?:file:\/\/)?((?:[A-Z]:)?[/\\][^\n():]*\.[cm]?[jt]sx?):(\d+)/g)];
  const [, path, line] =
    places.find(([, each]) => !each!.includes("node_modules") && !each!.startsWith(resolve(HOME, "dist"))) ?? [];
  const remedy = /MODULE_NOT_FOUND/.test(code ?? "")
    ? "Install it, or check the path."
    : "The module is run, so correct it, or move the schema to a file of its own.";
  return new Failure(
    `${path ? `${relative(".", path)}:${line}` : file}: ${message.split("\n")[0]!.replace(/[.\s]*$/, ".")} ${remedy}`,
  );
}

/** Runs a module, and gives the schemas that it exports. */
export async function schemasIn(file: string): Promise<Map<string, $ZodType>> {
  if (statSync(file).isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
  const { createJiti } = await import("jiti");
  const jiti = createJiti(resolve(file), {
    alias,
    virtualModules: {
      "schemaform/styles.css": {},
      "schemaform/unlayered.css": {},
      "server-only": {},
      "client-only": {},
    },
    jsx: { runtime: "automatic" },
    tsconfigPaths: true,
    interopDefault: false,
    fsCache: false,
  });
  // What the module logs must not end up in the printed source.
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    const exports = Object.entries(await jiti.import<object>(resolve(file)));
    const schemas = new Map(exports.filter((entry): entry is [string, $ZodType] => isZod4(entry[1])));
    if (schemas.size) return schemas;
  } catch (error) {
    throw failureOf(error, file);
  } finally {
    process.stdout.write = write;
  }
  throw new Error("It exports no Zod 4 schema. Export one, through its adapter if it is of another library.");
}
