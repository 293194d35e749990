import { branchOf, type Field } from "../values/tree/field.js";
import { childAt, nearestByName } from "../values/tree/find.js";
import type { Problem } from "./problem.js";
import type { SubmitFailure } from "./replies.js";

const dotted = (name: string): string => name.replace(/\[["']?([^\]"']*)["']?\]/g, ".$1").replace(/^\$?\./, "");
const squashed = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, "");

/** The keys that a field's value has now. */
const keysOf = ({ children }: Field): string[] => children.flatMap((child) => child.key ?? keysOf(child));

/** Follows a name in any spelling. Inside a union, FastAPI also names the branch, which is passed over. */
function followLoosely(from: Field, name: string, step: typeof childAt): Field {
  return name.split(".").reduce(
    ({ field, lost }, segment) => {
      const key = lost
        ? undefined
        : step(field, segment)
          ? segment
          : keysOf(field).find((own) => squashed(own) === squashed(segment));
      const child = key === undefined ? undefined : step(field, key);
      return child ? { field: child, lost: false } : { field, lost: lost || field.node.kind !== "union" };
    },
    { field: from, lost: false },
  ).field;
}

/**
 * Puts a server's messages on their fields. Servers also write `items[0]`, `first_name`, `first-name` and `FirstName`.
 * A row's number is its place among those that were sent, which `sentRows` gives. They may have moved or gone since.
 */
export function placeFailure(
  root: Field,
  { message, fieldErrors = {} }: SubmitFailure,
  sentRows?: (list: Field) => readonly Field[] | undefined,
): Problem[] {
  const step = (field: Field, key: string): Field | undefined => {
    const list = (field.node.kind === "union" && branchOf(field)) || field;
    const rows = list.node.kind === "list" && /^\d+$/.test(key) && sentRows?.(list);
    const child = rows ? rows[Number(key)] : childAt(field, key);
    return child?.removed && rows ? undefined : child;
  };
  const said = (field: Field, text: string): Problem => ({ field, finding: { code: "said", message: text } });
  const ofFields = Object.entries(fieldErrors).flatMap(([name, messages]) => {
    const { field: nearest, exact } = [name, dotted(name)]
      .map((each) => nearestByName(root, each, step))
      .reduce((best, next) => (best.exact ? best : next));
    const loose = exact ? nearest : followLoosely(root, dotted(name), step);
    const field = loose.lineage.length > nearest.lineage.length ? loose : nearest;
    return [messages].flat().map((text) => said(field, text));
  });
  return message ? [said(root, message), ...ofFields] : ofFields;
}
