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
  state: SHARED,
  headless: [...SHARED, "ui", "state"],
  native: [...SHARED, "ui", "state", "headless"],
  dom: [...SHARED, "state", "headless"],
  fields: [...SHARED, "ui", "state", "headless", "dom"],
  form: [...SHARED, "ui", "state", "headless", "dom", "fields"],
  "feature-api": [...SHARED, "ui", "state", "headless", "native", "dom", "fields", "form"],
  features: ["feature-api"],
  server: SHARED,
  tools: SHARED,
  sources: [...SHARED, "adapters", "tools"],
  cli: [...SHARED, "sources", "tools"],
  adapters: ["schema", "values", "live"],
};
const WEB_LAYERS = ["ui", "dom", "fields", "form", "feature-api", "features"];

/** What changes a field. A form reaches these through its gate alone. */
const CHANGES_FIELDS =
  "^(writable|touch|enlist|assign|typeText|put|load|merge|show|readContent|chooseBranch|openSection|" +
  "mark(Unreadable|Edited|Given)|(add|remove|move|create)Row|changeRows|" +
  "set(Value|Base|Rows|Children|Present|Removed|Section|OwnMeta)|EDITOR)$";

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const onWeb = WEB_LAYERS.includes(layer);
  const inForm = onWeb || ["state", "headless", "native"].includes(layer);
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
    inForm && {
      regex: "/(values/tree|live)/",
      importNamePattern: CHANGES_FIELDS,
      message: "Change a field through `gate.write`, which hands over the editor.",
    },
    layer !== "cli" && { regex: "^node:", message: "Only the command line may need Node." },
    !inForm && {
      regex: "^(react|@radix-ui|@hookform)",
      allowTypeImports: true,
      message: `${layer}/ also runs on a server, without React.`,
    },
    !["schema", "tools", "adapters", "sources", "cli"].includes(layer) && {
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
    ignores: ["src/features/{index,native}.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": ["error", { patterns: patterns.filter(Boolean) }],
      "no-restricted-globals": onWeb
        ? "off"
        : ["error", "window", "document", "navigator", "localStorage", "HTMLElement", "addEventListener", "location"],
      "no-restricted-syntax": ["schema", "adapters"].includes(layer) ? "off" : ["error", internals],
    },
  };
});

export default tseslint.config(
  { ignores: ["**/dist", "**/.next", "**/.expo", "storybook-static", ".check", "**/next-env.d.ts"] },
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
  { files: ["examples/expo/metro.config.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  layerRules,
  {
    files: [`src/{${[...SHARED, "state", "headless", "native", "features", "adapters"]}}/**`],
    rules: {
      "no-restricted-properties": ["error", { property: "toSorted", message: "Hermes lacks it. Sort a copy." }],
    },
  },
);
