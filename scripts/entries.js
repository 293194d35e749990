import manifest from "../package.json" with { type: "json" };

/** Each entry of the package and its source: `./dist/ui/index.js` comes from `src/ui/index.ts`. */
export const ENTRIES = Object.entries(manifest.exports).flatMap(([name, target]) =>
  !target.default?.endsWith(".js")
    ? []
    : [{ name: `schemaform${name.slice(1)}`, source: target.default.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts") }],
);
