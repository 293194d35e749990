// @vitest-environment node
import { ESLint } from "eslint";
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { printForm } from "schemaform/tools";
import { beforeAll, expect, test } from "vitest";
import * as z from "zod";
import { FORMS, schemaOf, STYLES } from "./forms";

const OUT = ".check/printed";
const sources = {};

beforeAll(async () => {
  rmSync(OUT, { recursive: true, force: true });
  mkdirSync(OUT, { recursive: true });
  for (const [name, entry] of Object.entries(FORMS))
    for (const style of STYLES) {
      const from = entry[0] ? `../../stories/examples/${entry[0]}` : "../../test/cli/schemas";
      const path = `${OUT}/${name}-${style}.tsx`;
      sources[path] = printForm(await schemaOf(entry), {
        style,
        schemaImport: { from, name: entry[1] },
        onIgnored() {},
      });
      writeFileSync(path, sources[path]);
    }
}, 120_000);

test("printed forms pass tsc --strict", { timeout: 300_000 }, () => {
  const compilerOptions = {
    ...{
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      noUnusedLocals: true,
      jsx: "react-jsx",
      module: "preserve",
      types: [],
    },
    paths: { "@/components/ui/*": ["../../test/cli/app-ui/*"] },
  };
  writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  const { stdout, status } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", OUT], {
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
});

test("printed forms pass ESLint, and are as Prettier formats them", { timeout: 300_000 }, async () => {
  const eslint = new ESLint({ ignore: false });
  for (const [path, source] of Object.entries(sources)) {
    expect((await eslint.lintText(source, { filePath: path }))[0].messages, path).toEqual([]);
    // Prettier would pick other quotes for these.
    if (!path.includes("oddText")) expect(source).toBe(await format(source, { parser: "typescript" }));
  }
});

test("a form by hand imports nothing of ours, and names what it leaves out", () => {
  const schema = z.object({
    a: z.string().meta({ prefix: "$", widget: "otp" }),
    b: z.record(z.string(), z.int()),
    c: z.set(z.int()),
    "d.e": z.int(),
  });
  const notes = [];
  const source = printForm(schema, {
    style: "plain",
    fields: { b: { when: () => true } },
    onIgnored: (note) => notes.push(note),
  });
  expect(source).not.toContain("schemaform");
  expect(notes).toEqual([
    "d.e: react-hook-form cannot name this key, so it has no input.",
    "a: `prefix` is not carried over.",
    'a: the widget "otp" is printed as a plainer control.',
    "b: `when` is not carried over.",
    "b: it is edited as JSON.",
    "c: it has no input, and keeps its default value.",
  ]);
});

test("a name that is not an identifier is rejected", () => {
  expect(() => printForm(z.object({}), { name: "A() {}; function B" })).toThrow(/identifiers/);
});
