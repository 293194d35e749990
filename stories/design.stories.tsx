import { SchemaField, SubmitButton, useSchemaRows } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";
import { Demo } from "./support/demo";
import { steps } from "./support/play";
import { ownSource } from "./support/source";

/** What a designed screen needs, from metadata. The Gallery has whole ones. */
export default { title: "Design", tags: ["autodocs"], render: (args) => <Demo {...args} />, parameters: ownSource };

const profile = z.object({
  name: z.string().min(1),
  email: z.email(),
  street: z.string().min(1),
  city: z.string().min(1),
});
const groups = [
  { title: "Contact", description: "How we reach you.", fields: ["name", "email"] },
  { title: "Address", fields: ["street", "city"] },
];
const defaultValues = { name: "Ada Lovelace", email: "ada@example.com" };

export const Sections = { args: { schema: profile, fields: { "": { groups, columns: 2 } } } };
export const Cards = { args: { schema: profile, fields: { "": { groups, groupAs: "cards" } } } };

/** A group shows that it has errors, and opens for them. */
export const Tabs = {
  args: { schema: profile, defaultValues, fields: { "": { groups, groupAs: "tabs" } } },
  play: (context) => steps(context).press("Submit"),
};
export const Accordion = { args: { schema: profile, defaultValues, fields: { "": { groups, groupAs: "accordion" } } } };

const dot = (color) => <span style={{ width: 10, height: 10, borderRadius: 5, background: color }} />;
const priorities = [
  { value: "low", icon: dot("seagreen"), description: "Within a week." },
  { value: "high", icon: dot("crimson"), description: "Within a day." },
];

export const LabelsAndOptions = {
  args: {
    schema: z.object({
      search: z.string(),
      project: z.string(),
      priority: z.enum(["low", "high"]),
      watching: z.array(z.enum(["low", "high"])),
      fallback: z.enum(["low", "high"]).optional(),
    }),
    fields: {
      search: {
        hideLabel: true,
        placeholder: "Search",
        addon: (
          <Button type="button" variant="outline">
            Find
          </Button>
        ),
      },
      project: { orientation: "horizontal", helpContent: <em>As it is on the invoice.</em> },
      priority: { widget: "radio", options: priorities, info: "It decides who is woken up." },
      watching: { variant: "card", options: priorities },
      fallback: { widget: "combobox", options: priorities },
    },
  },
  play: (context) => steps(context).press("More about priority"),
};

function Guests() {
  const { rows, add, remove } = useSchemaRows("guests");
  return (
    <>
      {rows.map(({ key, name, index, label }) => (
        <SchemaField
          key={key}
          name={name}
          orientation="horizontal"
          addon={
            <Button type="button" variant="ghost" aria-label={`Remove ${label}`} onClick={() => remove(index)}>
              Remove
            </Button>
          }
        />
      ))}
      <div className="bar">
        <Button type="button" variant="outline" onClick={() => add()}>
          Invite another
        </Button>
        <SubmitButton />
      </div>
    </>
  );
}

/** `useSchemaRows` gives the rows, and `<SchemaField>` takes metadata as props. */
export const RowsOfYourOwn = {
  args: {
    schema: z.object({ guests: z.array(z.email()) }),
    defaultValues: { guests: ["ada@example.com", "grace@example.com"] },
    children: <Guests />,
  },
};
