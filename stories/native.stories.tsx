import { SchemaFormProvider } from "schemaform/native";
import { expect, userEvent, waitFor, within } from "storybook/test";
import { example } from "./support/example";

export default {
  title: "Examples/React Native",
  decorators: [
    (Story, { globals }) => (
      <SchemaFormProvider theme={{ scheme: globals.theme, fontFamily: "Inter Variable" }}>
        <div style={{ width: "100%", minWidth: 0, maxWidth: 390, marginInline: "auto" }}>
          <Story />
        </div>
      </SchemaFormProvider>
    ),
  ],
};

export const Widgets = example("native-widgets");

export const Errors = example("native-errors", {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole("button", { name: "Submit" }));
    await waitFor(() => expect(canvas.getByLabelText("Name")).toHaveFocus());
    await userEvent.keyboard("Ada{Enter}");
    await expect(canvas.getByRole("textbox", { name: "Email" })).toHaveFocus();
  },
});

export const FieldArrays = example("native-order");

export const MultiStep = example("native-steps", {
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole("button", { name: "Next" }));
    await userEvent.click(await canvas.findByRole("radio", { name: "Suite" }));
    await userEvent.click(canvas.getByRole("button", { name: "Next" }));
    await expect(await canvas.findByText("March 1, 2030")).toBeVisible();
  },
});
