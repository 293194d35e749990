import { composeStories, setProjectAnnotations } from "@storybook/react-vite";
import { screen, within } from "@testing-library/react";
import { beforeAll, expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import preview from "../../.storybook/preview";
import { expectAccessible } from "../support/axe";

setProjectAnnotations({ ...preview, initialGlobals: { ...preview.initialGlobals, theme: "dark" } });
beforeAll(() => page.viewport(320, 900));

const PAGES = Object.entries(import.meta.glob(["../../docs/**/*.md", "!../../docs/README.md"]));
const open = async (load) => composeStories(await load()).Page.run();

test.each(PAGES)("%s passes axe and does not scroll sideways, dark and 320 px wide", async (_, load) => {
  await open(load);
  await screen.findByRole("heading", { level: 1 });
  await expectAccessible();
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
});

test.each(PAGES.filter(([path]) => /widgets\/[a-z]/.test(path)))("%s shows each state", async (_, load) => {
  await open(load);
  const states = await screen.findByRole("group", { name: "State" });
  const example = states.parentElement;
  expect(example.querySelector("form :is(input, select, textarea):enabled:not([type=hidden])")).toBeNull();
  await userEvent.click(within(states).getByRole("button", { name: "Invalid" }));
  await expect.poll(() => example.querySelector("[data-slot=field-error]")).toBeVisible();
});
