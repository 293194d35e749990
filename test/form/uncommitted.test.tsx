import { act, render, screen } from "@testing-library/react";
import { lazy, startTransition, Suspense, useState } from "react";
import { SchemaFields, SchemaForm, SubmitButton, useSchemaForm } from "schemaform";
import { de } from "schemaform/locales";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, deferred, errors, hasControl, person } from "../support/render-form";

const first = { schema: z.object({ name: z.string().min(2) }), values: { name: "Ada" } };

/** What the render that React throws away is given. */
const CHANGES = {
  schema: { schema: z.object({ name: z.string().min(9), city: z.string().min(1) }) },
  values: { values: { name: "Other" } },
  fields: { fields: { name: { when: () => false } } },
  messages: { messages: de },
  steps: {
    steps: [
      { title: "One", fields: [] },
      { title: "Two", fields: ["name"] },
    ],
  },
  draft: { draft: { key: "uncommitted" } },
  onValuesChange: { onValuesChange: vi.fn() },
};

const Hooked = ({ onSubmit, children, ...options }) => (
  <SchemaForm form={useSchemaForm(options)} onSubmit={onSubmit}>
    {children}
  </SchemaForm>
);

describe.each(Object.entries({ SchemaForm, useSchemaForm: Hooked }))("through %s", (_, Form) => {
  function mount(change) {
    const loading = deferred();
    const Slow = lazy(() => loading);
    const [later, actions] = [vi.fn(), person()];
    const app = {};
    function App() {
      const [changed, setChanged] = useState(false);
      app.change = () => act(async () => startTransition(() => setChanged(true)));
      return (
        <Suspense>
          <Form {...first} onSubmit={actions.onSubmit} {...(changed && { ...change, onSubmit: later })}>
            <SchemaFields />
            <SubmitButton />
          </Form>
          {changed && <Slow />}
        </Suspense>
      );
    }
    render(<App />);
    return { ...actions, ...app, later, finish: () => act(async () => loading.resolve({ default: () => null })) };
  }

  test.each(Object.entries(CHANGES))("a render with other %s that never commits changes nothing", async (_, props) => {
    const { change, type, submit, later } = mount(props);
    await change();
    expect(await submit()).toEqual({ name: "Ada" });
    await type("Name", "A");
    expect(await submit()).toBeUndefined();
    expect([boxes(), errors()]).toEqual([["A"], ["Name must be at least 2 characters"]]);
    act(() => void window.dispatchEvent(new Event("pagehide")));
    expect(localStorage).toHaveLength(0);
    expect(later).not.toHaveBeenCalled();
    expect(CHANGES.onValuesChange.onValuesChange).not.toHaveBeenCalled();
    expect(screen.queryByRole("heading")).toBeNull();
  });

  test("once it commits, it counts, and what was typed meanwhile stays", async () => {
    const { change, type, finish } = mount(CHANGES.schema);
    await change();
    await type("Name", "Grace");
    expect(hasControl("City")).toBe(false);
    await finish();
    expect(boxes()).toEqual(["Grace", ""]);
  });
});
