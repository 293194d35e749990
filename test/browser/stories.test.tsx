import { composeStories, setProjectAnnotations } from "@storybook/react-vite";
import { beforeAll, describe, expect, test } from "vitest";
import { page } from "vitest/browser";
import preview from "../../.storybook/preview";
import { expectAccessible } from "../support/axe";

// The `stories` project runs each story as Storybook shows it. This runs each again where it is hardest.
setProjectAnnotations({ ...preview, initialGlobals: { ...preview.initialGlobals, theme: "dark" } });
beforeAll(() => page.viewport(320, 900));

const files = Object.values(import.meta.glob("../../stories/*.stories.tsx", { eager: true }));

describe.each(files.map((file) => [file.default.title, file]))("%s, dark and 320 px wide", (_, file) => {
  test.each(Object.entries(composeStories(file)))("%s passes axe and does not scroll sideways", async (_, Story) => {
    await Story.run();
    await expectAccessible();
    expect(document.documentElement).toHaveClass("dark");
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
  });
});
