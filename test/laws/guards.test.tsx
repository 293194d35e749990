import { act } from "@testing-library/react";
import { expect, test } from "vitest";
import * as z from "zod";
import { boxes, errors, pause, renderForm } from "../support/render-form";
import { renderOwner, slow } from "../support/with-form";

const named = z.object({ name: z.string() });

test("`defaultValues` of null are not the defaults yet", () => {
  const { rerender } = renderForm(named, null);
  rerender({ defaultValues: { name: "Ada" } });
  expect(boxes()).toEqual(["Ada"]);
});

test("a field named `message` in a response's errors is a field", async () => {
  const schema = z.object({ mail: z.object({ message: z.string(), subject: z.string() }) });
  const onSubmit = () => ({ errors: { mail: { message: "Too long", subject: "Too short" } } });
  await renderForm(schema, {}, { onSubmit }).submit();
  expect(errors()).toEqual(["Too long", "Too short"]);
});

test("a section shows each of its own errors", async () => {
  const section = named.refine(() => false, "First").refine(() => false, "Second");
  await renderForm(z.object({ section })).submit();
  expect(errors().join()).toMatch(/First\s*Second/);
});

test("a server's error about a row goes with the row", async () => {
  const onSubmit = () => ({ errors: { "rows.0.name": "Taken" } });
  const app = renderOwner({
    schema: z.object({ rows: z.array(named) }),
    defaultValues: { rows: [{ name: "a" }] },
    onSubmit,
  });
  await app.submit();
  expect(errors()).toEqual(["Taken"]);
  await app.press(/^Remove/);
  expect(app.form.getFieldState("rows").invalid).toBe(false);
});

test("`resetOnSuccess` leaves what was typed after a reset that overtook the submit", async () => {
  const onSubmit = slow(() => ({ success: true }));
  const app = renderOwner({ schema: named, onSubmit, resetOnSuccess: true });
  await app.type("Name", "first");
  await app.press("Submit");
  act(() => app.form.reset());
  await app.type("Name", "second");
  await onSubmit.land();
  await pause();
  expect(boxes()).toEqual(["second"]);
});
