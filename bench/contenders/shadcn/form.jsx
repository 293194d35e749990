import { zodResolver } from "@hookform/resolvers/zod";
import { Controller, useForm } from "react-hook-form";
import { Button, Field, FieldError, FieldGroup, FieldLabel } from "./ui.jsx";

export function Form({ schema, values, children }) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: values });
  return (
    <form noValidate onSubmit={form.handleSubmit(() => {})}>
      <FieldGroup>
        {children(form.control)}
        <Button type="submit">Submit</Button>
      </FieldGroup>
    </form>
  );
}

/** `children` renders the control, from react-hook-form's field and the attributes that tie it to its label and error. */
export const Controlled = ({ control, name, orientation, children }) => (
  <Controller
    name={name}
    control={control}
    render={({ field, fieldState: { invalid, error } }) => (
      <Field orientation={orientation} data-invalid={invalid}>
        <FieldLabel htmlFor={name}>{name}</FieldLabel>
        {children(field, { id: name, "aria-invalid": invalid, "aria-describedby": error && `${name}-error` })}
        <FieldError id={name} error={error} />
      </Field>
    )}
  />
);
