import { jest } from "@jest/globals";
import { act, fireEvent, render, screen } from "@testing-library/react-native";
import { StrictMode } from "react";
import { AccessibilityInfo, Pressable, TextInput } from "react-native";
import { SchemaForm } from "schemaform/native";

export const pause = (ms = 0) => act(() => new Promise((done) => setTimeout(done, ms)));

export const input = (label) => screen.getByLabelText(new RegExp(`^${label}( \\(optional\\))?$`));

export async function type(label, text) {
  fireEvent(input(label), "focus");
  fireEvent.changeText(input(label), text);
  fireEvent(input(label), "blur");
  await pause();
}

export async function press(name, role = "button") {
  fireEvent.press(screen.getByRole(role, { name }));
  await pause();
}

export const errors = () => screen.queryAllByRole("alert").map(({ props }) => props.children);

export const announced = () => AccessibilityInfo.announceForAccessibilityWithOptions.mock.calls.map(([text]) => text);

/** The label of the text input that was last told to take focus. */
export const focused = () =>
  TextInput.prototype.focus.mock.contexts.findLast(({ props }) => props["aria-label"])?.props["aria-label"];

/** Renders a form. Its `submit` presses the button, and gives what was submitted, if anything was. */
export function renderForm(schema, props = {}) {
  const onSubmit = jest.fn(props.onSubmit);
  const element = (more?) => <SchemaForm schema={schema} {...props} {...more} onSubmit={onSubmit} />;
  const view = render(element(), { wrapper: StrictMode });
  return {
    unmount: view.unmount,
    update: (more) => view.rerender(element(more)),
    async submit(name = "Submit") {
      onSubmit.mockClear();
      await press(name);
      return onSubmit.mock.calls[0]?.[0];
    },
  };
}

/** Stands for an app's file picker. */
export const Picker = ({ name, onChange, accessibilityLabel, disabled, readOnly }) => (
  <Pressable
    role="button"
    testID={name}
    aria-label={`Pick ${accessibilityLabel}`}
    disabled={disabled || readOnly}
    onPress={(file) => onChange({ name: file?.name ?? "a.png", type: "image/png", size: 7, uri: "file:///a.png" })}
  />
);

export function asyncStorage() {
  const items = new Map();
  return {
    items,
    getItem: async (key) => items.get(key) ?? null,
    setItem: async (key, text) => void items.set(key, text),
    removeItem: async (key) => void items.delete(key),
  };
}
