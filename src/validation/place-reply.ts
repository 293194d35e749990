import type { Field } from "../values/tree/field.js";
import { childAt, nearestByName } from "../values/tree/find.js";
import type { Problem } from "./problem.js";
import type { SubmitFailure } from "./replies.js";

const dotted = (name: string): string => name.replace(/\[["']?([^\]"']*)["']?\]/g, ".$1").replace(/^\$?\./, "");
const squashed = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, "");

/** The keys that a field's value has now. */
const keysOf = ({ children }: Field): string[] => children.flatMap((child) => child.key ?? keysOf(child));

/** Follows a name in any spelling. Inside a union, FastAPI also names the branch, which is passed over. */
function followLoosely(from: Field, name: string): Field {
  return name.split(".").reduce(
    ({ field, lost }, segment) => {
      const key = lost
        ? undefined
        : childAt(field, segment)
          ? segment
          : keysOf(field).find((own) => squashed(own) === squashed(segment));
      const child = key === undefined ? undefined : childAt(field, key);
      return child ? { field: child, lost: false } : { field, lost: lost || field.node.kind !== "union" };
    },
    { field: from, lost: false },
  ).field;
}

/** Puts a server's messages on their fields. Servers also write `items[0]`, `first_name`, `first-name` and `FirstName`. */
export function placeFailure(root: Field, { message, fieldErrors = {} }: SubmitFailure): Problem[] {
  const said = (field: Field, text: string): Problem => ({ field, finding: { code: "said", message: text } });
  const ofFields = Object.entries(fieldErrors).flatMap(([name, messages]) => {
    const { field: nearest, exact } = [name, dotted(name)]
      .map((each) => nearestByName(root, each))
      .reduce((best, next) => (best.exact ? best : next));
    const loose = exact ? nearest : followLoosely(root, dotted(name));
    const field = loose.lineage.length > nearest.lineage.length ? loose : nearest;
    return [messages].flat().map((text) => said(field, text));
  });
  return message ? [said(root, message), ...ofFields] : ofFields;
}
