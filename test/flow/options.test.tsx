import { act, fireEvent, screen, waitFor } from "@testing-library/react";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { control, deferred, errors, optionsOf, pause, renderForm } from "../support/render-form";

const CITIES = { no: ["Oslo", "Online"], pe: ["Lima", "Online"] };
const place = z.object({ country: z.enum(["no", "pe"]), city: z.string().optional(), note: z.string().optional() });
const byCountry = ({ values }) => CITIES[values.country] ?? [];
const renderPlace = (options, values?) =>
  renderForm(place, values, { fields: { city: { options, dependsOn: ["country"] } } });

test.each([
  ["sync", byCountry],
  ["async", async (context) => byCountry(context)],
])("%s options follow their parent alone, and clear only a choice that is no longer offered", async (_, source) => {
  const options = vi.fn(source);
  const { choose, type, submit } = renderPlace(options, { country: "no", city: "Online" });
  await type("Note", "hi");
  await choose("Country", "Pe");
  expect(await submit()).toMatchObject({ city: "Online" });
  await choose("City", "Lima");
  await choose("Country", "No");
  expect(await submit()).toEqual({ country: "no", note: "hi" });
  expect(options).toHaveBeenCalledTimes(3);
});

test("a loaded value that is not offered is kept and shown", async () => {
  const { submit } = renderPlace(async (context) => byCountry(context), { country: "no", city: "Bergen" });
  await pause();
  expect(control("City")).toHaveDisplayValue("Bergen");
  expect(await submit()).toMatchObject({ city: "Bergen" });
});

test("a late reply is dropped, and its call aborted", async () => {
  const replies = { no: deferred(), pe: deferred() };
  const options = vi.fn(({ values }) => replies[values.country]);
  const { choose } = renderPlace(options, { country: "no" });
  expect(control("City")).toHaveAccessibleDescription("Loading…");
  await choose("Country", "Pe");
  replies.pe.resolve(["Lima"]);
  replies.no.resolve(["Oslo"]);
  await pause();
  expect(optionsOf("City")).toEqual(["No answer", "Lima"]);
  expect(options.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([true, false]);
});

test("a call that rejects can be retried, and an empty list says so", async () => {
  const { press } = renderPlace(vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue([]), {
    country: "no",
    city: "Oslo",
  });
  await screen.findByText(/could not be loaded/);
  expect(control("City")).toHaveValue("Oslo");
  await press("Retry");
  await waitFor(() => expect(control("City")).toHaveAccessibleDescription("No options found"));
  expect(control("City")).toHaveFocus();
});

test("a picker with nothing to offer names the answer that it waits for", async () => {
  const { choose } = renderPlace(byCountry);
  await waitFor(() => expect(control("City")).toHaveAccessibleDescription("Fill in country first"));
  await choose("Country", "No");
  expect(control("City")).not.toHaveAccessibleDescription();
});

test("a call that hangs holds nothing up, and becomes a failure", async () => {
  vi.useFakeTimers();
  const { onSubmit } = renderPlace(() => deferred(), { country: "no", city: "Oslo" });
  await act(async () => fireEvent.submit(document.querySelector("form")));
  expect(onSubmit.mock.calls[0][0]).toEqual({ country: "no", city: "Oslo" });
  await act(() => vi.advanceTimersByTimeAsync(10_000));
  expect(screen.getByRole("button", { name: "Retry" })).toBeVisible();
});

test("a chain clears all the way down, and a row depends on its own row", async () => {
  const row = z.object({ a: z.enum(["x", "y"]), b: z.string().optional(), c: z.array(z.string()) });
  const fields = {
    "*.b": { dependsOn: ["a"], options: ({ siblings }) => [`${siblings.a}1`] },
    "*.c": { dependsOn: ["*.b"], options: async ({ siblings }) => [`${siblings.b}!`, "any"] },
  };
  const saved = { a: "x", b: "x1", c: ["x1!", "any"] };
  const { choose, submit } = renderForm(z.array(row), [saved, saved], { fields });
  await choose("A", "Y", 1);
  expect(await submit()).toEqual([saved, { a: "y", c: ["any"] }]);
});

test("a function written inline gives its newest options, but does not fetch again", async () => {
  const fetches = vi.fn(async () => ["Oslo"]);
  const fields = (notes) => ({ note: { options: () => notes }, city: { options: () => fetches() } });
  const { rerender } = renderForm(place, undefined, { fields: fields(["a"]) });
  await pause();
  rerender({ fields: fields(["b"]) });
  expect(optionsOf("Note")).toEqual(["No answer", "b"]);
  expect(fetches).toHaveBeenCalledOnce();
});

test("an unknown dependsOn is an error", () => {
  console.error.mockImplementation(() => {});
  expect(() => renderForm(place, undefined, { fields: { city: { options: byCountry, dependsOn: ["land"] } } })).toThrow(
    /`dependsOn` of "city" names "land"/,
  );
});

describe("combobox", () => {
  const options = ["Zürich", "Oslo", "São Paulo"];
  async function renderBox(schema, meta, values?) {
    const form = renderForm(z.object({ city: schema }), values, {
      fields: { city: { widget: "combobox", options, ...meta } },
    });
    await screen.findByRole("combobox", undefined, { timeout: 20_000 });
    return form;
  }
  const listed = () => screen.queryAllByRole("option").map((option) => option.textContent);

  test("searches without regard to accents, and Enter picks rather than submits", async () => {
    const { user, type, onSubmit, submit } = await renderBox(z.string().optional());
    await type("City", "zur");
    expect(listed()).toEqual(["Zürich"]);
    await user.keyboard("{Enter}");
    expect(onSubmit).not.toHaveBeenCalled();
    expect(control("City")).toHaveValue("Zürich");
    expect(await submit()).toEqual({ city: "Zürich" });
    await type("City", "");
    expect(await submit()).toEqual({});
  });

  test("takes a whole label as typed, and keeps other text on screen with a message", async () => {
    const { type, submit } = await renderBox(z.string().optional());
    await type("City", "Atlantis");
    expect(await submit()).toBeUndefined();
    expect(control("City")).toHaveValue("Atlantis");
    expect(errors()).toEqual(["City must be one of the listed options"]);
    await type("City", "oslo");
    expect(await submit()).toEqual({ city: "Oslo" });
  });

  test("picks many", async () => {
    const { user, press, submit } = await renderBox(z.array(z.string()), {}, { city: ["Bergen"] });
    await user.click(control("City"));
    for (const name of ["Oslo", "Zürich", "São Paulo", "Oslo"]) await user.click(screen.getByRole("option", { name }));
    await press("Remove zürich");
    expect(await submit()).toEqual({ city: ["Bergen", "São Paulo"] });
  });

  test("searches remotely after a pause, and keeps the picked label", async () => {
    const search = vi.fn(async ({ query }) => (query ? [{ value: query.length, label: `Result for ${query}` }] : []));
    const { user, type, submit } = await renderBox(z.number(), { options: search, debounceMs: 150 });
    await type("City", "");
    await user.paste("osl");
    await user.click(await screen.findByRole("option", { name: "Result for osl" }));
    expect(await submit()).toEqual({ city: 3 });
    expect(control("City")).toHaveValue("Result for osl");
    expect(search).toHaveBeenCalledTimes(3);
  });

  test("draws a few of 10,000 options, and finds any", async () => {
    const { user, type } = await renderBox(z.string(), {
      options: Array.from({ length: 10_000 }, (_, i) => `Place ${i}`),
    });
    await user.click(control("City"));
    expect(listed()).toHaveLength(50);
    await type("City", "9999");
    expect(listed()).toEqual(["Place 9999"]);
  });
});
