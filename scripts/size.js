// Holds the built package to its size budget. Run after `npm run build`.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "vite";

/** Bytes, gzipped. docs/performance.md says where the first load goes. */
const BUDGET = { SchemaForm: 130_000, "Lite, with no features": 76_000, "JSON Schema adds": 20_000, Stylesheet: 9_000 };

const gzipped = (chunks) => chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);

/** Builds an app that imports these names and nothing else, with react-hook-form, and without React and Zod. */
async function measure(imports) {
  const source = Object.entries(imports)
    .map(([entry, names]) => `export { ${names} } from ${JSON.stringify(`${process.cwd()}/dist/${entry}.js`)};`)
    .join("");
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [
      { name: "app", resolveId: (id) => (id === "app" ? id : null), load: (id) => (id === "app" ? source : null) },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: "app",
        preserveEntrySignatures: "exports-only",
        external: /^(react|react-dom|zod)(\/|$)/,
      },
    },
  });
  const chunk = (name) => output.find(({ fileName }) => fileName === name);
  const needed = (from) => [from, ...from.imports.map(chunk).filter(Boolean).flatMap(needed)];
  const first = new Set(needed(output.find(({ isEntry }) => isEntry)));
  return { first: gzipped([...first]), later: gzipped(output.filter((each) => each.code && !first.has(each))) };
}

const whole = await measure({ index: "SchemaForm" });
const sizes = {
  SchemaForm: whole.first,
  "Fetched on demand": whole.later,
  "Lite, with no features": (await measure({ lite: "createSchemaForm" })).first,
  "Lite, with the form object": (await measure({ lite: "createSchemaForm, formObject" })).first,
  "JSON Schema adds":
    (await measure({ index: "SchemaForm", "adapters/json-schema/index": "fromJsonSchema, fromOpenApi" })).first -
    whole.first,
  Stylesheet: gzipped([{ code: readFileSync("dist/styles.css") }]),
};
for (const [name, size] of Object.entries(sizes)) {
  console.log(`${name}: ${(size / 1000).toFixed(1)} kB${BUDGET[name] ? ` of ${BUDGET[name] / 1000}` : ""}`);
  if (size > BUDGET[name]) process.exitCode = 1;
}
