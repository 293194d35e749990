const ACRONYMS = new Set(["id", "url", "api", "ip", "sms", "vat", "iban", "sku", "cvc", "cvv", "pin", "uuid", "ssn"]);

/** The words of a key: `firstName`, `first_name` and `FIRST_NAME` all give "first" and "name". */
export function wordsOf(key: string): string[] {
  const words =
    key
      .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})|(\p{Ll}{2})(\d)/gu, "$1$3$5 $2$4$6")
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const shouted = key === key.toUpperCase();
  return words.map((word) => (!shouted && /^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()));
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function labelFromKey(key: string): string {
  const words = wordsOf(key).map((word) => (ACRONYMS.has(word) ? word.toUpperCase() : word));
  return capitalize(words.join(" ")) || key;
}

/** Identifiers become words. Anything else, such as "USD", "1.5", "en-GB" or "New York", already reads as meant. */
export function labelFromValue(value: unknown): string {
  const text = String(value);
  const identifier = /^[a-z]+([A-Z][a-z]+|[_-][a-z]+)*$|^[A-Z]+(_[A-Z]+)+$|^[A-Z]{5,}$/;
  return identifier.test(text) ? labelFromKey(text) : text;
}
