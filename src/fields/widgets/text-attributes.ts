import type { ComponentProps } from "react";
import { keyWords } from "../../schema/default-widget.js";
import type { FieldNode } from "../../schema/nodes.js";

type Attributes = Pick<
  ComponentProps<"input">,
  "type" | "inputMode" | "autoComplete" | "autoCapitalize" | "spellCheck" | "dir"
>;

/** Codes and addresses: not to be corrected, capitalised, or turned around in a right-to-left form. */
const CODE: Attributes = { autoCapitalize: "none", spellCheck: false, dir: "ltr" };
const PHONE: Attributes = { type: "tel", inputMode: "tel", autoComplete: "tel" };

const BY_FORMAT: Record<string, Attributes> = {
  email: { ...CODE, type: "email", inputMode: "email", autoComplete: "email" },
  url: { ...CODE, type: "url", inputMode: "url", autoComplete: "url" },
  e164: PHONE,
  credit_card: { ...CODE, inputMode: "numeric", autoComplete: "cc-number" },
  emoji: {},
};

/** For plain strings. A `type` of email or url would have the browser trim what must go as typed. */
const BY_NAME: [RegExp, Attributes][] = [
  [/(^| )(phone|tel|telephone|mobile)( number)?$/, PHONE],
  [/(^| )e ?mail( address)?$/, { ...CODE, inputMode: "email", autoComplete: "email" }],
  [/(^| )(url|website)$/, { ...CODE, inputMode: "url" }],
  [/^user ?name$/, { ...CODE, autoComplete: "username" }],
  [/^(full )?name$/, { autoComplete: "name" }],
  [/^(first|given) ?name$/, { autoComplete: "given-name" }],
  [/^((last|family) ?name|surname)$/, { autoComplete: "family-name" }],
  [/^(company|organi[sz]ation)( name)?$/, { autoComplete: "organization" }],
  [/^(street( address)?|(address )?line ?1)$/, { autoComplete: "address-line1" }],
  [/^(address )?line ?2$/, { autoComplete: "address-line2" }],
  [/^(city|town)$/, { autoComplete: "address-level2" }],
  [/^(zip|post(al)?)( ?code)$|^zip$/, { autoComplete: "postal-code" }],
  [/^country$/, { autoComplete: "country-name" }],
  [/(^| )card number$/, { ...CODE, inputMode: "numeric", autoComplete: "cc-number" }],
  [/(^| )(cvc|cvv)$/, { ...CODE, inputMode: "numeric", autoComplete: "cc-csc" }],
];
const ANY_NAME = new RegExp(BY_NAME.map(([pattern]) => pattern.source).join("|"));

/** The keyboard and autofill that suit a field. */
export function textAttributes(node: FieldNode): Attributes | undefined {
  if (node.kind === "number") {
    // The number pads of phones have no minus sign.
    const negative = (node.min ?? 0) < 0 || (node.max ?? 1) <= 0;
    return { inputMode: negative ? "text" : node.integer ? "numeric" : "decimal" };
  }
  if (node.widget === "number") return { inputMode: "decimal" };
  if (node.kind !== "string") return undefined;
  if (node.format) return BY_FORMAT[node.format] ?? CODE;
  const words = keyWords(node);
  // The name of a row or a section is seldom the person's own.
  if (!ANY_NAME.test(words) || (words === "name" && node.path.length > 1)) return undefined;
  return BY_NAME.find(([pattern]) => pattern.test(words))?.[1];
}
