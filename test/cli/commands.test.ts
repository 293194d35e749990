// @vitest-environment node
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import Ajv from "ajv/dist/2020";
import { beforeAll, describe, expect, test } from "vitest";
import { evaluate } from "../support/evaluate";

// These run the built command, as a user does.
const MAIN = resolve("dist/cli/main.js");
const cwd = resolve(".check/cli");

beforeAll(() => rmSync(cwd, { recursive: true, force: true }));

function cli(line, files = {}) {
  for (const [name, content] of Object.entries({ ".keep": "", ...files })) {
    mkdirSync(dirname(`${cwd}/${name}`), { recursive: true });
    writeFileSync(
      `${cwd}/${name}`,
      typeof content === "string" || content instanceof Buffer ? content : JSON.stringify(content),
    );
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...line.split(" ").filter(Boolean)], {
    cwd,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

const PRISMA = `datasource db { 
  provider = "postgresql"
}
/* Two
   lines */
model Post {
  id        Int      @id @default(autoincrement())
  /// Shown in lists,
  /// and in "search" */
  title     String   @db.VarChar(80)
  // Not for users
  body      String?  @db.Text /// Markdown
  größe     Float    @default(-1.5)
  views     BigInt   @default(9007199254740993)
  status    Status   @default(DRAFT)
  tags      String[] @default(["a"])
  day       DateTime @db.Date
  cover     Bytes?
  author    User     @relation(fields: [authorId], references: [id])
  authorId  String
  createdAt DateTime @default(now())
  updatedAt DateTime @updatedAt
}
model User {
  id    String @id @default(cuid())
  posts Post[]
}
enum Status {
  DRAFT @map("draft")
  LIVE
}`;

test("--help says that modules are run, and --version is the package's", () => {
  expect(cli("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/generate and lint RUN/) });
  expect(cli("--version").stdout.trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});

describe("schema", () => {
  test("a Prisma model gives what a user fills in, in its order", () => {
    const config = { "prisma-ast.config.js": 'require("fs").writeFileSync("ran", "")' };
    const { status, stdout, stderr } = cli("schema a.prisma --model Post", {
      "a.prisma": PRISMA.replaceAll("\n", "\r\n"),
      ...config,
    });
    const schema = evaluate(stdout);
    expect([status, Object.keys(schema.shape)]).toEqual([
      0,
      ["title", "body", "größe", "views", "status", "tags", "day", "authorId"],
    ]);
    const input = { title: "a", day: new Date(0), authorId: "u" };
    expect(schema.parse(input)).toEqual({
      ...input,
      größe: -1.5,
      views: 9007199254740993n,
      status: "DRAFT",
      tags: ["a"],
    });
    expect(
      [{ title: "a".repeat(81) }, { title: "" }, { status: "draft" }, { body: null }].map(
        (more) => schema.safeParse({ ...input, ...more }).success,
      ),
    ).toEqual([false, false, false, true]);
    expect([schema.shape.title.description, schema.shape.body.meta()]).toEqual([
      'Shown in lists, and in "search" */',
      { description: "Markdown", widget: "textarea" },
    ]);
    expect([stderr, existsSync(`${cwd}/ran`)]).toEqual([
      expect.stringMatching(/^schemaform: a.prisma: Post.cover is left out.*\n$/),
      false,
    ]);
  });

  test("a Prisma column keeps its digits, a time asks for no day, and a type from another file is named", () => {
    const { stdout, stderr } = cli("schema shop.prisma", {
      "shop.prisma": `model Shop {
        fee   Decimal  @db.Decimal(4, 2)
        rate  Decimal? @db.Decimal(65, 30)
        opens DateTime @default("1970-01-01T09:00:00Z") @db.Time
        role  Role
      }`,
    });
    const schema = evaluate(stdout);
    expect(schema.parse({ fee: 19.99, rate: 1 / 3 })).toEqual({ fee: 19.99, rate: 1 / 3, opens: "09:00:00" });
    expect([-99.99, 0.07, 100, -100, 1.005].filter((fee) => schema.safeParse({ fee }).success)).toEqual([-99.99, 0.07]);
    expect(stderr).toMatch(/Shop.opens is a time.*\n.*Shop.role is left out, because Role is not defined in this file/);
  });

  test("a sample is read with comments, trailing commas, a byte-order mark, CRLF and UTF-16, as is YAML", () => {
    const json = Buffer.from('\uFEFF{\r\n// A note\r\n"city": "Zürich", "price": 2.00,\r\n}', "utf16le");
    const { stdout } = cli("schema a.json", { "a.json": json });
    expect(evaluate(stdout).parse({ city: "a", price: 0.5 })).toEqual({ city: "a", price: 0.5 });
    expect(cli("schema a.yaml", { "a.yaml": "city: Zürich\nprice: 2.00\n" }).stdout).toBe(stdout);
  });

  test("a JSON Schema gives plain Zod, which agrees with Ajv, and what is lost is named", () => {
    const branch = (kind, properties) => ({
      type: "object",
      properties: { kind: { const: kind }, ...properties },
      required: ["kind"],
    });
    const json = {
      type: "object",
      required: ["pay"],
      additionalProperties: false,
      properties: {
        pay: { oneOf: [branch("card", { n: { type: "integer", exclusiveMinimum: 0 } }), branch("cash", {})] },
        code: { anyOf: [{ type: "string", pattern: "^a/$", maxLength: 2 }, { type: "null" }] },
        tags: { type: "array", items: { enum: ["x", "y"] }, maxItems: 1, uniqueItems: true },
        next: { $ref: "#" },
      },
    };
    const { stdout, stderr } = cli("schema s.json", { "s.json": json });
    expect([stdout.includes("schemaform"), stdout.includes("z.discriminatedUnion")]).toEqual([false, true]);
    expect(stderr).toMatch(/^schemaform: s.json: #\/properties\/tags: "uniqueItems" is not carried over.*\n$/);
    const pay = { kind: "cash" };
    const more = [
      {},
      { pay: { kind: "card", n: 0 } },
      { pay: { kind: "x" } },
      { code: null },
      { code: "a/" },
      { code: "b" },
      { tags: ["x", "y"] },
      { other: 1 },
      { next: { pay } },
      { next: {} },
    ];
    const verdicts = (accepts) => more.map((each) => accepts({ pay, ...each }));
    expect(verdicts((value) => evaluate(stdout).safeParse(value).success)).toEqual(verdicts(new Ajv().compile(json)));
  });

  test("an OpenAPI operation or model is picked by its name, without its read-only properties", () => {
    const post = (operationId, properties) => ({
      post: { operationId, requestBody: { content: { "application/json": { schema: { properties } } } } },
    });
    const files = {
      "api.json": {
        openapi: "3.1.0",
        components: { schemas: { Pet: { required: ["id"], properties: { id: { readOnly: true }, c: {} } } } },
        paths: { "/a": post("one", { a: {} }), "/b": post("two", { id: { readOnly: true }, b: { type: "string" } }) },
      },
    };
    expect(Object.keys(evaluate(cli("schema api.json --operation two", files).stdout).shape)).toEqual(["b"]);
    expect(Object.keys(evaluate(cli("schema api.json --model Pet").stdout).shape)).toEqual(["c"]);
    expect(cli("schema api.json").stderr).toBe(
      "schemaform: api.json: It has several operations. Pass --operation with one of: one, two.\n",
    );
  });
});

describe("a TypeScript module", () => {
  const files = {
    "app/tsconfig.json": '{ /* paths */ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }',
    "app/lib/parts.ts": 'import * as z from "zod"; export const text: z.ZodString = z.string();',
    "app/lib/label.tsx": 'export const label = "Full name"; export const icon = <b />;',
    "app/user.ts": `import "schemaform/styles.css"; import { formRegistry } from "schemaform/core"; import * as z from "zod";
      import { text } from "~/parts"; import { label } from "./lib/label";
      console.log("loaded"); setInterval(() => {}, 1000);
      export const signUpSchema = z.object({ name: z.string().min(1).register(formRegistry, { label }) });
      export const profile = z.object({ city: text });
      export const other = 1;`,
  };

  test("generate imports its schema, and overwrites only with --force", () => {
    const line = "generate app/user.ts --export signUpSchema --style plain -o app/forms/sign-up.tsx";
    expect(cli(line, files)).toEqual({ status: 0, stdout: "", stderr: "loaded\n" });
    const source = readFileSync(`${cwd}/app/forms/sign-up.tsx`, "utf8");
    for (const part of [
      'import { signUpSchema as schema } from "../user";',
      "export function SignUpForm(",
      'label="Full name"',
    ])
      expect(source).toContain(part);
    expect(cli(line, { "app/forms/sign-up.tsx": "mine" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Add --force"),
    });
    expect(readFileSync(`${cwd}/app/forms/sign-up.tsx`, "utf8")).toBe("mine");
    expect(cli(`${line} --force`).status).toBe(0);
  });

  test("lint exits with 1 for findings, and lists them as JSON", () => {
    const { status, stdout } = cli("lint app/user.ts --json", files);
    expect([status, JSON.parse(stdout)]).toEqual([
      1,
      [{ file: "app/user.ts", export: "profile", path: "city", message: expect.stringContaining(".min(1)") }],
    ]);
    expect(
      cli("lint good.ts", { "good.ts": 'import * as z from "zod"; export default z.object({ a: z.int() });' }),
    ).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

test("lint reads every model of a file, unless one is named", () => {
  const files = { "two.prisma": "model A {\n  hash String\n}\nmodel B {\n  salt String\n}" };
  const linted = (line) => JSON.parse(cli(line, files).stdout).map((each) => each.export);
  expect([linted("lint two.prisma --json"), linted("lint two.prisma --json --model B")]).toEqual([["A", "B"], ["B"]]);
});

test.each([
  ["schema a.json --model A --operation b", {}, /Remove one/],
  ["", {}, /Name a command/],
  ["schema a.json --stile x", {}, /Unknown option '--stile'/],
  ["schema a.json --json", {}, /schema has no option --json/],
  ["generate a.json --style mui", {}, /Use layout, plain or shadcn/],
  ["schema gone.json", {}, /gone.json: There is no such file/],
  ["schema b.json", { "b.json": '{\n"a": }' }, /b.json:2:6: a value is expected/],
  ["schema big.json", { "big.json": `[${"1,".repeat(1_500_000)}1]` }, /limit of 1 MB/],
  ["schema deep.json", { "deep.json": "[".repeat(100_000) }, /32 levels/],
  ["schema r.json", { "r.json": { $ref: "https://example.com/\u001b[2J" } }, /\\u001b.*nothing is fetched/],
  [
    "schema b.prisma",
    { "b.prisma": `model A {\n  a String @default("${":".repeat(100)}\n}` },
    /b.prisma:2:21: this string has no closing quote/,
  ],
  ["schema c.prisma", { "c.prisma": "model A {\n  a Int\n  b ?\n}" }, /c.prisma:3:1: .*prisma validate/],
  ["schema a.prisma --model Nope", { "a.prisma": PRISMA }, /no model "Nope". Pass --model with one of: Post, User/],
  ["lint bad.ts", { "bad.ts": "const a = 1;\nconst = 2;" }, /bad.ts:2: /],
  [
    "lint throws.ts",
    { "throws.ts": 'const a = 1;\nthrow new Error("No\\nway");' },
    /throws.ts:2: No\. The module is run/,
  ],
  ["lint none.ts", { "none.ts": "export const a = 1;" }, /exports no Zod 4 schema/],
])("%j exits with 2, and one line that says why", (line, files, message) => {
  const { status, stdout, stderr } = cli(line, files);
  expect([status, stdout, stderr.trimEnd().split("\n").length]).toEqual([2, "", 1]);
  expect(stderr).toMatch(message);
});
