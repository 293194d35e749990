import { AutoForm } from "@autoform/react";
import { ZodProvider } from "@autoform/zod";
import { schemaOf, valuesOf } from "../work.js";

// AutoForm has no markup of its own, so it is given the least that will do.
const uiComponents = {
  Form: (props) => <form noValidate {...props} />,
  FieldWrapper: ({ id, label, error, field, children }) =>
    field.type === "string" ? (
      <div>
        <label htmlFor={id}>{label}</label>
        {children}
        {error && <div id={`${id}-error`}>{error}</div>}
      </div>
    ) : (
      children
    ),
  ErrorMessage: ({ error }) => <div>{error}</div>,
  SubmitButton: ({ children }) => <button type="submit">{children}</button>,
  ObjectWrapper: ({ children }) => children,
  ArrayWrapper: ({ children, onAddItem }) => (
    <div>
      {children}
      <button type="button" onClick={onAddItem}>
        Add
      </button>
    </div>
  ),
  ArrayElementWrapper: ({ children, onRemove }) => (
    <fieldset>
      {children}
      <button type="button" onClick={onRemove}>
        Remove
      </button>
    </fieldset>
  ),
};

const formComponents = {
  string: ({ id, error, inputProps: { key, ...props } }) => (
    <input key={key} id={id} aria-invalid={Boolean(error)} {...props} />
  ),
};

export default (work) => (
  <AutoForm
    schema={new ZodProvider(schemaOf(work))}
    defaultValues={valuesOf(work)}
    uiComponents={uiComponents}
    formComponents={formComponents}
    withSubmit
  />
);
