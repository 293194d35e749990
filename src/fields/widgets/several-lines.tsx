import type { ClipboardEvent, ReactNode } from "react";
import { isPassword } from "../../schema/guesses.js";
import { textOf } from "../../values/text/text.js";
import type { Field } from "../../values/tree/field.js";
import { isSecret } from "../../values/tree/secrets.js";
import { unifyBreaks } from "../../values/wire/posted-text.js";
import type { Binding } from "../binding.js";
import { stacked } from "../frames.js";
import { textProps, withPasted } from "./text-props.js";

/** Once a box has become a text area it stays one, so that deleting the last break does not take focus away. */
const grown = new WeakSet<Field>();

/** A text area in place of a one-line box, which would drop the line breaks of this field's text. */
export function asTextArea(binding: Binding): ReactNode {
  const { field, kit } = binding;
  // A break at the end of a key is no reason to unmask it.
  const text = field.node.widget === "password" ? textOf(field).trimEnd() : textOf(field);
  if (/[\r\n]/.test(text)) grown.add(field);
  if (!grown.has(field)) return undefined;
  const spellCheck = isSecret(field) ? false : undefined;
  return stacked(binding, <kit.ui.Textarea {...binding.withInputProps({ spellCheck, ...textProps(binding) })} />);
}

/** A browser pastes a line break as a space, which would join two cells into one number or address. */
function pasteCells(binding: Binding, event: ClipboardEvent<HTMLInputElement>): void {
  const pasted = event.clipboardData.getData("text/plain").trim();
  if (!/[\r\n]/.test(pasted)) return;
  event.preventDefault();
  const text = withPasted(event.currentTarget, pasted.replace(/[\r\n]+/g, "\t"));
  // No number has a tab in it, but a URL's parser passes over one.
  if (binding.field.node.kind === "string") binding.edit((edit) => edit.markUnreadable(binding.field, "text", text));
  else binding.type(text);
}

/** Keeps the breaks of several lines that are pasted into free text. An author who names the widget has asked for one line. */
export function pasteHandler(binding: Binding): ((event: ClipboardEvent<HTMLInputElement>) => void) | undefined {
  const { field, kit } = binding;
  const { node } = field;
  if (node.kind === "number" || node.kind === "mixed" || (node.kind === "string" && node.format === "url"))
    return (event) => pasteCells(binding, event);
  if (node.kind !== "string" || node.format || node.meta.widget || isPassword(node)) return undefined;
  return (event) => {
    const pasted = unifyBreaks(event.clipboardData.getData("text/plain")).replace(/\n$/, "");
    if (!pasted.includes("\n") || binding.locked) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    const head = value.slice(0, selectionStart ?? value.length) + pasted;
    const { host } = kit.store;
    binding.type(head + value.slice(selectionEnd ?? value.length));
    host.afterRender(() => {
      host.focus(field);
      (host.elementOf(field) as HTMLTextAreaElement | null)?.setSelectionRange(head.length, head.length);
    });
  };
}
