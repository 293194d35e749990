import { render, screen, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { SchemaFormProvider } from "schemaform";
import { ar } from "schemaform/locales";
import "schemaform/styles.css";
import { expect, test, vi } from "vitest";
import { commands, page, userEvent } from "vitest/browser";
import { AccountSettings } from "../../stories/examples/account";
import { BookingForm } from "../../stories/examples/booking";
import { InvoiceForm } from "../../stories/examples/invoice";
import { MuiExpenseForm } from "../../stories/examples/in-mui";
import { SignInForm } from "../../stories/examples/sign-in";

const SLOW = { timeout: 20_000 };
const keys = (text) => userEvent.keyboard(text);

/** Mounts a form, waits for the code that it fetches, and gives what it last submitted. */
async function open(Form, ready?, messages?) {
  const onSubmit = vi.fn();
  render(
    <SchemaFormProvider messages={messages}>
      <Form onSubmit={onSubmit} />
    </SchemaFormProvider>,
    { wrapper: StrictMode },
  );
  if (ready) await waitFor(() => expect(document.querySelector(ready)).not.toBeNull(), SLOW);
  return async () => {
    await waitFor(() => expect(onSubmit).toHaveBeenCalled());
    return onSubmit.mock.calls.pop()[0];
  };
}

async function tabTo(role, name, nth = 0) {
  const target = screen.getAllByRole(role, { name })[nth];
  for (let count = 0; count < 60 && document.activeElement !== target; count++)
    await userEvent.tab({
      shift: Boolean(target.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING),
    });
  expect(target).toHaveFocus();
}

const DRAGGABLE = "[data-slot=row-handle]:not([class*=invisible])";

test("an invoice is edited, saved as a draft and sent by keyboard", async () => {
  const submitted = await open(InvoiceForm, DRAGGABLE);
  await tabTo("button", "Duplicate line 2");
  await keys("{Enter}");
  await keys("{Control>}a{/Control}Domain{Tab}3{Tab}1.05{Tab}");
  expect(screen.getAllByRole("textbox", { name: "Amount" })[2]).toHaveValue("$3.15");
  await tabTo("button", "Move line 3 up");
  await keys("{Enter}");
  await tabTo("button", "Save draft");
  await keys("{Enter}");
  expect((await submitted()).draft.lines.map(({ id }) => id)).toEqual(["a", undefined, "b"]);
  await tabTo("textbox", "Tax rate");
  await keys("10{Enter}");
  expect(await submitted()).toMatchObject({ taxRate: 0.1, total: 2887.67 });
});

test.each([900, 320])("at %i px a line is dragged with what was typed in it", async (width) => {
  await page.viewport(width, 1400);
  const submitted = await open(InvoiceForm, DRAGGABLE);
  expect(screen.queryAllByRole("columnheader").length > 0).toBe(width > 320);
  await userEvent.fill(screen.getAllByRole("textbox", { name: "Item" })[0], "Logo");
  await userEvent.fill(screen.getAllByRole("textbox", { name: "Price" })[0], "7");
  await commands.drag("[data-slot=row]:first-child [data-slot=row-handle]", "[data-slot=row]:last-child");
  await screen.findByText("Line 1 moved to position 2 of 2");
  await userEvent.click(screen.getByRole("button", { name: "Send" }));
  expect((await submitted()).lines).toMatchObject([{ id: "b" }, { id: "a", item: "Logo", price: 7 }]);
  await page.viewport(900, 900);
});

test("account settings patch what changed, by keyboard", async () => {
  const submitted = await open(AccountSettings, "[role=tab][data-state]");
  await tabTo("textbox", "Title");
  await keys("Print shop");
  await tabTo("button", "More about slug");
  await keys("{Enter}");
  expect(await screen.findByRole("dialog", undefined, SLOW)).toHaveTextContent(/old address/);
  await keys("{Escape}");
  expect(screen.getByRole("button", { name: "More about slug" })).toHaveFocus();
  await tabTo("radio", "Starter");
  await keys("{ArrowRight}");
  await tabTo("tab", "General");
  await keys("{ArrowRight}");
  await screen.findByRole("switch", { name: "Mentions" });
  await keys("{Tab}{Tab} ");
  await tabTo("tab", "Emails");
  await keys("{End}");
  await screen.findByRole("button", { name: "Generate" });
  await tabTo("button", "Generate");
  await keys("{Enter}{Tab}{Enter}");
  expect(await submitted()).toEqual({
    title: "Print shop",
    slug: "print-shop",
    plan: "team",
    mentions: true,
    apiKey: expect.stringMatching(/^.{36}$/),
  });
  await waitFor(() => expect(screen.getByRole("region", { name: "As saved" })).toHaveTextContent("Print shop"));
});

test("right to left, the left arrow opens the next tab", async () => {
  await open(AccountSettings, "[role=tab][data-state]", ar);
  await tabTo("tab", "General");
  await keys("{ArrowLeft}");
  expect(await screen.findByRole("tab", { name: "Emails", selected: true })).toHaveFocus();
});

test("signing in takes a code, past a link to the terms", async () => {
  const submitted = await open(SignInForm, "[data-slot=otp]");
  await keys("{Tab}a@example.com{Tab}012 345{Tab} {Tab}");
  expect(screen.getByRole("link", { name: "terms of service" })).toHaveFocus();
  await keys("{Tab}{Enter}");
  expect(await submitted()).toEqual({ email: "a@example.com", code: "012345", terms: true });
});

test("a booking's range is picked with the arrows", async () => {
  const submitted = await open(BookingForm, "[aria-haspopup=dialog]");
  await tabTo("button", "Open calendar for stay");
  await keys("{Enter}");
  await waitFor(() => expect(screen.getByRole("button", { name: /March 12/ })).toHaveFocus(), SLOW);
  await keys("{ArrowDown}{Enter}{ArrowRight}{ArrowRight}{Enter}");
  expect(screen.getByRole("button", { name: "Open calendar for stay" })).toHaveFocus();
  await keys("{Tab}{ArrowLeft}{Tab}");
  await screen.findByText("A single room has one bed.");
  expect(screen.getByRole("checkbox")).toBeDisabled();
  await keys("{Enter}");
  expect(await submitted()).toEqual({
    stay: { arrival: "2030-03-19", departure: "2030-03-21" },
    room: "single",
    guests: 2,
    extraBed: false,
  });
});

test("in MUI each label shows once, errors describe their field, and text is read as ours is", async () => {
  const submitted = await open(MuiExpenseForm);
  expect(document.querySelectorAll("label")).toHaveLength(5);
  await keys("{Tab}Cafe{Tab}1,05{Tab}03152030");
  expect(screen.getByRole("textbox", { name: "Amount" })).toHaveAccessibleDescription(/must be a number.*With tax/);
  await tabTo("textbox", "Amount");
  await keys("1.05");
  await tabTo("combobox", "Category");
  await keys("m{Tab} {Tab}{Enter}");
  expect(await submitted()).toEqual({
    merchant: "Cafe",
    amount: 1.05,
    paidOn: "2030-03-15",
    category: "meals",
    billable: true,
  });
});
