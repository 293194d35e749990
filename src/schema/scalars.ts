import type { $ZodType } from "zod/v4/core";
import type { Builder, Source } from "./context.js";
import { CONFIRMING, inWords } from "./guesses.js";
import { defOf, type DefOf } from "./internals.js";
import { limitsOf } from "./limits.js";
import type { Option, OptionValue } from "./meta.js";
import type { BaseNode, DateNode, FieldNode } from "./nodes.js";
import { labelFromKey, valueLabeller } from "./words.js";
import { classNameOf, stringboolOf } from "./zod-versions.js";

/** The layers, and whatever they pipe into that has the same type: `z.string().trim().pipe(z.email())` is an email. */
const checked = ({ layers, outputs, core }: Source): $ZodType[] =>
  outputs.length ? [...layers, ...outputs.filter((output) => defOf(output).type === defOf(core).type)] : layers;

export const describeString: Builder = (base, source) => {
  const { min, max, format, pattern, patterned = false } = limitsOf(checked(source));
  const name = format?.format;
  if (name === "date" || name === "time" || name === "datetime") {
    const zone: DateNode["zone"] = format?.local ? "local" : format?.offset ? "offset" : "utc";
    return Object.assign(base, {
      kind: "date",
      format: name,
      zone,
      precision: format?.precision ?? undefined,
    } as const);
  }
  return Object.assign(base, {
    kind: "string",
    format: name,
    patterned,
    pattern,
    minLength: min,
    maxLength: max,
  } as const);
};

export const describeNumber: Builder = (base, source) => {
  const { min, max, step, format } = limitsOf(checked(source));
  const bigint = defOf(source.core).type === "bigint";
  const integer = bigint || Boolean(format?.format?.includes("int"));
  return Object.assign(base, { kind: "number", bigint, integer, min, max, step } as const);
};

export const describeBoolean: Builder = (base, { core }) => {
  const settings = stringboolOf(core);
  const words = settings && { yes: settings.truthy, no: settings.falsy };
  return Object.assign(base, { kind: "boolean", words, consent: false } as const);
};

export const describeDate: Builder = (base, source) => {
  const { min, max } = limitsOf(checked(source));
  return Object.assign(base, { kind: "date", format: "Date", zone: "utc", precision: undefined, min, max } as const);
};

export const describeFile: Builder = (base, source) => {
  const { max, mime = [] } = limitsOf(checked(source));
  return Object.assign(base, { kind: "file", accept: mime, maxSize: max } as const);
};

export const describeCustom: Builder = (base, source) => {
  const name = classNameOf(source.core);
  if (name === "Date") return describeDate(base, source);
  if (name === "File" || name === "Blob") return describeFile(base, source);
  return Object.assign(base, { kind: "custom", type: defOf(source.core).type } as const);
};

export const describeEnum: Builder = (base, { core }) => {
  const entries = Object.entries((defOf(core) as DefOf<"enum">).entries);
  const choices = [...(core._zod.values as Set<string | number>)].map((value) => ({
    value,
    label: typeof value === "number" ? labelFromKey(entries.find((entry) => entry[1] === value)![0]) : undefined,
  }));
  return fromChoices(base, choices);
};

/** `literal`, and the types with a single value: `null`, `undefined`, `void`, `nan` and `never`. */
export const describeLiteral: Builder = (base, source) => {
  const def = defOf(source.core);
  const all: unknown[] = def.type === "literal" ? def.values : [{ null: null, nan: NaN }[def.type as "null"]];
  const values = all.filter((value) => value !== null && value !== undefined) as OptionValue[];
  if (!values.length) return constant(base, all[0]);
  base.optional ||= all.includes(undefined);
  base.nullable ||= all.includes(null);

  const [value] = values;
  if (values.length > 1 || base.meta.options || source.orEmpty)
    return fromChoices(
      base,
      values.map((value) => ({ value })),
    );
  if (value === true) return Object.assign(base, { kind: "boolean", words: undefined, consent: true } as const);
  if (["select", "radio", "checkbox", "switch"].includes(base.meta.widget ?? ""))
    return fromChoices(base, [{ value: value! }]);
  const confirms = typeof value === "string" && !base.meta.hidden && CONFIRMING.test(inWords(base.path.at(-1) ?? ""));
  if (!base.meta.widget && !def.error && !confirms) return constant(base, value);
  return typeof value === "string"
    ? Object.assign(describeString(base, source), { phrase: value })
    : fromMembers(base, [constant({ ...base }, value)]);
};

export const constant = (base: BaseNode, value: unknown): FieldNode =>
  Object.assign(base, { kind: "constant", value } as const);

export const fromMembers = (base: BaseNode, members: FieldNode[]): FieldNode =>
  Object.assign(base, { kind: "mixed", members } as const);

export function fromChoices(base: BaseNode, options: readonly Option[]): FieldNode {
  if (options.length === 2 && options.every(({ value, label }) => typeof value === "boolean" && !label)) {
    return Object.assign(base, { kind: "boolean", words: undefined, consent: false } as const);
  }
  // Booleans and "" stay unlabelled here: their words depend on the form's language.
  const labelFromValue = valueLabeller(options);
  const choices = options.map(({ value, label }) => ({
    value,
    label: label ?? (typeof value === "boolean" || value === "" ? undefined : labelFromValue(value)),
  }));
  return Object.assign(base, { kind: "choice", choices } as const);
}
