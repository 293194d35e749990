import { SchemaField, SchemaForm, SubmitButton, useSchemaRows } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";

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

const schema = z.object({ guests: z.array(z.email()) });

/** `useSchemaRows` gives the rows, and `<SchemaField>` takes metadata as props. */
export function RowsOfYourOwnForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ guests: ["ada@example.com", "grace@example.com"] }}
      onSubmit={onSubmit}
    >
      <Guests />
    </SchemaForm>
  );
}
