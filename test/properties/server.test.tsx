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

/** A section's path, from its legend and those around it. */
function pathOfSection(section) {
  const keys = [];
  for (let each = section; each; each = each.parentElement.closest("fieldset")) {
    const legend = each.querySelector(":scope > legend").textContent.replace(" (optional)", "");
    keys.unshift(/^Item \d+$/.test(legend) ? legend.slice(5) - 1 : legend.toLowerCase());
  }
  return keys.join(".");
}

/** Messages as one text for each path. */
const byPath = (errors) =>
  Object.fromEntries(
    [...new Set(errors.map(([path]) => path))].map((path) => [
      path,
      errors.flatMap(([at, text]) => (at === path ? text.trim() : [])).join(" "),
    ]),
  );

/** Submits the form on screen. Gives its output, the form data that its action got, and the errors by name. */
async function inBrowser(schema, value, steps = []) {
  const [onSubmit, action] = [vi.fn(), vi.fn()];
  render(<SchemaForm schema={schema} defaultValues={value} onSubmit={onSubmit} action={action} />);
  for (const step of steps) act(() => makeEdit(step));
  fireEvent.submit(document.querySelector("form"));
  await pause();
  // Each message is put down to the path of the control or section that it describes.
  const errors = [...document.querySelectorAll("[data-slot=field-error]")].map((error) => {
    const owner = document.getElementById(error.id.replace(/-error$/, ""));
    return [owner.getAttribute("name") ?? pathOfSection(owner), error.textContent];
  });
  for (const { textContent } of document.querySelectorAll("[data-slot=alert-description] > div"))
    errors.push(["", textContent]);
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

test("the browser and the server refuse the same values, in the same words at the same paths", async () => {
  await fc.assert(
    fc
      .asyncProperty(ruledSchemaWithValue, async ({ schema, value }) => {
        const { output, errors } = await inBrowser(schema, value);
        for (const body of [toFormData(schema, value), JSON.parse(JSON.stringify(value))]) {
          const { data, message = "", fieldErrors = {} } = await parseSubmission(schema, body);
          const said = Object.entries(fieldErrors).flatMap(([path, texts]) => texts.map((text) => [path, text]));
          expect(data).toEqual(output);
          expect(byPath(message ? [["", message], ...said] : said)).toEqual(byPath(errors));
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
