import { createTheme, ThemeProvider } from "@mui/material";
import { expect, within } from "storybook/test";
import { CompanyProfileForm } from "./examples/company-profile";
import companyProfileSource from "./examples/company-profile?raw";
import { ContactForm } from "./examples/contact";
import contactSource from "./examples/contact?raw";
import { EditDialog } from "./examples/edit-dialog";
import editDialogSource from "./examples/edit-dialog?raw";
import { EditUserForm } from "./examples/edit-user";
import editUserSource from "./examples/edit-user?raw";
import { LiveOrder } from "./examples/live-order";
import liveOrderSource from "./examples/live-order?raw";
import { NotificationsForm } from "./examples/notifications";
import notificationsSource from "./examples/notifications?raw";
import { OrderForm } from "./examples/order";
import orderSource from "./examples/order?raw";
import { SettingsPage } from "./examples/settings";
import settingsSource from "./examples/settings?raw";
import { SignUpForm } from "./examples/sign-up";
import signUpSource from "./examples/sign-up?raw";
import { TaskForm } from "./examples/task";
import taskSource from "./examples/task?raw";
import { AccountSettings } from "./examples/account";
import accountSource from "./examples/account?raw";
import { BookingForm } from "./examples/booking";
import bookingSource from "./examples/booking?raw";
import { InvoiceForm } from "./examples/invoice";
import invoiceSource from "./examples/invoice?raw";
import { MuiExpenseForm } from "./examples/mui-expense";
import muiExpenseSource from "./examples/mui-expense?raw";
import { SignInForm } from "./examples/sign-in";
import signInSource from "./examples/sign-in?raw";
import muiFieldSource from "./examples/mui-field?raw";
import { example } from "./support/demo";
import { steps } from "./support/play";

/** Whole forms. Each one's source is in the Code panel, ready to copy. */
export default { title: "Gallery", tags: ["autodocs"] };

export const Contact = example(ContactForm, contactSource);
export const SignUp = example(SignUpForm, signUpSource);
export const SignIn = example(SignInForm, signInSource);
const invoice = example(InvoiceForm, invoiceSource);
export const Invoice = { ...invoice, parameters: { ...invoice.parameters, width: "roomy" } };
export const Account = { ...example(AccountSettings, accountSource), name: "Account settings" };
export const Booking = example(BookingForm, bookingSource);
export const InMUI = {
  ...example(MuiExpenseForm, `${muiFieldSource}\n${muiExpenseSource}`),
  name: "In MUI",
  decorators: [
    (Story, { globals }) => (
      <ThemeProvider theme={createTheme({ palette: { mode: globals.theme }, typography: { fontFamily: "inherit" } })}>
        <Story />
      </ThemeProvider>
    ),
  ],
};
export const CompanyProfile = example(CompanyProfileForm, companyProfileSource);
export const NotificationSettings = example(NotificationsForm, notificationsSource);
export const Order = example(OrderForm, orderSource);
export const Task = example(TaskForm, taskSource);
export const EditInADialog = example(EditDialog, editDialogSource, async ({ canvasElement, userEvent }) => {
  const page = within(canvasElement.ownerDocument.body);
  await steps({ canvas: page, userEvent }).press("Edit project");
  await expect(await page.findByDisplayValue("Website relaunch", undefined, { timeout: 5000 })).toBeVisible();
});
export const EditAUser = example(EditUserForm, editUserSource);
export const Settings = example(SettingsPage, settingsSource);
export const ALiveOrder = example(LiveOrder, liveOrderSource, async (context) => {
  const { press, sees, type } = steps(context);
  await sees("Line 1");
  // An answer that is not valid is not saved, so the other editor gets there first.
  await type("Customer", "A");
  await press("Rename the customer");
  await sees(/The saved answer is now/);
});
