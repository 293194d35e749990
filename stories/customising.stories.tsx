import { useFormContext } from "react-hook-form";
import { SchemaField, SchemaFields, SchemaFormProvider, SubmitButton, type WidgetProps } from "schemaform";
import {
  Button,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  Input,
} from "schemaform/ui";
import { createSchemaForm, dateWidget, wizard } from "schemaform/lite";
import * as z from "zod";
import { Demo } from "./support/demo";
import { ownSource } from "./support/source";

/** Change one label, one widget, one row or the whole layout, and the rest stays automatic. */
export default {
  title: "Customising",
  tags: ["autodocs"],
  render: (args) => <Demo {...args} />,
  parameters: ownSource,
};

const address = z.object({ street: z.string().min(1), postalCode: z.string().min(1), city: z.string().min(1) });

export const Columns = {
  args: { schema: address, fields: { "": { columns: 3 }, street: { span: "full" }, city: { span: 2 } } },
};

function Stepper({ value = 0, onChange, field, ...control }: WidgetProps<number>) {
  return (
    <div style={{ display: "flex", gap: 8, width: 160 }}>
      <Button
        type="button"
        variant="outline"
        size="icon"
        aria-label={`Lower ${field.label}`}
        onClick={() => onChange(value - 1)}
      >
        −
      </Button>
      <Input {...control} value={value} readOnly />
      <Button
        type="button"
        variant="outline"
        size="icon"
        aria-label={`Raise ${field.label}`}
        onClick={() => onChange(value + 1)}
      >
        +
      </Button>
    </div>
  );
}

export const OwnWidget = {
  args: {
    schema: z.object({ guests: z.int().min(1).max(4).default(2) }),
    widgets: { stepper: Stepper },
    fields: { guests: { widget: "stepper" } },
  },
};

export const OwnComponents = {
  render: () => (
    <SchemaFormProvider
      components={{
        Input: (props) => (
          <Input {...props} style={{ borderRadius: 0, borderWidth: "0 0 2px", paddingInline: 0, boxShadow: "none" }} />
        ),
      }}
    >
      <Demo schema={address} />
    </SchemaFormProvider>
  ),
};

export const OwnLayout = {
  render: () => (
    <Demo
      schema={z.object({
        title: z.string().min(1),
        steps: z.array(z.object({ task: z.string().min(1), minutes: z.int() })).min(1),
        notes: z.string().optional(),
      })}
    >
      <SchemaField name="title" />
      <SchemaField name="steps">
        {({ name, actions }) => (
          <div style={{ display: "flex", flexWrap: "wrap", alignItems: "end", gap: 8 }}>
            <div style={{ flex: "3 1 10rem" }}>
              <SchemaField name={`${name}.task`} />
            </div>
            <div style={{ flex: "1 1 5rem" }}>
              <SchemaField name={`${name}.minutes`} />
            </div>
            {actions}
          </div>
        )}
      </SchemaField>
      <SchemaFields except={["title", "steps"]} />
      <SubmitButton />
    </Demo>
  ),
};

function Slug() {
  const { watch } = useFormContext();
  return (
    <FormField
      name="slug"
      render={({ field }) => (
        <FormItem>
          <FormLabel>Address</FormLabel>
          <FormControl>
            <Input {...field} />
          </FormControl>
          <FormDescription>example.com/{watch("slug")}</FormDescription>
          <FormMessage />
        </FormItem>
      )}
    />
  );
}

export const FieldWrittenByHand = {
  render: () => (
    <Demo schema={z.object({ title: z.string().min(1), slug: z.string().min(3) })}>
      <SchemaFields except={["slug"]} />
      <Slug />
      <div>
        <SubmitButton />
      </div>
    </Demo>
  ),
};

export const ReadOnly = {
  args: {
    schema: address,
    defaultValues: { street: "1 Harbour Road", postalCode: "0150", city: "Oslo" },
    readOnly: true,
  },
};

const SmallForm = createSchemaForm({ features: [wizard], widgets: [dateWidget] });

/** `schemaform/lite` makes a form of the parts that you name, and your bundle holds no others. */
export const OnlyThePartsYouNeed = {
  args: {
    form: SmallForm,
    schema: z.object({ name: z.string().min(1), arrival: z.iso.date() }),
    steps: [
      { title: "Who", fields: ["name"] },
      { title: "When", fields: ["arrival"] },
    ],
  },
};
