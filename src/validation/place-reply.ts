import type { Field } from "../values/field.js";
import { nearestByName } from "../values/find.js";
import type { Problem } from "./problem.js";
import type { SubmitFailure } from "./replies.js";

const dotted = (name: string): string => name.replace(/\[["']?([^\]"']*)["']?\]/g, ".$1").replace(/^\$?\./, "");
const camelCase = (name: string): string =>
  name
    .replace(/_(\w)/g, (_, next: string) => next.toUpperCase())
    .replace(/(^|\.)[A-Z]/g, (start) => start.toLowerCase());

/** Puts a server's messages on their fields. Servers also write `items[0]`, `first_name` and `FirstName`. */
export function placeFailure(root: Field, { message, fieldErrors = {} }: SubmitFailure): Problem[] {
  const said = (field: Field, text: string): Problem => ({ field, finding: { code: "said", message: text } });
  const ofFields = Object.entries(fieldErrors).flatMap(([name, messages]) => {
    const guesses = [name, dotted(name), camelCase(dotted(name))].map((spelling) => nearestByName(root, spelling));
    const { field } = guesses.find(({ exact }) => exact) ?? guesses[1]!;
    return [messages].flat().map((text) => said(field, text));
  });
  return message ? [said(root, message), ...ofFields] : ofFields;
}
