import type { FieldNode } from "./nodes.js";
import { singular, wordsOf } from "./words.js";

/*
 * All that a form guesses from a key's name. Metadata overrides each guess, and docs/guides/metadata.md lists them.
 */

export interface Guess {
  widget?: "password" | "textarea";
  /** Never stored or echoed. */
  secret?: true;
  /** Not to be corrected, capitalised, or turned around in a right-to-left form. */
  code?: true;
  inputMode?: "tel" | "email" | "url" | "numeric";
  autoComplete?: string;
}

const CREDENTIAL: Guess = { widget: "password", secret: true, code: true, autoComplete: "off" };
const KEY_OF =
  "api|access|secret|app|account|auth|client|consumer|deploy|encryption|licen[cs]e|master|role|signing|stream|subscription|write";

/** By a key's words in lower case. The first row that fits applies. */
const GUESSES: [RegExp, Guess][] = [
  [/(password|passwd|passphrase|passcode)(?! (hint|label|policy)$)|\b(pwd|(db|smtp|user) pass)$/, CREDENTIAL],
  [
    /\b(private ?key|ssh key|credentials? json|mnemonic|(seed|recovery) phrase)( pem)?$/,
    { widget: "textarea", secret: true, code: true, autoComplete: "off" },
  ],
  [
    new RegExp(`(secret|token|\\bjwt|\\bcredentials?|\\b(${KEY_OF}) ?key|\\bconnection string)( value| \\d+)?$`),
    CREDENTIAL,
  ],
  [/\bpin( code| number)?$/, { ...CREDENTIAL, inputMode: "numeric" }],
  [
    /\b(t?otp( code)?|(verification|one time|2 ?fa|mfa|two factor) code)$/,
    { secret: true, code: true, autoComplete: "one-time-code" },
  ],
  [
    /\b(card|cc) ?(number|num|no)\b|\b(credit|debit) ?card$/,
    { secret: true, code: true, inputMode: "numeric", autoComplete: "cc-number" },
  ],
  [/\b(cvc|cvv|csc) ?2?\b/, { secret: true, code: true, inputMode: "numeric", autoComplete: "cc-csc" }],
  [
    /\b(ssn|social security( number)?|iban|(security|recovery|backup) code|(card|cc) ?(code|exp\w*))\b/,
    { secret: true, code: true },
  ],

  [/(^| )(description|message|notes?|bio|body|content|reason|comments?)$/, { widget: "textarea" }],
  [/(^| )(phone|tel|telephone|mobile)( number)?$/, { inputMode: "tel", autoComplete: "tel" }],
  [/(^| )e ?mail( address)?$/, { code: true, inputMode: "email", autoComplete: "email" }],
  [/^(website|homepage)$/, { code: true, inputMode: "url", autoComplete: "url" }],
  [/(^| )(url|website)$/, { code: true, inputMode: "url" }],
  [/^user ?name$/, { code: true, autoComplete: "username" }],
  [/^(full |your )?name$/, { autoComplete: "name" }],
  [/^(first|given) ?name$/, { autoComplete: "given-name" }],
  [/^((last|family) ?name|surname)$/, { autoComplete: "family-name" }],
  [/^(company|organi[sz]ation)( name)?$/, { autoComplete: "organization" }],
  [/^(street( address)?|(address )?line ?1)$/, { autoComplete: "address-line1" }],
  [/^(address )?line ?2$/, { autoComplete: "address-line2" }],
  [/^(city|town)$/, { autoComplete: "address-level2" }],
  [/^(zip|post(al)?)( ?code)$|^zip$/, { autoComplete: "postal-code" }],
  [/^country$/, { autoComplete: "country-name" }],
];

/** A literal under such a key is a phrase for the person to type. */
export const CONFIRMING = /confirm|verif/;
/** A password that may be the person's own, for this site. */
export const OWN_PASSWORD =
  /^((current|old|new|confirm|repeat|retype|your|login) )*(password|passwd)( (confirm(ation)?|again|repeat|\d))?$/;
/** Beside one of these, a name or a login is a machine's or a thing's. */
export const OF_A_THING =
  /\b(host(name)?|port|server|database|db|smtp|endpoint|bucket|registry|repo(sitory)?|slug|sku|webhook|client id|api key|(base|api) url)\b/;

const NOTHING: Guess = {};
const ANY = new RegExp(GUESSES.map(([pattern]) => pattern.source).join("|"));

/** A key in lower-case words, for matching: `newPassword` gives "new password". */
export const inWords = (key: string): string => (/^[a-z\d]*$/.test(key) ? key : wordsOf(key).join(" ").toLowerCase());

/** A node's own key in words. A row goes by its list's, in the singular. */
export function keyWords({ path }: FieldNode): string {
  const words = inWords(path.findLast((key) => key !== "*") ?? "");
  return path.at(-1) === "*" ? (singular(words) ?? words) : words;
}

export const guessFrom = (words: string): Guess =>
  (ANY.test(words) && GUESSES.find(([pattern]) => pattern.test(words))?.[1]) || NOTHING;

export const guessFor = (node: FieldNode): Guess => guessFrom(keyWords(node));

/** A password as such, rather than a key or a token that is masked like one. */
export const isPassword = (node: FieldNode): boolean =>
  node.widget === "password" &&
  (/pass|pwd/.test(keyWords(node)) || !guessFor(node).secret) &&
  !(node.kind === "string" && node.format);
