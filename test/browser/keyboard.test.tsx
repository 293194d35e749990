import * as Dialog from "@radix-ui/react-dialog";
import { cleanup, render, screen, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { SchemaForm } from "schemaform";
import "schemaform/styles.css";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { ApplicationForm } from "../../stories/examples/application";
import { CheckoutForm } from "../../stories/examples/checkout";
import { Editor } from "../../stories/examples/editor";
import { EquipmentForm } from "../../stories/examples/equipment";
import { expectAccessible } from "../support/axe";
import { control } from "../support/render-form";

const keys = userEvent.keyboard;
const eventually = (check) => waitFor(check, { timeout: 5000 });

function show(Form) {
  const onSubmit = vi.fn();
  render(<Form onSubmit={onSubmit} />, { wrapper: StrictMode });
  return async () => (await eventually(() => expect(onSubmit).toHaveBeenCalled()), onSubmit.mock.lastCall[0]);
}

async function tabTo(element) {
  for (let presses = 0; presses < 60 && document.activeElement !== element; presses++) await userEvent.tab();
  expect(element).toHaveFocus();
}

async function arrivesAt(name) {
  await eventually(() => expect(screen.getByRole("heading", { name })).toHaveFocus());
  await expectAccessible();
}

test("checkout", async () => {
  const submitted = show(CheckoutForm);
  await tabTo(control("Name"));
  await keys("Ada{Tab}a@example.com{Enter}");
  await arrivesAt("Delivery");
  await keys("{Tab}1 Road{Tab}Oslo{Tab}0150{Enter}");
  await arrivesAt("How you pay");
  await keys("{Tab} {Tab}4242 4242 4242 4242{Tab}123{Enter}");
  await arrivesAt("Check your answers");
  expect(document.body).not.toHaveTextContent(/4242|123/);
  await keys("{Tab}{Enter}");
  await eventually(() => expect(control("Name")).toHaveFocus());
  await keys("{End}m{Enter}");
  await arrivesAt("Check your answers");
  await tabTo(screen.getByRole("button", { name: "Place order" }));
  await keys("{Enter}");
  expect(await submitted()).toMatchObject({
    name: "Adam",
    address: { postalCode: "0150" },
    payment: { method: "card", cvc: "123" },
  });
});

test("an application that branches, and resumes after a reload", async () => {
  show(ApplicationForm);
  await tabTo(control("A person"));
  await keys("{ArrowDown}{Tab}Shelter{Enter}");
  await arrivesAt("About the charity");
  await keys("{Tab}Chair{Enter}");
  await arrivesAt("The grant");
  await keys("{Tab}1,5");
  cleanup();

  const submitted = show(ApplicationForm);
  await expectAccessible();
  await tabTo(control("Amount"));
  await keys("{End}00{Tab}For a new roof{Tab}{Tab}{Enter}");
  await arrivesAt("Check your answers");
  await tabTo(screen.getByRole("button", { name: "Submit" }));
  await keys("{Enter}");
  expect(await submitted()).toEqual({
    applicant: "charity",
    name: "Shelter",
    trustees: ["Chair"],
    amount: 1500,
    reason: "For a new roof",
  });
  await eventually(() => expect(sessionStorage.getItem("grant-application")).toBeNull());
});

test("equipment, with pickers that depend on each other", async () => {
  const submitted = show(EquipmentForm);
  await tabTo(control("Title"));
  await keys("Drill{Tab}T");
  await screen.findByRole("option", { name: "Research" });
  await tabTo(control("Organisation"));
  await keys("R{Tab}");
  await screen.findByRole("option", { name: "Laboratory" }, { timeout: 5000 });
  await keys("L{Tab}night");
  await eventually(() =>
    expect(screen.getByRole("listbox", { name: /Assignee/ })).toHaveTextContent(/^Night shift, Laboratory$/),
  );
  await expectAccessible();
  await keys("{Enter}");
  expect(control("Assignee")).toHaveValue("Night shift, Laboratory");
  await keys("{Tab}{Enter}");
  expect((await submitted()).placement).toEqual({ organisation: "Research", site: "Laboratory", assignee: 31 });

  await keys("{Shift>}{Tab}{Tab}{Tab}{/Shift}{ArrowUp}");
  await eventually(() => expect([control("Site").value, control("Assignee").value]).toEqual(["", ""]));
});

test("an editor that autosaves", async () => {
  const saved = show(Editor);
  await tabTo(control("Body"));
  await keys("offline");
  await screen.findByRole("button", { name: "Retry" }, { timeout: 5000 });
  await expectAccessible();
  await keys("{Control>}a{/Control}Hello");
  expect(await saved()).toEqual({ title: "Untitled", body: "Hello", published: false });
  await screen.findByText("Saved");
});

test("a combobox works in a modal dialog, where Escape closes its list before the dialog", async () => {
  const submitted = show(({ onSubmit }) => (
    <Dialog.Root defaultOpen>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Edit</Dialog.Title>
        <SchemaForm
          schema={z.object({ city: z.enum(["oslo", "lima"]) })}
          fields={{ city: { widget: "combobox" } }}
          onSubmit={onSubmit}
        />
      </Dialog.Content>
    </Dialog.Root>
  ));
  await userEvent.click(await screen.findByRole("combobox"));
  await userEvent.click(screen.getByRole("option", { name: "Lima" }));
  await keys("{ArrowDown}{Escape}");
  expect(screen.queryByRole("option")).toBeNull();
  await keys("{Enter}");
  expect(await submitted()).toEqual({ city: "lima" });
  await keys("{Escape}");
  await eventually(() => expect(screen.queryByRole("dialog")).toBeNull());
});
