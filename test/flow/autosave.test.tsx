import { cleanup, screen, waitFor } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { control, deferred, errors, pause, renderForm } from "../support/render-form";

const schema = z.object({ title: z.string().min(2).toUpperCase() });
const open = (onAutosave, debounceMs = 0) =>
  renderForm(schema, { title: "ab" }, { onAutosave, fields: { "": { debounceMs } } });
const titles = (save) => save.mock.calls.map(([{ title }]) => title);

test("it gets valid output alone, one call at a time, the newest last", async () => {
  const first = deferred();
  const save = vi.fn().mockReturnValueOnce(first);
  const { user } = open(save);
  await user.type(control("Title"), "{Backspace}");
  await pause(20);
  expect([titles(save), errors()]).toEqual([[], []]);
  await user.keyboard("x");
  await screen.findByText("Saving…");
  await user.keyboard("yz");
  await pause(20);
  expect(titles(save)).toEqual(["AX"]);
  first.resolve();
  await screen.findByText("Saved");
  expect(titles(save)).toEqual(["AX", "AXYZ"]);
});

test.each([
  ["throws", () => Promise.reject(new Error())],
  ["is refused", () => new Response("", { status: 500 })],
])("a save that %s keeps the answers and can be retried", async (_, fail) => {
  const save = vi.fn().mockImplementationOnce(fail);
  const { user, press } = open(save);
  await user.type(control("Title"), "c");
  await screen.findByText(/could not be saved/);
  await press("Retry");
  await screen.findByText("Saved");
  expect(titles(save)).toEqual(["ABC", "ABC"]);
});

test("an edit that is still waiting is saved when the form goes", async () => {
  const save = vi.fn();
  await open(save, 60_000).user.type(control("Title"), "cd");
  cleanup();
  await waitFor(() => expect(titles(save)).toEqual(["ABCD"]));
});
