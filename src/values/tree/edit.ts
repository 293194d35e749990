import { isContainer } from "../../schema/nodes.js";
import { same } from "../objects.js";
import { readGiven } from "../text/read-given.js";
import { readText, valueText } from "../text/text.js";
import { blankValue } from "./blank.js";
import { chooseBranch } from "./branches.js";
import { markEdited, setPresent, setValue } from "./content.js";
import { isChooser, writable, type Field, type Unreadable } from "./field.js";
import { openSection } from "./load.js";
import { noteGiven, put } from "./put.js";
import { isAbsentWhenEmpty } from "./rows.js";

/*
 * The edits that a person can make. Each leaves its trace in `tree.changed`.
 */

export function typeText(field: Field, text: string): void {
  const { node, tree } = field;
  const initial = field.base.value;
  const reading = readText(node, text, tree.region, node.kind === "date" && field.base.defaulted ? undefined : initial);
  if (reading.kind === "unreadable") setValue(field, text, text, reading.reason);
  else if (reading.kind === "blank") setValue(field, blankValue(node, field.given), text);
  // A date control shows less than a date holds. Put back as it was, it means what it meant.
  else if (
    node.kind === "date" &&
    readGiven(node, initial, tree.region).kind === "value" &&
    (node.widget === "calendar" || text === valueText(node, initial, tree.region)) &&
    same(reading, readText(node, valueText(node, initial, tree.region), tree.region, initial))
  ) {
    setValue(field, initial, text);
  } else setValue(field, reading.value, text);
  markEdited(field);
}

/** For a control that holds something that is no answer, such as a half-typed date. */
export function markUnreadable(field: Field, reason: Unreadable, text = ""): void {
  setValue(field, undefined, text, reason);
  markEdited(field);
}

/** Sets a typed value, as a select or a custom widget gives it. `undefined` clears the field. */
export function assign(field: Field, value: unknown): void {
  const { node } = field;
  if (isChooser(field)) chooseBranch(field.parent!, value);
  else if (isContainer(node)) {
    const emptied = node.kind === "list" && Array.isArray(value) && !value.length;
    put(field, emptied && isAbsentWhenEmpty(field) ? undefined : value);
  } else {
    const reading = readGiven(node, value, field.tree.region);
    if (reading.kind === "unreadable") setValue(field, value, undefined, reading.reason);
    else {
      const next = reading.kind === "blank" ? blankValue(node, field.given) : reading.value;
      // Typed text that means this value stays, as "1." does for 1.
      setValue(field, next, !field.unreadable && same(next, field.value) ? field.text : undefined);
    }
    noteGiven(field, value, field.value);
  }
  markEdited(field);
}

/** Adds or removes an optional section. Its answers are kept, so adding it again brings them back. */
export function setSection(field: Field, present: boolean): void {
  if (present && !field.children.length) openSection(field);
  setPresent(field, present);
  if (!present) setValue(field, blankValue(field.node, field.given));
  writable(field).implied = false;
  markEdited(field);
}
