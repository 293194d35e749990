import { defineConfig, mergeConfig } from "vitest/config";
import base from "../../vite.config.ts";
import { FOLDERS, withSwitches } from "./mutants.js";

const switches = {
  name: "mutants",
  enforce: "pre",
  transform: (text, id) => (FOLDERS.test(id) ? withSwitches(id, text) : null),
};

export default mergeConfig(
  base,
  defineConfig({
    plugins: [switches],
    test: {
      environment: "jsdom",
      include: ["test/**/*.test.{ts,tsx}"],
      exclude: ["test/browser/**"],
      setupFiles: ["test/mutation/setup.js", "test/support/setup.ts"],
      env: { TZ: "America/Los_Angeles" },
      testTimeout: 120_000,
      maxWorkers: 1,
      isolate: false,
    },
  }),
);
