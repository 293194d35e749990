import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { playgroundFrame } from "./stories/playground/frame-plugin.js";
import manifest from "./package.json" with { type: "json" };

/** Each entry of the package and its source: `./dist/ui/index.js` comes from `src/ui/index.ts`. */
const entries = Object.entries(manifest.exports).flatMap(([name, target]) =>
  typeof target === "string"
    ? []
    : [{ name: `schemaform${name.slice(1)}`, source: target.default.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts") }],
);

/** Stories and tests import the package by name, as an app does. */
const alias = [...entries, { name: "schemaform/styles.css", source: "src/styles.css" }].map(({ name, source }) => ({
  find: new RegExp(`^${name}$`),
  replacement: `${import.meta.dirname}/${source}`,
}));

export default defineConfig({
  plugins: [react(), tailwindcss(), playgroundFrame(alias)],
  resolve: { alias },
  build: {
    lib: { entry: entries.map(({ source }) => source), formats: ["es"] },
    minify: false,
    rolldownOptions: {
      external: (id) => !/^([./\0]|src\/|[A-Za-z]:)/.test(id),
      // One file for each module keeps "use client" where it belongs, and lets an app drop what it does not use.
      output: { preserveModules: true, preserveModulesRoot: "src", entryFileNames: "[name].js" },
    },
  },
});
