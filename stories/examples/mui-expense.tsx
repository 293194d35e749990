import { Button } from "@mui/material";
import { SchemaForm } from "schemaform";
import * as z from "zod";
import { MuiField } from "./mui-field";

const expense = z.object({
  merchant: z.string().min(1),
  amount: z.number().positive().describe("With tax."),
  paidOn: z.iso.date(),
  category: z.enum(["travel", "meals", "equipment"]),
  billable: z.boolean(),
});

export function MuiExpenseForm({ onSubmit }: { onSubmit: (data: z.output<typeof expense>) => unknown }) {
  return (
    <SchemaForm
      schema={expense}
      fields={{ amount: { format: { style: "currency", currency: "USD" } } }}
      onSubmit={onSubmit}
    >
      {Object.keys(expense.shape).map((name) => (
        <MuiField key={name} name={name} />
      ))}
      <Button type="submit" variant="contained" sx={{ alignSelf: "start" }}>
        Submit
      </Button>
    </SchemaForm>
  );
}
