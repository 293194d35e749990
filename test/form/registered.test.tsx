import { render } from "@testing-library/react";
import { StrictMode } from "react";
import { useFieldArray } from "react-hook-form";
import { SchemaForm, SubmitButton, useSchemaForm } from "schemaform";
import { expect, test } from "vitest";
import * as z from "zod";
import { boxes, control, person } from "../support/render-form";

test("a registered control's own first value is submitted, and a date stays on screen", async () => {
  const schema = z.object({
    role: z.enum(["a", "b"]),
    born: z.date(),
    note: z.string().optional(),
  });
  const { submit, type, onSubmit } = person();
  function App() {
    const form = useSchemaForm({ schema });
    return (
      <SchemaForm form={form} onSubmit={onSubmit}>
        <select aria-label="Role" {...form.register("role")}>
          <option>a</option>
          <option>b</option>
        </select>
        <input aria-label="Born" type="date" {...form.register("born", { valueAsDate: true })} />
        <input aria-label="Note" {...form.register("note")} />
        <SubmitButton />
      </SchemaForm>
    );
  }
  render(<App />, { wrapper: StrictMode });
  await type("Born", "2020-01-02");
  expect(await submit()).toStrictEqual({ role: "a", born: new Date("2020-01-02") });
  expect(control("Born")).toHaveValue("2020-01-02");
});

test("a draft's rows reach a useFieldArray", async () => {
  const schema = z.object({ pets: z.array(z.object({ name: z.string() })) });
  const { submit, press, onSubmit } = person();
  function App() {
    const form = useSchemaForm({ schema, defaultValues: { pets: [{ name: "Rex" }] } });
    const { fields, append } = useFieldArray({ control: form.control, name: "pets" });
    return (
      <SchemaForm form={form} draft={{ key: "pets" }} onSubmit={onSubmit}>
        {fields.map(({ id }, index) => (
          <input key={id} aria-label="Pet" {...form.register(`pets.${index}.name`)} />
        ))}
        <button type="button" onClick={() => append({ name: "Tom" })}>
          Add
        </button>
        <SubmitButton />
      </SchemaForm>
    );
  }
  const { unmount } = render(<App />);
  await press("Add");
  unmount();
  render(<App />);
  expect(boxes()).toEqual(["Rex", "Tom"]);
  expect(await submit()).toEqual({ pets: [{ name: "Rex" }, { name: "Tom" }] });
});
