import * as z from "zod/v4-mini";
import type { $ZodType } from "zod/v4/core";
import type { ConditionContext } from "../../schema/meta.js";
import { labelFromKey } from "../../schema/words.js";
import { getOrMake, type Plain } from "../../values/objects.js";
import { described, leaf, withRules, type Outcome } from "../stand-in.js";
import { withVariants } from "../variants.js";
import { modelTitleOf, titlesOf } from "./annotations.js";
import { issuesOf } from "./check.js";
import { conditionsOf, partsOfTest, type Condition } from "./conditions.js";
import { isMoreThanAName, partsOf, type Subschema } from "./keywords.js";
import { Merged } from "./merge.js";
import type { Scope } from "./scope.js";

interface Maker {
  readonly isRequest: boolean;
  of(scope: Scope): $ZodType;
}

/** Text that is left empty is missing, which `required` rejects. A loaded "" is not. */
function requiredField(standIn: $ZodType, merged: Merged): $ZodType {
  const isText = merged.types?.join() === "string" && !merged.values && !merged.unions.length;
  if (!isText || merged.nullable || merged.first("look") === "binary") return standIn;
  const present = (value: unknown): Outcome => ({ issues: value === undefined ? [{ code: "invalid_type" }] : [] });
  return described(withRules(z.optional(standIn), present), { required: true });
}

/** An object with no properties of its own, but a type for each key. Returns `undefined` for any other. */
function recordOf(maker: Maker, merged: Merged, others: readonly Subschema[]): $ZodType | undefined {
  const patterns = merged.all<Record<string, Subschema>>("patternProperties").flatMap((each) => Object.entries(each));
  const all = [...patterns.map(([, schema]) => schema), ...others];
  if (!all.length || !all.every((schema) => partsOf(schema).some(isMoreThanAName))) return undefined;

  const isClosed = merged.all("additionalProperties").includes(false);
  const listed = isClosed ? [{ at: "", anyOf: patterns.map(([pattern]) => ({ at: "", pattern })) }] : [];
  const keyRules = { at: "", allOf: [...merged.all<Subschema>("propertyNames"), ...listed] };
  const key = leaf(z.string(), [], (value) => issuesOf(keyRules, value)) as z.ZodMiniString;
  if (!patterns.length) return z.record(key, maker.of({ schemas: others }));

  const made = new Map<string, $ZodType>();
  const tests = patterns.map(([pattern]) => new RegExp(pattern, "u"));
  const itemFor = (_: unknown, name: string): $ZodType | undefined => {
    const matches = tests.map((test) => test.test(name));
    const schemas = matches.includes(true) ? all.filter((_, index) => matches[index]) : others;
    if (!name || (isClosed && !schemas.length)) return undefined;
    return getOrMake(made, matches.join(), () =>
      schemas.length ? maker.of({ schemas }) : described(z.unknown(), { widget: "text" }),
    );
  };
  return z.record(key, withVariants(maker.of({ schemas: all.slice(0, 1) }), itemFor));
}

/** The stand-in for an object, or `undefined` if it can hold anything. Each field follows the conditions that hold. */
export function objectOf(
  maker: Maker,
  scope: Scope,
  merged: Merged,
  settled: readonly Subschema[][],
): $ZodType | undefined {
  const { properties, required, forbidden } = merged;
  const conditions = conditionsOf(merged, properties, settled);
  const above = new Merged(scope.possible ?? []);
  const possible = [above, ...[...conditions, ...conditionsOf(above, properties, settled)].map(({ adds }) => adds)];
  const declarations = possible.map((each) => each.properties);
  const tests = [...(scope.tests ?? []), ...[merged, ...possible].flatMap((each) => each.all<Subschema>("if"))].flatMap(
    partsOfTest,
  );
  const others = merged.all<Subschema>("additionalProperties").filter((schema) => schema !== false);
  const titles = new Map([...properties].map(([key, schemas]) => [key, modelTitleOf(schemas)]));
  const uses = new Map<string | undefined, number>();
  for (const each of titles.values()) uses.set(each?.title, (uses.get(each?.title) ?? 0) + 1);

  const keys = new Set([properties, ...declarations].flatMap((each) => [...each.keys()]));
  if (!keys.size) {
    const record = recordOf(maker, merged, others);
    if (record || (!required.length && merged.first("additionalProperties") !== false)) return record;
  }
  for (const key of [merged, ...possible].flatMap((each) => each.required)) keys.add(key);
  const says = conditions.map((condition) => {
    const { properties, required, forbidden } = condition.adds;
    return { condition, properties, required, forbidden };
  });

  function fieldOf(key: string): $ZodType {
    const own = properties.get(key) ?? [];
    const more = declarations.flatMap((each) => each.get(key) ?? []).filter((schema) => schema !== false);
    const tested = tests.flatMap(({ properties = {} }): Subschema[] =>
      Object.hasOwn(properties, key) ? [properties[key]!] : [],
    );
    const relevant = says.filter(
      (each) => each.properties.has(key) || each.required.includes(key) || each.forbidden.includes(key),
    );
    const statesIn = (values: Plain): ReturnType<Condition["holds"]>[] =>
      relevant.map(({ condition }) => condition.holds(values));
    const isUnsent = (schemas: readonly Subschema[]): boolean =>
      maker.isRequest && new Merged(schemas).all("readOnly").includes(true);

    const make = (states: readonly (boolean | "maybe")[]): $ZodType => {
      const [applying, rivals] = [true, "maybe"].map((state) => relevant.filter((_, index) => states[index] === state));
      const sure = [...applying!.toReversed().flatMap((each) => each.properties.get(key) ?? []), ...own];
      const anyOf = rivals!.flatMap((each) =>
        each.properties.has(key) ? { at: "", allOf: each.properties.get(key)! } : [],
      );
      // What one of several ways to be valid adds to a section is shown, and validated with the whole.
      const schemas = sure.length
        ? [...sure, ...(new Merged(sure).properties.size ? anyOf.map((each) => ({ at: "", anyOf: [each, true] })) : [])]
        : anyOf.length > 1
          ? [{ at: "", ...titlesOf(anyOf[0]!), anyOf }]
          : anyOf.length
            ? anyOf
            : more.length
              ? more.slice(0, 1)
              : others;
      const standIn = maker.of({ schemas, possible: more, tests: tested });
      const all = new Merged(schemas);
      const model = titles.get(key);
      // A model's title does not tell two properties apart, and the name of a class is no label.
      if (model && model.title === all.first("title") && (model.isTypeName || uses.get(model.title)! > 1))
        described(standIn, { title: labelFromKey(key) });
      if (required.includes(key) || applying!.some((each) => each.required.includes(key)))
        return requiredField(standIn, all);
      // An unchecked checkbox is a no to a condition that reads it.
      return tested.length && all.types?.join() === "boolean" && !all.nullable ? standIn : z.optional(standIn);
    };

    const isOwn = properties.has(key) || required.includes(key);
    const isBarred = forbidden.includes(key) || isUnsent(own);
    const shows = (states: readonly (boolean | "maybe")[]): boolean =>
      !isBarred &&
      !relevant.some(
        (each, index) =>
          states[index] === true && (each.forbidden.includes(key) || isUnsent(each.properties.get(key) ?? [])),
      ) &&
      (isOwn || relevant.some((each, index) => states[index] && !each.forbidden.includes(key)));
    const alwaysShows = isOwn && shows(relevant.map(() => true));
    const meta = { when: alwaysShows ? undefined : ({ siblings }: ConditionContext) => shows(statesIn(siblings)) };
    if (!relevant.length) return described(make([]), meta);

    const made = new Map<string, $ZodType>();
    const variant = (values: Plain): $ZodType | undefined => {
      const states = statesIn(values);
      return shows(states) ? getOrMake(made, states.join(), () => make(states)) : undefined;
    };
    return withVariants(make([]), variant, meta);
  }

  // A key that is never allowed has no field, so a loaded value for it is an error.
  const shown = [...keys].filter(
    (key) => key !== "__proto__" && (!forbidden.includes(key) || above.forbidden.includes(key)),
  );
  return z.looseObject(Object.fromEntries(shown.map((key) => [key, fieldOf(key)])));
}
