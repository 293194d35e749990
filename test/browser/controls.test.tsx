import { fireEvent, screen, waitFor } from "@testing-library/react";
import "schemaform/styles.css";
import { expect, test } from "vitest";
import { commands, userEvent } from "vitest/browser";
import * as z from "zod";
import { button, control, errors, pause, renderForm } from "../support/render-form";

test("a half-typed date is an error, not a blank, until it is finished or cleared", async () => {
  const { onSubmit } = renderForm(z.object({ born: z.date().optional() }));
  control("Born").focus();
  await userEvent.keyboard("03{Enter}");
  await waitFor(() => expect(errors()).toEqual(["Born must be a complete, real date"]));
  expect(onSubmit).not.toHaveBeenCalled();
  await userEvent.keyboard("012026{Enter}");
  await waitFor(() => expect(onSubmit.mock.calls[0][0]).toEqual({ born: new Date("2026-03-01") }));
  await userEvent.keyboard("{Backspace}{Enter}");
  await waitFor(() => expect(errors()).toHaveLength(1));
  await userEvent.keyboard("{ArrowLeft}{Backspace}{ArrowLeft}{Backspace}{Enter}");
  await waitFor(() => expect(onSubmit.mock.calls[1][0]).toEqual({}));
});

test("a reset clears a half-typed date", async () => {
  renderForm(z.object({ born: z.date().optional() }));
  control("Born").focus();
  await userEvent.keyboard("03");
  button("Submit").focus();
  document.querySelector("form").reset();
  await waitFor(() => expect(control("Born").validity.badInput).toBe(false));
});

test("a datetime is typed in the browser's zone", async () => {
  const { submit } = renderForm(z.object({ at: z.iso.datetime() }));
  control("At").focus();
  await userEvent.keyboard("070120260930A");
  expect(await submit()).toEqual({ at: "2026-07-01T16:30:00.000Z" });
});

test("files are picked, dropped, checked at once and removed", async () => {
  const file = (name, size) => new File(["x".repeat(size)], name, { type: "image/png" });
  const { press, submit } = renderForm(z.object({ photos: z.array(z.file().max(1500).mime(["image/png"])) }));
  expect(control("Photos")).toHaveAttribute("accept", "image/png");
  await userEvent.upload(control("Photos"), file("a.png", 1200));
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(file("big.png", 2000));
  fireEvent(control("Photos"), new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  expect(errors()).toEqual(["big.png must be no larger than 1.5 kB"]);
  expect(screen.getAllByRole("listitem")[0]).toHaveTextContent("a.png 1.2 kB");
  await press("Remove big.png");
  expect(control("Photos")).toHaveFocus();
  expect((await submit()).photos.map(({ name, size }) => [name, size])).toEqual([["a.png", 1200]]);
});

test("an error that appears on blur does not move a button from under a click", async () => {
  const { onSubmit } = renderForm(z.object({ email: z.email(), rows: z.array(z.string()) }));
  await userEvent.type(control("Email"), "x");
  await commands.pressAndHold("button[id$='-add']");
  expect(control("Row 1")).toHaveFocus();
  await waitFor(() => expect(errors()).toHaveLength(1));
  expect(onSubmit).not.toHaveBeenCalled();
});

test("an input method's text is left alone while it is composed", async () => {
  const { submit } = renderForm(z.object({ n: z.number(), tags: z.array(z.string()) }), undefined, {
    mode: "onChange",
    fields: { tags: { widget: "tags" } },
  });
  control("N").focus();
  await commands.compose(["１", "１２"], "１２");
  expect(control("N")).toHaveValue("１２");
  control("Tags").focus();
  await commands.compose(["に", "にほん"], "日本");
  expect(await submit()).toEqual({ n: 12, tags: ["日本"] });
});

test("spaces typed into an email do not move the caret", async () => {
  const { submit } = renderForm(z.object({ email: z.email() }));
  await userEvent.type(control("Email"), " a@example.comx {Backspace}{Backspace}");
  expect(await submit()).toEqual({ email: "a@example.com" });
});

test("a slider has no answer until it is moved, even to its lowest value, and can be cleared", async () => {
  const { press, submit } = renderForm(z.object({ rating: z.int().min(1).max(5).optional() }), undefined, {
    fields: { rating: { widget: "slider" } },
  });
  expect(await submit()).toEqual({});
  control("Rating").focus();
  await userEvent.keyboard("{Home}");
  expect(await submit()).toEqual({ rating: 1 });
  await press("Clear rating");
  expect(await submit()).toEqual({});
});

test("a colour is typed or picked", async () => {
  const { submit } = renderForm(z.object({ brand: z.string().optional() }), undefined, {
    fields: { brand: { widget: "color" } },
  });
  expect(await submit()).toEqual({});
  await userEvent.fill(control("Pick brand"), "#ff0000");
  expect(control("Brand")).toHaveValue("#ff0000");
  expect(await submit()).toEqual({ brand: "#ff0000" });
});

test("a row is moved to the end by keyboard without losing focus", async () => {
  const { submit } = renderForm(z.array(z.number()), [1, 2, 3]);
  button("Move item 1 down").focus();
  await userEvent.keyboard("{Enter}{Enter}{Enter}");
  expect(button("Move item 3 down")).toHaveFocus();
  expect(await submit()).toEqual([2, 3, 1]);
});

test("in forced colours a ticked box, a switch and focus can still be seen", async () => {
  await commands.emulateMedia({ forcedColors: "active" });
  renderForm(z.object({ name: z.string(), on: z.boolean() }), { on: true }, { fields: { on: { widget: "switch" } } });
  await userEvent.tab();
  await pause();
  const { outlineStyle } = getComputedStyle(control("Name"));
  const track = control("On").nextElementSibling;
  const colours = [track, track.firstElementChild].map((element) => getComputedStyle(element).backgroundColor);
  await commands.emulateMedia({ forcedColors: "none" });
  expect(outlineStyle).toBe("solid");
  expect(colours[0]).not.toBe(colours[1]);
});

test("a key may be the name of one of the form element's own members", async () => {
  const text = z.string().min(1);
  const { submit, type } = renderForm(z.object({ elements: text, focus: text, action: text, id: text }));
  expect(await submit()).toBeUndefined();
  expect(screen.getByRole("group", { name: "There is a problem" })).toHaveFocus();
  for (const label of ["Elements", "Focus", "Action", "ID"]) await type(label, "a");
  expect(await submit()).toEqual({ elements: "a", focus: "a", action: "a", id: "a" });
});
