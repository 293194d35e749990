import { expect, jest, test } from "@jest/globals";
import { act, fireEvent, render, screen } from "@testing-library/react-native";
import { createRef } from "react";
import { AppState, Button, Text, TextInput } from "react-native";
import {
  SchemaField,
  SchemaFields,
  SchemaForm,
  SubmitButton,
  useSchemaField,
  useSchemaForm,
  useSchemaRows,
  useWizard,
} from "schemaform/native";
import * as z from "zod";
import { announced, asyncStorage, errors, focused, input, pause, press, renderForm, type } from "./support";

const person = z.object({ name: z.string().min(1), city: z.string().min(1) });
const ADA = { name: "Ada", city: "Lima" };

test("rows are added, moved, copied and removed, and each change is announced", async () => {
  const form = renderForm(z.object({ tags: z.array(z.string()) }), {
    defaultValues: { tags: ["a"] },
    fields: { tags: { duplicate: true } },
  });
  await press("Add tag");
  expect(focused()).toBe("Tag 2");
  await type("Tag 2", "b");
  for (const name of ["Move tag 2 up", "Duplicate tag 1", "Remove tag 3"]) await press(name);
  expect(announced()).toEqual(["Tag 2 added", "Tag 2 moved to position 1 of 2", "Tag 2 added", "Tag 3 removed"]);
  expect(await form.submit()).toEqual({ tags: ["b", "b"] });
});

test("confirmRemove asks first", async () => {
  const form = renderForm(z.object({ tags: z.array(z.string()) }), {
    defaultValues: { tags: ["a", "b"] },
    fields: { tags: { confirmRemove: true } },
  });
  for (const name of ["Remove tag 1", "Keep", "Remove tag 2", "Remove"]) await press(name);
  expect(await form.submit()).toEqual({ tags: ["a"] });
});

test("a union, an optional section, a record and a tuple", async () => {
  const form = renderForm(
    z.object({
      pay: z.discriminatedUnion("method", [
        z.object({ method: z.literal("card"), cvc: z.string() }),
        z.object({ method: z.literal("cash") }),
      ]),
      address: z.object({ street: z.string() }).optional(),
      labels: z.record(z.string(), z.string()),
      point: z.tuple([z.number(), z.number()]),
    }),
    { defaultValues: { labels: { k: "v" }, point: [1, 2] } },
  );
  await press("Card", "radio");
  await type("CVC", "123");
  await press("Cash", "radio");
  await press("Add address");
  expect(focused()).toBe("Street");
  await type("Street", "S");
  await type("Key 1", "j");
  await type("Point 2", "3");
  expect(await form.submit()).toEqual({
    pay: { method: "cash" },
    address: { street: "S" },
    labels: { j: "v" },
    point: [1, 3],
  });
});

test("conditions, computed fields, onEdit, warnings, groups and info", async () => {
  const form = renderForm(z.object({ count: z.number(), total: z.number(), reason: z.string().optional() }), {
    fields: {
      "": { groups: [{ title: "Order", fields: ["count"] }], groupAs: "tabs" },
      count: {
        info: "Whole boxes.",
        warn: ({ value }) => value > 9 && "Many",
        onEdit: ({ setValue }) => setValue("reason", "Bulk"),
      },
      total: { compute: ({ values }) => (values.count ?? 0) * 2 },
      reason: { when: ({ values }) => values.count > 9 },
    },
  });
  await type("Count", "10");
  await press("More about count");
  for (const text of ["Order", "Warning: Many", "Whole boxes."]) expect(screen.getByText(text)).toBeOnTheScreen();
  expect([input("Total").props.editable, await form.submit()]).toEqual([
    false,
    { count: 10, total: 20, reason: "Bulk" },
  ]);
  await type("Count", "1");
  expect(await form.submit()).toEqual({ count: 1, total: 2 });
});

const steps = [
  { title: "You", fields: ["name"] },
  { title: "Home", fields: ["city"] },
];

test("a wizard validates each step, and its review leads back to a field", async () => {
  const form = renderForm(person, { steps, review: true });
  await press("Next");
  expect(errors()).toEqual(["Name is required"]);
  await type("Name", "Al");
  await press("Next");
  expect(screen.getByRole("progressbar")).toHaveAccessibilityValue({ text: "Step 2 of 3" });
  await type("City", "Lima");
  await press("Next");
  expect(screen.getByText("Lima")).toBeOnTheScreen();
  await press("Change name");
  expect(focused()).toBe("Name");
  await type("Name", "Ada");
  await press("Next");
  expect(await form.submit()).toEqual(ADA);
});

test("async validation says that it is checking", async () => {
  let answer;
  renderForm(z.object({ name: z.string().refine(() => new Promise((done) => (answer = done)), "Taken") }));
  await type("Name", "Ada");
  expect(screen.getByText("Checking…")).toBeOnTheScreen();
  await act(async () => answer(false));
  expect([errors(), announced()]).toEqual([["Taken"], ["Taken"]]);
});

test("a server's errors and its message show, and are announced", async () => {
  const responses = [
    { errors: { city: "Unknown" } },
    { success: false, message: "Try later" },
    { success: true, message: "Thanks" },
  ];
  const form = renderForm(person, { defaultValues: ADA, onSubmit: () => responses.shift() });
  for (const text of ["Unknown", "Try later", "Thanks"]) {
    await form.submit();
    expect([screen.getAllByText(text).length, announced().at(-1)]).toEqual([1, text]);
  }
});

test("a response can come as the result prop", async () => {
  const form = renderForm(person, { defaultValues: ADA, result: undefined });
  await form.submit();
  form.update({ result: { success: false, fieldErrors: { city: ["Unknown"] } } });
  expect(errors()).toEqual(["Unknown"]);
});

test("a refetch keeps an edit, and offers the saved value", async () => {
  const form = renderForm(person, { values: ADA, showConflicts: true });
  await type("Name", "Al");
  form.update({ values: { name: "Bo", city: "Oslo" } });
  expect([input("Name").props.value, input("City").props.value]).toEqual(["Al", "Oslo"]);
  await press("Use saved answer");
  expect(await form.submit()).toEqual({ name: "Bo", city: "Oslo" });
});

test("async default values can be retried", async () => {
  const form = renderForm(person, {
    defaultValues: jest.fn().mockRejectedValueOnce(new Error()).mockResolvedValue(ADA),
  });
  await pause();
  await press("Retry");
  expect(await form.submit()).toEqual(ADA);
});

test("a draft is stored as the app goes to the background, and restored from an async store", async () => {
  const draft = { key: "a", storage: asyncStorage() };
  const first = renderForm(person, { draft });
  await pause();
  await type("Name", "Ada");
  expect(draft.storage.items.size).toBe(0);
  await act(async () => AppState.addEventListener.mock.calls.at(-1)[1]("background"));
  expect(draft.storage.items.get("a")).toContain("Ada");
  first.unmount();
  renderForm(person, { draft });
  await pause();
  expect(input("Name")).toHaveDisplayValue("Ada");
  await press("Discard draft");
  expect([input("Name").props.value, draft.storage.items.size]).toEqual(["", 0]);
});

test("autosave saves after a pause, and offers a retry", async () => {
  const onAutosave = jest.fn().mockRejectedValueOnce(new Error());
  render(<SchemaForm schema={person} values={ADA} onAutosave={onAutosave} fields={{ "": { debounceMs: 1 } }} />);
  await type("Name", "Al");
  await pause(20);
  await press("Retry");
  expect([onAutosave.mock.calls[1][0], announced().at(-1)]).toEqual([{ ...ADA, name: "Al" }, "Saved"]);
});

test("a ref submits and resets", async () => {
  const [ref, onSubmit] = [createRef(), jest.fn()];
  render(<SchemaForm ref={ref} schema={person} defaultValues={ADA} onSubmit={onSubmit} />);
  await type("Name", "Al");
  await act(async () => ref.current.reset());
  await act(async () => ref.current.submit());
  expect(onSubmit.mock.calls[0][0]).toEqual(ADA);
});

test("the hooks and the form object work in the app's own layout", async () => {
  const schema = person.extend({ tags: z.array(z.string()) });
  const onSubmit = jest.fn();
  function Own({ form }) {
    const { inputProps, errors } = useSchemaField("name");
    const { add } = useSchemaRows("tags");
    return (
      <>
        <TextInput {...inputProps} />
        <Text>{`${errors} ${useWizard().isLast}`}</Text>
        <Button title="More" onPress={() => add("a")} />
        <Button title="Fill" onPress={() => form.setValue("city", "Lima")} />
        <SchemaField name="tags">
          {({ name, label }) => <SchemaField name={name} placeholder={`My ${label}`} />}
        </SchemaField>
        <SchemaFields except={["name", "tags"]} />
        <SubmitButton>Send</SubmitButton>
      </>
    );
  }
  function Screen() {
    const form = useSchemaForm({ schema });
    return (
      <SchemaForm form={form} onSubmit={onSubmit}>
        <Own form={form} />
      </SchemaForm>
    );
  }
  render(<Screen />);
  for (const name of ["More", "Fill", "Send"]) await press(name);
  expect([focused(), screen.getByPlaceholderText("My Tag 1").props.value]).toEqual(["Name", "a"]);
  expect(screen.getByText("Name is required true")).toBeOnTheScreen();
  fireEvent.changeText(input("Name"), "Ada");
  await press("Send");
  expect(onSubmit.mock.calls[0][0]).toEqual({ ...ADA, tags: ["a"] });
});

test("an error of a field that the layout leaves out is listed", async () => {
  const form = renderForm(person, {
    defaultValues: { name: "Ada" },
    children: [<SchemaField key="a" name="name" />, <SubmitButton key="b" />],
  });
  await form.submit();
  expect(screen.getByRole("link", { name: "City is required" })).toBeOnTheScreen();
});
