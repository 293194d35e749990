import type { StorybookConfig } from "@storybook/react-vite";

export default {
  framework: "@storybook/react-vite",
  stories: ["../stories/**/*.stories.tsx"],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y", "@storybook/addon-vitest"],
  typescript: {
    reactDocgen: "react-docgen-typescript",
    reactDocgenTypescriptOptions: {
      include: ["src/*.tsx", "src/form/*.tsx", "src/ui/*.tsx"],
      shouldRemoveUndefinedFromOptional: true,
      // The tables list the library's own props, and not the hundreds that an element has.
      propFilter: ({ declarations = [] }) =>
        !declarations.length || declarations.some(({ fileName }) => !fileName.includes("node_modules")),
    },
  },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
} satisfies StorybookConfig;
