import * as z from "zod/v4-mini";
import type { $ZodType } from "zod/v4/core";
import type { CheckDef } from "../../schema/internals.js";
import type { ConditionContext } from "../../schema/meta.js";
import { getOrMake, type Plain } from "../../values/objects.js";
import { described, hint, HINTS, leaf, literal, union, withRules, type Outcome } from "../stand-in.js";
import { accepts, issuesOf } from "./check.js";
import { conditionsOf, type Condition } from "./conditions.js";
import { META, partsOf, TYPES, type Rules, type Subschema } from "./keywords.js";
import { Merged } from "./merge.js";

const FORMATS: Record<string, Partial<CheckDef>> = {
  ...Object.fromEntries(
    ["email", "date", "uuid", "hostname", "ipv4", "ipv6", "duration", "url"].map((format) => [format, { format }]),
  ),
  uri: { format: "url" },
  "date-time": { format: "datetime", offset: true },
};

const WIDGETS: Record<string, string> = { password: "password", textarea: "textarea", color: "color" };

/** Makes the stand-ins for one document. */
export class StandIns {
  /** The schemas are only a likeness of an original, whose formats may be laxer. */
  private readonly likeness: boolean;
  private readonly ids = new Map<unknown, number>();
  private readonly made = new Map<string, $ZodType>();

  constructor(likeness = false) {
    this.likeness = likeness;
  }

  /** The stand-in for a value that all of these schemas apply to. `settled` are the unions whose branch is among them. */
  of(schemas: readonly Subschema[], settled: readonly Subschema[][] = []): $ZodType {
    const merged = new Merged(schemas);
    const { parts, types } = merged;
    // A container is made once, when it is first opened, which is what lets a schema hold itself.
    const key = [...parts.filter(isMoreThanAName), ...settled]
      .map((part) => getOrMake(this.ids, part, () => this.ids.size))
      .join();
    const make = (): $ZodType => this.bare(merged, settled);
    const mayRecur =
      !merged.values &&
      (types?.some((type) => type === "object" || type === "array") === true ||
        merged.unions.flat().some((branch) => !new Merged([branch]).values));
    const bare = mayRecur && !settled.length ? z.lazy(() => getOrMake(this.made, key, make)) : make();

    const given = merged.first("default");
    const usable = given !== undefined && accepts({ at: "", allOf: [...schemas] }, given);
    const meta = Object.fromEntries([...META, "title", "description"].map((name) => [name, merged.first(name)]));
    // What is around a union speaks for the whole of it, and a branch for itself.
    if (settled.length) return described(bare, titlesOf(schemas[0]!));
    const { placeholder = merged.first("format") === "time" ? "09:30:00Z" : undefined } = meta;
    return described(usable ? z.prefault(bare, () => structuredClone(given)) : bare, {
      ...meta,
      placeholder,
      widget:
        meta.widget ??
        (types?.includes("string") && !merged.values ? WIDGETS[merged.first<string>("look") ?? ""] : undefined),
      readOnly: merged.first("readOnly"),
      sensitive: meta.sensitive ?? (merged.first("writeOnly") ? true : undefined),
      when: merged.first("unsent") ? () => false : undefined,
    });
  }

  private bare(merged: Merged, settled: readonly Subschema[][]): $ZodType {
    const { values, types, parts } = merged;
    const open = merged.unions.filter((each) => !settled.includes(each));
    const branches = values ? undefined : open.find((each) => isAChoice(merged, each));
    if (branches) return union(branches.map((branch) => this.of([branch, ...parts], [...settled, branches])));

    const rules: Rules = {
      at: "",
      allOf: parts.map((part) => (this.likeness ? { ...part, allOf: undefined, format: undefined } : part)),
    };
    const checked = (type: z.ZodMiniType, ...hints: Parameters<typeof leaf>[1]): $ZodType =>
      leaf(type, hints, (value) => issuesOf(ofOneType(rules, type), value));
    const freeForm = (): $ZodType => described(checked(z.unknown()), { widget: "json" });
    if (values?.length && values.every((value) => typeof value !== "object" || !value)) {
      const [listed, names] = [merged.first<unknown[]>("enum")!, merged.first<string[]>("enumNames")];
      return names
        ? union(values.map((value) => described(checked(literal([value])), { title: names[listed.indexOf(value)] })))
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
      if (look === "binary") return z.file();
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
      array: () => this.list(merged),
      object: () => this.object(merged, settled),
    };
    const options = types.map((type) => byType[type]!());
    if (options.includes(undefined)) return types.includes("null") ? z.nullable(freeForm()) : freeForm();
    return options.length === 1 ? options[0]! : options.length ? union(options as $ZodType[]) : z.never();
  }

  private list(merged: Merged): $ZodType | undefined {
    const items = merged.all<Subschema>("items");
    const fixed = merged.first<Subschema[]>("prefixItems");
    const rest = items.length && !items.includes(false) ? this.of(items) : undefined;
    const least = Math.max(0, ...merged.all<number>("minItems"));
    if (fixed)
      return z.tuple(
        fixed.map((item, index) => (index < least ? this.of([item]) : z.optional(this.of([item])))) as [$ZodType],
        rest as never,
      );
    return (
      rest &&
      z.array(rest).check(z.minLength(least), ...merged.all<number>("maxItems").map((most) => z.maxLength(most)))
    );
  }

  private object(merged: Merged, settled: readonly Subschema[][]): $ZodType | undefined {
    const { properties, required } = merged;
    const conditions = conditionsOf(merged, properties, settled);
    const others = merged.all<Subschema>("additionalProperties").filter((schema) => schema !== false);
    const keys = new Set([...properties.keys(), ...conditions.flatMap(({ adds }) => [...adds.properties.keys()])]);
    if (!keys.size) {
      const patterned = merged.all<Plain>("patternProperties").flatMap(Object.values) as Subschema[];
      const anyOf = [...patterned, ...others];
      const isTyped = anyOf.length > 0 && anyOf.every((schema) => partsOf(schema).some(isMoreThanAName));
      if (isTyped) return z.record(z.string(), this.of(anyOf.length > 1 ? [{ at: "", anyOf }] : anyOf));
      if (!required.length && merged.first("additionalProperties") !== false) return undefined;
    }
    for (const key of [...required, ...conditions.flatMap(({ adds }) => adds.required)]) keys.add(key);

    const fieldOf = (key: string): $ZodType => {
      const adding = conditions.filter(({ adds }) => adds.properties.has(key));
      const requiring = conditions.filter(({ adds, optional }) => !optional && adds.required.includes(key));
      const whenAny =
        (some: Condition[]) =>
        ({ siblings }: ConditionContext): boolean =>
          some.some(({ holds }) => holds(siblings));
      const added = adding.map(({ adds }): Rules => ({ at: "", allOf: adds.properties.get(key) }));
      const own = properties.get(key);
      // What only a condition adds to a section is shown all the time, and judged with the whole.
      const isSection = own && new Merged(own).properties.size > 0;
      const schemas = own
        ? [...own, ...(isSection ? added.map((then) => ({ at: "", anyOf: [then, true] })) : [])]
        : added.length > 1
          ? [{ at: "", ...titlesOf(added[0]!), anyOf: added }]
          : added.length
            ? added
            : others;
      const standIn = this.of(schemas);
      if (required.includes(key)) return requiredField(standIn, new Merged(schemas));
      // An unticked box is a no, wherever a condition asks for an answer or looks at it.
      const isAsked =
        requiring.length > 0 || merged.all<Subschema>("if").some((test) => new Merged([test]).properties.has(key));
      const lists = own || added.length < 2 ? [] : added.map((each) => new Merged([each]).values);
      const offered = ({ siblings }: ConditionContext): unknown[] => [
        ...new Set(adding.flatMap(({ holds }, index) => (holds(siblings) ? lists[index]! : []))),
      ];
      return described(isAsked && new Merged(schemas).types?.join() === "boolean" ? standIn : z.optional(standIn), {
        ...(lists.length > 0 &&
          lists.every(Boolean) && {
            options: offered,
            dependsOn: [...properties.keys()].filter((name) => /^[\w -]+$/.test(name)),
          }),
        when: !own && adding.length ? whenAny(adding) : undefined,
        requiredWhen: requiring.length ? whenAny(requiring) : undefined,
      });
    };
    const shown = [...keys].filter((key) => key !== "__proto__" && !properties.get(key)?.includes(false));
    return z.looseObject(Object.fromEntries(shown.map((key) => [key, fieldOf(key)])));
  }
}

/** Where a value may be of several types, each type's control takes its own alone. */
const ofOneType = (rules: Rules, { def: { type } }: z.ZodMiniType): Rules =>
  TYPES.includes(type) ? { ...rules, type: [type] } : rules;

function titlesOf(schema: Subschema): Plain {
  const merged = new Merged([schema]);
  return { title: merged.first("title"), description: merged.first("description") };
}

/** Whether a part says anything of the value itself, as a bare `$ref` with a title does not. */
const isMoreThanAName = (part: Rules): boolean =>
  Object.keys(part).some(
    (key) => part[key] !== undefined && !["at", "allOf", "title", "description", "default", ...META].includes(key),
  );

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

/** Text that is left blank is missing, which `required` refuses. A loaded "" is not. */
function requiredField(standIn: $ZodType, merged: Merged): $ZodType {
  if (merged.types?.join() !== "string" || merged.values || merged.unions.length || merged.first("look") === "binary")
    return standIn;
  const present = (value: unknown): Outcome => ({ issues: value === undefined ? [{ code: "invalid_type" }] : [] });
  return described(withRules(z.optional(standIn), present), { required: true });
}
