import {
  SaveButton,
  SchemaField,
  SchemaFields,
  SchemaForm,
  SchemaFormProvider,
  SchemaView,
  SubmitButton,
} from "schemaform";
import * as z from "zod";
import { Demo } from "./support/demo";
import { ownSource } from "./support/source";

/** Every prop, from the types. `<SchemaForm>` also takes a `<form>`'s own props, and `<SubmitButton>` a button's. */
export default {
  title: "Reference",
  tags: ["autodocs"],
  component: SchemaForm,
  subcomponents: { SchemaField, SchemaFields, SchemaFormProvider, SchemaView, SubmitButton, SaveButton },
  parameters: ownSource,
  argTypes: {
    mode: { control: "select", options: ["onSubmit", "onBlur", "onChange", "onTouched", "all"] },
    ...Object.fromEntries(
      "form registry children action result widgets components messages draft steps step"
        .split(" ")
        .map((name) => [name, { control: false }]),
    ),
  },
};

export const Props = {
  args: { submitLabel: "Save", disabled: false, readOnly: false, errorSummary: "auto", resetOnSuccess: false },
  render: (args) => <Demo {...args} schema={z.object({ email: z.email(), seats: z.int().min(1) })} />,
};
