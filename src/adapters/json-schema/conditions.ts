import { readKey, type Plain } from "../../values/objects.js";
import { accepts } from "./check.js";
import type { Subschema } from "./keywords.js";
import { Merged } from "./merge.js";

/** What an object must also be while its answers are so. */
export interface Condition {
  holds(answers: Plain): boolean;
  adds: Merged;
  /** It is one of several ways to be valid, so what it requires is not marked. */
  optional?: boolean;
}

const has = (answers: Plain, key: string): boolean => readKey(answers, key) !== undefined;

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
  const add = (schema: Subschema | undefined, holds: Condition["holds"], optional = above?.optional): void => {
    if (typeof schema !== "object") return;
    const condition = {
      holds: (answers: Plain) => (above?.holds(answers) ?? true) && holds(answers),
      adds: new Merged([schema]),
      optional,
    };
    found.push(
      condition,
      ...conditionsOf(condition.adds, new Map([...declared, ...condition.adds.properties]), settled, condition),
    );
  };
  for (const part of object.parts) {
    const { at, if: test, dependentRequired = {}, dependentSchemas = {} } = part;
    if (test !== undefined) {
      add(part.then, (answers) => accepts(test, answers));
      add(part.else, (answers) => !accepts(test, answers));
    }
    for (const [key, required] of Object.entries(dependentRequired))
      add({ at, required }, (answers) => has(answers, key));
    for (const [key, schema] of Object.entries(dependentSchemas)) add(schema, (answers) => has(answers, key));
  }
  // A branch is meant when the properties that it narrows to a list have a listed answer.
  for (const branch of object.unions.filter((each) => !settled.includes(each)).flat()) {
    const tags = new Merged([branch]).tagsAmong(declared);
    add(
      branch,
      (answers) => tags.every(([key, allOf]) => accepts({ at: "", allOf }, readKey(answers, key))),
      !tags.length || above?.optional,
    );
  }
  return found;
}
