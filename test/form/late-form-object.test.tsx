import { fireEvent, render, screen, waitFor } from "@testing-library/react";
import { StrictMode, useEffect } from "react";
import * as rhf from "react-hook-form";
import { SchemaField, SchemaForm, useSchemaField } from "schemaform";
import { expect, test, vi } from "vitest";
import * as z from "zod";

vi.mock("react-hook-form", async (original) => {
  const real = await original();
  return { ...real, createFormControl: vi.fn(real.createFormControl) };
});

const schema = z.object({ name: z.string().min(2), age: z.number().optional(), city: z.string() });
const defaultValues = { name: "Ada", city: "Lima" };

function enter(label, value) {
  fireEvent.change(screen.getByLabelText(label), { target: { value } });
  fireEvent.blur(screen.getByLabelText(label));
}

function State() {
  const { formState, getValues } = rhf.useFormContext();
  const { isDirty, isValid, dirtyFields, touchedFields, errors, submitCount } = formState;
  const names = [dirtyFields, touchedFields, errors].map((each) => Object.keys(each).sort());
  return <pre>{JSON.stringify([isDirty, isValid, submitCount, names, getValues(), formState.defaultValues])}</pre>;
}

test("a form that nothing asks for its form object makes none, until onSubmit uses it", async () => {
  rhf.createFormControl.mockClear();
  const seen = [];
  const onSubmit = (_, { form }) => {
    seen.push(
      rhf.createFormControl.mock.calls.length,
      form.getValues("name"),
      form.formState.isSubmitting,
      form.formState.isDirty,
    );
    form.setError("city", { message: "Unknown" });
  };
  render(<SchemaForm schema={schema} defaultValues={defaultValues} onSubmit={onSubmit} />);
  enter("Name", "Bo");
  fireEvent.click(screen.getByRole("button"));
  await screen.findByText("Unknown");
  expect(seen).toEqual([0, "Bo", true, true]);
});

test("a form object that is first used late says what one that was there from the start does, and remounts nothing", async () => {
  const play = async (isEarly) => {
    const form = (shows) => <SchemaForm schema={schema} defaultValues={defaultValues} buttons={shows && <State />} />;
    const { rerender, unmount } = render(form(isEarly), { wrapper: StrictMode });
    const input = screen.getByLabelText("Name");
    enter("Name", "B");
    enter(/Age/, "1x");
    fireEvent.click(screen.getByRole("button"));
    await screen.findByRole("alert");
    rerender(form(true));
    const said = () => JSON.parse(document.querySelector("pre").textContent);
    await waitFor(() => expect(said()[2]).toBe(1));
    const invalid = said();
    enter("Name", "Ada");
    enter(/Age/, "");
    await waitFor(() => expect(said().slice(0, 2)).toEqual([false, true]));
    expect(screen.getByLabelText("Name")).toBe(input);
    const valid = said();
    unmount();
    return [invalid, valid];
  };
  const late = await play(false);
  expect(late[0].slice(0, 4)).toEqual([true, false, 1, Array(3).fill(["age", "name"])]);
  expect(late).toEqual(await play(true));
});

test("the context's control and methods keep their identity, and the hooks take it as a form", async () => {
  const effect = vi.fn();
  function Inside() {
    const form = rhf.useFormContext();
    const { control, reset, formState } = form;
    useEffect(() => void effect(), [control, reset]);
    return <output>{`${useSchemaField("name", form).value} ${formState.isValid} ${formState.isDirty}`}</output>;
  }
  render(
    <SchemaForm schema={schema} defaultValues={defaultValues}>
      <SchemaField name="name" />
      <Inside />
    </SchemaForm>,
  );
  await screen.findByText("Ada true false");
  enter("Name", "B");
  await screen.findByText("B false true");
  expect(effect).toHaveBeenCalledOnce();
});
