import { SchemaFields, SchemaForm, SubmitButton, useSchemaForm } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";

export const settings = z.object({
  workspace: z.object({
    title: z.string().min(1),
    accent: z.string().regex(/^#[\da-f]{6}$/i, "Enter a colour like #2563eb"),
  }),
  security: z.object({
    twoFactor: z.boolean().meta({ title: "Require two-factor sign-in" }),
    timeout: z.int().min(5).max(120).meta({ title: "Sign out when idle for" }),
  }),
});

export function SettingsPage({ onSubmit }: { onSubmit: (data: z.output<typeof settings>) => unknown }) {
  const form = useSchemaForm({
    schema: settings,
    defaultValues: {
      workspace: { title: "Design team", accent: "#2563eb" },
      security: { twoFactor: false, timeout: 30 },
    },
    fields: {
      workspace: { columns: 2 },
      "workspace.accent": { widget: "color" },
      "security.twoFactor": { widget: "switch" },
      "security.timeout": { widget: "slider", suffix: "min" },
    },
  });
  // A successful submit makes the saved values the clean baseline, which takes the bar away.
  return (
    <SchemaForm form={form} onSubmit={onSubmit}>
      <SchemaFields />
      <div aria-live="polite" style={{ position: "sticky", bottom: 16 }}>
        {form.formState.isDirty && (
          <div className="well bar">
            You have unsaved changes.
            <div className="bar">
              <Button type="reset" variant="outline">
                Discard
              </Button>
              <SubmitButton>Save</SubmitButton>
            </div>
          </div>
        )}
      </div>
    </SchemaForm>
  );
}
