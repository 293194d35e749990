import {
  Button,
  Checkbox,
  FormControl,
  FormControlLabel,
  FormHelperText,
  InputAdornment,
  TextField,
} from "@mui/material";
import { SchemaForm, useSchemaField } from "schemaform";
import * as z from "zod";

/** Any text, number, date, choice or checkbox of a schema, rendered by MUI. */
function MuiField({ name }: { name: string }) {
  const field = useSchemaField(name);
  const { node, label, errors, hint, options, prefix, disabled, required } = field;
  const { id, value, onChange, onFocus, onBlur, ...input } = field.inputProps;
  if (!field.shown) return null;
  const error = errors.length > 0;
  const help = (
    <>
      {error && <span {...field.errorProps}>{errors.join(" ")} </span>}
      {hint && <span {...field.hintProps}>{hint}</span>}
    </>
  );

  if (input.type === "checkbox") {
    const { checked, ...rest } = input;
    const box = <Checkbox {...{ id, checked, onChange, onBlur, disabled }} slotProps={{ input: rest }} />;
    return (
      <FormControl error={error}>
        <FormControlLabel label={label} control={box} />
        {(error || hint) && <FormHelperText>{help}</FormHelperText>}
      </FormControl>
    );
  }
  return (
    <TextField
      {...{ id, label, value, onChange, onFocus, onBlur, error, disabled, required }}
      helperText={error || hint ? help : undefined}
      select={options.length > 0}
      slotProps={{
        htmlInput: input,
        select: { native: true },
        input: { startAdornment: prefix && <InputAdornment position="start">{prefix}</InputAdornment> },
        inputLabel: node.kind === "date" ? { shrink: true } : {},
      }}
    >
      <option value="" />
      {options.map((option) => (
        <option key={String(option.value)} value={String(option.value)}>
          {option.label}
        </option>
      ))}
    </TextField>
  );
}

export const expense = z.object({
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
