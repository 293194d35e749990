import type { ComponentProps } from "react";
import { guessFor, isPassword, keyWords, OF_A_THING, OWN_PASSWORD } from "../schema/guesses.js";
import type { FieldNode } from "../schema/nodes.js";
import { getOrMake } from "../values/objects.js";
import type { Field } from "../values/tree/field.js";

type Attributes = Pick<
  ComponentProps<"input">,
  "type" | "inputMode" | "autoComplete" | "autoCapitalize" | "spellCheck" | "dir"
>;

const CODE: Attributes = { autoCapitalize: "none", spellCheck: false, dir: "ltr" };

const BY_FORMAT: Record<string, Attributes> = {
  email: { ...CODE, type: "email", inputMode: "email", autoComplete: "email" },
  url: { ...CODE, type: "url", inputMode: "url" },
  e164: { type: "tel", inputMode: "tel", autoComplete: "tel" },
  credit_card: { ...CODE, inputMode: "numeric", autoComplete: "cc-number" },
  emoji: {},
};

type Subject = "person" | "thing" | "unknown";
const subjects = new WeakMap<FieldNode, Subject>();

/** Whom or what the fields of a section are about. */
function subjectOf(section: FieldNode | undefined): Subject {
  if (section?.kind !== "object") return "unknown";
  return getOrMake(subjects, section, () => {
    const nodes = [...section.fields.values()];
    const isOwn = (node: FieldNode): boolean =>
      OWN_PASSWORD.test(keyWords(node)) || /^(e ?mail|phone|mobile)( address| number)?$|birth/.test(keyWords(node));
    const isThing = [section, ...nodes].some((node) => OF_A_THING.test(keyWords(node)));
    return isThing ? "thing" : !section.path.length && nodes.some(isOwn) ? "person" : "unknown";
  });
}

/** A password that is asked for twice, or called new, is one that a password manager should offer to make. */
function passwordToken({ node, parent }: Field): string {
  const words = keyWords(node);
  const isOwn = (each: FieldNode): boolean =>
    isPassword(each) && (OWN_PASSWORD.test(keyWords(each)) || !guessFor(each).secret);
  if (!isOwn(node) || subjectOf(parent?.node) === "thing" || node.path.includes("*")) return "off";
  if (/\b(current|old)\b/.test(words)) return "current-password";
  const others = parent?.children.some((sibling) => sibling.node !== node && isOwn(sibling.node));
  if (others || /\b(new|confirm|confirmation|repeat)\b/.test(words)) return "new-password";
  return OWN_PASSWORD.test(words) ? "current-password" : "off";
}

/** The keyboard and autofill that suit a field. A wrong token is worse than none. */
export function textAttributes(field: Field): Attributes | undefined {
  const { node, parent } = field;
  if (node.widget === "password") return { inputMode: guessFor(node).inputMode, autoComplete: passwordToken(field) };
  if (node.kind === "number") {
    // The number pads of phones have no minus sign.
    const negative = (node.min ?? -1) < 0;
    return { inputMode: negative ? "text" : node.integer ? "numeric" : "decimal" };
  }
  if (node.widget === "number") return { inputMode: "decimal" };
  if (node.kind !== "string") return undefined;
  if (node.phrase !== undefined) return { ...CODE, dir: undefined, autoComplete: "off" };

  const { code, inputMode, autoComplete: guessed } = guessFor(node);
  // A `type` of email or url would have the browser trim what must go as typed.
  const own = node.format
    ? (BY_FORMAT[node.format] ?? CODE)
    : { ...(code && CODE), ...(inputMode === "tel" && { type: "tel" }), inputMode };
  const token = own.autoComplete ?? (!node.format || guessed === "url" ? guessed : undefined);
  if (!token) return own;
  const subject = subjectOf(parent?.node);
  const isWrong = token !== "off" && (subject === "thing" || (keyWords(node) === "name" && subject !== "person"));
  return { ...own, autoComplete: isWrong ? undefined : token };
}
