import { en } from "./en.js";
import type { FullMessages, Messages } from "./messages.js";

/** What `translate` receives about the validation error behind a message. */
export interface TranslatedIssue {
  /** Zod's issue code, such as `too_small`. The issue's other properties, such as `minimum`, are here too. */
  code: string;
  /** The field's label, translated. */
  label: string;
  [detail: string]: unknown;
}

/** How a form speaks and reads. */
export interface LanguageOptions {
  /** A locale from `schemaform/locales`, or some built-in messages to replace. */
  messages?: Partial<Messages>;
  /** How numbers and dates are parsed and formatted. Defaults to the locale of `messages`, or `en-US`. */
  locale?: string;
  /** The IANA time zone that dates and times are entered in. Defaults to the runtime's. */
  timeZone?: string;
  /** Translates your own labels and error messages. */
  translate?(text: string, issue?: TranslatedIssue): string;
}

export interface Language {
  messages: FullMessages;
  locale: string;
  timeZone: string | undefined;
  translate(text: string, issue?: TranslatedIssue): string;
}

export function languageOf({ messages, locale, timeZone, translate }: LanguageOptions): Language {
  const defined = Object.entries(messages ?? {})
    .filter(([, message]) => message !== undefined)
    // Without TypeScript, `required: "Required"` is an easy thing to write.
    .map(([key, message]) => [
      key,
      typeof message === "string" && typeof en[key as never] === "function" ? () => message : message,
    ]);
  // An app's own words for the general case beat our English for the particular one.
  const { minItems, maxItems, noOptions } = messages ?? {};
  const general = {
    ...(minItems && { chooseAtLeast: minItems }),
    ...(maxItems && { chooseAtMost: maxItems }),
    ...(noOptions && { answerFirst: () => noOptions }),
  };
  const pack: FullMessages = { ...en, ...general, ...(Object.fromEntries(defined) as Partial<Messages>) };
  try {
    if (locale ?? timeZone) new Intl.DateTimeFormat(locale, { timeZone });
  } catch (cause) {
    throw new Error(
      `schemaform: \`locale\` must be a tag such as "de-DE", and \`timeZone\` a zone such as "Europe/Oslo". ${String(cause)}`,
      { cause },
    );
  }
  return {
    messages: pack,
    locale: locale ?? pack.locale,
    timeZone,
    translate: (text, issue) => (text && translate ? translate(text, issue) : text),
  };
}
