import { render } from "@testing-library/react";
import { StrictMode } from "react";
import { SchemaForm, useSchemaForm } from "schemaform";
import { vi } from "vitest";
import { deferred, pause, person } from "./render-form";

/** Renders a form whose owner has the form object and reads its state. `layout(form)` gives its children. */
export function renderOwner(options, layout?) {
  const onSubmit = vi.fn(options.onSubmit);
  const app = {};
  function Owner({ more }) {
    const { warnOnLeave, resetOnSuccess, ...rest } = { ...options, ...more };
    const form = (app.form = useSchemaForm(rest));
    app.isDirty = form.formState.isDirty;
    return <SchemaForm {...{ form, onSubmit, warnOnLeave, resetOnSuccess }}>{layout?.(form)}</SchemaForm>;
  }
  const view = render(<Owner />, { wrapper: StrictMode });
  return Object.assign(app, person(onSubmit), { rerender: (more) => view.rerender(<Owner more={more} />) });
}

/** An async function whose calls end when the test says, each with what `result` makes of its arguments. */
export function slow(result = () => undefined) {
  const waiting = [];
  const call = vi.fn(async (...args) => {
    const gate = deferred();
    waiting.push(gate);
    await gate;
    return result(...args);
  });
  /** Ends the calls that are waiting, the oldest first unless `reversed`. */
  const land = async (reversed = false) => {
    for (const gate of reversed ? waiting.splice(0).reverse() : waiting.splice(0)) {
      gate.resolve();
      await pause();
    }
  };
  return Object.assign(call, { land });
}

export const aFile = (name = "cv.txt") => new File(["text"], name, { type: "text/plain" });

/** Whether the browser would ask before the page is left. */
export const asksToLeave = () => !dispatchEvent(new Event("beforeunload", { cancelable: true }));
