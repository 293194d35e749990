import { cleanup, fireEvent } from "@testing-library/react";
import { expect, test } from "vitest";
import * as z from "zod";
import { control, errors, renderForm } from "../support/render-form";

const enter = (value) => fireEvent.change(control("At"), { target: { value } });

async function entered(at, text, props?) {
  const { submit } = renderForm(z.object({ at }), undefined, props);
  enter(text);
  return (await submit())?.at;
}

test.each([
  [z.date(), "2026-03-01", new Date("2026-03-01T00:00:00Z")],
  [z.date(), "1099-03-01", new Date("1099-03-01T00:00:00Z")],
  [z.iso.date(), "2026-03-01", "2026-03-01"],
  [z.iso.time(), "09:30", "09:30"],
  [z.iso.time({ precision: 3 }), "09:30", "09:30:00.000"],
  [z.iso.datetime(), "2026-07-01T09:30", "2026-07-01T16:30:00.000Z"],
  [z.iso.datetime({ precision: 0 }), "2026-01-01T09:30", "2026-01-01T17:30:00Z"],
  [z.iso.datetime({ precision: -1 }), "2026-01-01T09:30", "2026-01-01T17:30Z"],
  [z.iso.datetime({ offset: true }), "2026-07-01T09:30", "2026-07-01T09:30:00-07:00"],
  [z.iso.datetime({ local: true }), "2026-07-01T09:30", "2026-07-01T09:30:00"],
])("%#: %s is given in the form that the schema wants", async (at, text, expected) => {
  expect(await entered(at, text)).toEqual(expected);
});

test.each([
  ["Europe/Berlin", "2026-03-29T01:59", "2026-03-29T00:59:00.000Z"],
  ["Europe/Berlin", "2026-03-29T03:00", "2026-03-29T01:00:00.000Z"],
  ["Europe/Berlin", "2026-10-25T02:30", "2026-10-25T00:30:00.000Z"],
  ["Australia/Lord_Howe", "2026-10-04T02:30", "2026-10-03T15:30:00.000Z"],
  ["Asia/Kathmandu", "2026-01-01T00:00", "2025-12-31T18:15:00.000Z"],
])("in %s, %s is %s", async (timeZone, text, expected) => {
  expect(await entered(z.iso.datetime(), text, { timeZone })).toBe(expected);
});

test("a time that the clocks skip is refused, not moved", async () => {
  expect(await entered(z.iso.datetime(), "2026-03-08T02:30")).toBeUndefined();
  expect(errors()[0]).toMatch(/clocks change/);
  expect(control("At")).toHaveValue("2026-03-08T02:30");
});

test.each([
  ["2026-03-01T00:00:00Z", "2026-03-01"],
  ["2026-03-01T02:00:00Z", "2026-02-28"],
])("a Date at %s shows %s, and is the same again if that day is put back", async (instant, day) => {
  const at = new Date(instant);
  const { submit } = renderForm(z.object({ at: z.date() }), { at });
  expect(control("At")).toHaveValue(day);
  enter("2026-05-05");
  enter(day);
  expect(await submit()).toEqual({ at });
});

test("a Date can be a moment", async () => {
  expect(await entered(z.date(), "2026-07-01T09:30", { fields: { at: { widget: "datetime" } } })).toEqual(
    new Date("2026-07-01T16:30Z"),
  );
});

test("a year of two digits is refused, unless such a year was loaded", async () => {
  expect(await entered(z.iso.date(), "0024-03-15")).toBeUndefined();
  expect(errors()).toEqual(["At must have a year of four digits"]);
  cleanup();
  const { submit } = renderForm(z.object({ at: z.iso.date() }), { at: "0079-08-24" });
  enter("0079-10-24");
  expect(await submit()).toEqual({ at: "0079-10-24" });
});
