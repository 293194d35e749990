import { waitFor } from "@testing-library/react";
import { parseSubmission } from "schemaform/server";
import { describe, expect, test, vi } from "vitest";
import { boxes, button, control, errors, renderForm } from "../support/render-form";
import { LIBRARIES } from "./same-forms";

describe.each(Object.entries(LIBRARIES))("%s", (_, forms) => {
  /** A form whose submit also goes through the server, which must give the same. */
  function open(schema, values?) {
    const action = vi.fn();
    const form = renderForm(schema, values, { action });
    async function accepted() {
      const data = await form.submit();
      expect(errors()).toEqual([]);
      expect(await parseSubmission(schema, action.mock.lastCall.at(-1))).toEqual({ success: true, data });
      return data;
    }
    return { ...form, accepted };
  }

  test("nesting, a list, a default and a description, with a field's own rule shown at once", async () => {
    const { type, press, user, submit, accepted } = open(forms.profile);
    expect(control("Email")).toHaveAccessibleDescription("For receipts.");
    expect([control("Email").type, control("Email").ariaRequired, control("Plan").value]).toEqual([
      "email",
      "true",
      "free",
    ]);
    await type("Age", "17");
    await user.tab();
    expect(errors()).toEqual(["Age must be at least 18"]);
    await type("Age", "");
    await press("Add pet");
    await submit();
    expect(errors().toSorted()).toEqual(["City is required", "Email is required", "Name is required"]);
    for (const [label, text] of Object.entries({ Email: "a@example.com", City: "Oslo", Name: "Rex" }))
      await type(label, text);
    expect(await accepted()).toEqual({
      email: "a@example.com",
      plan: "free",
      home: { city: "Oslo" },
      pets: [{ name: "Rex" }],
    });
    await press("Add pet");
    expect(button("Add pet")).toBeDisabled();
  });

  test("the server refuses JSON on the right field", async () => {
    const body = { email: "a@example.com", home: { city: "O" }, pets: [{ name: "Rex" }] };
    expect((await parseSubmission(forms.profile, body)).fieldErrors).toEqual({
      "home.city": ["City must be at least 2 characters"],
    });
  });

  test.runIf(forms.payment)("a union", async () => {
    const { choose, type, accepted } = open(forms.payment);
    await choose("Method", "Invoice");
    await type("Days", "30");
    expect(await accepted()).toEqual({ method: "invoice", days: 30 });
    await choose("Method", "Cash");
    expect(await accepted()).toEqual({ method: "cash" });
  });

  test("recursion", async () => {
    const { press, type, accepted } = open(forms.tree, { name: "a", children: [{ name: "b", children: [] }] });
    await press("Add child");
    await type("Name", "c", boxes().indexOf(""));
    expect(await accepted()).toEqual({ name: "a", children: [{ name: "b", children: [{ name: "c", children: [] }] }] });
  });

  test.runIf(forms.rules)(
    "the author's messages, an async rule, a rule across fields, dates and a transform",
    async () => {
      const [from, until] = [new Date("2030-02-01"), new Date("2030-03-01")];
      const { type, user, submit, accepted } = open(forms.rules, { from, until: new Date("2030-01-01") });
      for (const [text, message] of [
        ["ab", "Three or more"],
        ["taken", "In use"],
      ]) {
        await type("Handle", text);
        await user.tab();
        await waitFor(() => expect(errors()).toEqual([message]));
      }
      await type("Handle", "ada");
      await submit();
      expect(control("Until")).toHaveAccessibleDescription("Too early");
      await type("Until", "2030-03-01");
      expect(await accepted()).toEqual({ handle: "ADA", from, until });
    },
  );

  test.runIf(forms.upload)("a file", async () => {
    const { user, accepted } = open(forms.upload);
    await user.upload(control("Scan"), new File(["a"], "a.txt"));
    expect((await accepted()).scan.name).toBe("a.txt");
  });
});
