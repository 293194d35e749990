import { storybookTest } from "@storybook/addon-vitest/vitest-plugin";
import { playwright } from "@vitest/browser-playwright";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import zod from "zod/package.json" with { type: "json" };
import { launchOptions } from "./test/support/chromium.js";
import { commands } from "./test/support/commands.js";

const options = launchOptions();
const browser = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  commands,
  viewport: { width: 900, height: 900 },
  provider: playwright({
    launchOptions: options,
    contextOptions: { locale: "en-US", timezoneId: "America/Los_Angeles" },
  }),
  instances: [{ browser: "chromium" as const }],
});

/** In zod 3.25, Zod 4 has other entry names. */
const alias = zod.version.startsWith("3.") ? [{ find: /^zod(\/mini|\/locales)?$/, replacement: "zod/v4$1" }] : [];

/** Set by test/package/older-peers.js. These files are about the newest Zod and react-hook-form, or React 19. */
const older = process.env.OLDER_PEERS && [
  "test/live/differential.test.tsx",
  "test/form/json-schema.test.tsx",
  "test/playground/**",
  "test/cli/**",
];
if (process.env.OLDER_PEERS === "oldest") older.push("test/form/react-compiler.test.tsx");

const shared = {
  extends: "./vite.config.ts",
  resolve: { alias },
  optimizeDeps: { entries: ["stories/**/*.tsx", "test/browser/*.tsx"] },
};

export default defineConfig({
  test: {
    projects: [
      {
        ...shared,
        test: {
          name: "unit",
          // The default leaves one core free, which on two is half of them.
          maxWorkers: Math.max(2, availableParallelism() - 1),
          environment: "jsdom",
          include: ["test/**/*.test.{ts,tsx}"],
          exclude: ["test/browser/**", "test/native/**", ...(older || [])],
          setupFiles: "test/support/setup.ts",
          env: { TZ: "America/Los_Angeles" },
          testTimeout: 60_000,
          // The type tests compile the source, which apps never do. An app is compiled on older peers instead.
          typecheck: { enabled: !older, include: ["test/types/*.test-d.tsx"], tsconfig: "test/types/tsconfig.json" },
        },
      },
      {
        ...shared,
        test: {
          name: "browser",
          include: ["test/browser/*.test.tsx"],
          setupFiles: "test/support/setup.ts",
          testTimeout: 60_000,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          browser: browser(),
        },
      },
      {
        ...shared,
        plugins: [storybookTest()],
        test: {
          name: "stories",
          testTimeout: 60_000,
          fileParallelism: false,
          sequence: { groupOrder: 2 },
          browser: browser(),
        },
      },
    ],
  },
});
