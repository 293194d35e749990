import { act, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { StrictMode } from "react";
import { SchemaForm } from "schemaform";
import { expect, vi } from "vitest";

/** Matches a label, with or without its "(optional)". */
const named = (name) => (typeof name === "string" ? (text) => text.replace(" (optional)", "") === name : name);

export const control = (name, nth = 0) =>
  screen.getAllByLabelText(named(name), { selector: "input, select, textarea" })[nth] as HTMLInputElement;
export const hasControl = (name) =>
  screen.queryAllByLabelText(named(name), { selector: "input, select, textarea" }).length > 0;
export const button = (name, nth = 0) => screen.getAllByRole("button", { name })[nth];
export const boxes = () => screen.queryAllByRole<HTMLInputElement>("textbox").map((box) => box.value);
export const optionsOf = (name) => [...control(name).querySelectorAll("option")].map((option) => option.text);

/** The text of every error beside a field or section. */
export const errors = () =>
  [...document.querySelectorAll("[data-slot=field-error]")].map((error) => error.textContent.trim());

export const pause = (ms = 0) => act(() => new Promise<void>((done) => setTimeout(done, ms)));

/** A promise that a test settles when it likes. */
export function deferred() {
  const handle = {};
  const promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return Object.assign(promise, handle as { resolve(value?): void; reject(error?): void });
}

export function person(onSubmit = vi.fn()) {
  const user = userEvent.setup({ delay: null, applyAccept: false });
  const press = (name, nth?) => user.click(button(name, nth));
  return {
    user,
    onSubmit,
    press,
    /** Replaces a control's text. */
    async type(name, text, nth?) {
      await user.clear(control(name, nth));
      if (text) await user.keyboard(text.replace(/[[{]/g, "$&$&"));
    },
    choose: (name, option, nth?) => user.selectOptions(control(name, nth), option),
    /** Presses Submit. Gives what the app was handed, or `undefined` if the form refused. */
    async submit() {
      const before = onSubmit.mock.calls.length;
      await press(/^submit/i);
      await pause();
      await waitFor(() => expect(document.querySelector("[type=submit][aria-busy]")).toBeNull(), { timeout: 5000 });
      return onSubmit.mock.calls[before]?.[0];
    },
  };
}

export function renderForm(schema, defaultValues?, { onSubmit: handler, ...props } = {} as Record<string, never>) {
  const onSubmit = vi.fn(handler);
  const element = (more?) => (
    <SchemaForm schema={schema} defaultValues={defaultValues} onSubmit={onSubmit} {...props} {...more} />
  );
  const view = render(element(), { wrapper: StrictMode });
  return { ...person(onSubmit), unmount: view.unmount, rerender: (more) => view.rerender(element(more)) };
}
