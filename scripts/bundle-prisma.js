// Puts the Prisma parser into the package. As a dependency it would add 5 MB to every install, and load a config file.
import { build } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";

const FILE = "dist/sources/prisma-parser.js";
const options = {
  entryPoints: ["src/sources/prisma-parser.ts"],
  alias: { lilconfig: "./scripts/no-config.js" },
  ...{ bundle: true, format: "esm", platform: "node", mainFields: ["module", "main"], minify: true, outfile: FILE },
};
const { metafile } = await build({ ...options, metafile: true, write: false });
const packages = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
);
const licenceOf = (folder) =>
  readFileSync(`${folder}/${readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))}`, "utf8");
const notices = [...new Set([...packages].map(licenceOf))].map((text) => {
  const names = [...packages]
    .filter((folder) => licenceOf(folder) === text)
    .map((folder) => folder.split("node_modules/").at(-1));
  return `${names.join(", ")}\n\n${text.replaceAll("*/", "* /")}`;
});
await build({ ...options, footer: { js: `/*! This file includes:\n\n${notices.join("\n\n")}*/` } });
