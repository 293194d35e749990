import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import * as z from "zod";
import { control, errors, renderForm } from "../support/render-form";

test.each([
  ["contact", z.email(), { type: "email", inputmode: "email", autocomplete: "email" }],
  ["site", z.string().url(), { type: "url", inputmode: "url" }],
  ["contact", z.e164(), { type: "tel", autocomplete: "tel" }],
  ["phoneNumber", z.string(), { type: "tel" }],
  ["firstName", z.string(), { type: "text", autocomplete: "given-name" }],
  ["password", z.string(), { type: "password", autocomplete: "current-password" }],
  ["newPassword", z.string(), { autocomplete: "new-password" }],
  ["age", z.int().min(0), { type: "text", inputmode: "numeric" }],
  ["balance", z.number(), { inputmode: "text" }],
  ["price", z.number().positive(), { type: "text", inputmode: "decimal" }],
  ["temperature", z.number().min(-50), { inputmode: "text" }],
])("%s gets its keyboard and autofill", (key, schema, attributes) => {
  renderForm(z.object({ [key]: schema }));
  for (const [name, value] of Object.entries(attributes)) expect(control(/./)).toHaveAttribute(name, value);
});

test("free text and passwords go as typed; addresses and ids lose their outer spaces", async () => {
  const id = "123e4567-e89b-42d3-a456-426614174000";
  const { type, submit } = renderForm(
    z.object({
      title: z.string(),
      password: z.string(),
      email: z.email(),
      ref: z.uuid(),
      code: z.string().regex(/^\d{4}$/),
      phone: z.e164(),
    }),
  );
  await type("Title", "  a ");
  await type("Password", " b ");
  await type("Email", "\u00a0a@example.com\u200b");
  await type("Ref", ` ${id} `);
  await type("Code", "1234 ");
  await type("Phone", "+44 20 7946 0958");
  expect(await submit()).toEqual({
    title: "  a ",
    password: " b ",
    email: "a@example.com",
    ref: id,
    code: "1234",
    phone: "+442079460958",
  });
});

test("a password can be shown", async () => {
  const { press } = renderForm(z.object({ password: z.string() }));
  await press("Show password");
  expect(control("Password")).toHaveAttribute("type", "text");
  await press("Hide password");
  expect(control("Password")).toHaveAttribute("type", "password");
});

test("a text area counts, and never cuts", async () => {
  const { type, submit } = renderForm(z.object({ bio: z.string().max(3) }));
  await type("Bio", "abcd");
  expect(control("Bio")).toHaveAccessibleDescription("4 of 3 characters");
  expect(await submit()).toBeUndefined();
  expect(control("Bio")).toHaveValue("abcd");
});

test("a saved value with line breaks keeps them through an edit", async () => {
  const { user, submit } = renderForm(z.object({ address: z.string() }), { address: "1 Road\nTown" });
  await user.type(control("Address"), "!");
  expect(await submit()).toEqual({ address: "1 Road\nTown!" });
});

test("numbers and bigints are typed key by key", async () => {
  const { type, submit } = renderForm(z.object({ price: z.number(), big: z.bigint() }));
  await type("Price", "-0.50");
  await type("Big", "9007199254740993");
  expect(control("Price")).toHaveValue("-0.50");
  expect(await submit()).toEqual({ price: -0.5, big: 9007199254740993n });
});

test("text that cannot be read stays, even where the schema would coerce or ignore it", async () => {
  const { type, submit } = renderForm(z.object({ a: z.coerce.number().optional() }));
  await type("A", "0x10");
  expect(await submit()).toBeUndefined();
  expect(control("A")).toHaveValue("0x10");
  expect(errors()).toEqual(["A must be a number, like 1,234.5"]);
});

test("a prefix and a suffix describe the control, and may be typed again", async () => {
  const { type, submit } = renderForm(z.object({ rate: z.number() }), undefined, {
    fields: { rate: { prefix: "$", suffix: "/h" } },
  });
  expect(control("Rate")).toHaveAccessibleDescription("$ /h");
  await type("Rate", "$12 /h");
  expect(await submit()).toEqual({ rate: 12 });
});

test.each([
  ["auto", "auto"],
  ["12", 12],
])("a union of scalars is one box that reads %s", async (text, width) => {
  const { type, submit } = renderForm(z.object({ width: z.union([z.number(), z.literal("auto")]) }));
  await type("Width", text);
  expect(await submit()).toEqual({ width });
});

test("a union of text and number keeps the type that it was loaded with", async () => {
  const either = z.union([z.string(), z.number()]);
  const { type, submit } = renderForm(z.object({ a: either, b: either }), { a: 1, b: "1" });
  await type("A", "2");
  await type("B", "2");
  expect(await submit()).toEqual({ a: 2, b: "2" });
});

test("a literal is filled in unseen, unless it has its own message", async () => {
  const { type, submit } = renderForm(
    z.object({ version: z.literal(2), confirm: z.literal("my-app", "Type the name") }),
  );
  expect(screen.getAllByRole("textbox")).toHaveLength(1);
  expect(await submit()).toBeUndefined();
  expect(errors()).toEqual(["Type the name"]);
  await type("Confirm", "my-app");
  expect(await submit()).toEqual({ version: 2, confirm: "my-app" });
});

test("tags are added by Enter or a comma, and the one still in the box counts", async () => {
  const { user, press, onSubmit, submit } = renderForm(z.object({ tags: z.array(z.string()) }), undefined, {
    fields: { tags: { widget: "tags" } },
  });
  await user.type(control("Tags"), "a{Enter}b,c{Enter}");
  expect(onSubmit).not.toHaveBeenCalled();
  await press("Remove b");
  expect(control("Tags")).toHaveFocus();
  await user.keyboard("d");
  expect(await submit()).toEqual({ tags: ["a", "c", "d"] });
});

test("text that a password manager fills in without an event is submitted", async () => {
  const { submit } = renderForm(z.object({ username: z.string().min(1) }));
  control("Username").value = "ada";
  expect(await submit()).toEqual({ username: "ada" });
});
