// Writes the shadcn registry items: the sources of src/ui, as an app with Tailwind 4 and a shadcn theme would own them,
// and widgets on the app's own components.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";

const read = (path) => readFileSync(path, "utf8");
const manifest = JSON.parse(read("package.json"));

const textbox = /@utility textbox \{\s*@apply ([^;]+);/.exec(read("src/styles.css"))[1].replace(/\s+/g, " ");

const forApp = (source) =>
  source
    .replace("sf:textbox", textbox)
    .replaceAll("sf:bg-control", "bg-transparent dark:bg-input/30")
    .replace(/\bsf:/g, "")
    .replace(/(from "\.\/[\w-]+)\.js"/g, '$1"')
    .replace(/^.*eslint-disable.*\n/gm, "");

const sources = Object.fromEntries(readdirSync("src/ui").map((name) => [name, forApp(read(`src/ui/${name}`))]));

/** The primitives that a form renders with, from the files that export them. */
const names = /interface Components \{(.+?)\n\}/s.exec(read("src/fields/widget-props.ts"))[1].match(/\w+(?=: Part)/g);
const imports = Object.entries(sources).flatMap(([file, source]) => {
  const own = names.filter((name) => source.includes(`export const ${name} =`));
  return own.length ? `import { ${own.join(", ")} } from "./${file.replace(/\.tsx$/, "")}";` : [];
});
sources["components.ts"] = await format(
  `"use client";

  import type { Components } from "schemaform";
  ${imports.join("\n")}

  /** Give this to <SchemaFormProvider> or <SchemaForm> as \`components\`. */
  export const components: Components = { ${names.join(", ")} };`,
  { ...manifest.prettier, parser: "typescript" },
);
sources["index.ts"] += 'export { components } from "./components";\n';

function writeItem(name, title, description, files) {
  const item = {
    $schema: "https://ui.shadcn.com/schema/registry-item.json",
    ...{ name, type: "registry:block", title, description },
    dependencies: Object.entries(manifest.dependencies)
      .filter(([name]) => Object.values(files).some((source) => source.includes(`from "${name}"`)))
      .map(([name, range]) => `${name}@${range}`),
    files: Object.entries(files).map(([name, content]) => ({
      path: `schemaform/${name}`,
      type: "registry:component",
      target: `components/schemaform/${name}`,
      content,
    })),
  };
  writeFileSync(`dist/registry/${name}.json`, `${JSON.stringify(item, null, 2)}\n`);
}

mkdirSync("dist/registry", { recursive: true });
writeItem(
  "schemaform",
  "schemaform primitives",
  "The inputs, buttons and field parts that schemaform renders with.",
  sources,
);
writeItem("schemaform-widgets", "schemaform widgets", "Widgets on your own Select, Calendar, Command and InputOTP.", {
  "widgets.tsx": forApp(read("registry/widgets.tsx")),
});
