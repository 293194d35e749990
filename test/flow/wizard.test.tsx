import { fireEvent, screen, waitFor } from "@testing-library/react";
import { SchemaFields, useWizard } from "schemaform";
import { formRegistry } from "schemaform/core";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { button, control, deferred, errors, hasControl, pause, renderForm } from "../support/render-form";

const schema = z.object({
  email: z.email(),
  password: z.string().min(4),
  business: z.boolean(),
  vat: z.string().min(3).optional(),
  address: z.object({ city: z.string().min(1), floor: z.number().optional() }),
});
const steps = [
  { title: "Account", fields: ["password", "email", "business"] },
  { title: "Company", fields: ["vat"], when: ({ values }) => values.business },
  { title: "Address", fields: ["address.city"] },
];
const account = { email: "a@example.com", password: "s3cret" };
const heading = () => screen.getByRole("heading", { level: 2 });
const labels = () => [...document.querySelectorAll("label")].map((label) => label.textContent);

function renderWizard(values?, props?, of = schema) {
  const form = renderForm(of, values, { steps, ...props });
  const move = (name) => async () => {
    await form.press(name);
    await pause();
  };
  return { ...form, next: move("Next"), back: move("Back") };
}

test("Next checks its own step, moves focus to the heading, and shows progress", async () => {
  const { type, next } = renderWizard({ email: "a@example.com" });
  expect(labels()).toEqual(["Password", "Email", "Business"]);
  await next();
  expect(errors()).toEqual(["Password is required"]);
  expect(control("Password")).toHaveFocus();
  await type("Password", "s3cret");
  await next();
  expect(heading()).toHaveTextContent("Address");
  expect(heading()).toHaveFocus();
  expect(screen.getByRole("progressbar")).toHaveAttribute("aria-valuetext", "Step 2 of 2");
  expect(labels()).toEqual(["City", "Floor (optional)"]);
  expect(errors()).toEqual([]);
});

test("Back never checks and keeps half-typed text; a skipped step's answers are left out", async () => {
  const { user, type, next, back, submit } = renderWizard({ ...account, business: true, address: { city: "Oslo" } });
  await next();
  await type("VAT", "x");
  await back();
  await next();
  expect(control("VAT")).toHaveValue("x");
  await back();
  await user.click(control("Business"));
  await next();
  expect(await submit()).toStrictEqual({ ...account, business: false, address: { city: "Oslo" } });
});

test("a double click on the last Next does not submit", async () => {
  const { user, onSubmit } = renderWizard({ ...account, address: { city: "Oslo" } });
  await user.dblClick(button("Next"));
  await pause();
  expect(heading()).toHaveTextContent("Address");
  expect(onSubmit).not.toHaveBeenCalled();
});

test("Next waits for its step's async rule", async () => {
  const reply = deferred();
  const { next } = renderWizard(account, {}, schema.extend({ email: z.email().refine(async () => reply, "Taken") }));
  await next();
  expect(control("Email")).toHaveAccessibleDescription("Checking…");
  reply.resolve(false);
  await waitFor(() => expect(errors()).toEqual(["Taken"]));
  expect(heading()).toHaveTextContent("Account");
});

test("a rule that also reads a later step holds that step, not the first", async () => {
  const two = z
    .object({ a: z.string(), b: z.string(), c: z.string() })
    .refine(({ a, b }) => a === b, { path: ["a"], error: "They differ" });
  const { next } = renderWizard(
    { a: "x" },
    { steps: ["a", "b", "c"].map((key) => ({ title: key, fields: [key] })) },
    two,
  );
  await next();
  expect(heading()).toHaveTextContent("b");
  await next();
  expect(heading()).toHaveTextContent("a");
  expect(control("A")).toHaveAccessibleDescription("They differ");
});

test("the server's errors open their step, and the summary's links open theirs", async () => {
  const onSubmit = () => ({ success: false, fieldErrors: { "address.city": ["Unknown"], email: ["Taken"] } });
  const { user, next, submit } = renderWizard({ ...account, address: { city: "Oslo" } }, { onSubmit });
  await next();
  await submit();
  expect(heading()).toHaveTextContent("Account");
  expect(screen.getByRole("group", { name: "There is a problem" })).toHaveFocus();
  await user.click(screen.getByRole("link", { name: /Unknown/ }));
  expect(control("City")).toHaveFocus();
});

test("a root union decides the later steps, from the root's metadata", async () => {
  const union = z
    .discriminatedUnion("kind", [
      z.object({ kind: z.literal("person"), name: z.string(), pets: z.array(z.string()) }),
      z.object({ kind: z.literal("company"), name: z.string(), vat: z.string() }),
    ])
    .register(formRegistry, {
      steps: [
        { title: "Kind", fields: ["kind"] },
        { title: "Pets", fields: ["pets"] },
        { title: "Tax", fields: ["vat"] },
        { title: "Name", fields: ["name"] },
      ],
    });
  const { choose, next, submit } = renderWizard(undefined, { steps: undefined }, union);
  await next();
  expect(errors()).toEqual(["Kind is required"]);
  await choose("Kind", "Company");
  expect(labels()).toEqual(["Kind"]);
  await next();
  expect(labels()).toEqual(["VAT"]);
  await next();
  expect(await submit()).toEqual({ kind: "company", name: "", vat: "" });
});

test("fields that no step names join the last step that applies", async () => {
  const { submit } = renderWizard(
    { id: "7" },
    {
      steps: [
        { title: "A", fields: ["a"] },
        { title: "B", fields: ["b"], when: () => false },
      ],
    },
    z.object({ a: z.string(), b: z.string().optional(), id: z.string() }),
  );
  expect(await submit()).toEqual({ a: "", id: "7" });
});

test("a step that names an unknown path is an error", () => {
  console.error.mockImplementation(() => {});
  expect(() => renderWizard({}, { steps: [{ title: "One", fields: ["emial"], when: () => false }] })).toThrow(
    /the step "One" names "emial"/,
  );
});

describe("review", () => {
  test("has the answers in words, and no secret", async () => {
    const all = z.object({
      password: z.string(),
      cardNumber: z.string(),
      plan: z.enum(["free_trial"]),
      on: z.boolean(),
      day: z.date(),
      price: z.number(),
      note: z.string().optional(),
      tags: z.array(z.enum(["a", "b"])),
      rows: z.array(z.object({ n: z.number() })),
    });
    const values = {
      password: "s3cret",
      cardNumber: "4242",
      plan: "free_trial",
      day: new Date("2026-03-01"),
      price: 12500,
      tags: ["a", "b"],
      rows: [{ n: 1 }],
    };
    await renderWizard(
      values,
      { review: true, steps: [{ title: "All", fields: [] }], fields: { price: { prefix: "$" } } },
      all,
    ).next();
    expect(screen.getAllByRole("term").map((term) => `${term.textContent} = ${term.nextSibling.textContent}`)).toEqual([
      "Password = ••••••••",
      "Card number = ••••••••",
      "Plan = Free trial",
      "On = No",
      "Day = March 1, 2026",
      "Price = $12,500",
      "Note = Not answered",
      "Tags = A, B",
      "Rows, Row 1: N = 1",
    ]);
  });

  test("Change leads back to it, by way of any step that the change opens up", async () => {
    const { user, next } = renderWizard({ ...account, address: { city: "Oslo" } }, { review: true });
    await next();
    await next();
    await user.click(screen.getByRole("link", { name: "Change business" }));
    expect(control("Business")).toHaveFocus();
    await user.click(control("Business"));
    await next();
    expect(heading()).toHaveTextContent("Company");
    await next();
    expect(heading()).toHaveTextContent("Check your answers");
  });
});

describe("a router", () => {
  test("owns the step", async () => {
    const onStepChange = vi.fn();
    const { next, rerender } = renderWizard(account, { step: 0, onStepChange });
    await next();
    expect(onStepChange.mock.calls).toEqual([[2]]);
    expect(heading()).toHaveTextContent("Account");
    rerender({ step: 2 });
    expect(heading()).toHaveFocus();
    expect(hasControl("City")).toBe(true);
    rerender({ step: 0 });
    expect(heading()).toHaveTextContent("Account");
  });

  test.each([2, 99])("that asks for step %i past an unfinished one is told which opened", (step) => {
    const onStepChange = vi.fn();
    renderWizard({ ...account, business: true, vat: "x" }, { step, onStepChange });
    expect(heading()).toHaveTextContent("Company");
    expect(onStepChange.mock.calls).toEqual([[1]]);
    expect(errors()).toEqual([]);
  });
});

test("useWizard drives navigation of the app's own", async () => {
  function Navigation() {
    const { steps, goTo, isLast, next } = useWizard();
    return (
      <>
        {steps.map(({ index, title }) => (
          <button key={index} type="button" onClick={() => goTo(index)}>
            {title}
          </button>
        ))}
        <button type={isLast ? "submit" : "button"} onClick={isLast ? undefined : next}>
          {isLast ? "Submit" : "Next"}
        </button>
      </>
    );
  }
  const { type, press, next, onSubmit, submit } = renderWizard(
    { email: "a@example.com", address: { city: "Oslo" } },
    {
      children: (
        <>
          <SchemaFields />
          <Navigation />
        </>
      ),
    },
  );
  await press("Address");
  expect(heading()).toHaveTextContent("Account");
  await type("Password", "s3cret");
  await next();
  expect(onSubmit).not.toHaveBeenCalled();
  expect(await submit()).toMatchObject(account);
});

test("the second click of a double click does not follow a link that the first put under the pointer", async () => {
  const steps = [{ title: "You", fields: ["name"] }];
  const { press } = renderForm(z.object({ name: z.string() }), undefined, { steps, review: true });
  await press("Next");
  fireEvent.click(await screen.findByRole("link", { name: "Change name" }), { detail: 2 });
  expect(screen.getByRole("heading", { name: "Check your answers" })).toBeVisible();
});
