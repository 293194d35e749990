import { GLOBALS_UPDATED, SET_GLOBALS } from "storybook/internal/core-events";
import { addons } from "storybook/manager-api";
import { create } from "storybook/theming";

const GREYS = {
  light: { appBg: "#fafafa", appContentBg: "#fff", barBg: "#fff", appPreviewBg: "#fff", colorSecondary: "#4338ca" },
  dark: {
    appBg: "#171717",
    appContentBg: "#0a0a0a",
    barBg: "#0a0a0a",
    appPreviewBg: "#0a0a0a",
    colorSecondary: "#818cf8",
  },
};

const themeOf = (base: keyof typeof GREYS) =>
  create({ base, brandTitle: "schemaform", brandUrl: "./", brandTarget: "_self", ...GREYS[base] });

addons.setConfig({
  theme: themeOf(matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"),
  selectedPanel: "storybook/docs/panel",
  sidebar: { collapsedRoots: ["widgets", "recipes", "integrations", "reference"] },
  layoutCustomisations: {
    // A page shows its code itself.
    showPanel: ({ index, storyId }, usual) => usual && !index?.[storyId]?.tags?.includes("page"),
  },
});

addons.register("schemaform/theme", (api) => {
  for (const event of [SET_GLOBALS, GLOBALS_UPDATED])
    api.on(event, ({ globals }) => api.setOptions({ theme: themeOf(globals.theme === "dark" ? "dark" : "light") }));
});

// Storybook has no setting for the name in the page's title.
new MutationObserver(() => {
  if (document.title.endsWith("Storybook")) document.title = document.title.replace(/Storybook$/, "schemaform");
}).observe(document.head, { childList: true, subtree: true });
