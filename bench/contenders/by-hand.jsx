import { zodResolver } from "@hookform/resolvers/zod";
import { get, useFieldArray, useForm } from "react-hook-form";
import { Parent } from "./parent.jsx";
import { newRow, COLUMNS, namesOf, schemaOf, valuesOf } from "../work.js";

function Text({ form, name, label }) {
  const error = get(form.formState.errors, name);
  return (
    <div>
      <label htmlFor={name}>{label}</label>
      <input
        id={name}
        {...form.register(name)}
        aria-invalid={Boolean(error)}
        aria-describedby={error && `${name}-error`}
      />
      {error && <div id={`${name}-error`}>{error.message}</div>}
    </div>
  );
}

function Rows({ form }) {
  const { fields, append, move, remove } = useFieldArray({ control: form.control, name: "rows" });
  return (
    <>
      {fields.map(({ id }, index) => (
        <fieldset key={id}>
          {COLUMNS.map((column) => (
            <Text key={column} form={form} name={`rows.${index}.${column}`} label={column} />
          ))}
          <button type="button" onClick={() => move(index, index - 1)}>
            Up
          </button>
          <button type="button" onClick={() => move(index, index + 1)}>
            Down
          </button>
          <button type="button" onClick={() => remove(index)}>
            Remove
          </button>
        </fieldset>
      ))}
      <button type="button" onClick={() => append(newRow())}>
        Add
      </button>
    </>
  );
}

function Form({ work, schema, values }) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: values });
  return (
    <form onSubmit={form.handleSubmit(() => {})}>
      {work.rows ? (
        <Rows form={form} />
      ) : (
        namesOf(work.fields).map((name) => <Text key={name} form={form} name={name} label={name} />)
      )}
      <button type="submit">Submit</button>
    </form>
  );
}

export default (work) => {
  const form = () => <Form work={work} schema={schemaOf(work)} values={valuesOf(work)} />;
  return work.inline ? <Parent form={form} /> : form();
};
