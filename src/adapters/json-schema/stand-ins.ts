import * as z from "zod/v4-mini";
import type { $ZodType } from "zod/v4/core";
import type { CheckDef } from "../../schema/internals.js";
import { getOrMake, same } from "../../values/objects.js";
import { anyText } from "../../values/text/text.js";
import { described, hint, HINTS, leaf, literal, union } from "../stand-in.js";
import { metadataOf, titlesOf } from "./annotations.js";
import { issuesOf } from "./check.js";
import { isMoreThanAName, TYPES, type Rules, type Subschema } from "./keywords.js";
import { Merged } from "./merge.js";
import { objectOf } from "./objects.js";
import type { Scope } from "./scope.js";

const FORMATS: Record<string, Partial<CheckDef>> = {
  ...Object.fromEntries(
    ["email", "date", "uuid", "hostname", "ipv4", "ipv6", "duration", "url"].map((format) => [format, { format }]),
  ),
  uri: { format: "url" },
  "date-time": { format: "datetime", offset: true },
};

/** Makes the stand-ins for one document. */
export class StandIns {
  /** It is a request's body, which has no read-only properties. */
  readonly isRequest: boolean;
  /** The schemas are only a likeness of an original, whose formats may be laxer. */
  private readonly isLikeness: boolean;
  private readonly ids = new Map<unknown, number>();
  private readonly made = new Map<string, $ZodType>();

  constructor({ isRequest = false, isLikeness = false }: { isRequest?: boolean; isLikeness?: boolean }) {
    this.isRequest = isRequest;
    this.isLikeness = isLikeness;
  }

  /** The stand-in for one value. `settled` are the unions whose branch is among its schemas. */
  of(scope: Scope, settled: readonly Subschema[][] = []): $ZodType {
    const { schemas, possible = [], tests = [] } = scope;
    const merged = new Merged(schemas);
    const { parts, types } = merged;
    // A container is made once, when it is first opened, which is what lets a schema hold itself.
    const key = [[...parts.filter(isMoreThanAName), ...settled], new Set(possible), new Set(tests)]
      .map((each) => [...each].map((part) => getOrMake(this.ids, part, () => this.ids.size)).join())
      .join(" ");
    const make = (): $ZodType => this.bare(scope, merged, settled);
    const mayRecur =
      !merged.values &&
      (types?.some((type) => type === "object" || type === "array") === true ||
        merged.unions.flat().some((branch) => !new Merged([branch]).values));
    const bare = mayRecur && !settled.length ? z.lazy(() => getOrMake(this.made, key, make)) : make();
    const standIn = merged.nullable && types?.join() !== "null" ? z.nullable(bare) : bare;
    // What is around a union speaks for the whole of it, and a branch for itself.
    return described(standIn, settled.length ? titlesOf(schemas[0]!) : metadataOf(merged, new Merged(possible)));
  }

  private bare(scope: Scope, merged: Merged, settled: readonly Subschema[][]): $ZodType {
    const { values, types, parts } = merged;
    const open = merged.unions.filter((each) => !settled.includes(each));
    const branches = values ? undefined : open.find((each) => isAChoice(merged, each));
    if (branches)
      return union(
        branches.map((branch) => this.of({ ...scope, schemas: [branch, ...parts] }, [...settled, branches])),
      );

    const laxer = (part: Rules): Rules => (part.orNull ? { at: "" } : { ...part, allOf: undefined, format: undefined });
    const rules: Rules = { at: "", allOf: this.isLikeness ? parts.map(laxer) : [...parts] };
    const checked = (type: z.ZodMiniType, ...hints: Parameters<typeof leaf>[1]): $ZodType =>
      leaf(type, hints, (value) => issuesOf(ofOneType(rules, type), value));
    const freeForm = (): $ZodType => described(checked(z.unknown()), { widget: "json" });
    if (values?.length) {
      const names = merged.parts.find((part) => part.enumNames && part.enum);
      const nameOf = (value: unknown): string | undefined =>
        (names?.enumNames as string[] | undefined)?.[names!.enum!.findIndex((each) => same(each, value))] ??
        (typeof value === "object" && value ? anyText(value) : undefined);
      return values.some(nameOf)
        ? union(values.map((value) => described(checked(literal([value])), { title: nameOf(value) })))
        : checked(literal(values));
    }
    if (!types || values) return freeForm();

    const limit = (keywords: string[], make: (limit: number) => ReturnType<typeof hint>): ReturnType<typeof hint>[] =>
      keywords.flatMap((keyword) => merged.all<number>(keyword)).map(make);
    const number = [
      ...limit(["minimum", "exclusiveMinimum"], HINTS.min),
      ...limit(["maximum", "exclusiveMaximum"], HINTS.max),
      ...limit(["multipleOf"], HINTS.step),
    ];
    const text = (): $ZodType => {
      const look = merged.first("look");
      if (look === "native-date") return z.date();
      if (look === "binary") {
        const media = merged.first<string>("contentMediaType") ?? "*";
        return /\*|octet-stream/.test(media) ? z.file() : z.file().check(z.mime([media]));
      }
      const format =
        FORMATS[merged.first<string>("format") ?? ""] ?? (merged.first("pattern") ? { format: "regex" } : undefined);
      return checked(
        z.string(),
        format && hint(format),
        ...limit(["minLength"], HINTS.minLength),
        ...limit(["maxLength"], HINTS.maxLength),
      );
    };
    const byType: Record<string, () => $ZodType | undefined> = {
      string: text,
      number: () => checked(z.number(), ...number),
      integer: () => checked(z.number(), HINTS.integer(), ...number),
      boolean: () => checked(z.boolean()),
      null: () => z.null(),
      array: () => this.list(scope, merged),
      object: () => objectOf(this, scope, merged, settled),
    };
    const options = types.map((type) => byType[type]!());
    if (options.includes(undefined)) return freeForm();
    return options.length === 1 ? options[0]! : options.length ? union(options as $ZodType[]) : z.never();
  }

  private list({ possible = [], tests = [] }: Scope, merged: Merged): $ZodType | undefined {
    const items = merged.all<Subschema>("items");
    const fixed = merged.first<Subschema[]>("prefixItems");
    const inRows = (schemas: readonly Subschema[]): Subschema[] =>
      ["items", "contains"].flatMap((keyword) => new Merged(schemas).all<Subschema>(keyword));
    const rows = { schemas: items, possible: new Merged(possible).all<Subschema>("items"), tests: inRows(tests) };
    const rest = items.length && !items.includes(false) ? this.of(rows) : undefined;
    const position = (item: Subschema): $ZodType => this.of({ schemas: [item] });
    const least = Math.max(0, ...merged.all<number>("minItems"));
    if (fixed)
      return z.tuple(
        fixed.map((item, index) => (index < least ? position(item) : z.optional(position(item)))) as [$ZodType],
        rest as never,
      );
    return (
      rest &&
      z.array(rest).check(z.minLength(least), ...merged.all<number>("maxItems").map((most) => z.maxLength(most)))
    );
  }
}

/** Where a value may be of several types, each type's control takes its own alone. */
const ofOneType = (rules: Rules, { def: { type } }: z.ZodMiniType): Rules =>
  TYPES.includes(type) ? { ...rules, type: [type] } : rules;

/** Whether a union's branches call for different controls. Those that only add rules are left to the checks. */
function isAChoice(base: Merged, branches: readonly Subschema[]): boolean {
  const all = branches.map((branch) => new Merged([branch]));
  if (!base.types) return all.every((each) => each.types ?? each.values ?? each.unions.length);
  if (!base.types.includes("object"))
    return (
      all.every((each) => each.values) ||
      (base.types.includes("array") && !base.first("items") && !base.first("prefixItems"))
    );
  // Where the object has fields of its own, a branch with a tag among them is a condition on that field.
  const declared = base.properties;
  const isTagged = all.every((each) => each.tagsAmong(declared).length > 0);
  return (
    !isTagged &&
    all.every((each) => each.unions.length > 0 || [...each.properties.keys()].some((key) => !declared.has(key)))
  );
}
