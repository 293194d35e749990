import type { $ZodType } from "zod/v4/core";
import { assertZod4, defOf, lazyInner, type DefOf } from "./internals.js";
import { pathText } from "./nodes.js";
import { stringboolOf, type Stringbool } from "./zod-versions.js";

/** A schema with its wrappers peeled off, down to the type that a person's input has. */
export interface Unwrapped {
  core: $ZodType;
  /** Every schema passed on the way, outermost first. */
  layers: $ZodType[];
  /** What the input is piped into. It can hold checks and metadata of the same field. */
  outputs: $ZodType[];
  optional: boolean;
  nullable: boolean;
  orEmpty: boolean;
  preprocessed: boolean;
  defaultValue: (() => unknown) | undefined;
  trustsDefault: boolean;
  /** For a union, the options that are more than a way to be blank. */
  options: $ZodType[];
}

const MAX_LAYERS = 200;

export function unwrap(schema: $ZodType, path: readonly string[]): Unwrapped {
  const found: Unwrapped = {
    core: schema,
    layers: [],
    outputs: [],
    options: [],
    optional: false,
    nullable: false,
    orEmpty: false,
    preprocessed: false,
    defaultValue: undefined,
    trustsDefault: false,
  };
  let required = false;

  for (let next: $ZodType | undefined = schema; next;) {
    if (!next._zod) assertZod4(next, pathText(path));
    if (found.layers.push(next) > MAX_LAYERS) throw cycleError(path);
    found.core = next;
    const def = defOf(next);
    next = undefined;

    switch (def.type) {
      case "optional":
      case "nullable":
      case "nonoptional":
      case "catch":
      case "readonly":
      case "success":
        found.optional ||= def.type === "optional" && !required;
        found.nullable ||= def.type === "nullable";
        required ||= def.type === "nonoptional";
        next = def.innerType;
        break;
      case "default":
      case "prefault":
        if (!found.defaultValue) found.trustsDefault = def.type === "default";
        found.defaultValue ??= () => def.defaultValue;
        next = def.innerType;
        break;
      case "lazy":
        next = lazyInner(found.core);
        break;
      case "pipe": {
        if (defOf(def.in).type === "transform") {
          found.preprocessed = true;
          next = def.out;
          break;
        }
        const words = stringboolOf(found.core);
        if (found.trustsDefault) found.defaultValue = asInput(found.defaultValue, def, words);
        if (words) break;
        found.outputs.push(def.out);
        next = def.in;
        break;
      }
      case "union":
        found.options = realOptions(def.options, found, path);
        if (found.options.length === 1 && !("discriminator" in def)) next = found.options[0];
        found.optional &&= !required;
    }
  }
  return found;
}

export const cycleError = (path: readonly string[]): Error =>
  new Error(
    `schemaform: ${pathText(path.slice(0, 8))} requires itself, so no value could ever be complete. ` +
      "Make the recursive field optional, nullable or an array that can be empty.",
  );

/** A `.default()` states the output. A codec can turn that into input; after a transform only a scalar may be the same. */
function asInput(read: (() => unknown) | undefined, pipe: DefOf<"pipe">, words?: Stringbool): () => unknown {
  return () => {
    const output = read?.();
    if (output === undefined || output === null) return output;
    if (words) return (output ? words.truthy : words.falsy)[0];
    if (pipe.reverseTransform) return pipe.reverseTransform(output, { value: output, issues: [] });
    if (defOf(pipe.out).type !== "transform") return output;
    return typeof output === "object" ? undefined : output;
  };
}

/** Notes the options that only allow a blank, such as `z.null()` and `z.literal("")`, and returns the others. */
function realOptions(options: readonly $ZodType[], found: Unwrapped, path: readonly string[]): $ZodType[] {
  const emptyText: $ZodType[] = [];
  const real = options.filter((option) => {
    const inner = unwrap(option, path);
    found.optional ||= inner.optional;
    found.nullable ||= inner.nullable;
    found.orEmpty ||= inner.orEmpty;
    const def = defOf(inner.core);
    const values = def.type === "void" ? [undefined] : [...(inner.core._zod.values ?? [false])];
    found.optional ||= values.includes(undefined);
    found.nullable ||= values.includes(null);
    if (values.length === 1 && values[0] === "") emptyText.push(option);
    return def.type !== "never" && values.some((value) => value !== "" && value !== null && value !== undefined);
  });
  found.orEmpty ||= emptyText.length > 0;
  return real.length ? real : emptyText;
}
