import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { median, printTable } from "./harness.js";

/** 200 fields: 40 on each of 5 levels. */
const level = (depth) =>
  `z.object({ ${Array.from({ length: 40 }, (_, i) => `f${i}: z.${["string()", "number().optional()", "date()", 'enum(["a", "b"])'][i % 4]}`).join(", ")}${depth < 5 ? `, inner: ${depth === 2 ? `z.array(${level(depth + 1)})` : level(depth + 1)}` : ""} })`;

const SCHEMAS = {
  "200 fields, 5 deep": [level(1), "inner.inner.*.inner.inner.f3"],
  Recursive: [
    "z.object({ f0: z.string(), f1: z.number(), get children() { return z.array(schema); }, get parent() { return schema.optional(); } })",
    "children.*.f0",
  ],
};

const USES = {
  "useForm alone": () => `import { useForm } from "react-hook-form";
    export function App() { const form = useForm<z.input<typeof schema>>(); return <form><input {...form.register("f0")} /></form>; }`,
  "SchemaForm with fields": (path) => `import { SchemaForm } from "schemaform";
    export const App = () => <SchemaForm schema={schema} fields={{ "${path}": { label: "A", when: ({ values }) => values.f0 } }} defaultValues={{ f0: "" }} onSubmit={(data) => data.f0} />;`,
};

export function types({ rounds }) {
  const dir = `${import.meta.dirname}/node_modules/.types`;
  mkdirSync(dir, { recursive: true });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: "react-jsx",
    module: "preserve",
    types: [],
    paths: { schemaform: ["../../../dist/index.d.ts"] },
  };
  writeFileSync(`${dir}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ["app.tsx"] }));

  const rows = Object.entries(SCHEMAS).map(([name, [schema, path]]) => {
    const samples = [[], []];
    for (let round = 0; round < Math.min(rounds, 5); round++) {
      Object.values(USES).forEach((use, index) => {
        writeFileSync(`${dir}/app.tsx`, `import * as z from "zod";\nconst schema = ${schema};\n${use(path)}`);
        const report = execFileSync(
          process.execPath,
          [`${import.meta.dirname}/../node_modules/typescript/bin/tsc`, "-p", dir, "--diagnostics"],
          { encoding: "utf8" },
        );
        samples[index].push(
          ["Check", "Total"].map((part) => new RegExp(`${part} time: +([\\d.]+)`).exec(report)[1] * 1000),
        );
      });
    }
    const [alone, ours] = samples.map((each) => [0, 1].map((part) => median(each.map((sample) => sample[part]))));
    return [
      name,
      ...[0, 1].map(
        (part) => `${alone[part].toFixed()} → ${ours[part].toFixed()} (${(ours[part] / alone[part]).toFixed(2)} ×)`,
      ),
    ];
  });
  printTable("tsc ms, useForm alone → SchemaForm with fields", ["Schema", "Checking", "Whole run"], rows);
}
