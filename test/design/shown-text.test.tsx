import { render, screen, waitFor } from "@testing-library/react";
import { SchemaView } from "schemaform";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, control, errors, hasControl, renderForm } from "../support/render-form";

const USD = { style: "currency", currency: "USD" };
const PERCENT = { style: "percent" };
const one = (schema, meta, saved?, props?) =>
  renderForm(z.object({ due: schema }), { due: saved }, { fields: { due: meta }, ...props });
const openCalendar = async (user) =>
  user.click(await screen.findByRole("button", { name: /^Open calendar/ }, { timeout: 20_000 }));
const cell = (iso) => document.querySelector(`[data-day="${iso}"] button`);

describe("amounts", () => {
  test.each([
    [{ format: PERCENT }, 0.5, "Due must be at most 50%"],
    [{ format: USD }, 2.5, "Due must be at most $2.50"],
    [{ suffix: "kg" }, 2, "Due must be at most 2 kg"],
  ])("a limit is named as %j shows it", async (meta, max, message) => {
    const { type, submit } = one(z.number().max(max), meta);
    await type("Due", "60");
    await submit();
    expect(errors()).toEqual([message]);
  });

  test("a translated suffix can be typed", async () => {
    const { type, submit } = one(z.number(), { suffix: "unit" }, undefined, {
      translate: (text) => text.replace("unit", "kg"),
    });
    await type("Due", "12 kg");
    expect(await submit()).toEqual({ due: 12 });
  });

  test("a preprocessed number is not shown as a percentage, and takes its own currency", async () => {
    const schema = z.object({ rate: z.preprocess(Number, z.number()), price: z.preprocess(Number, z.number()) });
    const { type, submit } = renderForm(
      schema,
      { rate: 0.1, price: 1200 },
      { fields: { rate: { format: PERCENT }, price: { format: USD } } },
    );
    expect(boxes()).toEqual(["0.1", "$1,200.00"]);
    await type("Price", "$1,300.50");
    expect(await submit()).toEqual({ rate: 0.1, price: 1300.5 });
  });

  test("a slider shows its format", () => {
    one(z.number().min(0).max(1), { widget: "slider", format: PERCENT }, 0.25);
    expect(screen.getByRole("slider")).toHaveAttribute("aria-valuetext", "25%");
  });

  test("a duplicate of invalid text is invalid text", async () => {
    const fields = { rows: { duplicate: true }, "rows.*.rate": { format: PERCENT } };
    const { type, press, submit } = renderForm(
      z.object({ rows: z.array(z.object({ rate: z.number() })) }),
      { rows: [{ rate: 0.1 }] },
      { fields, locale: "de" },
    );
    await type("Rate", "7.5");
    await press(/^Duplicate/);
    await type("Rate", "1");
    expect(await submit()).toBeUndefined();
    expect(boxes()[1]).toBe("7.5");
  });
});

describe("calendars", () => {
  const calendar = { widget: "calendar" };
  test.each(["02/30/2030", "3/4/30", "soon"])("a plain string rejects %s", async (text) => {
    const { type, submit } = one(z.string(), calendar);
    await type("Due", text);
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual(["Due must be a real date, like 03/27/2030"]);
  });

  test("the saved day, typed another way, keeps its time", async () => {
    const { type, submit } = one(z.iso.datetime(), calendar, "2030-03-04T18:30:00Z");
    await type("Due", "March 4, 2030");
    expect(await submit()).toEqual({ due: "2030-03-04T18:30:00Z" });
  });

  test("a saved time does not put the last allowed day out of bounds", async () => {
    const { type, submit } = one(z.date().max(new Date("2030-03-10")), calendar, new Date("2030-03-04T18:30:00Z"));
    await type("Due", "03/10/2030");
    expect(await submit()).toEqual({ due: new Date("2030-03-10") });
  });

  test("the picker opens where there is a day to pick, and has selects for the month and year", async () => {
    const { user, submit } = one(z.date().max(new Date("2005-06-15")), calendar);
    await openCalendar(user);
    expect(cell("2005-06-15")).toBeEnabled();
    await user.selectOptions(await screen.findByRole("combobox", { name: "year" }), "1985");
    await user.selectOptions(screen.getByRole("combobox", { name: "month" }), "March");
    await user.click(cell("1985-03-09"));
    expect(await submit()).toEqual({ due: new Date("1985-03-09") });
  });
});

describe("a range's ends", () => {
  const days = z.object({ from: z.iso.date(), to: z.iso.date().optional() });
  const saved = { from: "2030-03-04", to: "2030-03-08" };
  const range = (fields, stay?, schema = days) =>
    renderForm(z.object({ stay: schema }), { stay }, { fields: { stay: { widget: "dateRange" }, ...fields } });

  test("the picker leaves a read-only end alone", async () => {
    const { user, submit } = range({ "stay.from": { readOnly: true } }, saved);
    await openCalendar(user);
    await user.click(cell("2030-03-20"));
    expect(await submit()).toEqual({ stay: { ...saved, to: "2030-03-20" } });
  });

  test("picking the missing first day keeps the last", async () => {
    const { user, submit } = range({}, { to: "2030-03-20" });
    await openCalendar(user);
    await user.click(cell("2030-03-10"));
    expect(await submit()).toEqual({ stay: { from: "2030-03-10", to: "2030-03-20" } });
  });

  test("each has its own condition, help and handler", async () => {
    const onEdit = vi.fn();
    const { type } = range({
      "stay.from": { onEdit, helpText: "Check-in" },
      "stay.to": { when: ({ siblings }) => siblings.from },
    });
    expect(hasControl("To")).toBe(false);
    expect(control("From")).toHaveAccessibleDescription("Check-in");
    await type("From", "2030-03-04");
    expect(hasControl("To")).toBe(true);
    expect(onEdit.mock.lastCall[0].value).toBe("2030-03-04");
  });

  test("a saved optional range is cleared with both of them", async () => {
    const { user, submit } = range({}, saved, days.optional());
    await user.clear(control("From"));
    await user.clear(control("To"));
    expect(await submit()).toEqual({});
  });

  test("one alone is named in a review", () => {
    render(
      <SchemaView
        schema={z.object({ stay: days.partial() })}
        fields={{ stay: { widget: "dateRange" } }}
        values={{ stay: { to: saved.to } }}
      />,
    );
    expect(screen.getByText("To: March 8, 2030")).toBeVisible();
  });
});

test.each([
  [z.string().regex(/^[A-Z]{3}\d{5}$/), "ABC12345", "ABC12345", 8, "text"],
  [z.string().regex(/^\d{3}-\d{3}$/), "123-456", "123-456", 7, "text"],
  [z.string().regex(/^[0-9]{5}$/), "12-3 45", "12345", 5, "numeric"],
  [z.string().length(4), "12345", undefined, 5, "numeric"],
])(
  "code %#: it has the boxes and keyboard of its pattern, and is never cut",
  async (schema, typed, due, length, inputMode) => {
    const { type, submit } = one(schema, { widget: "otp" });
    await waitFor(() => expect(document.querySelector("[data-slot=otp]")).not.toBeNull(), { timeout: 20_000 });
    await type("Due", typed);
    expect(document.querySelectorAll("[data-slot=otp] [aria-hidden]")).toHaveLength(length);
    expect(control("Due")).toHaveAttribute("inputmode", inputMode);
    expect((await submit())?.due).toBe(due);
  },
);

describe("groups and tables", () => {
  const schema = z.object({ vat: z.string().optional(), company: z.boolean(), city: z.string().min(1) });
  const grouped = (groupAs) => ({
    "": {
      groupAs,
      groups: [
        { title: "Tax", fields: ["vat"] },
        { title: "Who", fields: ["company"] },
        { title: "Where", fields: ["city"] },
      ],
    },
    vat: { when: ({ values }) => values.company },
  });

  test.each(["tabs", "accordion"])("as %s, a group that appears does not take over", async (groupAs) => {
    const { user } = renderForm(schema, {}, { fields: grouped(groupAs) });
    await user.click(control("Company"));
    expect(screen.getByLabelText("Company")).toBeVisible();
    expect(screen.getByLabelText(/^Vat/i)).not.toBeVisible();
  });

  test("a group whose section has only hidden fields is left out", () => {
    const groups = [
      { title: "Main", fields: ["name"] },
      { title: "Billing", fields: ["tax"] },
    ];
    renderForm(
      z.object({ name: z.string(), tax: z.object({ vat: z.string().optional() }) }),
      {},
      { fields: { "": { groupAs: "tabs", groups }, "tax.vat": { when: () => false } } },
    );
    expect(screen.getAllByRole("tab").map((tab) => tab.textContent.trim())).toEqual(["Main"]);
  });

  test("a column is there while some row shows it", async () => {
    const fields = { rows: { layout: "table" }, "rows.*.note": { when: ({ siblings }) => siblings.gift } };
    const { user } = renderForm(
      z.object({ rows: z.array(z.object({ gift: z.boolean(), note: z.string().optional() })) }),
      { rows: [{}, {}] },
      { fields },
    );
    expect(screen.queryByRole("columnheader", { name: /Note/ })).toBeNull();
    await user.click(control("Gift", 1));
    expect(screen.getByRole("columnheader", { name: /Note/ })).toBeVisible();
  });
});
