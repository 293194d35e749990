import { act, render, screen, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { useFieldArray, useForm, useFormContext, useWatch } from "react-hook-form";
import { SchemaFields, SchemaForm, SubmitButton, useSchemaForm } from "schemaform";
import { FormControl, FormDescription, FormField, FormItem, FormLabel, FormMessage, Input } from "schemaform/ui";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, control, errors, pause, person } from "../support/render-form";

const profile = z.object({
  name: z.string().min(1),
  age: z.number().optional(),
  address: z.object({ city: z.string().min(1) }),
  tags: z.array(z.string()),
});
const saved = { name: "Ada", age: 36, address: { city: "Oslo" }, tags: ["a"] };

function renderWithForm(options = {}, children?) {
  const app = { ...person(), form: undefined, state: undefined };
  function App() {
    const form = useSchemaForm({ schema: profile, defaultValues: saved, ...options });
    app.form = form;
    app.state = {
      ...form.formState,
      ...Object.fromEntries(Object.getOwnPropertyNames(form.formState).map((key) => [key, form.formState[key]])),
    };
    return (
      <>
        <output data-testid="age">{JSON.stringify(form.watch("age"))}</output>
        <SchemaForm form={form} onSubmit={app.onSubmit}>
          {children}
        </SchemaForm>
      </>
    );
  }
  render(<App />, { wrapper: StrictMode });
  return app;
}

test("watch and getValues give typed values", async () => {
  const app = renderWithForm();
  await app.type("Age", "40");
  expect(screen.getByTestId("age")).toHaveTextContent(/^40$/);
  await app.type("Age", "");
  expect(screen.getByTestId("age")).toBeEmptyDOMElement();
  expect(app.form.getValues()).toEqual({ ...saved, age: undefined });
});

test("setValue reaches fields, sections and lists, and can clear", async () => {
  const app = renderWithForm();
  act(() => {
    app.form.setValue("age", undefined);
    app.form.setValue("address", { city: "Lima" });
    app.form.setValue("tags", ["x", "y"]);
  });
  expect(boxes()).toEqual(["Ada", "", "Lima", "x", "y"]);
  expect(await app.submit()).toEqual({ name: "Ada", address: { city: "Lima" }, tags: ["x", "y"] });
  await act(async () => app.form.setValue("name", "", { shouldValidate: true, shouldDirty: true }));
  expect(errors()).toEqual(["Name is required"]);
  // Older versions list the clean fields too, as false.
  expect(JSON.stringify(app.state.dirtyFields).match(/\w*"?:?true/g)).toEqual(['name":true']);
});

test("setValue on a tag switches branch", async () => {
  const schema = z.discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("a"), x: z.string() }),
    z.strictObject({ kind: z.literal("b") }),
  ]);
  const app = renderWithForm({ schema, defaultValues: { kind: "a", x: "1" } });
  act(() => app.form.setValue("kind", "b"));
  expect(app.form.getValues()).toEqual({ kind: "b" });
  expect(await app.submit()).toEqual({ kind: "b" });
});

test("formState follows edits, errors and submits", async () => {
  const app = renderWithForm();
  await waitFor(() => expect(app.state).toMatchObject({ isDirty: false, isValid: true }));
  await app.type("City", "");
  await app.user.tab();
  expect(app.state).toMatchObject({
    isDirty: true,
    isValid: false,
    dirtyFields: { address: { city: true } },
    touchedFields: { address: { city: true } },
    errors: { address: { city: { message: "City is required" } } },
  });
  await app.type("City", "Oslo");
  expect(app.state.isDirty).toBe(false);
  expect(app.state.errors).toEqual({});
  await app.press("Add tag");
  expect(app.state.isDirty).toBe(true);
  await app.submit();
  expect(app.state).toMatchObject({ isDirty: false, isSubmitted: true, isSubmitSuccessful: true, submitCount: 1 });
});

test("reset goes back, or to new values, and takes errors and unreadable text with it", async () => {
  const app = renderWithForm();
  await app.type("Age", "x");
  await app.press("Remove tag 1");
  await app.submit();
  act(() => app.form.reset());
  expect(boxes()).toEqual(["Ada", "36", "Oslo", "a"]);
  expect(errors()).toEqual([]);
  act(() => app.form.reset({ name: "Bo" }));
  expect(boxes()).toEqual(["Bo", "", ""]);
  expect(app.state).toMatchObject({ isDirty: false, submitCount: 0 });
  await app.type("Age", "7");
  act(() => app.form.reset(saved, { keepDirtyValues: true }));
  expect(boxes()).toEqual(["Ada", "7", "Oslo", "a"]);
  act(() => app.form.resetField("age"));
  expect(control("Age")).toHaveValue("36");
  expect(app.state.isDirty).toBe(false);
});

test("trigger checks a field, a section or everything", async () => {
  const app = renderWithForm({ defaultValues: {} });
  expect(await act(() => app.form.trigger("age"))).toBe(true);
  expect(await act(() => app.form.trigger("address", { shouldFocus: true }))).toBe(false);
  expect(errors()).toEqual(["City is required"]);
  expect(control("City")).toHaveFocus();
  expect(await act(() => app.form.trigger())).toBe(false);
  expect(errors()).toHaveLength(2);
  act(() => app.form.clearErrors("name"));
  expect(errors()).toEqual(["City is required"]);
});

test("setError shows until that field is edited, and a root error shows at the top", async () => {
  const app = renderWithForm();
  act(() => {
    app.form.setError("name", { type: "manual", message: "Taken" }, { shouldFocus: true });
    app.form.setError("root.server", { message: "Down" });
  });
  expect(control("Name")).toHaveFocus();
  expect(screen.getByRole("alert")).toHaveTextContent("Down");
  await app.type("City", "Lima");
  expect(app.state.errors).toMatchObject({
    name: { type: "manual", message: "Taken" },
    root: { server: { message: "Down" } },
  });
  await app.type("Name", "Bo");
  expect(errors()).toEqual([]);
  await app.submit();
  expect(screen.queryByRole("alert")).toBeNull();
});

test("handleSubmit gives the output, or the errors", async () => {
  const app = renderWithForm({ schema: z.object({ n: z.string().min(1).transform(Number) }), defaultValues: {} });
  const [valid, invalid] = [vi.fn(), vi.fn()];
  await act(() => app.form.handleSubmit(valid, invalid)());
  expect(invalid.mock.calls[0][0]).toMatchObject({ n: { message: "N is required" } });
  await app.type("N", "4");
  await act(() => app.form.handleSubmit(valid, invalid)());
  expect(valid.mock.calls[0][0]).toEqual({ n: 4 });
});

test("fields written by hand work beside generated ones", async () => {
  function ByHand() {
    const { register } = useFormContext();
    const { append } = useFieldArray({ name: "tags" });
    return (
      <>
        <input aria-label="Years" {...register("age")} />
        <FormField
          name="name"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Known as</FormLabel>
              <FormControl>
                <Input {...field} />
              </FormControl>
              <FormDescription>
                In <City />
              </FormDescription>
              <FormMessage />
            </FormItem>
          )}
        />
        <button type="button" onClick={() => append("b")}>
          More
        </button>
      </>
    );
  }
  const City = () => useWatch({ name: "address.city" });
  const app = renderWithForm(
    {},
    <>
      <ByHand />
      <SchemaFields except={["name", "age"]} />
      <SubmitButton />
    </>,
  );
  await app.type("Known as", "");
  await app.type("Years", "1.5");
  await app.type("City", "Lima");
  await app.press("More");
  expect(await app.submit()).toBeUndefined();
  expect(control("Known as")).toHaveAccessibleDescription("In Lima Name is required");
  expect(control("Known as")).toHaveFocus();
  await app.type("Known as", "Bo");
  await pause();
  expect(errors()).toEqual([]);
  expect(await app.submit()).toEqual({ name: "Bo", age: 1.5, address: { city: "Lima" }, tags: ["a", "b"] });
});

test("a form from useForm is refused", () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const App = () => <SchemaForm form={useForm()} />;
  expect(() => render(<App />)).toThrow(/useSchemaForm/);
});
