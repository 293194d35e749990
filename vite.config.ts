import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { playgroundFrame } from "./stories/playground/frame-plugin.js";
import { site } from "./scripts/docs/site-plugin.js";
import { ENTRIES } from "./scripts/entries.js";
import { lateUnicode } from "./scripts/late-unicode.js";

/** Stories and tests import the package by name, as an app does. */
const alias = [...ENTRIES, { name: "schemaform/styles.css", source: "src/styles.css" }].map(({ name, source }) => ({
  find: new RegExp(`^${name}$`),
  replacement: `${import.meta.dirname}/${source}`,
}));

// Storybook shows the native forms in a browser.
alias.push({ find: /^react-native$/, replacement: "react-native-web" });

export default defineConfig({
  plugins: [site(), react(), tailwindcss(), playgroundFrame(alias)],
  resolve: { alias: [...alias, { find: "lilconfig", replacement: `${import.meta.dirname}/scripts/no-config.js` }] },
  build: {
    lib: { entry: [...ENTRIES.map(({ source }) => source), "src/cli/main.ts"], formats: ["es"] },
    minify: false,
    rolldownOptions: {
      plugins: [lateUnicode],
      external: (id) => !/^([./\0]|src\/|[A-Za-z]:)/.test(id),
      // One file for each module keeps "use client" where it belongs, and lets an app drop what it does not use.
      output: { preserveModules: true, preserveModulesRoot: "src", entryFileNames: "[name].js" },
    },
  },
});
