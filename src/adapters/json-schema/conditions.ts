import { readKey, type Plain } from "../../values/objects.js";
import { accepts } from "./check.js";
import { innerOf, type Rules, type Subschema } from "./keywords.js";
import { Merged } from "./merge.js";

/** What an object must also be while its values are so. */
export interface Condition {
  adds: Merged;
  /** `"maybe"` is for one of several ways to be valid, whose fields show but are not required. */
  holds(values: Plain): boolean | "maybe";
}

/** A test, and every schema in it that looks at the same value. */
export const partsOfTest = (test: Subschema | undefined): Rules[] =>
  typeof test === "object"
    ? [
        test,
        ...[...innerOf(test), test.not, test.if, test.then, test.else, test.anyOf, test.oneOf]
          .flat()
          .flatMap(partsOfTest),
      ]
    : [];

/** Runs a test on the keys that it names, so that an edit to any other neither costs time nor runs it again. */
function testOf(test: Subschema): (values: Plain) => boolean {
  const parts = partsOfTest(test);
  const readsAll = parts.some((part) =>
    Object.keys(part).some((key) => /^(enum|dependent|propertyNames|\w+Properties)/.test(key)),
  );
  const keys = parts.flatMap(({ properties = {}, required = [] }) => [...Object.keys(properties), ...required]);
  return (values) =>
    accepts(test, readsAll ? values : Object.fromEntries(keys.map((key) => [key, readKey(values, key)])));
}

/**
 * The conditions in an object's `if`, `dependencies` and their kin, at any depth. `declared` are the properties that it
 * has anyway, and `settled` the unions whose branch is chosen already.
 */
export function conditionsOf(
  object: Merged,
  declared: ReadonlyMap<string, unknown>,
  settled: readonly unknown[],
  above?: Condition,
): Condition[] {
  const found: Condition[] = [];
  const add = (schema: Subschema | undefined, own: Condition["holds"]): void => {
    if (typeof schema !== "object") return;
    const holds = (values: Plain): boolean | "maybe" => {
      const outer = above?.holds(values) ?? true;
      return outer && (outer === true ? own(values) : own(values) && outer);
    };
    const condition = { holds, adds: new Merged([schema]) };
    found.push(
      condition,
      ...conditionsOf(condition.adds, new Map([...declared, ...condition.adds.properties]), settled, condition),
    );
  };
  const has = (key: string) => (values: Plain) => readKey(values, key) !== undefined;
  for (const part of object.parts) {
    const { at, dependentRequired = {}, dependentSchemas = {} } = part;
    if (part.if !== undefined) {
      const test = testOf(part.if);
      add(part.then, test);
      add(part.else, (values) => !test(values));
    }
    for (const [key, required] of Object.entries(dependentRequired)) add({ at, required }, has(key));
    for (const [key, schema] of Object.entries(dependentSchemas)) add(schema, has(key));
  }
  // A branch is meant when the properties that it narrows to a list have a listed value.
  for (const branches of object.unions.filter((each) => !settled.includes(each))) {
    const tags = branches.map((branch) =>
      new Merged([branch]).tagsAmong(declared).map(([key, allOf]) => [key, { at: "", allOf }] as const),
    );
    const isMeant = (index: number, values: Plain): boolean =>
      tags[index]!.every(([key, schema]) => accepts(schema, readKey(values, key)));
    for (const [index, branch] of branches.entries())
      add(
        branch,
        (values) =>
          isMeant(index, values) && (!tags.some((_, other) => other !== index && isMeant(other, values)) || "maybe"),
      );
  }
  return found;
}
