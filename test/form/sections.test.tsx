import { screen } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { boxes, button, control, errors, hasControl, optionsOf, renderForm } from "../support/render-form";

test("an optional section is added and removed, and keeps its answers meanwhile", async () => {
  const { press, type, submit } = renderForm(
    z.object({ shipping: z.object({ street: z.string().min(1) }).optional() }),
  );
  expect(hasControl("Street")).toBe(false);
  await press("Add shipping");
  expect(control("Street")).toHaveFocus();
  expect(await submit()).toBeUndefined();
  await press("Remove shipping");
  expect(button("Add shipping")).toHaveFocus();
  expect(await submit()).toStrictEqual({});
  await press("Add shipping");
  await type("Street", "Main");
  await press("Remove shipping");
  await press("Add shipping");
  expect(await submit()).toEqual({ shipping: { street: "Main" } });
});

test("removing a saved nullish section sends null", async () => {
  const { press, submit } = renderForm(z.object({ extra: z.object({ a: z.string() }).nullish() }), {
    extra: { a: "x" },
  });
  await press("Remove extra");
  expect(await submit()).toEqual({ extra: null });
});

test("recursion opens on demand, even from a factory", async () => {
  const node = () => z.object({ name: z.string(), next: z.lazy(node).optional() });
  const { press, type, submit } = renderForm(node());
  await press("Add next");
  await press("Add next");
  await type("Name", "deep", 2);
  expect(await submit()).toEqual({ name: "", next: { name: "", next: { name: "deep" } } });
});

test("an intersection shows a shared key once, under both its rules", async () => {
  const { type, submit } = renderForm(
    z.object({ a: z.string().min(2) }).and(z.object({ a: z.string().max(3), b: z.boolean() })),
  );
  await type("A", "long");
  expect(await submit()).toBeUndefined();
  await type("A", "ok");
  expect(await submit()).toEqual({ a: "ok", b: false });
});

describe("unions", () => {
  const email = z
    .strictObject({ via: z.literal("email"), name: z.string(), to: z.email() })
    .meta({ title: "By email" });
  const sms = z.strictObject({
    via: z.literal("sms"),
    name: z.string(),
    to: z.number(),
    retries: z.number().default(2),
  });
  const notify = z.discriminatedUnion("via", [email, sms]);

  test("ask for a branch first", async () => {
    const { submit } = renderForm(z.object({ notify }));
    expect(optionsOf("Via")).toEqual(["Choose…", "By email", "SMS"]);
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual(["Via is required"]);
    expect(control("Via")).toHaveFocus();
  });

  test("carry a shared key of the same kind, check one branch, and restore the other", async () => {
    const { choose, type, submit } = renderForm(notify);
    await choose("Via", "By email");
    await type("Name", "Ada");
    await type("To", "not an email");
    await submit();
    await choose("Via", "SMS");
    expect(errors()).toEqual([]);
    expect(boxes()).toEqual(["Ada", "", "2"]);
    await type("To", "5");
    expect(await submit()).toEqual({ via: "sms", name: "Ada", to: 5, retries: 2 });
    await choose("Via", "By email");
    expect(boxes()).toEqual(["Ada", "not an email"]);
  });

  test("keep answers that were given without a tag", async () => {
    const { choose } = renderForm(notify, { name: "Ada" });
    await choose("Via", "SMS");
    expect(control("Name")).toHaveValue("Ada");
  });

  test("show a tag that is no longer listed", () => {
    renderForm(notify, { via: "fax" });
    expect(control("Via")).toHaveDisplayValue("fax");
    expect(errors()).toEqual(["Via must be one of the listed options"]);
  });

  test("that are optional can be cleared", async () => {
    const { choose, submit } = renderForm(z.object({ notify: notify.optional() }), { notify: { via: "sms" } });
    await choose("Via", "No answer");
    expect(await submit()).toStrictEqual({});
  });

  test("with a boolean tag are a switch", async () => {
    const gift = z.discriminatedUnion("gift", [
      z.object({ gift: z.literal(true), to: z.string() }),
      z.object({ gift: z.literal(false) }),
    ]);
    const { user, submit } = renderForm(gift);
    expect(await submit()).toEqual({ gift: false });
    await user.click(screen.getByRole("switch", { name: "Gift" }));
    expect(await submit()).toEqual({ gift: true, to: "" });
  });

  test("infer the tag of a plain union, and list each value of an enum tag", async () => {
    const { choose, submit } = renderForm(
      z.union([z.object({ kind: z.enum(["a", "b"]), x: z.string() }), z.object({ kind: z.literal("c") })]),
    );
    expect(optionsOf("Kind").slice(1)).toEqual(["A", "B", "C"]);
    await choose("Kind", "B");
    expect(await submit()).toEqual({ kind: "b", x: "" });
  });

  test("with no tag name their branches by their keys, and open a loaded one", async () => {
    const { choose, type, submit } = renderForm(
      z.object({ reach: (z.xor ?? z.union)([z.object({ email: z.email() }), z.object({ phone: z.string() })]) }),
      { reach: { phone: "1" } },
    );
    expect(control("Reach")).toHaveDisplayValue("Phone");
    await choose("Reach", "Email");
    await type("Email", "a@example.com");
    expect(await submit()).toEqual({ reach: { email: "a@example.com" } });
  });

  test("nest", async () => {
    const failed = z.discriminatedUnion("code", [
      z.object({ status: z.literal("failed"), code: z.literal(400) }),
      z.object({ status: z.literal("failed"), code: z.literal(500), trace: z.string() }),
    ]);
    const { choose, submit } = renderForm(
      z.discriminatedUnion("status", [z.object({ status: z.literal("ok") }), failed]),
    );
    await choose("Status", "Failed");
    await choose("Code", "500");
    expect(await submit()).toEqual({ status: "failed", code: 500, trace: "" });
  });

  test("intersected with an object show its fields before a branch is chosen", async () => {
    const kinds = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("a"), n: z.number() }),
      z.object({ kind: z.literal("b") }),
    ]);
    const { type, choose, submit } = renderForm(z.object({ title: z.string() }).and(kinds));
    await type("Title", "T");
    await choose("Kind", "A");
    await type("N", "1");
    expect(await submit()).toEqual({ title: "T", kind: "a", n: 1 });
  });

  test("of a scalar and a list offer both", async () => {
    const { choose, press, type, submit } = renderForm(z.object({ to: z.union([z.string(), z.array(z.string())]) }), {
      to: "a",
    });
    expect(await submit()).toEqual({ to: "a" });
    await choose("To", "List");
    await press("Add item");
    await type("Item 1", "b");
    expect(await submit()).toEqual({ to: ["b"] });
  });

  test("in rows keep each row's branch through a move", async () => {
    const rows = [
      { via: "sms", name: "", to: 1, retries: 0 },
      { via: "email", name: "", to: "a@example.com" },
    ];
    const { press, submit } = renderForm(z.array(notify), rows);
    await press("Move item 1 down");
    expect(await submit()).toEqual(rows.toReversed());
  });
});
