import { Platform, type TextInputProps } from "react-native";
import { codeShape } from "../../headless/code-shape.js";
import { textAttributes } from "../../headless/text-attributes.js";
import type { StringNode } from "../../schema/nodes.js";
import { numberText } from "../../values/text/numbers.js";
import type { Field } from "../../values/tree/field.js";
import { isSecret } from "../../values/tree/secrets.js";

/** Digits with a minus sign and both decimal marks. */
export const PUNCTUATED: TextInputProps = {
  keyboardType: Platform.OS === "ios" ? "numbers-and-punctuation" : "numeric",
};

/** The keyboard and autofill that suit a field. */
export function keyboardOf(field: Field): TextInputProps {
  const { widget, meta, kind } = field.node;
  const { inputMode, autoComplete: guessed, autoCapitalize, spellCheck } = textAttributes(field) ?? {};
  // React Native knows the last word of a token such as "shipping postal-code".
  const autoComplete = (meta.autoComplete ?? guessed)?.split(" ").at(-1) as TextInputProps["autoComplete"];
  if (widget === "otp") {
    const { isNumeric } = codeShape(field.node as StringNode);
    return { autoComplete: "one-time-code", inputMode: isNumeric ? "numeric" : "text", autoCorrect: false };
  }
  // A decimal pad has the device's mark alone, which may not be that of the form's locale.
  const lacksMark =
    inputMode === "decimal" && !(1.5).toLocaleString().includes(numberText(1.5, field.tree.region.locale));
  if (lacksMark || (kind === "number" && inputMode === "text")) return { ...PUNCTUATED, autoComplete };
  const isCode =
    autoCapitalize === "none" || spellCheck === false || widget === "json" || widget === "color" || isSecret(field);
  return { inputMode, autoComplete, ...(isCode && { autoCapitalize: "none", autoCorrect: false, spellCheck: false }) };
}
