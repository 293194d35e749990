import { isContainer } from "../schema/nodes.js";
import { adopt } from "./adopt.js";
import { blankValue, isBlank } from "./blank.js";
import { chooseBranch } from "./branches.js";
import { isChooser, type Field, type Unreadable } from "./field.js";
import { openObject } from "./load-object.js";
import { loadTuple, setRows } from "./load-rows.js";
import { canBeAbsent, load, setPresent, setValue } from "./load.js";
import { readText, valueText } from "./text.js";

/*
 * The edits that a person can make. Each leaves its trace in `tree.changed`.
 */

/** An edit counts for every container around it: none is still its default, and none is still absent. */
export function markEdited(field: Field): void {
  for (const each of field.lineage) {
    each.edited = true;
    if (each.defaulted) each.touch();
    each.defaulted = undefined;
    if (each === field || each.node.kind === "union") continue;
    each.implied ||= !each.present && canBeAbsent(each.node);
    const present = !(each.implied && each.children.every(isBlank));
    setPresent(each, present);
    if (!present) setValue(each, blankValue(each.node, each.given));
  }
  if (field.parent?.node.kind === "record" && field.key === undefined) {
    field.parent.reshaped = true;
    setRows(field.parent, field.parent.children);
    field.parent.touch();
  }
}

export function typeText(field: Field, text: string): void {
  const { node, tree, initial } = field;
  const reading = readText(node, text, tree.region, initial);
  if (reading.kind === "unreadable") setValue(field, text, text, reading.reason);
  else if (reading.kind === "blank") setValue(field, blankValue(node, field.given), text);
  // A date control shows less than a date holds. Put back as it was, it means what it meant.
  else if (
    node.kind === "date" &&
    adopt(node, initial, tree.region).kind === "value" &&
    text === valueText(node, initial, tree.region)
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
    load(field, emptied && node.nullable ? undefined : value, "set");
  } else {
    const reading = adopt(node, value, field.tree.region);
    if (reading.kind === "unreadable") setValue(field, value, undefined, reading.reason);
    else setValue(field, reading.kind === "blank" ? blankValue(node, field.given) : reading.value);
  }
  markEdited(field);
}

/** Adds or removes an optional section. Its answers are kept, so adding it again brings them back. */
export function setSection(field: Field, present: boolean): void {
  if (present && !field.children.length) {
    if (field.node.kind === "tuple") loadTuple(field, undefined, "fresh");
    else if (field.node.kind === "object") openObject(field);
  }
  setPresent(field, present);
  if (!present) setValue(field, blankValue(field.node, field.given));
  field.implied = false;
  field.reshaped = true;
  markEdited(field);
}
