import { act, fireEvent, render, within } from "@testing-library/react";
import fc from "fast-check";
import { SchemaForm } from "schemaform";
import { de } from "schemaform/locales";
import { FieldLegend, Input } from "schemaform/ui";
import { expect, test } from "vitest";
import * as z from "zod";

const schema = z.object({
  guests: z.array(
    z.object({ name: z.string().min(2), age: z.number(), pets: z.array(z.object({ a: z.string(), b: z.string() })) }),
  ),
});
const guest = (id) => ({ id, name: "x", age: id, pets: [1, 2].map((n) => ({ a: `${id}`, b: `${n}` })) });

/** With parts that are not ours, every name and number goes through React. */
const components = {
  FieldLegend: (props) => <FieldLegend {...props} />,
  Input: (props) => <Input {...props} data-typed={undefined} />,
};

const wordsIn = (form) =>
  [...form.querySelectorAll("legend, input, [data-slot=row-actions] > *")].map((element) =>
    [
      element.textContent,
      element.value,
      ...["name", "aria-label", "aria-disabled", "title"].map(element.getAttribute, element),
    ].join(),
  );

const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ press: fc.nat() }) },
  fc.record({ ids: fc.shuffledSubarray([1, 2, 3, 4, 5]) }),
  fc.record({ messages: fc.constantFrom(undefined, de) }),
  fc.record({ sortable: fc.constantFrom(true, false, "drag") }),
  fc.record({ disabled: fc.boolean() }),
);

test("rows that are renumbered in place read as those that React renders", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 12 }), async (steps) => {
      let state = { ids: [1, 2, 3, 4] };
      const element = (own) => (
        <SchemaForm
          schema={schema}
          values={{ guests: state.ids.map(guest) }}
          fields={{ guests: { duplicate: true, sortable: state.sortable } }}
          messages={state.messages}
          disabled={state.disabled}
          components={own}
        />
      );
      const forms = [undefined, components].map((own) => ({ own, ...render(element(own)) }));
      try {
        for (const { press, ...change } of steps) {
          state = { ...state, ...change };
          for (const { own, container, rerender } of forms) {
            const buttons = within(container).getAllByRole("button", { hidden: true });
            await act(async () =>
              press === undefined ? rerender(element(own)) : void fireEvent.click(buttons[press % buttons.length]),
            );
          }
          expect(wordsIn(forms[0].container)).toEqual(wordsIn(forms[1].container));
        }
      } finally {
        for (const { unmount } of forms) unmount();
      }
    }),
    { seed: 7, numRuns: 15 },
  );
}, 60_000);
