import { SchemaForm } from "schemaform";
import * as z from "zod";

function isAdult(born: Date) {
  const today = new Date();
  return (
    Date.UTC(born.getUTCFullYear() + 18, born.getUTCMonth(), born.getUTCDate()) <=
    Date.UTC(today.getFullYear(), today.getMonth(), today.getDate())
  );
}

const schema = z.object({ dateOfBirth: z.date().refine(isAdult, "You must be 18 or over") });

export function DateOfBirthForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ dateOfBirth: new Date(Date.UTC(new Date().getFullYear() - 16, 0, 1)) }}
      fields={{ dateOfBirth: { autoComplete: "bday" } }}
      onSubmit={onSubmit}
    />
  );
}
