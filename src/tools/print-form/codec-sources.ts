import type { Sources } from "./printing.js";

/** What converts between an input's text and its value, in a form by hand. */
export const CODECS: Sources = {
  Codec: [
    [],
    `/** Converts between a value and its text. Other text is left to the schema. */
interface Codec {
  parse(text: string): unknown;
  format?(value: unknown): string;
}`,
  ],
  NUMBER: [
    ["Codec"],
    `const NUMBER: Codec = {
  parse: (text) =>
    /^-?\\d*\\.?\\d+$/.test(text) && text.length < 17 ? Number(text) : text,
};`,
  ],
  BIGINT: [
    ["Codec"],
    `const BIGINT: Codec = {
  parse: (text) => (/^-?\\d+$/.test(text) ? BigInt(text) : text),
};`,
  ],
  DATE: [
    ["Codec"],
    `const DATE: Codec = {
  parse: (text) => new Date(text),
  format: (value) => new Date(value as Date).toJSON()?.slice(0, 10) ?? "",
};`,
  ],
  toLocalTime: [
    [],
    `function toLocalTime(value: unknown) {
  const date = new Date(value as Date | string);
  date.setTime(date.getTime() - date.getTimezoneOffset() * 60_000);
  return date.toJSON()?.slice(0, 16) ?? "";
}`,
  ],
  DATE_TIME: [
    ["Codec", "toLocalTime"],
    `const DATE_TIME: Codec = {
  parse: (text) => new Date(text),
  format: toLocalTime,
};`,
  ],
  ISO_DATE_TIME: [
    ["Codec", "toLocalTime"],
    `const ISO_DATE_TIME: Codec = {
  parse: (text) => new Date(text).toJSON() ?? text,
  format: toLocalTime,
};`,
  ],
  WITH_SECONDS: [
    ["Codec"],
    `const WITH_SECONDS: Codec = {
  parse: (text) => text.replace(/(^|T)\\d\\d:\\d\\d$/, "$&:00"),
};`,
  ],
  JSON_TEXT: [
    ["Codec"],
    `const JSON_TEXT: Codec = {
  parse(text) {
    try {
      return JSON.parse(text);
    } catch {
      return NOT_JSON;
    }
  },
  format: (value) => JSON.stringify(value, null, 2) ?? "",
};

/** Text that is not JSON. It is an error even where any value is valid. */
const NOT_JSON = Symbol("not JSON");

function checkJson(
  value: unknown,
  context: z.RefinementCtx,
  path: string[] = [],
) {
  if (value === NOT_JSON) {
    context.addIssue({ code: "custom", path, message: "This is not JSON" });
  }
  if (typeof value !== "object" || !value) return;
  for (const [key, part] of Object.entries(value)) {
    checkJson(part, context, [...path, key]);
  }
}`,
  ],
};
