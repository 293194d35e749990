import { act, render, screen, waitFor } from "@testing-library/react";
import * as React from "react";
import { SchemaField, SchemaForm, SubmitButton } from "schemaform";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { control, deferred, errors, pause, person, renderForm } from "../support/render-form";

const said = () => document.querySelector("form > [role=status]").textContent.trim();

test("every kind of control is read back before a submit", async () => {
  const schema = z.object({
    name: z.string(),
    day: z.iso.date(),
    share: z.boolean(),
    plan: z.enum(["free", "paid"]),
    size: z.enum(["small", "large"]),
    extras: z.array(z.enum(["milk", "sugar"])),
    volume: z.int().min(0).max(10),
    tags: z.array(z.string()),
  });
  const fields = { size: { widget: "radio" }, volume: { widget: "slider" }, tags: { widget: "tags" } };
  const { submit } = renderForm(
    schema,
    { share: true, plan: "paid", size: "small", extras: ["milk"], volume: 1 },
    { fields },
  );
  for (const [label, value] of Object.entries({
    Name: "Ada",
    Day: "2030-01-02",
    Plan: "free",
    Volume: "7",
    Tags: "red",
  }))
    control(label).value = value;
  for (const [label, checked] of Object.entries({ Share: false, Large: true, Milk: false, Sugar: true }))
    control(label).checked = checked;
  expect(await submit()).toEqual({
    name: "Ada",
    day: "2030-01-02",
    share: false,
    plan: "free",
    size: "large",
    extras: ["sugar"],
    volume: 7,
    tags: ["red"],
  });
});

test("a password that was filled in unheard outlives Show", async () => {
  const { press, submit } = renderForm(z.object({ password: z.string().min(1) }));
  control("Password").value = "secret";
  await press("Show password");
  expect(await submit()).toEqual({ password: "secret" });
});

describe("where the only error is out of sight", () => {
  const within = (Around, props) => ({
    children: [
      <Around key={1} {...props}>
        <SchemaField name="code" />
      </Around>,
      <SubmitButton key={2} />,
    ],
  });
  const schema = z.object({ code: z.string().min(1) });

  test("closed details are opened", async () => {
    await renderForm(schema, {}, within("details")).submit();
    expect(control("Code")).toBeVisible();
    expect(control("Code")).toHaveFocus();
  });
});

describe("what focus will not have read is announced, for as long as it holds", () => {
  const schema = z.object({ email: z.email(), city: z.string() });
  const message = "Email must be an email address, like name@example.com";

  test("an error on leaving a field", async () => {
    const { type, user } = renderForm(schema);
    await type("Email", "a");
    await user.tab();
    expect(said()).toBe(message);
    await type("Email", "a@example.com");
    expect(said()).toBe("");
  });

  test("a refusal that leaves focus where it is, but not one that moves it", async () => {
    const { type, user, submit } = renderForm(schema);
    await submit();
    expect(said()).toBe("");
    await type("Email", "a");
    await user.keyboard("{Enter}");
    await waitFor(() => expect(said()).toBe(message));
  });
});

describe("pasted cells", () => {
  test.each([
    [z.number(), "101\n102\r\n103\n", [101, 102, 103]],
    [z.number(), "1,200\t5, 6", [1200, 5, 6]],
    [z.string(), "red, green\nblue", ["red", "green", "blue"]],
  ])("become a tag each (%#)", async (item, pasted, tags) => {
    const { user, submit } = renderForm(
      z.object({ tags: z.array(item) }),
      {},
      { fields: { tags: { widget: "tags" } } },
    );
    await user.click(control("Tags"));
    await user.paste(pasted);
    expect(await submit()).toEqual({ tags });
  });

  test.each(["12\t500", "12\n500"])("%j is no number, though one cell is", async (pasted) => {
    const { user, type, submit } = renderForm(z.object({ price: z.number() }));
    await user.click(control("Price"));
    await user.paste(pasted);
    expect([await submit(), errors().length]).toEqual([undefined, 1]);
    await type("Price", "");
    await user.paste("12 500\n");
    expect(await submit()).toEqual({ price: 12500 });
  });
});

test.runIf(React.Activity)(
  "an upload outlives its form being hidden by Activity, but not its being removed",
  async () => {
    const uploads = [deferred(), deferred()];
    const upload = vi.fn(() => uploads[upload.mock.calls.length - 1]);
    const { user, submit, onSubmit } = person();
    const app = (mode) => (
      <React.Activity mode={mode}>
        <SchemaForm schema={z.object({ scan: z.string() })} fields={{ scan: { upload } }} onSubmit={onSubmit} />
      </React.Activity>
    );
    const { rerender, unmount } = render(app("visible"));
    await user.upload(control("Scan"), new File(["a"], "a.txt"));
    rerender(app("hidden"));
    await act(async () => uploads[0].resolve("a"));
    rerender(app("visible"));
    expect(await submit()).toEqual({ scan: "a" });
    await user.upload(control("Scan"), new File(["b"], "b.txt"));
    unmount();
    await pause();
    expect(upload.mock.lastCall[1].signal.aborted).toBe(true);
  },
);

test("options are fetched again in another locale", async () => {
  let label = "Munich";
  const fields = { town: { options: async () => [{ value: "muc", label }] } };
  const { rerender } = renderForm(z.object({ town: z.string() }), {}, { fields });
  await screen.findByRole("option", { name: label });
  label = "München";
  rerender({ locale: "de-DE" });
  expect(await screen.findByRole("option", { name: "München" })).toBeInTheDocument();
});
