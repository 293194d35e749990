import { example } from "./support/example";
import { steps } from "./support/play";

export default { title: "Examples/Steps and drafts" };

export const Checkout = example("checkout");
export const ApplicationThatResumes = example("application");
export const Equipment = example("equipment");
export const EditorThatAutosaves = example("editor");
export const ConditionalFields = example("conditional-fields");

export const Review = example("review", {
  async play(context) {
    const { press, sees } = steps(context);
    await press("Next");
    await sees("Plan");
    await press("Next");
    await sees("Check your answers");
  },
});
