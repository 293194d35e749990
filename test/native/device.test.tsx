import { expect, jest, test } from "@jest/globals";
import { act, fireEvent, render, screen } from "@testing-library/react-native";
import { AccessibilityInfo, Dimensions, Keyboard, StyleSheet, TextInput, useColorScheme, View } from "react-native";
import { SchemaForm, SchemaFormProvider } from "schemaform/native";
import * as z from "zod";
import { announced, focused, input, press, renderForm, type } from "./support";

const styleOf = (element) => StyleSheet.flatten(element.props.style);
const text = z.string().min(1);

test("a failed submit scrolls to the first error, focuses it and announces it", async () => {
  const scrollTo = jest.fn();
  const scrollRef = { current: { scrollTo, getInnerViewRef: () => ({}) } };
  View.prototype.measureLayout.mockImplementation(function (_, measured) {
    measured(0, this.props.testID === "field:b" ? 500 : 0);
  });
  const form = renderForm(z.object({ a: text, b: text, c: text }), { scrollRef, defaultValues: { a: "a" } });
  await form.submit();
  expect([scrollTo.mock.calls, focused(), announced()]).toEqual([[[{ y: 484 }]], "B", ["B is required"]]);
});

test("Return moves to the next field that can be edited, whatever its kind, and at the last closes the keyboard", async () => {
  const dismiss = jest.spyOn(Keyboard, "dismiss");
  const schema = z.object({ a: text, rows: z.array(text), b: text, c: z.enum(["x", "y"]), d: text });
  renderForm(schema, { fields: { b: { disabled: true } } });
  await press("Add row");
  TextInput.prototype.focus.mockClear();
  fireEvent(input("A"), "submitEditing");
  expect([focused(), input("A").props.returnKeyType]).toEqual(["Row 1", "next"]);
  fireEvent(input("Row 1"), "submitEditing");
  expect(AccessibilityInfo.sendAccessibilityEvent.mock.calls[0][0].props.children).toContain("C");
  dismiss.mockClear();
  fireEvent(input("D"), "focus");
  fireEvent(input("D"), "submitEditing");
  expect([input("D").props.returnKeyType, dismiss.mock.calls.length]).toEqual(["done", 1]);
});

test("labels, hints, errors and states reach a screen reader", async () => {
  const schema = z.object({ age: z.int().optional().describe("In years."), size: z.enum(["s", "m"]), city: text });
  const form = renderForm(schema, {
    fields: { city: { disabled: true } },
    defaultValues: { city: "a" },
    onSubmit: () => new Promise(() => {}),
  });
  await type("Age", "1.5");
  expect(screen.getByLabelText("Age (optional)").props.accessibilityHint).toBe("Age must be a whole number. In years");
  expect(input("Size").props.role).toBe("radiogroup");
  expect(input("City")).toBeDisabled();
  await type("Age", "");
  await press("M", "radio");
  await form.submit();
  expect(screen.getByRole("button", { name: "Submit" })).toBeBusy();
});

test("every touch target is at least 44 points", async () => {
  const schema = z.object({
    password: text,
    size: z.enum(["s"]),
    on: z.boolean(),
    rows: z.array(z.int()),
    tags: z.array(text),
    days: z.array(z.enum(["mo", "tu"])),
  });
  renderForm(schema, {
    defaultValues: { rows: [1, 2], tags: ["a"] },
    fields: { tags: { widget: "tags" }, size: { widget: "radio" } },
    theme: { fontSize: 10 },
  });
  const targets = [...screen.getAllByRole(/^(button|radio|checkbox)$/), ...screen.root.findAllByType("TextInput")];
  expect(targets.length).toBeGreaterThan(15);
  for (const target of targets) expect(styleOf(target)).toMatchObject({ minHeight: 44, minWidth: 44 });
  // The system's switch is 20 points high at the least.
  expect(screen.getByRole("switch").props.hitSlop * 2 + 20).toBeGreaterThanOrEqual(44);
});

test("it follows the colour scheme and the font scale, under the themes of a provider and of the form", () => {
  const element = (theme?) => (
    <SchemaFormProvider theme={{ primary: "blue", fontSize: 20 }}>
      <SchemaForm schema={z.object({ a: text, b: z.enum(["x", "y"]) })} theme={theme} />
    </SchemaFormProvider>
  );
  const look = () => [
    styleOf(input("A")).color,
    styleOf(input("A")).fontSize,
    styleOf(screen.getByRole("button")).backgroundColor,
  ];
  render(element());
  expect(look()).toEqual(["#0a0a0a", 20, "blue"]);
  useColorScheme.mockReturnValue("dark");
  screen.rerender(element({ primary: "red" }));
  expect(look()).toEqual(["#fafafa", 20, "red"]);
  screen.rerender(element({ scheme: "light" }));
  expect(look()[0]).toBe("#0a0a0a");

  const markSize = () => styleOf(screen.getAllByRole("radio")[0].children[0]).width;
  const [before, window] = [markSize(), Dimensions.get("window")];
  act(() => Dimensions.set({ window: { ...window, fontScale: window.fontScale * 2 } }));
  expect(markSize()).toBe(before * 2);
});

test("a keystroke renders its own field alone, with errors on screen and a theme written inline", async () => {
  const renders = jest.spyOn(TextInput.prototype, "render");
  const schema = z.object({ a: text, b: text, rows: z.array(z.object({ c: text, d: text })) });
  const form = renderForm(schema, { defaultValues: { rows: [{}, {}] }, theme: { radius: 2 } });
  await form.submit();
  renders.mockClear();
  fireEvent.changeText(screen.getAllByLabelText("C")[1], "x");
  form.update({ theme: { radius: 2 } });
  expect(new Set(renders.mock.contexts.map(({ props }) => props.testID))).toEqual(new Set(["rows.1.c"]));
});
