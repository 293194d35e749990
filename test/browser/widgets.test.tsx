import { render, screen, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { SchemaFields, SchemaForm, SubmitButton } from "schemaform";
import * as lite from "schemaform/lite";
import "schemaform/styles.css";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { CORE_WIDGETS } from "../../src/fields/widgets/core";
import { WIDGETS } from "../support/widgets";

test("every widget has a case", () => {
  const names = [...CORE_WIDGETS, ...Object.values(lite)].flatMap((part) => part.names ?? []);
  expect(Object.keys(WIDGETS).toSorted()).toEqual(names.toSorted());
});

describe.each(Object.entries(WIDGETS))("%s", (widget, { schema: own, saved, keys, typed }) => {
  const schema = z.object({ answer: own });
  const frame = () => screen.getByTestId("field");
  /** What has the field's name: its control, or the group of its controls. */
  const named = () => screen.queryByRole("group", { name: "Answer" }) ?? screen.getAllByLabelText("Answer")[0];
  const controls = () => [...frame().querySelectorAll("input, select, textarea, button")];
  const shown = () => [frame().textContent, controls().map(({ value, checked }) => [value, checked])];

  async function mount(props = {}) {
    const onSubmit = vi.fn();
    const element = (more?) => (
      <SchemaForm
        schema={schema}
        fields={{ answer: { widget, helpText: "A hint", ...props.meta } }}
        onSubmit={onSubmit}
        values={props.values}
        {...more}
      >
        <div data-testid="field">
          <SchemaFields />
        </div>
        <SubmitButton />
        <button type="reset">Reset</button>
      </SchemaForm>
    );
    const { rerender } = render(element(), { wrapper: StrictMode });
    await waitFor(() => expect(frame().querySelector("[aria-busy]")).toBeNull(), { timeout: 20_000 });
    const press = (name) => userEvent.click(screen.getByRole("button", { name }));
    return {
      press,
      rerender: (more) => rerender(element(more)),
      async answer() {
        if (!keys) return controls()[0].disabled || userEvent.upload(controls()[0], typed);
        controls()[0].focus();
        await userEvent.keyboard(keys.replaceAll("|", "").replace("[", "[["));
      },
      async submit() {
        onSubmit.mockClear();
        await press("Submit");
        await waitFor(() => expect(frame().closest("form").querySelector("[aria-busy]")).toBeNull());
        const answer = onSubmit.mock.lastCall?.[0].answer;
        return answer instanceof File ? answer.name : answer;
      },
    };
  }
  const as = (answer) => (answer instanceof File ? answer.name : answer);

  test("it has its label and its hint, and takes an answer", async () => {
    const { answer, submit } = await mount();
    expect(named()).toHaveAccessibleName("Answer");
    expect(named()).toHaveAccessibleDescription(/A hint/);
    await answer();
    expect(await submit()).toEqual(as(typed));
  });

  test("a refusal focuses it, and its error describes it until it is put right", async () => {
    const { answer, submit } = await mount();
    expect(await submit()).toBeUndefined();
    await waitFor(() => expect(frame()).toContainElement(document.activeElement));
    const error = frame().querySelector("[data-slot=field-error]");
    expect(document.activeElement).toHaveAccessibleDescription(new RegExp(error.textContent.trim()));
    expect(document.activeElement.closest("[aria-invalid=true]")).not.toBeNull();
    await answer();
    await waitFor(() => expect(frame().querySelector("[aria-invalid=true], [data-slot=field-error]")).toBeNull());
  });

  test("disabled, it has no live control, and its answer is still submitted", async () => {
    const { submit } = await mount({ values: { answer: saved }, meta: { disabled: true } });
    expect(controls().filter((control) => !control.matches(":disabled"))).toEqual([]);
    expect(await submit()).toEqual(as(saved));
  });

  test("read-only, it takes no edit", async () => {
    const { answer, submit } = await mount({ values: { answer: saved }, meta: { readOnly: true } });
    const before = shown();
    await answer();
    if (keys) expect(frame()).toContainElement(document.activeElement);
    await userEvent.keyboard("{Escape}");
    expect(await submit()).toEqual(as(saved));
    expect(shown()).toEqual(before);
  });

  test("a reset takes an answer back", async () => {
    const { answer, press, submit } = await mount();
    const before = shown();
    await answer();
    await press("Reset");
    await waitFor(() => expect(shown()).toEqual(before));
    expect(await submit()).toBeUndefined();
  });

  test("values that come late are shown and submitted", async () => {
    const { rerender, submit } = await mount();
    const before = shown();
    rerender({ values: { answer: saved } });
    expect(shown()).not.toEqual(before);
    expect(await submit()).toEqual(as(saved));
  });
});
