import * as jsx from "react/jsx-runtime";
import * as schemaform from "schemaform";
import * as core from "schemaform/core";
import * as ui from "schemaform/ui";
import { transform } from "sucrase";
import * as zod from "zod";
import * as mini from "zod/mini";
import { guardLoops, turn } from "./guard-loops";

const MODULES = {
  ...{ zod, "zod/v4": zod, "zod/mini": mini, "zod/v4-mini": mini, "react/jsx-runtime": jsx },
  ...{ schemaform, "schemaform/core": core, "schemaform/ui": ui, "schemaform/styles.css": {} },
};

/** The exports that are handed to the form beside the schema. */
const PROPS = ["fields", "registry", "defaultValues", "steps", "review"];

function require(name: string) {
  if (!Object.hasOwn(MODULES, name))
    throw new Error(
      `"${name}" cannot be imported here. These can: zod, zod/mini, schemaform, schemaform/core and schemaform/ui.`,
    );
  return { __esModule: true, ...MODULES[name] };
}

const isSchema = (value) => Boolean(value?._zod);

/**
 * Runs a TypeScript module, and gives its schema: the one named `schema`, the default export, or else the last. An error
 * has its `line`. Only the sandboxed frame may call this on what a person has typed.
 */
export function runModule(source: string) {
  const exports: Record<string, unknown> = {};
  const declared = [...source.matchAll(/^[ \t]*(?:export )?(?:const|let|var) ([\w$]+)/gm)].map(([, name]) => name);
  try {
    const module = /^\s*z\s*\./.test(source) ? `export default ${source}` : source;
    const { code } = transform(module, {
      transforms: ["typescript", "jsx", "imports"],
      jsxRuntime: "automatic",
      production: true,
    });
    const locals = declared.map((name) => `${name}: typeof ${name} === "undefined" ? undefined : ${name}`).join();
    // The wrapper adds no line, so the stack has the author's own numbers.
    const run = (0, eval)(
      `(z, formRegistry, $turn) => function (exports, require) {${guardLoops(code)}\nreturn {${locals}};}\n//# sourceURL=typed-module.js`,
    );
    const all = { ...run(zod, core.formRegistry, turn)(exports, require), ...exports };
    const schema = [all.schema, all.default, ...declared.map((name) => all[name]).reverse()].find(isSchema);
    if (!schema)
      throw new Error("There is no Zod schema here yet. Write one such as: export const schema = z.object({ … });");
    return { schema, props: Object.fromEntries(PROPS.flatMap((name) => (name in all ? [[name, all[name]]] : []))) };
  } catch (cause) {
    const line = cause?.loc?.line ?? (Number(/typed-module\.js:(\d+)/.exec(cause?.stack)?.[1]) || undefined);
    const message = String(cause?.message ?? cause).replace(/ \(\d+:\d+\)$/, "");
    throw Object.assign(new Error(line ? `Line ${line}: ${message}` : message), { line });
  }
}
