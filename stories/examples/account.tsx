import { useState } from "react";
import { SchemaForm, SchemaView, type FieldOverrides } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";

export const account = z.object({
  title: z.string().min(1),
  slug: z.string().regex(/^[a-z\d-]+$/, "Use small letters, digits and hyphens"),
  plan: z.enum(["starter", "team"]),
  digest: z.boolean().meta({ title: "Weekly digest", description: "What changed, every Monday." }),
  mentions: z.boolean().describe("An email when somebody names you."),
  apiKey: z.string().min(16),
});

const toSlug = (title: unknown) =>
  String(title)
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("-") ?? "";

const fields: FieldOverrides<typeof account> = {
  "": {
    groupAs: "tabs",
    groups: [
      { title: "General", fields: ["title", "slug", "plan"] },
      { title: "Emails", description: "Choose what we write to you about.", fields: ["digest", "mentions"] },
      { title: "API", fields: ["apiKey"] },
    ],
  },
  title: { onEdit: ({ value, setValue }) => setValue("slug", toSlug(value)) },
  slug: { prefix: "example.com/", info: "Links to the old address stop working when you change it." },
  plan: {
    widget: "radio",
    variant: "card",
    orientation: "horizontal",
    options: [
      { value: "starter", description: "Three projects, for one person." },
      { value: "team", description: "Any number of projects and people." },
    ],
  },
  digest: { widget: "switch", variant: "card" },
  mentions: { widget: "switch", variant: "card" },
  apiKey: {
    readOnly: true,
    addon: ({ setValue }) => (
      <Button type="button" variant="outline" onClick={() => setValue(crypto.randomUUID())}>
        Generate
      </Button>
    ),
  },
};

type Account = z.output<typeof account>;

export function AccountSettings({ onSubmit: patch }: { onSubmit: (changes: Partial<Account>) => unknown }) {
  const [saved, setSaved] = useState<Account>({
    title: "Design team",
    slug: "design-team",
    plan: "starter",
    digest: true,
    mentions: false,
    apiKey: "0000-1111-2222-3333",
  });
  return (
    <>
      <SchemaForm
        schema={account}
        fields={fields}
        values={saved}
        submitLabel="Save changes"
        onSubmit={async (data, { changed }) => {
          await patch(Object.fromEntries(Object.entries(data).filter(([key]) => changed.includes(key))));
          setSaved(data);
        }}
      />
      <section className="well stack" aria-label="As saved">
        <h2>As saved</h2>
        <SchemaView schema={account} fields={fields} values={saved} />
      </section>
    </>
  );
}
