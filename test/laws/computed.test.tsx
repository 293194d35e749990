import { render, screen } from "@testing-library/react";
import { useState } from "react";
import { SchemaForm, useSchemaForm } from "schemaform";
import { parseSubmission } from "schemaform/server";
import { expect, test } from "vitest";
import * as z from "zod";
import { control, person, renderForm } from "../support/render-form";
import { renderOwner } from "../support/with-form";

const trip = z.object({ nights: z.number(), cost: z.number() });
const cost = { compute: ({ values }) => values.nights * 80 };

test.each([undefined, 1])(
  "an inline compute mounts clean under an owner that reads formState (saved: %s)",
  async (saved) => {
    function Owner() {
      const fields = { cost: { compute: ({ values }) => values.nights * 80 } };
      const form = useSchemaForm({ schema: trip, fields, defaultValues: { nights: 2, cost: saved } });
      const { isDirty, dirtyFields } = form.formState;
      return (
        <SchemaForm
          form={form}
          aria-label={`${isDirty} ${Object.keys(dirtyFields).filter((key) => dirtyFields[key])}`}
        />
      );
    }
    render(<Owner />);
    expect(screen.getByRole("form")).toHaveAccessibleName("false");
    await person().type("Nights", "3");
    expect([control("Cost").value, screen.getByRole("form").ariaLabel]).toEqual(["240", "true nights"]);
  },
);

test.each([
  [
    "a hidden field's default",
    trip.extend({ long: z.boolean(), nights: z.number().default(1) }),
    { nights: { when: ({ values }) => values.long }, cost },
    { long: false, nights: 5 },
    { long: false, nights: 1, cost: 80 },
  ],
  [
    "rows that are shown again",
    z.object({ long: z.boolean(), stays: z.array(z.number()), cost: z.number() }),
    {
      "stays.*": { when: ({ values }) => values.long },
      cost: { compute: ({ values }) => values.stays.reduce((sum, nights) => sum + nights, 0) },
    },
    { long: true, stays: [2, 3] },
    { long: true, stays: [2, 3], cost: 5 },
  ],
  [
    "a section that is left to its default",
    z.object({ long: z.boolean(), nights: z.number(), bill: z.object({ cost: z.number() }).default({ cost: 0 }) }),
    { "bill.cost": cost },
    { long: false, nights: 2 },
    { long: false, nights: 2, bill: { cost: 160 } },
  ],
])("the form and the server agree on a total with %s", async (_, schema, fields, input, output) => {
  const { user, submit } = renderForm(schema, { ...input, long: !input.long }, { fields });
  await user.click(control("Long"));
  expect([await submit(), (await parseSubmission(schema, input, { fields })).data]).toEqual([output, output]);
});

test("a computed cell keeps no row that the server deletes", async () => {
  const schema = z.object({ nights: z.number(), rooms: z.array(z.object({ cost: z.number() })) });
  const values = { nights: 1, rooms: [{ id: 1 }, { id: 2 }] };
  const { type, rerender, submit } = renderForm(schema, undefined, { values, fields: { "rooms.*.cost": cost } });
  await type("Nights", "2");
  rerender({ values: { nights: 1, rooms: [{ id: 2 }] } });
  expect(await submit()).toEqual({ nights: 2, rooms: [{ cost: 160 }] });
});

test("the form object has the total that follows from a registered input", async () => {
  const app = renderOwner({ schema: trip, fields: { cost } }, (form) => (
    <input aria-label="Nights" {...form.register("nights")} />
  ));
  await app.type("Nights", "2");
  expect(app.form.getValues("cost")).toBe(160);
});

test("a parent that caps a value is told the total that follows", async () => {
  let held;
  function Parent() {
    const [values, setValues] = useState({ nights: 1 });
    const onValuesChange = (next) => setValues({ ...next, nights: next.nights && Math.min(next.nights, 7) });
    held = values;
    return <SchemaForm schema={trip} fields={{ cost }} values={values} onValuesChange={onValuesChange} />;
  }
  render(<Parent />);
  await person().user.type(control("Nights"), "0");
  expect(held).toEqual({ nights: 7, cost: 560 });
});

test("changed names a value that an edit has hidden by way of a total", async () => {
  const fields = { cost, reason: { when: ({ values }) => values.cost > 100 } };
  const saved = { nights: 2, cost: 160, reason: "Fair" };
  const { type, submit, onSubmit } = renderForm(trip.extend({ reason: z.string().optional() }), saved, { fields });
  await type("Nights", "1");
  await submit();
  expect(onSubmit.mock.lastCall[1].changed).toEqual(["nights", "cost", "reason"]);
});
