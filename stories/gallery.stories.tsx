import { createTheme, ThemeProvider } from "@mui/material";
import { expect, within } from "storybook/test";
import { example } from "./support/example";
import { steps } from "./support/play";

export default { title: "Examples/Whole forms" };

export const Contact = example("contact");
export const SignUp = example("sign-up");
export const SignIn = example("sign-in");

export const Invoice = example("invoice", { parameters: { width: "roomy" } });

export const Account = example("account", { name: "Account settings" });

export const Booking = example("booking");

export const InMUI = example("in-mui", {
  name: "In MUI",
  decorators: [
    (Story, { globals }) => (
      <ThemeProvider theme={createTheme({ palette: { mode: globals.theme }, typography: { fontFamily: "inherit" } })}>
        <Story />
      </ThemeProvider>
    ),
  ],
});

export const CompanyProfile = example("company-profile");
export const NotificationSettings = example("notifications");
export const Order = example("order");
export const Task = example("task");

export const EditInADialog = example("edit-dialog", {
  play: async ({ canvasElement, userEvent }) => {
    const page = within(canvasElement.ownerDocument.body);
    await steps({ canvas: page, userEvent }).press("Edit project");
    await expect(await page.findByDisplayValue("Website relaunch", undefined, { timeout: 5000 })).toBeVisible();
  },
});

export const EditAUser = example("edit-user");
export const Settings = example("settings");

export const ALiveOrder = example("live-order", {
  play: async (context) => {
    const { press, sees, type } = steps(context);
    await sees("Line 1");
    // An answer that is not valid is not saved, so the other editor gets there first.
    await type("Customer", "A");
    await press("Rename the customer");
    await sees(/The saved answer is now/);
  },
});
