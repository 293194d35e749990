import { render, screen, waitFor } from "@testing-library/react";
import { SchemaForm } from "schemaform";
import "schemaform/styles.css";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";

const button = (name) => screen.getByRole("button", { name });

async function masked(defaultValues?) {
  const onSubmit = vi.fn();
  await import("../../src/features/masks/masking");
  render(
    <SchemaForm
      schema={z.object({ phone: z.string() })}
      fields={{ phone: { mask: "(999) 999-9999" } }}
      {...{ defaultValues, onSubmit }}
    />,
  );
  const input = screen.getByRole("textbox");
  await userEvent.click(input);
  const submit = async () => {
    await userEvent.click(button("Submit"));
    return onSubmit.mock.lastCall?.[0].phone;
  };
  return { input, submit };
}

async function copy(text) {
  const { container, unmount } = render(<input defaultValue={text} />);
  container.firstChild.select();
  await userEvent.copy();
  unmount();
}

test("a mask writes its marks, keeps the caret in an edit, and submits the text shown", async () => {
  const { input, submit } = await masked();
  await userEvent.keyboard("555x1234567");
  expect(input).toHaveValue("(555) 123-4567");
  input.setSelectionRange(4, 4);
  await userEvent.keyboard("{Backspace}9");
  expect(await submit()).toBe("(559) 123-4567");
});

test("a paste that fits a mask is written its way", async () => {
  await copy("555.123.4567");
  const { submit } = await masked();
  await userEvent.paste();
  expect(await submit()).toBe("(555) 123-4567");
});

test("a paste that does not fit a mask stays, with an error, until it is mended", async () => {
  await copy("+1 555 123 4567");
  const { input, submit } = await masked();
  await userEvent.paste();
  expect(await submit()).toBeUndefined();
  expect(input).toHaveValue("+1 555 123 4567");
  expect(input).toHaveAccessibleDescription("Phone must be written like (999) 999-9999");
  input.setSelectionRange(0, 3);
  await userEvent.keyboard("{Delete}");
  expect(await submit()).toBe("(555) 123-4567");
});

test("a mask leaves a saved value that does not fit it", async () => {
  const { input, submit } = await masked({ phone: "+47 22 00 00 00 ext 5" });
  expect(input).toHaveValue("+47 22 00 00 00 ext 5");
  expect(await submit()).toBe("+47 22 00 00 00 ext 5");
});

test("`inputProps.rows` is a text area's least height", () => {
  const rows = (rows) => ({ widget: "textarea", inputProps: { rows } });
  render(<SchemaForm schema={z.object({ a: z.string(), b: z.string() })} fields={{ a: rows(1), b: rows(9) }} />);
  const [one, nine] = screen.getAllByRole("textbox");
  expect(nine.offsetHeight - one.offsetHeight).toBeCloseTo(8 * parseFloat(getComputedStyle(one).lineHeight), 0);
});

test('`size="sm"` makes controls and buttons 32 px high', () => {
  render(<SchemaForm size="sm" schema={z.object({ a: z.string(), b: z.enum(["x", "y"]) })} />);
  expect(
    [screen.getByRole("textbox"), screen.getByRole("combobox"), button("Submit")].map((each) => each.offsetHeight),
  ).toEqual([32, 32, 32]);
});

test("the question before a removal takes focus, and Escape keeps the row and gives focus back", async () => {
  render(
    <SchemaForm
      schema={z.object({ pets: z.array(z.string()) })}
      fields={{ pets: { confirmRemove: true } }}
      defaultValues={{ pets: ["a"] }}
    />,
  );
  await userEvent.click(button("Remove pet 1"));
  await waitFor(() => expect(button("Keep")).toHaveFocus());
  await userEvent.keyboard("{Escape}");
  await waitFor(() => expect(button("Remove pet 1")).toHaveFocus());
  expect(screen.queryByRole("alertdialog")).toBeNull();
});
