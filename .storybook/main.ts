import type { StorybookConfig } from "@storybook/react-vite";
import { listPages } from "../scripts/docs/markdown.js";
import { pageIndexer } from "../scripts/docs/site-plugin.js";

// Storybook's Vitest plugin reads story files alone. test/browser/pages.test.tsx runs the pages.
const pages = process.env.VITEST ? [] : listPages();
const pagesIn = (...sections) =>
  pages.filter(({ section }) => sections.includes(section)).map(({ path }) => `../docs/${path}`);

export default {
  framework: "@storybook/react-vite",
  // In the order of the sidebar.
  stories: [
    "../stories/introduction.stories.tsx",
    ...pagesIn(undefined),
    "../stories/playground.stories.tsx",
    ...pagesIn("Guides", "Widgets", "Recipes"),
    "../stories/gallery.stories.tsx",
    "../stories/!(introduction|playground|gallery).stories.tsx",
    ...pagesIn("Integrations", "Reference", "More"),
  ],
  experimental_indexers: (indexers) => [...indexers, pageIndexer],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y", "@storybook/addon-vitest"],
  staticDirs: ["public"],
  typescript: { reactDocgen: false },
  features: {
    actions: false,
    controls: false,
    measure: false,
    outline: false,
    backgrounds: false,
    sidebarOnboardingChecklist: false,
  },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
} satisfies StorybookConfig;
