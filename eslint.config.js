import js from "@eslint/js";
import jsxA11y from "eslint-plugin-jsx-a11y";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";

const SHARED = ["schema", "values", "live", "messages", "validation"];

/** What each folder of `src` may import from. See docs/architecture.md. */
const LAYERS = {
  schema: [],
  values: ["schema"],
  live: ["schema", "values"],
  messages: [],
  validation: ["schema", "values", "messages"],
  ui: [],
  state: [...SHARED, "ui"],
  fields: [...SHARED, "ui", "state"],
  form: [...SHARED, "ui", "state", "fields"],
  features: [...SHARED, "ui", "state", "fields", "form"],
  server: SHARED,
  tools: SHARED,
  adapters: ["schema", "values"],
};
const BROWSER_LAYERS = ["ui", "state", "fields", "form", "features"];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const inBrowser = BROWSER_LAYERS.includes(layer);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${others.join("|")})/`,
      message: `${layer}/ may import only: ${allowed.join(", ") || "itself"}.`,
    },
    layer === "features" && {
      regex: "^\\.\\./(?!\\.\\./)|/features/",
      message: "A feature reaches another through FeatureHooks alone.",
    },
    { regex: "^(\\.\\./)+(index|lite|core|schema-form)\\.js$", message: "An entry brings every layer with it." },
    !inBrowser && {
      regex: "^(react|@radix-ui|@hookform)",
      allowTypeImports: true,
      message: `${layer}/ also runs on a server, without React.`,
    },
    !["schema", "tools", "adapters"].includes(layer) && {
      regex: "^zod",
      allowTypeImports: true,
      message: "Only schema/ runs Zod.",
    },
  ];
  const internals = {
    selector: "MemberExpression[property.name='_zod']",
    message: "Only schema/ reads Zod's internals.",
  };
  return {
    files: [`src/${layer}/**`],
    ignores: ["src/features/index.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": ["error", { patterns: patterns.filter(Boolean) }],
      "no-restricted-globals": inBrowser
        ? "off"
        : ["error", "window", "document", "navigator", "localStorage", "HTMLElement"],
      "no-restricted-syntax": ["schema", "adapters"].includes(layer) ? "off" : ["error", internals],
    },
  };
});

export default tseslint.config(
  { ignores: ["**/dist", "**/.next", "storybook-static", ".check", "**/next-env.d.ts"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  jsxA11y.flatConfigs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["src/**"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      // Callbacks in options are declared as methods so that narrower ones fit; none of them uses `this`.
      "@typescript-eslint/unbound-method": "off",
    },
  },
  layerRules,
);
