import { act, cleanup, fireEvent, screen, waitFor } from "@testing-library/react";
import { SaveButton, SchemaFields, SubmitButton } from "schemaform";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { button, control, pause, person, renderForm } from "../support/render-form";
import { aFile, asksToLeave, renderOwner, slow } from "../support/with-form";

const note = z.object({ text: z.string().min(1), scan: z.string().optional() });
const texts = (save) => save.mock.calls.map(([{ text }]) => text);
const open = (props, debounceMs = 0) =>
  renderForm(note, undefined, { values: { text: "a" }, ...props, fields: { "": { debounceMs }, ...props.fields } });
const append = (keys) => person().user.type(control("Text"), keys);

describe("saves go out in the order of their data", () => {
  test("a submit waits for an autosave, and then takes the newest values", async () => {
    const put = slow();
    const { press } = open({ onAutosave: put, onSubmit: put });
    await append("b");
    await screen.findByText("Saving…");
    await press("Submit");
    await append("c");
    expect(texts(put)).toEqual(["ab"]);
    await put.land();
    await put.land();
    await pause(20);
    expect(texts(put)).toEqual(["ab", "abc"]);
  });

  test.each(["Submit", "Save draft"])("an autosave waits for %s", async (name) => {
    const put = slow();
    const children = [<SchemaFields key={1} />, <SubmitButton key={2} />, <SaveButton key={3} onSave={put} />];
    await open({ onAutosave: put, onSubmit: put, children }).press(name);
    await append("b");
    await pause(20);
    expect(texts(put)).toEqual(["a"]);
    await put.land();
    await waitFor(() => expect(texts(put)).toEqual(["a", "ab"]));
  });

  test("an autosave that hangs is aborted ten seconds into a submit", async () => {
    const onAutosave = slow();
    const { onSubmit } = open({ onAutosave });
    await append("b");
    await screen.findByText("Saving…");
    vi.useFakeTimers();
    fireEvent.click(button("Submit"));
    await act(() => vi.advanceTimersByTimeAsync(10_100));
    expect([onAutosave.mock.lastCall[1].signal.aborted, texts(onSubmit)]).toEqual([true, ["ab"]]);
  });

  test("a record that is opened again waits for its own earlier save, and another record does not", async () => {
    const onAutosave = slow();
    const { rerender } = open({ onAutosave, draft: { key: "a" } });
    for (const [keys, next] of [
      ["1", "b"],
      ["2", "a"],
      ["3", "a"],
    ]) {
      await append(keys);
      await pause(20);
      rerender({ draft: { key: next } });
    }
    expect(texts(onAutosave)).toEqual(["a1", "a2"]);
    await onAutosave.land();
    await waitFor(() => expect(texts(onAutosave)).toEqual(["a1", "a2", "a13"]));
  });
});

describe("leaving a record", () => {
  test("flushes its last edit through its own handler, and then ends its draft", async () => {
    const [first, second] = [slow(), vi.fn()];
    const { rerender } = open({ onAutosave: first, draft: { key: "a" } }, 60_000);
    await append("b");
    rerender({ onAutosave: second, draft: { key: "b" }, values: { text: "other" } });
    await pause();
    expect([texts(first), texts(second), "a" in localStorage]).toEqual([["ab"], [], true]);
    await first.land();
    expect([control("Text").value, "a" in localStorage]).toEqual(["other", false]);
  });

  test("leaves an invalid edit to the draft", async () => {
    const onAutosave = vi.fn();
    const { rerender } = open({ onAutosave, draft: { key: "a" } }, 60_000);
    await append("{Backspace}");
    rerender({ draft: { key: "b" } });
    await pause();
    expect([texts(onAutosave), "a" in localStorage]).toEqual([[], true]);
  });

  const ways = [
    ["an unmount", () => cleanup()],
    ["another key", ({ rerender }) => rerender({ draft: { key: "b" }, values: { text: "other" }, onSubmit() {} })],
  ];

  test.each(ways)("by %s tries a failed autosave once more", async (_, leave) => {
    const onAutosave = vi.fn(() => ({ success: false }));
    const app = open({ onAutosave, draft: { key: "a" } });
    await append("b");
    await screen.findByText(/could not be saved/);
    leave(app);
    await pause(20);
    expect(texts(onAutosave)).toEqual(["ab", "ab"]);
  });

  test.each(ways)("by %s still sends a submit that was waiting for its turn", async (_, leave) => {
    const onAutosave = slow();
    const app = open({ onAutosave, draft: { key: "a" } });
    await append("b");
    await screen.findByText("Saving…");
    await app.press("Submit");
    leave(app);
    await onAutosave.land();
    await pause(20);
    expect([texts(onAutosave), texts(app.onSubmit)]).toEqual([["ab"], ["ab"]]);
  });

  test("keeps its submit's success from the next record's edits and draft", async () => {
    const onSubmit = slow();
    const { press, rerender } = open({ onSubmit, draft: { key: "a" }, resetOnSuccess: true });
    await press("Submit");
    rerender({ draft: { key: "b" } });
    await append("b");
    dispatchEvent(new Event("pagehide"));
    await onSubmit.land();
    expect([control("Text").value, "b" in localStorage]).toEqual(["ab", true]);
  });

  test.each([
    ["an edit that was made after the submit began", () => append("c")],
    ["what another form has stored since", async (leave) => (leave(), localStorage.setItem("a", "newer"))],
  ])("does not let a late success remove %s", async (_, meanwhile) => {
    const onSubmit = slow();
    const { press, rerender } = open({ onSubmit, draft: { key: "a" } });
    const leave = () => rerender({ draft: { key: "b" } });
    await append("b");
    await press("Submit");
    await meanwhile(leave);
    leave();
    await onSubmit.land();
    expect("a" in localStorage).toBe(true);
  });
});

describe("what is unsaved", () => {
  test("includes an edit that is taken back while its autosave is on its way", async () => {
    const onAutosave = slow();
    const { press, onSubmit } = open({ onAutosave, warnOnLeave: true });
    await append("b");
    await screen.findByText("Saving…");
    await append("{Backspace}");
    expect(asksToLeave()).toBe(true);
    await press("Submit");
    await onAutosave.land();
    await waitFor(() => expect(onSubmit.mock.lastCall[1].changed).toEqual(["text"]));
  });

  test("includes a file on its way, for the Saved status too", async () => {
    const upload = slow(() => "/scan");
    const { user } = open({ onAutosave() {}, warnOnLeave: true, fields: { scan: { upload } } });
    await append("b");
    await screen.findByText("Saved");
    expect(asksToLeave()).toBe(false);
    await user.upload(control("Scan"), aFile());
    expect([screen.queryByText("Saved"), asksToLeave()]).toEqual([null, true]);
    await upload.land();
    await screen.findByText("Saved");
  });

  test("leaves out what a submit has sent, but not what was typed after it", async () => {
    const { press } = open({ onSubmit: slow(), warnOnLeave: true });
    await append("b");
    await press("Submit");
    expect(asksToLeave()).toBe(false);
    await append("c");
    expect(asksToLeave()).toBe(true);
  });

  test("is measured from what handleSubmit has saved", async () => {
    const app = renderOwner({ schema: note, values: { text: "a" }, warnOnLeave: true });
    await append("b");
    await act(() => app.form.handleSubmit(() => {})());
    expect(asksToLeave()).toBe(false);
    await append("{Backspace}");
    expect(asksToLeave()).toBe(true);
  });
});
