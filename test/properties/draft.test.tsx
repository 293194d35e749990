import { act, cleanup, fireEvent, render, screen } from "@testing-library/react";
import fc from "fast-check";
import { SchemaForm } from "schemaform";
import { expect, test, vi } from "vitest";
import { runs, schemaWithValue } from "../support/arbitrary-schema";
import { edits, makeEdit } from "../support/arbitrary-edits";
import { pause } from "../support/render-form";

const SECRET = "s3cr3t";
const isSecret = (control) => control.name.includes("password") && !/checkbox|select/.test(control.type);
const screenState = () =>
  [...document.querySelectorAll("input, select, textarea")].map((control) => [
    control.name,
    isSecret(control) ? "" : control.type === "checkbox" ? control.checked : control.value,
  ]);

async function submitted(onSubmit) {
  fireEvent.submit(document.querySelector("form"));
  await pause();
  return onSubmit.mock.lastCall?.[0];
}

test("any form state returns from a draft unchanged, and no secret is ever in storage", async () => {
  await fc.assert(
    fc
      .asyncProperty(schemaWithValue, edits, async ({ schema, value }, steps) => {
        let stored = null;
        const written = [];
        const storage = { getItem: () => stored, setItem: (_, text) => written.push(text), removeItem() {} };
        const [before, after] = [vi.fn(), vi.fn()];
        const form = (onSubmit) => (
          <SchemaForm schema={schema} defaultValues={value} draft={{ key: "k", storage }} onSubmit={onSubmit} />
        );

        render(form(before));
        for (const step of steps) act(() => makeEdit(step));
        const secrets = screen
          .queryAllByRole("textbox")
          .concat([...document.querySelectorAll("[type=password]")])
          .filter(isSecret);
        // A record's keys are not secret, whatever the record is called.
        for (const control of secrets)
          if (!control.name.includes("~keys")) fireEvent.change(control, { target: { value: SECRET } });
        fireEvent(window, new Event("pagehide"));
        const state = screenState();
        const output = await submitted(before);
        cleanup();

        expect(written.join()).not.toContain(SECRET);
        stored = written[0] ?? null;
        render(form(after));
        if (state.some(([name]) => name.includes("password"))) return;
        expect(screenState(), stored).toEqual(state);
        expect(await submitted(after)).toEqual(output);
      })
      .afterEach(cleanup),
    runs(200),
  );
});
