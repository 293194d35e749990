import { cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { SchemaForm } from "schemaform";
import { expect, test, vi } from "vitest";
import { runs, schemaWithValue } from "../support/arbitrary-schema";
import { errors, pause } from "../support/render-form";

async function submitted(onSubmit) {
  fireEvent.submit(document.querySelector("form"));
  await pause();
  expect(errors()).toEqual([]);
  return onSubmit.mock.lastCall?.[0];
}

test("any schema renders, and an untouched submit is schema.parse(value)", async () => {
  await fc.assert(
    fc
      .asyncProperty(schemaWithValue, async ({ schema, value }) => {
        const onSubmit = vi.fn();
        render(<SchemaForm schema={schema} defaultValues={value} onSubmit={onSubmit} />);
        expect(await submitted(onSubmit)).toEqual(schema.parse(value));
      })
      .afterEach(cleanup),
    runs(300),
  );
});

test("the same holds for values that replace others", async () => {
  await fc.assert(
    fc
      .asyncProperty(schemaWithValue, async ({ schema, value, other }) => {
        const onSubmit = vi.fn();
        const { rerender } = render(<SchemaForm schema={schema} values={other} onSubmit={onSubmit} />);
        rerender(<SchemaForm schema={schema.clone()} values={value} onSubmit={onSubmit} />);
        expect(await submitted(onSubmit)).toEqual(schema.parse(value));
      })
      .afterEach(cleanup),
    runs(150),
  );
});
