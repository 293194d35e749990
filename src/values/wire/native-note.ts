import { canBeAbsent, isContainer, isUnseen } from "../../schema/nodes.js";
import { writeKey } from "../objects.js";
import { booleanInput, isBlank } from "../tree/blank.js";
import { isChooser, type Field } from "../tree/field.js";
import { inputOf, leavesToDefault } from "../tree/input.js";
import { joinName } from "../tree/names.js";
import { isSecret } from "../tree/secrets.js";
import { emptyOf, EXTRAS, type Note } from "./note.js";
import { postedText, survives, unifyBreaks } from "./posted-text.js";
import { toTagged } from "./tagged-json.js";

/** Widgets whose controls do not post what they hold. */
const POSTS_NOTHING = new Set(["combobox", "tags", "file"]);

const TICKED = new Set(["checkbox", "switch", "checkboxes", "radio", "toggle"]);

const mayPostNothing = ({ node, present, children }: Field): boolean =>
  node.widget ? TICKED.has(node.widget) : !present || children.every(mayPostNothing);

/** What a field is if none of its controls posts. */
function unposted(field: Field): unknown {
  if (isContainer(field.node)) return field.present ? emptyOf(field.node) : field.value;
  return field.node.kind === "boolean" && !isBlank(field) ? false : field.value;
}

/** The note for a form that a browser may post by itself, without JavaScript. */
export function nativeNote(
  root: Field,
  isCustom: (widget: string) => boolean,
  isPlaced: (field: Field) => boolean,
): string {
  const exact: NonNullable<Note["exact"]> = {};
  const defaults: string[] = [];
  const note = (name: string, shown: string | null, value: unknown): void =>
    writeKey(exact, name, [shown, toTagged(value)]);

  const visit = (field: Field): void => {
    const { node, name, value, children } = field;
    const widget = node.widget ?? "";
    if (field.keyField) visit(field.keyField);
    if (
      field.leftOut ||
      (node.kind === "constant" && !node.optional && !node.nullable) ||
      field.unreadable ||
      (field.defaulted && !node.widget && !field.present)
    )
      return;
    if (widget && !isUnseen(node) && !field.disabled && !isPlaced(field)) {
      if (!isSecret(field) && !(value instanceof Blob)) note(name, null, inputOf(field));
    } else if (
      isUnseen(node) ||
      (field.disabled && !isChooser(field)) ||
      POSTS_NOTHING.has(widget) ||
      (isContainer(node) && (!field.present || isCustom(widget)))
    ) {
      if (
        inputOf(field) !== undefined &&
        !(value instanceof Blob) &&
        (isUnseen(node) || !isSecret(field) || field.disabled)
      )
        note(name, null, inputOf(field));
    } else if (isContainer(node)) {
      if (!children.length || (node.kind === "object" && (canBeAbsent(node) || node.defaultValue) && !field.defaulted))
        note(name, null, emptyOf(node));
      // Checkboxes post in the order that they are listed, and each once.
      else if (widget === "checkboxes") note(name, "", inputOf(field));
      if (!node.widget) children.forEach(visit);
      // A row may have no control that says it is there.
      const rows = node.widget || node.kind === "object" || node.kind === "union" ? [] : children;
      for (const row of rows.filter(mayPostNothing))
        if (!row.leftOut && !Object.hasOwn(exact, row.name)) note(row.name, null, unposted(row));
      if (field.extras && node.kind === "object" && node.loose) note(joinName(name, EXTRAS), null, field.extras);
    } else if (
      widget === "slider" &&
      node.kind === "number" &&
      typeof value !== "number" &&
      typeof value !== "bigint"
    ) {
      note(name, String(node.min ?? 0), value);
    } else if (field.given || field.disabled) {
      const ticked = (widget === "checkbox" || widget === "switch") && !isBlank(field);
      const text = postedText(node, value, field.tree.region);
      // A box that is unticked posts nothing, and so gives what is noted.
      if (ticked) {
        if (node.kind === "boolean") note(name, "", booleanInput(node, false));
      }
      // The note also tells the server that there was a value to clear, or whether a secret in the page was changed.
      else if (!survives(field, text) || node.optional || isCustom(widget) || field.disabled || isSecret(field))
        note(name, unifyBreaks(text), value);
    }
    if (leavesToDefault(field) && !isUnseen(node)) defaults.push(name);
  };
  visit(root);
  const { locale, timeZone = new Intl.DateTimeFormat().resolvedOptions().timeZone } = root.tree.region;
  return JSON.stringify({ locale, timeZone, exact, defaults } satisfies Note);
}
