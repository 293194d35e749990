import { pathText, type BaseBinding, type FieldNode } from "../../feature-api/core.js";

export function checkMask({ kind, widget, meta, path }: FieldNode): void {
  if (meta.mask && (kind !== "string" || widget === "textarea"))
    throw new Error(
      `schemaform: the \`mask\` of ${pathText(path)} needs a string in a one-line input. For a number, use \`format\`.`,
    );
}

/** Enters text as its mask writes it. Text that the mask cannot take stays as it was typed, with an error. */
export function typeMasked(binding: BaseBinding, typed: string, masked: string | undefined): void {
  if (masked === undefined) binding.edit((edit) => edit.markUnreadable(binding.field, "text", typed));
  else binding.type(masked);
}

/** A mask of digits alone gets a number pad, unless its field has a keyboard of its own. */
export const keyboardFor = <Mode>(pattern: string, own: Mode): Mode | "numeric" =>
  /[a*]/.test(pattern) ? own : (own ?? "numeric");
