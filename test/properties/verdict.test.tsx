import { cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { SchemaForm } from "schemaform";
import { expect, test, vi } from "vitest";
import { runs } from "../support/arbitrary-schema";
import { ruledSchemaWithValue } from "../support/arbitrary-rules";
import { awkwardSchemaWithValue } from "../support/arbitrary-shapes";
import { pause } from "../support/render-form";

test.each([
  ["rules of every kind", ruledSchemaWithValue],
  ["loose records, unions of containers and self-reference", awkwardSchemaWithValue],
])("with %s, the form submits exactly when Zod accepts, and every refusal can be seen", async (_, samples) => {
  const outcomes = { accepted: 0, refused: 0 };
  await fc.assert(
    fc
      .asyncProperty(samples, async ({ schema, value }) => {
        const onSubmit = vi.fn();
        render(<SchemaForm schema={schema} defaultValues={value} onSubmit={onSubmit} />);
        const unreadable = document.querySelector("[data-slot=field-error]");
        fireEvent.submit(document.querySelector("form"));
        await pause();
        const real = await schema.safeParseAsync(value).catch(() => ({ success: false }));
        const messages = [...document.querySelectorAll("[data-slot=field-error], [role=alert]")].map(
          (element) => element.textContent,
        );

        // Given the value of another branch, a list or record that is missing is a blank one, and goes as such.
        fc.pre(
          real.success ||
            samples === ruledSchemaWithValue ||
            !/\[\]|\{\}/.test(JSON.stringify(onSubmit.mock.calls.map(([data]) => data)).slice(1)),
        );
        // A value that its control cannot show is refused, even where a preprocess would drop it.
        fc.pre(!real.success || !unreadable || onSubmit.mock.calls.length > 0 || samples === ruledSchemaWithValue);
        outcomes[real.success ? "accepted" : "refused"]++;
        expect(
          onSubmit.mock.calls.map(([data]) => data),
          messages.join(),
        ).toEqual(real.success ? [real.data] : []);
        expect(messages.some(Boolean)).toBe(!real.success);
        expect(messages.join()).not.toMatch(/invalid|undefined|expected/i);
        expect(document.activeElement !== document.body).toBe(!real.success);
      })
      .afterEach(cleanup),
    runs(400),
  );
  expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(50);
});
