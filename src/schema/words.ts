import type { FieldNode } from "./nodes.js";

const ACRONYMS = new Set(
  (
    "acl ai api arn aws bcc bic cc cdn cidr cli cors cpu css csv cvc cvv db dkim dns ean faq ftp gcp gpg gpu html http https iban id " +
    "imap ip isbn iso json jwt ldap llm mfa oidc otp pdf pem pin qr ram rss saml sdk seo sftp sku sla sms smtp sql ssh ssl ssn sso svg " +
    "tcp tls totp ttl udp ui uri url usb utc utm uuid vat vpc vpn xml yaml"
  ).split(" "),
);

const withCapitals = (word: string): string =>
  ACRONYMS.has(word)
    ? word.toUpperCase()
    : word.endsWith("s") && ACRONYMS.has(word.slice(0, -1))
      ? `${word.slice(0, -1).toUpperCase()}s`
      : word;

const anyScript = (): typeof ASCII => ({
  joint: /(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})|(\p{Ll}{2})(\d)/gu,
  word: /[\p{L}\p{M}\p{N}]+/gu,
  capitals: /^\p{Lu}{2}/u,
});

/** The same for plain keys. Compiling Unicode's classes takes a twentieth of a short form's mount. */
const ASCII = {
  joint: /([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})|([a-z]{2})(\d)/g,
  word: /[A-Za-z\d]+/g,
  capitals: /^[A-Z]{2}/,
};

/** The words of a key: `firstName`, `first_name` and `FIRST_NAME` all give "first" and "name". */
export function wordsOf(key: string): string[] {
  const { joint, word, capitals } = /[^ -~]/.test(key) ? anyScript() : ASCII;
  const words = key.replace(joint, "$1$3$5 $2$4$6").match(word) ?? [];
  const shouted = key === key.toUpperCase();
  return words.map((each) => (!shouted && capitals.test(each) ? each : each.toLowerCase()));
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function labelFromKey(key: string): string {
  const words = wordsOf(key).map(withCapitals);
  return capitalize(words.join(" ")) || key;
}

const IDENTIFIER = /^[a-z]+([A-Z][a-z]+|[_-][a-z]+)*$|^[A-Z]+(_[A-Z]+)+$|^[A-Z]{5,}$/;

/**
 * How to label one list's values. They become words if all are identifiers. If any, such as "GET", "1.5" or "New York",
 * already reads as meant, then they all do.
 */
export function valueLabeller(
  options: readonly { value: unknown; label?: string | undefined }[],
): (value: unknown) => string {
  const asWords = options.every(
    ({ value, label }) => label !== undefined || typeof value !== "string" || !value || IDENTIFIER.test(value),
  );
  return (value) => (asWords && typeof value === "string" ? labelFromKey(value) : String(value));
}

/** The first ending that fits. One with no singular is not a plural, or has none. */
const PLURALS: [RegExp, string?][] = [
  [/\b(child)ren$/i, "$1"],
  [/\b(p)eople$/i, "$1erson"],
  [/\b(ind|vert)ices$/i, "$1ex"],
  [/\b(cookie|movie|tie|calorie|cache|niche|menu|sku|cpu|gpu|api|uri|emoji)s$/i, "$1"],
  [/\b(shel|hal)ves$/i, "$1f"],
  [/(ss|status|bonus|campus|virus|\bbus|alias|x|ch|sh|zz|hero|potato)es$/i, "$1"],
  [/(ss|us|is|ics|\b(news|series|species|alias|canvas|dns|cors|tls|sms|https|aws|yses|is|has))$/i],
  [/ies$/, "y"],
  [/(?<=\w\w)s$/, ""],
];

/** English words with the last in the singular, or `undefined` if it is not plainly a plural. */
export function singular(words: string): string | undefined {
  const [plural, replacement] = PLURALS.find(([pattern]) => pattern.test(words)) ?? [];
  return replacement === undefined ? undefined : words.replace(plural!, replacement);
}

/** What one row of a list is called in English, if its label or else its key says. */
export function itemNameFrom({ label, path }: FieldNode): string | undefined {
  const isNoun = /^[\w-]+( [\w-]+)?$/.test(label) && !/^(add|choose|select|enter|your|my|all)\b/i.test(label);
  return (isNoun ? singular(label) : undefined) ?? singular(labelFromKey(path.at(-1) ?? ""));
}
