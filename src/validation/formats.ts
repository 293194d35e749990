import type { Messages } from "../messages/messages.js";

/** Zod's string formats that have a sentence of their own. */
const SENTENCES = {
  email: "email",
  url: "url",
  e164: "phone",
  credit_card: "cardNumber",
  emoji: "emoji",
  lowercase: "lowercase",
  uppercase: "uppercase",
  date: "notADate",
  datetime: "notADate",
  time: "notATime",
} as const satisfies Record<string, keyof Messages>;

/** Those best explained by an example. */
const EXAMPLES: Record<string, string> = {
  uuid: "123e4567-e89b-42d3-a456-426614174000",
  guid: "123e4567-e89b-42d3-a456-426614174000",
  nanoid: "k3Jd9_Qx2LmP0aZ7-bTcV",
  cuid: "cm4k2x9qa0000l708d3f5h1zb",
  cuid2: "p7wq2m9xk4hd0c6v3n8bz1ra",
  ulid: "01JF3Q8Z5K7M2N4P6R9T0VWXYB",
  xid: "cu3k9m2p4r6t8v0a1b2g",
  ksuid: "2qK7mZ3xW9pL4nR8tV1yB6cD0fH",
  zoned_time: "09:30:00Z",
  duration: "PT1H30M",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  cidrv4: "192.0.2.0/24",
  cidrv6: "2001:db8::/32",
  mac: "00:00:5E:00:53:01",
  hostname: "example.com",
  hex: "1a2b3c",
  base64: "aGVsbG8=",
  base64url: "aGVsbG8",
  jwt: "xxxxx.yyyyy.zzzzz",
  iban: "DE89370400440532013000",
  json_string: '{"a": 1}',
};

interface FormatIssue {
  format: string;
  prefix?: string;
  suffix?: string;
  includes?: string;
}

export function formatMessage(
  { format, prefix, suffix, includes }: FormatIssue,
  label: string,
  messages: Messages,
): string {
  if (prefix !== undefined) return messages.startsWith(label, prefix);
  if (suffix !== undefined) return messages.endsWith(label, suffix);
  if (includes !== undefined) return messages.includes(label, includes);
  if (Object.hasOwn(SENTENCES, format)) return messages[SENTENCES[format as keyof typeof SENTENCES]](label);
  return Object.hasOwn(EXAMPLES, format) ? messages.likeExample(label, EXAMPLES[format]!) : messages.pattern(label);
}
