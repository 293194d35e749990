import { expect, waitFor } from "storybook/test";

const PATIENCE = { timeout: 5000 };

/** The steps that stories share. `canvas` and `userEvent` are the story's own. */
export function steps({ canvas, userEvent }) {
  const control = (label, nth = 0) => canvas.getAllByLabelText(label, { selector: "input, select, textarea" })[nth];
  const press = async (name, nth = 0) =>
    userEvent.click((await canvas.findAllByRole("button", { name }, PATIENCE))[nth]);
  return {
    control,
    press,
    async type(label, text, nth?) {
      await userEvent.clear(control(label, nth));
      await userEvent.type(control(label, nth), text);
    },
    describes: (label, text, nth?) =>
      waitFor(() => expect(control(label, nth)).toHaveAccessibleDescription(text), PATIENCE),
    sees: async (text) => expect((await canvas.findAllByText(text, undefined, PATIENCE))[0]).toBeInTheDocument(),
  };
}
