import { SchemaForm, type WidgetProps } from "schemaform";
import { Button, Input } from "schemaform/ui";
import * as z from "zod";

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

const schema = z.object({ guests: z.int().min(1).max(4).default(2) });

export function OwnWidgetForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      widgets={{ stepper: Stepper }}
      fields={{ guests: { widget: "stepper" } }}
      onSubmit={onSubmit}
    />
  );
}
