import { describe, expect, test } from "vitest";
import { examples } from "../../stories/playground/examples";
import { MAX_DRAWN } from "../../stories/playground/form-size";
import { interpret } from "../../stories/playground/interpret";
import { MAX_BYTES, readFile, readJson } from "../../stories/playground/read-json";
import { evaluate } from "../support/evaluate";

const TEXT = '{\n  "city": "Zürich 🏔"\n}';
const utf16 = (text) => Buffer.from(text, "utf16le");
const file = (bytes) => ({ size: bytes.length, arrayBuffer: async () => Uint8Array.from(bytes).buffer }) as Blob;

describe("files", () => {
  test.each([
    ["a byte-order mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
    ["UTF-16", utf16(`\uFEFF${TEXT}`)],
    ["big-endian UTF-16", utf16(`\uFEFF${TEXT}`).swap16()],
    ["UTF-16 and no mark", utf16(TEXT)],
    ["big-endian UTF-16 and no mark", utf16(TEXT).swap16()],
  ])("one with %s reads like a clean one", async (_, bytes) => expect(await readFile(file(bytes))).toBe(TEXT));

  test("a code page is refused, not guessed", () =>
    expect(readFile(file(Buffer.from('"Zürich"', "latin1")))).rejects.toThrow(/Save it as UTF-8/));

  test("the limit is 1 MB of text, in any encoding", async () => {
    const full = `"${"a".repeat(MAX_BYTES - 2)}"`;
    expect(readJson(await readFile(file(utf16(`\uFEFF${full}`)))).count).toBe(1);
    await expect(readFile(file(Buffer.from(`${full} `)))).rejects.toThrow(/1 MB/);
    expect(() => readJson(`${full} `)).toThrow(/1 MB/);
  });
});

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', "Line 3, column 3: a comma is expected"],
  ['{\r\n  "a": 1,\r\n}', "Line 3, column 1: a key in double quotes"],
  ["\uFEFF{ a: 1 }", "Line 1, column 3: this is not JSON"],
  ["[1] // one", "Line 1, column 5: JSON has no comments"],
  ['{"a": [1', "Line 1, column 9: a closing ]"],
  ["alert(1)", "Line 1, column 1: this is not JSON"],
])("broken JSON gets its line and column: %j", (text, message) => expect(() => readJson(text)).toThrow(message));

test("32 levels are read, and 33 or half a million are refused", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  expect(interpret(nested(32)).source).toContain("z.array");
  for (const depth of [33, 500_000]) expect(() => interpret(nested(depth))).toThrow(/column 33: .* 32 levels/);
});

test("what JSON.parse would lose is noted", () => {
  expect(readJson('{"a": 1, "b": {"a": 2}, "a": 9007199254740993}').notes).toEqual([
    expect.stringMatching(/column 25: the key “a” is repeated/),
    expect.stringMatching(/column 30: this number is too large/),
  ]);
});

test.each(examples)("$name is detected, and its source runs", ({ name, text }) => {
  const { kind, source, values } = interpret(text);
  expect(kind.toLowerCase()).toContain(name.split(":")[0].toLowerCase());
  expect(evaluate(source).safeParse(values).success).toBe(kind === "sample JSON");
});

test("an OpenAPI 3.0 document keeps its references and its nullable", () => {
  const { text } = examples.at(-1);
  const customer = { name: "A", tier: "free", discount: null, address: { street: "B", city: "C" } };
  expect(interpret(text).schema.parse(customer)).toEqual(customer);
  expect(interpret(text, "auto", "Address").schema.parse(customer.address)).toEqual(customer.address);
});

test("a schema that cannot be printed is converted in its source, with the same rules", () => {
  const schema = evaluate(interpret('{"type": "array", "items": {"type": "number"}, "uniqueItems": true}').source);
  expect([schema.safeParse([1, 2]).success, schema.safeParse([1, 1]).success]).toEqual([true, false]);
});

test("pasted props never reach an element, though a field may have that name", () => {
  const json = { type: "object", properties: { inputProps: { type: "string", inputProps: { formAction: "/x" } } } };
  const { source } = interpret(JSON.stringify(json));
  expect(source).toContain("inputProps: z.string()");
  expect(source).not.toContain("formAction");
});

describe("a form too large to draw", () => {
  const keys = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, value]));
  const tooLarge = (json) => interpret(JSON.stringify(json)).tooLarge;

  test("is told by its fields, at any depth", () => {
    expect(tooLarge(keys(MAX_DRAWN, 1))).toBe(false);
    expect(tooLarge(keys(MAX_DRAWN + 1, 1))).toBe(true);
    expect(tooLarge(keys(50, keys(50, 1)))).toBe(true);
    expect(tooLarge({ type: "object", properties: keys(MAX_DRAWN + 1, { type: "string" }) })).toBe(true);
  });

  test("is not said to start empty", () => expect(interpret(JSON.stringify(keys(MAX_DRAWN + 1, 1))).notes).toEqual([]));

  test("is not one with a long list, which starts empty", () =>
    expect(tooLarge({ rows: Array(MAX_DRAWN + 1).fill({ a: 1 }) })).toBe(false));
});
