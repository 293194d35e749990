import * as Dialog from "@radix-ui/react-dialog";
import { render, screen, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { SchemaFields, SchemaForm, SubmitButton } from "schemaform";
import * as lite from "schemaform/lite";
import "schemaform/styles.css";
import { describe, expect, test, vi } from "vitest";
import { commands, userEvent } from "vitest/browser";
import * as z from "zod";
import { CORE_WIDGETS } from "../../src/fields/widgets/core";
import { WIDGETS } from "../support/widgets";

test("every widget has a case", () => {
  const names = [...CORE_WIDGETS, ...Object.values(lite)].flatMap((part) => part.names ?? []);
  expect(Object.keys(WIDGETS).toSorted()).toEqual(names.toSorted());
});

/** For the widgets that are typed in as text: what is entered at once, and what that submits. */
const TEXTS = {
  text: ["日本", "日本"],
  textarea: ["日本", "日本"],
  number: ["１２．５", 12.5],
  otp: ["１２３ ４５６", "123456"],
  calendar: ["２０２４－０３－１５", "2024-03-15"],
  tags: ["赤", ["赤"]],
  combobox: ["small", "small"],
  json: ["[2]", [2]],
  color: ["#ff0000", "#ff0000"],
};

/** Centred by a transform, and scrolling: a box that clips whatever is not in the top layer. */
const CENTRED = {
  position: "fixed",
  top: "50%",
  left: "50%",
  transform: "translate(-50%, -50%)",
  overflow: "auto",
  width: 400,
};
const InDialog = ({ children }) => (
  <Dialog.Root defaultOpen>
    <Dialog.Content aria-describedby={undefined} style={CENTRED}>
      <Dialog.Title>Edit</Dialog.Title>
      {children}
    </Dialog.Content>
  </Dialog.Root>
);

test("a calendar in a dialog is not clipped, and takes Escape before a dialog that listens on the document", async () => {
  const onSubmit = vi.fn();
  render(
    <SchemaForm
      schema={z.object({ due: z.iso.date() })}
      fields={{ due: { widget: "calendar" } }}
      defaultValues={{ due: "2030-03-15" }}
      onSubmit={onSubmit}
    />,
    { wrapper: InDialog },
  );
  const open = await screen.findByRole("button", { name: /^Open calendar/ }, { timeout: 20_000 });
  await userEvent.click(open);
  const heard = vi.fn();
  document.addEventListener("keydown", heard, { capture: true, once: true });
  await userEvent.keyboard("{Escape}");
  expect([screen.queryByRole("grid"), heard.mock.calls, document.activeElement]).toEqual([null, [], open]);
  await userEvent.click(open);
  const last = await screen.findByRole("button", { name: /March 31/ });
  await waitFor(() => {
    const { x, y } = last.getBoundingClientRect();
    expect(document.elementFromPoint(x + 9, y + 9)).toBe(last);
  });
});

test('`formMethod="dialog"` closes a native dialog: at once with `formNoValidate`, or else after a submit', async () => {
  const onSubmit = vi.fn();
  const { container } = render(
    <dialog>
      <SchemaForm schema={z.object({ name: z.string().min(1) })} onSubmit={onSubmit}>
        <SchemaFields />
        <button>Apply</button>
        <button formMethod="dialog" value="saved">
          Save
        </button>
        <button formMethod="dialog" value="cancelled" formNoValidate>
          Cancel
        </button>
      </SchemaForm>
    </dialog>,
  );
  const dialog = container.firstChild;
  const press = (name) => userEvent.click(screen.getByRole("button", { name }));
  dialog.showModal();
  await press("Save");
  await screen.findByText("Name is required");
  await press("Cancel");
  expect([dialog.open, dialog.returnValue, onSubmit.mock.calls]).toEqual([false, "cancelled", []]);
  dialog.showModal();
  await userEvent.fill(screen.getByRole("textbox"), "Ada");
  await press("Apply");
  await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
  expect(dialog.open).toBe(true);
  await press("Save");
  await waitFor(() => expect([dialog.open, dialog.returnValue]).toEqual([false, "saved"]));
  expect(onSubmit.mock.lastCall[0]).toEqual({ name: "Ada" });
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
    const { rerender } = render(element(), { wrapper: props.wrapper ?? StrictMode });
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

  test("it takes a value inside a modal dialog", async () => {
    const { answer, submit } = await mount({ wrapper: InDialog });
    await answer();
    expect(await submit()).toEqual(as(typed));
  });

  test.runIf(TEXTS[widget]).each(["paste", "composition"])("it takes text by %s", async (way) => {
    const [text, value] = TEXTS[widget];
    if (way === "paste") {
      const { container, unmount } = render(<input defaultValue={text} />);
      container.firstChild.select();
      await userEvent.copy();
      unmount();
    }
    const { submit } = await mount();
    if (widget === "otp") await waitFor(() => expect(frame().querySelector("[data-slot=otp]")).not.toBeNull());
    controls()[0].focus();
    await (way === "paste"
      ? userEvent.paste()
      : commands.compose(
          [...text].map((_, end) => text.slice(0, end + 1)),
          text,
        ));
    await userEvent.tab();
    expect(await submit()).toEqual(value);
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
