import * as z from "zod/v4";
import { metadataOf, modelTitleOf } from "../adapters/json-schema/annotations.js";
import { conditionsOf } from "../adapters/json-schema/conditions.js";
import { isMoreThanAName, type Subschema } from "../adapters/json-schema/keywords.js";
import { Merged } from "../adapters/json-schema/merge.js";
import { assignDefined } from "../schema/gather-meta.js";
import { acceptedValues } from "../schema/internals.js";
import { getOrMake, same } from "../values/objects.js";

const FORMATS: Record<string, () => z.ZodType> = {
  email: z.email,
  uri: z.url,
  url: z.url,
  uuid: z.guid,
  ipv4: z.ipv4,
  ipv6: z.ipv6,
  date: z.iso.date,
  "date-time": () => z.iso.datetime({ offset: true }),
  duration: z.iso.duration,
};

/** The keywords that Zod has no word for, short of a refinement. */
const UNSAID =
  /^(if|not|dependent\w+|uniqueItems|contains|m..Properties|propertyNames|patternProperties|unevaluated\w+)$/;

/** Whether a branch says what kind of value it is, and not only what to check. */
function hasShape(branch: Subschema): boolean {
  const { parts, unions } = new Merged([branch]);
  return unions.length > 0 || parts.some((part) => part.type ?? part.enum ?? part.properties);
}

/** Writes a JSON Schema in plain Zod, and notes what is lost. */
export class ZodWriter {
  private readonly isRequest: boolean;
  private readonly note: (message: string) => void;
  private readonly ids = new Map<unknown, number>();
  /** The containers that have been begun, so that one can hold itself. */
  private readonly made = new Map<string, z.ZodType | undefined>();

  constructor(isRequest: boolean, note: ZodWriter["note"]) {
    this.isRequest = isRequest;
    this.note = note;
  }

  /** `settled` are the unions whose branch is among the schemas. */
  of(schemas: readonly Subschema[], { settled = [] as Subschema[][], required = true, titled = true } = {}): z.ZodType {
    const merged = new Merged(schemas);
    const key = [...merged.parts.filter(isMoreThanAName), ...settled]
      .map((part) => getOrMake(this.ids, part, () => this.ids.size))
      .join();
    const isLeaf =
      merged.values ?? (merged.types?.every((type) => type !== "object" && type !== "array") && !merged.unions.length);
    if (!isLeaf && !this.made.has(key)) this.made.set(key, undefined).set(key, this.bare(merged, settled, required));
    let schema = isLeaf
      ? this.bare(merged, settled, required)
      : (this.made.get(key) ?? z.lazy(() => this.made.get(key)!));
    if (settled.length)
      return new Merged(schemas.slice(0, 1)).first("title")
        ? schema.meta({ title: merged.first<string>("title")! })
        : schema;

    const { "~initial": initial, ...meta } = metadataOf(merged, new Merged([]));
    if (!titled) meta.title = undefined;
    if (merged.nullable) schema = schema.nullable();
    // A partial default has to be validated, as any other input is.
    if (initial !== undefined)
      schema = typeof initial === "object" && initial ? schema.prefault(initial) : schema.default(initial);
    else if (!required) schema = schema.optional();
    const given = assignDefined({}, meta);
    return Object.keys(given).length ? schema.meta(given) : schema;
  }

  private bare(merged: Merged, settled: Subschema[][], required: boolean): z.ZodType {
    const { values, types, parts } = merged;
    const unsaid = (what: string, at = parts[0]!.at): void =>
      this.note(`${at}: ${what} is not carried over to Zod. Add a refinement for it.`);
    for (const part of parts)
      for (const [keyword, setting] of Object.entries(part))
        if (UNSAID.test(keyword) && setting && !same(setting, {})) unsaid(`"${keyword}"`, part.at);
    if (values?.length && values.every((value) => typeof value !== "object" || !value))
      return this.choice(merged, values as z.core.util.Literal[]);
    if (values) unsaid('an "enum" of objects');

    const [branches] = merged.unions.filter((each) => !settled.includes(each));
    const isChoice = branches?.every(hasShape);
    if (branches && isChoice) return this.union(branches, merged, settled, required);
    if (branches) unsaid('a "oneOf" or "anyOf" that only adds checks');

    const limited = <Schema extends z.ZodType>(
      schema: Schema,
      checks: Record<string, (limit: never) => z.core.$ZodCheck<never>>,
    ): Schema => {
      const all = Object.entries(checks).flatMap(([keyword, make]) =>
        merged.all<never>(keyword).map((limit) => make(limit)),
      );
      return all.length ? schema.check(...(all as never[])) : schema;
    };
    const bounds = {
      minimum: z.gte,
      exclusiveMinimum: z.gt,
      maximum: z.lte,
      exclusiveMaximum: z.lt,
      multipleOf: z.multipleOf,
    };
    const byType: Record<string, () => z.ZodType> = {
      string: () => {
        const format = merged.first<string>("format");
        if (merged.first("look") === "binary") return z.file();
        if (format && !FORMATS[format]) unsaid(`the format "${format}"`);
        const pattern = (source: string): z.core.$ZodCheck<string> =>
          z.regex(new RegExp(source, /\\[pPu]\{|[^\0-\uffff]/u.test(source) ? "u" : ""));
        const text = limited(FORMATS[format ?? ""]?.() ?? z.string(), {
          minLength: z.minLength,
          maxLength: z.maxLength,
          pattern,
        });
        // In a form, an empty input is a missing value.
        const mustFill =
          required && !merged.nullable && merged.first("minLength") === undefined && text.safeParse("").success;
        return mustFill ? text.check(z.minLength(1)) : text;
      },
      number: () => limited(z.number(), bounds),
      integer: () => limited(z.int(), bounds),
      boolean: z.boolean,
      null: z.null,
      array: () => {
        const items = merged.all<Subschema>("items");
        const fixed = merged.first<Subschema[]>("prefixItems")?.map((item) => this.of([item]));
        if (fixed)
          return z.tuple(
            fixed as [z.ZodType],
            (items.length && !items.includes(false) ? this.of(items) : undefined) as never,
          );
        return limited(z.array(this.of(items)), { minItems: z.minLength, maxItems: z.maxLength });
      },
      object: () => this.object(merged, settled),
    };
    const options = types?.map((type) => byType[type]!());
    if (!options) return z.unknown().meta({ widget: "json" });
    return options.length > 1 ? z.union(options) : (options[0] ?? z.never());
  }

  private choice(merged: Merged, values: z.core.util.Literal[]): z.ZodType {
    const named = merged.parts.find((part) => part.enumNames && part.enum);
    const titleOf = (value: unknown): string =>
      (named!.enumNames as string[])[named!.enum!.indexOf(value)] ?? String(value);
    if (named) return z.union(values.map((value) => z.literal(value).meta({ title: titleOf(value) })));
    return values.length > 1 && values.every((value) => typeof value === "string") ? z.enum(values) : z.literal(values);
  }

  private union(branches: Subschema[], merged: Merged, settled: Subschema[][], required: boolean): z.ZodType {
    const options = branches.map((branch) =>
      this.of([branch, ...merged.parts], { settled: [...settled, branches], required }),
    );
    const shapes = options.map((option) =>
      option instanceof z.ZodObject ? (option.shape as Record<string, z.ZodType>) : {},
    );
    const tag = Object.keys(shapes[0]!).find((key) => {
      const values = shapes.map((shape) => (shape[key] ? acceptedValues(shape[key]) : undefined));
      const all = values.flatMap((each) => [...(each ?? [])]);
      return values.every(Boolean) && new Set(all).size === all.length;
    });
    return tag === undefined ? z.union(options) : z.discriminatedUnion(tag, options as [z.ZodObject]);
  }

  private object(merged: Merged, settled: Subschema[][]): z.ZodType {
    const { properties, required, forbidden } = merged;
    const all = new Map(properties);
    // What only a condition adds is there, and optional.
    for (const { adds } of conditionsOf(merged, properties, settled))
      for (const [key, schemas] of adds.properties)
        if (!properties.has(key))
          all.set(
            key,
            all.has(key)
              ? [
                  {
                    at: "",
                    anyOf: [
                      { at: "", allOf: all.get(key)! },
                      { at: "", allOf: schemas },
                    ],
                  },
                ]
              : schemas,
          );
    for (const key of required) if (!all.has(key)) all.set(key, []);
    const others = merged.all<Subschema>("additionalProperties");
    const rest = others.some((each) => typeof each === "object") ? this.of(others) : undefined;
    if (!all.size && !others.includes(false))
      return rest ? z.record(z.string(), rest) : z.record(z.string(), z.unknown()).meta({ widget: "json" });

    const titles = [...all.values()].map((schemas) => modelTitleOf(schemas));
    const fields = [...all].flatMap(([key, schemas], index): [string, z.ZodType][] => {
      if (forbidden.includes(key) || (this.isRequest && new Merged(schemas).all("readOnly").includes(true))) return [];
      const model = titles[index];
      const titled =
        !model || !(model.isTypeName || titles.some((other, at) => at !== index && other?.title === model.title));
      return [[key, this.of(schemas, { required: required.includes(key), titled })]];
    });
    const object = (others.includes(false) ? z.strictObject : z.object)(Object.fromEntries(fields));
    return rest ? object.catchall(rest) : object;
  }
}
