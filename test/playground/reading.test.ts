import { describe, expect, onTestFinished, test, vi } from "vitest";
import { examples } from "../../stories/playground/examples";
import { MAX_DRAWN } from "../../stories/playground/form-size";
import { interpret } from "../../stories/playground/interpret";
import { MAX_BYTES, readFile } from "../../src/sources/read-file";
import { readJson } from "../../src/sources/read-json";
import { runModule } from "../../stories/playground/run-module";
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
    expect(() => interpret(`${full} `)).toThrow(/1 MB/);
  });
});

const sampleIn = (text) => interpret(text).props.defaultValues;

test.each([
  '{"a": "x\u00a0y", "b": [1]}',
  '// one\n{"a": "x\u00a0y", /* two */ "b": [1,],}',
  '```json\n{"a": "x\u00a0y", "b": [1]}\n```\n',
  'Here it is:\n\n```\n{"a": "x\u00a0y", "b": [1]}\n```\nEnjoy.',
  '\u00a0{\n\u00a0\u00a0"a":\u00a0"x\u00a0y", "b": [1]}',
  "a: x\u00a0y\nb:\n  - 1 # one\n",
  "```yaml\na:\u00a0x\u00a0y\nb:\n\u00a0\u00a0-\u00a01\n```",
  "<<: &shared { a: other, b: [1] }\na: x\u00a0y",
])("%j reads like clean JSON", (text) => expect(sampleIn(text)).toEqual({ a: "x\u00a0y", b: [1] }));

test("a fence inside a value is only text", () => {
  expect(sampleIn('{\n"a": "```"\n}')).toEqual({ a: "```" });
  expect(sampleIn("a: |\n  ```\n  b\n  ```\n")).toEqual({ a: "```\nb\n```\n" });
});

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', "Line 3, column 3: a comma is expected"],
  ['```\n{"a": NaN}\n```', "Line 2, column 7: JSON has no NaN"],
  ["\uFEFF{ a: 1 }", "Line 1, column 3: a key needs double quotes"],
  ["{ 'a': 1 }", "not single ones"],
  ["{ “a”: 1 }", "curly"],
  ['{"a": True}', "writes True as true"],
  ['{"a": 007}', "cannot start with 0"],
  ['{"a": [1', "Line 1, column 9: a closing ]"],
  ["a:\n\tb: 1", "Line 2, column 1: YAML is indented with spaces"],
  ["a: .nan", "no number that JSON can hold"],
  ["a: &loop [*loop]", "32 levels"],
  ["a: 1\n---\nb: 2", "a second YAML document"],
  ["alert(1)", "this is not Zod code, a Prisma schema"],
  ['{"properties": {"a": {"minLength": "1"}}}', "#/properties/a/minLength must be a whole number"],
  ['{"$ref": "#"}', "circle"],
])("%j is refused for its true cause", (text, message) => expect(() => interpret(text)).toThrow(message));

test.each(['{"price": 20.00, "seats": 2}', "price: 20.00\nseats: 2"])("20.00 is no whole number in %j", (text) => {
  expect(interpret(text).source).toMatch(/price: z.number\(\),\s+seats: z.int\(\)/);
  expect(sampleIn(text)).toEqual({ price: 20, seats: 2 });
});

test.each([
  [{ properties: { name: { type: "string" } } }, "JSON Schema"],
  [{ title: "Tags", items: { minLength: 1 } }, "JSON Schema"],
  [{ type: "Feature", properties: { name: "Oslo" } }, "sample JSON"],
  [{ title: "Shop", items: [{ type: "book", price: 2 }] }, "sample JSON"],
])("%j is read as %s", (json, kind) => expect(interpret(JSON.stringify(json)).kind).toBe(kind));

describe("a Zod module", () => {
  test.each([
    'import { z } from "zod";\nexport const schema = z.object({ a: z.int() });\nconst other = z.string();',
    "enum Kind { A }\nconst count: z.ZodType<number> = z.int();\nconst form = z.object({ a: count });\ntype Form = z.infer<typeof form>;",
    "// Alone\nexport default z.object({ a: z.int() })",
    "```ts\nz.object({\u00a0a: z.int() })\n```",
  ])("gives its schema: %j", (text) =>
    expect(runModule(interpret(text).code).schema.parse({ a: 1 })).toEqual({ a: 1 }),
  );

  test.each([
    ["const a = 1;\nconst b = z.object({ a: );", /^Line 2: Unexpected token/],
    ["interface A {\n}\nconst b = z.strng();", /^Line 3: .*strng is not a function/],
    ['import fs from "fs";\nfs.x;', /^Line 1: "fs" cannot be imported/],
    ["const a = 1;", /no Zod schema/],
  ])("has its error's line: %j", (text, message) => expect(() => runModule(text)).toThrow(message));

  test.each(["while (true);", "for (;;) {}", "do{}while(1)", "a: for (;;) try { for (;;) continue a } catch {}"])(
    "is stopped in a loop with no end: %j",
    async (loop) => {
      let now = 0;
      const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
      onTestFinished(() => (clock.mockRestore(), new Promise((done) => setTimeout(done))));
      expect(() => runModule(`const a = 1;\n${loop}`)).toThrow("Line 2: This loop did not end");
    },
  );

  test("keeps the meaning of loops that end", () => {
    const { schema } = runModule(`
      const keys: string[] = [];
      if (keys.length) for (const key of "x") keys.push(key); else keys.push("a");
      for (let i = 0; i < 2; i++) /* twice */ for (const key in { b: 1 }) keys.push(key + i);
      do keys.push("while (c)"); while (false);
      const schema = z.enum(keys);`);
    expect(schema.options).toEqual(["a", "b0", "b1", "while (c)"]);
  });
});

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
  const { kind, source, props, code } = interpret(text);
  expect(kind.toLowerCase()).toContain(name.split(":")[0].toLowerCase());
  const schema = code ? runModule(code).schema : evaluate(source);
  expect(schema.safeParse(props?.defaultValues).success).toBe(kind === "sample JSON");
});

test("an OpenAPI document offers its operations, or else its schemas", () => {
  const { text } = examples.at(-1);
  const address = { street: "B", city: "C" };
  expect(interpret(text).names).toEqual(["addCustomer", "moveCustomer"]);
  expect(interpret(text, "auto", "moveCustomer").schema.parse(address)).toEqual(address);
  const bare = JSON.stringify({ ...JSON.parse(text), paths: {} });
  expect(evaluate(interpret(bare, "auto", "Address").source).parse(address)).toEqual(address);
});

test("a keyword with no effect is noted", () => {
  expect(interpret('{"properties": {"a": {"type": "string", "minlength": 1}}}').notes).toEqual([
    expect.stringContaining("minlength"),
  ]);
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
