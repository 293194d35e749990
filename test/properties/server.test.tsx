import { act, cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { renderToString } from "react-dom/server";
import { SchemaForm } from "schemaform";
import { toFormData } from "schemaform/core";
import { parseSubmission } from "schemaform/server";
import { expect, test, vi } from "vitest";
import { edits, makeEdit } from "../support/arbitrary-edits";
import { ruledSchemaWithValue } from "../support/arbitrary-rules";
import { runs, schemaWithValue } from "../support/arbitrary-schema";
import { pause } from "../support/render-form";

/** Submits the form on screen. Gives its output, the form data that its action got, and the errors by name. */
async function inBrowser(schema, value, steps = []) {
  const [onSubmit, action] = [vi.fn(), vi.fn()];
  render(<SchemaForm schema={schema} defaultValues={value} onSubmit={onSubmit} action={action} />);
  for (const step of steps) act(() => makeEdit(step));
  fireEvent.submit(document.querySelector("form"));
  await pause();
  const errors = [...document.querySelectorAll("[data-slot=field-error], [data-slot=alert-description] > div")].map(
    (error) => error.textContent,
  );
  return { output: onSubmit.mock.lastCall?.[0], posted: action.mock.lastCall?.[1], errors };
}

test("what a form's action is sent gives the server the browser's output", async () => {
  await fc.assert(
    fc
      .asyncProperty(schemaWithValue, edits, async ({ schema, value, other }, steps) => {
        expect(await parseSubmission(schema, toFormData(schema, other))).toEqual({
          success: true,
          data: schema.parse(other),
        });
        const { output, posted } = await inBrowser(schema, value, steps.slice(0, 2));
        if (posted) expect(await parseSubmission(schema, posted)).toEqual({ success: true, data: output });
      })
      .afterEach(cleanup),
    runs(200),
  );
});

test("the browser and the server refuse the same values, in the same words", async () => {
  await fc.assert(
    fc
      .asyncProperty(ruledSchemaWithValue, async ({ schema, value }) => {
        const { output, errors } = await inBrowser(schema, value);
        for (const body of [toFormData(schema, value), JSON.parse(JSON.stringify(value))]) {
          const { data, message = "", fieldErrors = {} } = await parseSubmission(schema, body);
          const said = [message, ...Object.values(fieldErrors).flat()];
          const words = (texts) => new Set(texts.join(" ").split(/\s+/).filter(Boolean));
          expect(data).toEqual(output);
          expect(words(said)).toEqual(words(errors));
        }
      })
      .afterEach(cleanup),
    runs(150),
  );
});

test("an untouched form that is posted without JavaScript gives schema.parse(value)", async () => {
  await fc.assert(
    fc.asyncProperty(schemaWithValue, async ({ schema, value }) => {
      const page = document.createElement("div");
      page.innerHTML = renderToString(<SchemaForm schema={schema} defaultValues={value} action="/" />);
      // A saved password is not written into the page a second time, so it comes back only as its control posts it.
      fc.pre(!page.innerHTML.includes("password"));
      expect(await parseSubmission(schema, new FormData(page.querySelector("form")))).toEqual({
        success: true,
        data: schema.parse(value),
      });
    }),
    runs(200),
  );
});

test("no posted names make it throw", async () => {
  const segment = fc.constantFrom(
    ..."a b id kind 0 1 7 -1 999999999 __proto__ constructor prototype length sf~keys sf~choice sf~extras sf~x%002ey p q".split(
      " ",
    ),
    "",
  );
  const name = fc.oneof(
    fc.array(segment, { maxLength: 5 }).map((all) => all.join(".")),
    fc.string(),
  );
  const value = fc.oneof(
    fc.constantFrom("", "one", "2", "0", "on", "sf~"),
    fc.string(),
    fc.constant(new File(["x"], "x")),
  );
  const tagged = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.record({
      $: fc.constantFrom("Map", "Set", "Date", "bigint", "File", "object"),
      v: fc.jsonValue({ maxDepth: 2 }),
    }),
  );
  const note = fc.record({
    whole: fc.boolean(),
    exact: fc.dictionary(name, fc.tuple(fc.constantFrom(null, ""), tagged)),
  });
  await fc.assert(
    fc.asyncProperty(
      schemaWithValue,
      fc.array(fc.tuple(name, value)),
      fc.option(note),
      fc.jsonValue(),
      async ({ schema }, entries, noted, json) => {
        const body = new FormData();
        for (const entry of entries) body.append(...entry);
        if (noted) body.append("sf~form", JSON.stringify(noted));
        for (const input of [body, json, { a: json, b: [json], id: { kind: "one", a: json } }]) {
          const { success, status = 400 } = await parseSubmission(schema, input);
          expect([typeof success, Math.floor(status / 100)]).toEqual(["boolean", 4]);
        }
        expect(Object.keys(Object.prototype)).toEqual([]);
      },
    ),
    runs(500),
  );
});
