import * as core from "schemaform/core";
import { transform } from "sucrase";
import * as zod from "zod";
import { guardLoops, turn } from "./guard-loops";
import { MODULES } from "./modules";

/** The exports that are handed to the form beside the schema. */
const PROPS = ["fields", "registry", "defaultValues", "steps", "review"];

function require(name: string) {
  if (!Object.hasOwn(MODULES, name))
    throw new Error(
      `"${name}" cannot be imported here. These can: every entry of schemaform, ${Object.keys(MODULES)
        .filter((each) => !each.startsWith("schemaform"))
        .join(", ")}.`,
    );
  return { __esModule: true, ...MODULES[name] };
}

const isComponent = (value) => typeof value === "function" || Boolean(value?.$$typeof);
const isSchema = (value) => Boolean(value?._zod);

/**
 * Runs a TypeScript module, and gives the component that it exports, and its schema: the one named `schema`, the default
 * export, or else the last. An error has its `line`. Only the sandboxed frame may call this on what a person has typed.
 */
export function runModule(source: string, log: (data: unknown) => unknown = console.log) {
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
      `(z, formRegistry, $turn, console) => function (exports, require) {${guardLoops(code)}\nreturn {${locals}};}\n//# sourceURL=typed-module.js`,
    );
    const all = { ...run(zod, core.formRegistry, turn, { ...console, log })(exports, require), ...exports };
    const schema = [all.schema, all.default, ...declared.map((name) => all[name]).reverse()].find(isSchema);
    const component = Object.entries(exports).findLast(
      ([name, value]) => /^([A-Z]|default$)/.test(name) && isComponent(value),
    )?.[1];
    if (!schema && !component)
      throw new Error("There is no Zod schema here yet. Write one such as: export const schema = z.object({ … });");
    return {
      schema,
      component,
      props: Object.fromEntries(PROPS.flatMap((name) => (name in all ? [[name, all[name]]] : []))),
    };
  } catch (cause) {
    const line = cause?.loc?.line ?? (Number(/typed-module\.js:(\d+)/.exec(cause?.stack)?.[1]) || undefined);
    const message = String(cause?.message ?? cause).replace(/ \(\d+:\d+\)$/, "");
    throw Object.assign(new Error(line ? `Line ${line}: ${message}` : message), { line });
  }
}
