import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { stringify } from "yaml";
import { median, printTable } from "./harness.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyed = (count, prefix, make) => Object.fromEntries(times(count, (index) => [prefix + index, make(index)]));
const properties = keyed(20, "field", (index) => ({
  type: index % 2 ? "string" : "integer",
  description: "Some help",
}));
const api = {
  openapi: "3.1.0",
  paths: keyed(100, "/things", (index) => ({
    post: { operationId: `add${index}`, requestBody: { content: { "application/json": { schema: { properties } } } } },
  })),
};

/** Each file's name, text and options. */
const FILES = {
  "A sample of 100 rows": ["a.json", JSON.stringify(times(100, (row) => keyed(20, "field", (index) => row * index)))],
  "OpenAPI in YAML, 100 operations": ["a.yaml", stringify(api, { aliasDuplicateObjects: false }), "--operation=add7"],
  "Prisma, 50 models": [
    "a.prisma",
    times(50, (model) => `model M${model} {\n${times(20, (index) => `  field${index} String?\n`).join("")}}\n`).join(
      "",
    ),
    "--model=M7",
  ],
};

export function cli({ rounds }) {
  const cwd = `${import.meta.dirname}/node_modules/.cli`;
  mkdirSync(cwd, { recursive: true });
  const rows = Object.entries(FILES).map(([title, [name, text, ...options]]) => {
    writeFileSync(`${cwd}/${name}`, text);
    const samples = times(rounds, () => {
      const start = performance.now();
      const args = [`${import.meta.dirname}/../dist/cli/main.js`, "schema", name, ...options];
      if (!execFileSync(process.execPath, args, { cwd }).includes("field19")) throw new Error(`${title} was not read.`);
      return performance.now() - start;
    });
    return [title, text.length / 1000, median(samples)];
  });
  printTable("schemaform schema, from start to exit", ["File", "kB", "ms"], rows);
}
