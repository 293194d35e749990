import type { Field } from "../../values/tree/field.js";
import type { FormCore } from "../form-core.js";

/** Has a screen reader say these fields' errors, where no move of focus will. */
export function sayErrors(
  { host, shownErrors }: Pick<FormCore, "host" | "shownErrors">,
  fields: readonly Field[],
): void {
  const words = (): string => fields.flatMap(shownErrors.messagesAt).join(" ");
  const said = words();
  if (said) host.announce(said, () => words() !== said);
}
