import { $ZodLiteral, $ZodUnion, type $ZodType } from "zod/v4/core";
import { placeOfChild, withLazy, type Builder, type Place, type Source } from "./context.js";
import { assignDefined, gatherMeta } from "./gather-meta.js";
import { defOf } from "./internals.js";
import type { FieldMeta, Option, OptionValue } from "./meta.js";
import type { BaseNode, Branch, FieldNode, UnionNode } from "./nodes.js";
import { shapeOf } from "./objects.js";
import { fromChoices, fromMembers } from "./scalars.js";
import { unwrap } from "./unwrap.js";
import { labelFromKey, valueLabeller } from "./words.js";

const SCALARS = new Set([
  "string",
  "template_literal",
  "number",
  "bigint",
  "boolean",
  "date",
  "enum",
  "literal",
  "nan",
]);
const CHOOSER_WIDGETS = new Set(["select", "radio", "switch", "checkbox", "combobox"]);

interface Alternative {
  schema: $ZodType;
  value: OptionValue;
  label: string | undefined;
  implied: boolean;
}

export const describeUnion: Builder = (base, source) => {
  const { place } = source;
  const options = flatten(source.options, place, 0);
  const scalars = options.filter((option) => SCALARS.has(defOf(unwrap(option, place.path).core).type));
  // With `upload`, a union of a file and its address is one field: the file's limits, then what was sent back.
  if (scalars.length === options.length || base.meta.upload) return describeScalars(base, source, options);

  const tag = tagOf(source);
  // Every scalar option shares one box, so together they are one branch.
  const shapes = options.filter((option) => !scalars.includes(option));
  if (scalars.length)
    shapes.unshift(scalars.length > 1 ? new $ZodUnion({ type: "union", options: scalars }) : scalars[0]!);
  const alternatives = tag === undefined ? untagged(shapes, source) : tagged(source.options, tag, place);

  const branches = alternatives.map(({ schema, value, implied }): Branch => {
    const pinned = new Map(place.pinned);
    if (tag !== undefined) pinned.set(tag, value);
    return withLazy({ value, implied }, "node", () => {
      const node = source.describe(schema, {
        ...placeOfChild(base, source, undefined, false),
        pinned,
        taken: place.taken,
      });
      return Object.assign(node, { optional: false, nullable: false });
    });
  });
  const chooser = describeChooser(base, source, tag, alternatives);
  if (CHOOSER_WIDGETS.has(base.meta.widget ?? "")) base.meta.widget = undefined;
  return Object.assign(base, { kind: "union", tag, chooser, branches } as const);
};

/** `a.or(b).or(c)` nests, but means one list. */
function flatten(options: readonly $ZodType[], place: Place, depth: number): $ZodType[] {
  return options.flatMap((option) => {
    const inner = unwrap(option, place.path);
    return inner.options.length > 1 && inner.core === option && depth < 20
      ? flatten(inner.options, place, depth + 1)
      : [option];
  });
}

function describeScalars(base: BaseNode, source: Source, options: $ZodType[]): FieldNode {
  const members = options.map((option) =>
    source.describe(option, { ...source.place, overrides: {}, pinned: new Map() }),
  );
  // One input holds the value of any member.
  const isSecret = ({ meta }: FieldNode): boolean =>
    meta.sensitive === true || /^(password|otp)$/.test(meta.widget ?? "");
  if (members.some(isSecret)) base.meta.sensitive ??= true;
  const choices = members.map((member, index): readonly Option[] | undefined => {
    const values = [...(unwrap(options[index]!, base.path).core._zod.values ?? [])].filter((value) => value != null);
    if (member.kind === "choice") return member.choices;
    if (values.length) return values.map((value) => ({ value: value as OptionValue, label: member.meta.label }));
    return member.kind === "boolean" ? [{ value: true }, { value: false }] : undefined;
  });
  if (choices.every(Boolean)) {
    const unique = new Map(choices.flatMap((list) => list!).map((choice) => [choice.value, choice]));
    return fromChoices(base, [...unique.values()]);
  }
  // A day that may be given as a Date or as text is still a day.
  const date = members.find((member) => member.kind === "date");
  if (date && members.every((member) => member.kind === "date" || (member.kind === "string" && !member.format))) {
    return Object.assign(date, base);
  }
  return fromMembers(base, members);
}

/** The schemas that the branches give for one key, looking into nested unions. */
function schemasAt(option: $ZodType, key: string, place: Pick<Place, "path">): ($ZodType | undefined)[] {
  const { core, options } = unwrap(option, place.path);
  if (defOf(core).type === "union") return options.flatMap((inner) => schemasAt(inner, key, place));
  const def = defOf(core);
  if (def.type !== "intersection") return [shapeOf(core, place.path)?.get(key)];
  return [def.left, def.right].flatMap((side) => schemasAt(side, key, place)).filter((schema) => schema?._zod.values);
}

export const valuesAt = (option: $ZodType, key: string, place: Pick<Place, "path">): unknown[] | undefined => {
  const sets = schemasAt(option, key, place).map((schema) => schema?._zod.values);
  return sets.length && sets.every(Boolean) ? [...new Set(sets.flatMap((set) => [...set!]))] : undefined;
};

/** The declared discriminator, or else the first key whose literal values tell every branch from the others. */
function tagOf({ core, options, place }: Source): string | undefined {
  const def = defOf(core);
  if ("discriminator" in def) return def.discriminator as string;
  const first = unwrap(options[0]!, place.path);
  const keys =
    shapeOf(first.options[0] ? unwrap(first.options[0], place.path).core : first.core, place.path)?.keys() ?? [];
  return [...keys].find((key) => {
    const lists = options.map((option) => valuesAt(option, key, place));
    const all = lists.flat().filter((value) => value !== undefined);
    return !place.pinned?.has(key) && lists.every(Boolean) && new Set(all).size === all.length;
  });
}

function labelOf(schema: $ZodType | undefined, place: Place): string | undefined {
  if (!schema) return undefined;
  const { layers, core } = unwrap(schema, place.path);
  const def = defOf(core);
  const label = gatherMeta(layers, place.registry).label;
  return label ?? (def.type === "intersection" ? (labelOf(def.left, place) ?? labelOf(def.right, place)) : undefined);
}

function tagged(options: readonly $ZodType[], tag: string, place: Place): Alternative[] {
  return options.flatMap((schema) => {
    const all = valuesAt(schema, tag, place) ?? [];
    const inner = unwrap(schema, place.path);
    if (inner.options.length > 1 && all.length > 1) return tagged(inner.options, tag, place);

    const values = (all.length > 1 ? all.filter((value) => value !== undefined) : all) as OptionValue[];
    const [tagSchema] = schemasAt(schema, tag, place);
    const { optional, defaultValue } = unwrap(tagSchema!, place.path);
    return values.map((value, index) => ({
      schema,
      value,
      label:
        values.length === 1 ? (labelOf(schema, place) ?? distinctTagLabel(options, tagSchema, tag, place)) : undefined,
      implied: defaultValue ? defaultValue() === value : (optional || value === undefined) && index === 0,
    }));
  });
}

/** A label on one branch's tag names that branch, unless every branch repeats it: then it names the chooser. */
function distinctTagLabel(
  options: readonly $ZodType[],
  own: $ZodType | undefined,
  tag: string,
  place: Place,
): string | undefined {
  const labels = new Set(options.map((option) => labelOf(schemasAt(option, tag, place)[0], place)).filter(Boolean));
  return labels.size > 1 ? labelOf(own, place) : undefined;
}

/** With no tag and no label, a branch is known by a constant or by the keys that it alone has. */
function untagged(schemas: readonly $ZodType[], source: Source): Alternative[] {
  const { place } = source;
  const keys = schemas.map((schema) => [...(shapeOf(unwrap(schema, place.path).core, place.path)?.keys() ?? [])]);
  const objects = schemas.filter((_, index) => keys[index]!.length);
  const tag = objects.length > 1 ? tagOf({ ...source, options: objects }) : undefined;
  return schemas.map((schema, index) => {
    const own = keys[index]!.filter((key) => keys.every((others, i) => i === index || !others.includes(key)));
    const constants =
      tag === undefined ? undefined : valuesAt(schema, tag, place)?.filter((value) => typeof value === "string");
    const words = (constants?.length ? constants : own).slice(0, 3).map(labelFromKey).join(", ");
    return { schema, value: index, label: labelOf(schema, place) ?? (words || undefined), implied: false };
  });
}

function describeChooser(
  base: BaseNode,
  source: Source,
  tag: string | undefined,
  alternatives: Alternative[],
): UnionNode["chooser"] {
  const place = placeOfChild(base, source, tag, false);
  const values = alternatives.map(({ value }) => value);
  const meta: FieldMeta = { ...place.inherited, required: base.meta.required, placeholder: base.meta.placeholder };
  if (CHOOSER_WIDGETS.has(base.meta.widget ?? "")) meta.widget = base.meta.widget;
  if (tag !== undefined) {
    const layers = source.options.flatMap((option) => {
      const [schema] = schemasAt(option, tag, place);
      return schema ? unwrap(schema, place.path).layers : [];
    });
    const own = gatherMeta(layers, place.registry);
    if (alternatives.some(({ label }) => label === own.label)) own.label = undefined;
    assignDefined(assignDefined(meta, own), place.overrides[place.path.join(".")]);
  }

  const shared: BaseNode = {
    path: place.path,
    label: meta.label || (tag === undefined ? base.label : labelFromKey(tag)),
    meta,
    widget: meta.widget ?? "select",
    optional: base.optional,
    nullable: base.nullable,
    orEmpty: false,
    preprocessed: false,
    transformed: false,
    defaultValue: undefined,
    trustsDefault: false,
    schema: new $ZodLiteral({ type: "literal", values, error: source.core._zod.def.error }),
  };
  if (
    values.length === 2 &&
    values.every((value) => typeof value === "boolean") &&
    meta.widget !== "radio" &&
    meta.widget !== "select"
  ) {
    return {
      ...shared,
      kind: "boolean",
      words: undefined,
      consent: false,
      widget: meta.widget ?? (base.nullable ? "select" : "switch"),
    };
  }
  const labelFromValue = valueLabeller(alternatives);
  const choices = alternatives.map(({ value, label }) => ({
    value,
    label:
      label ??
      (tag === undefined || typeof value === "boolean" || (value ?? "") === "" ? undefined : labelFromValue(value)),
  }));
  return { ...shared, kind: "choice", choices };
}

/** Whether Zod itself goes by the union's tag. It tries the options of any other one after another. */
export const isDiscriminated = ({ schema, path }: UnionNode): boolean =>
  "discriminator" in defOf(unwrap(schema, path).core);
