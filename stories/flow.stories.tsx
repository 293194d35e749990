import * as z from "zod";
import { ApplicationForm } from "./examples/application";
import applicationSource from "./examples/application?raw";
import { CheckoutForm } from "./examples/checkout";
import checkoutSource from "./examples/checkout?raw";
import { Editor } from "./examples/editor";
import editorSource from "./examples/editor?raw";
import { EquipmentForm } from "./examples/equipment";
import equipmentSource from "./examples/equipment?raw";
import { Demo, example } from "./support/demo";
import { steps } from "./support/play";
import { ownSource } from "./support/source";

/** Wizards, conditions, dependent options and drafts. */
export default { title: "Flow", render: (args) => <Demo {...args} />, parameters: ownSource };

export const Checkout = example(CheckoutForm, checkoutSource);
export const ApplicationThatResumes = example(ApplicationForm, applicationSource);
export const Equipment = example(EquipmentForm, equipmentSource);
export const EditorThatAutosaves = example(Editor, editorSource);

export const ConditionalFields = {
  args: {
    schema: z.object({
      guests: z
        .array(z.object({ meal: z.enum(["meat", "vegetarian", "other"]), request: z.string().optional() }))
        .min(1),
    }),
    defaultValues: { guests: [{ meal: "other" }] },
    fields: {
      guests: { itemLabel: "guest" },
      "guests.*.request": { when: ({ siblings }) => siblings.meal === "other" },
    },
  },
};

export const Review = {
  args: {
    schema: z.object({
      email: z.email(),
      password: z.string(),
      starts: z.date(),
      budget: z.number(),
      topics: z.array(z.enum(["news", "offers"])),
      notes: z.string().optional(),
    }),
    defaultValues: {
      email: "name@example.com",
      password: "correct horse",
      starts: new Date("2027-03-01"),
      budget: 12500,
      topics: ["news", "offers"],
    },
    fields: { budget: { prefix: "$" } },
    steps: [
      { title: "Account", fields: ["email", "password"] },
      { title: "Plan", fields: [] },
    ],
    review: true,
  },
  async play(context) {
    const { press, sees } = steps(context);
    await press("Next");
    await sees("Plan");
    await press("Next");
    await sees("Check your answers");
  },
};
