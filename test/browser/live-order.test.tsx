import { render, screen, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import "schemaform/styles.css";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { LiveOrder } from "../../stories/examples/live-order";
import { expectAccessible } from "../support/axe";
import { boxes, button, control } from "../support/render-form";

const eventually = (check) => waitFor(check, { timeout: 5000 });

async function open() {
  const onSaved = vi.fn();
  render(<LiveOrder onSubmit={onSaved} />, { wrapper: StrictMode });
  await eventually(() => expect(control("Customer")).toHaveValue("Harbour Café"));
  return async (count) => {
    await eventually(() => expect(onSaved).toHaveBeenCalledTimes(count));
    await eventually(() => screen.getByText("Saved"));
    return onSaved.mock.lastCall[0];
  };
}

test("the caret stays with its line while somebody else reorders, and a new line is created once", async () => {
  const saved = await open();
  await userEvent.click(control("Product"));
  await userEvent.keyboard("{Home}");
  await userEvent.click(button("Reverse the lines"));
  await eventually(() => expect(control("Product")).toHaveValue("Oat milk"));
  await userEvent.keyboard("Dark ");
  expect((await saved(1)).lines[1]).toEqual({ id: 1, product: "Dark Espresso beans", quantity: 4 });

  await userEvent.click(button("Add line"));
  await userEvent.keyboard(" Sugar{Tab}2");
  expect((await saved(2)).lines[2]).toEqual({ id: 3, product: "Sugar", quantity: 2 });
  expect(control("Product", 2)).toHaveValue("Sugar");
  await userEvent.keyboard("0");
  expect((await saved(3)).lines.slice(2)).toEqual([{ id: 3, product: "Sugar", quantity: 20 }]);
});

test("an edit outlives somebody else's changes, and can give way to theirs", async () => {
  await open();
  await userEvent.fill(control("Customer"), "A");
  await userEvent.click(button("Rename the customer"));
  await userEvent.click(button("Add a line"));
  await eventually(() => expect(boxes().slice(0, 3)).toEqual(["A", "Paper cups", "500"]));
  expect(control("Customer")).toHaveAccessibleDescription(/saved answer is now “Harbour Café & Bakery”/);
  await expectAccessible();

  await userEvent.keyboard("{Tab}{Enter}");
  expect(control("Customer")).toHaveValue("Harbour Café & Bakery");
  expect(control("Customer")).toHaveFocus();
  expect(control("Customer")).not.toHaveAccessibleDescription();
});
