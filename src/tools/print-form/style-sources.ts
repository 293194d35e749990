import type { Sources } from "./printing.js";

const formErrors = (tag: string): string => `/** Also speaks for an error whose field has no input. */
function FormErrors() {
  const { errors, submitCount } = useFormState();
  if (!submitCount || !Object.keys(errors).length) return null;
  const message = errors[""]?.message ?? "Some values are not valid.";
  return <${tag} role="alert">{String(message)}</${tag}>;
}`;

const CHECK_PROPS = `interface CheckProps {
  control: Partial<FrameProps["field"]["control"]>;
  disabled?: boolean;
  label: string;
  checked: boolean;
  onToggle(checked: boolean): void;
  children?: ReactNode;
}`;

/** What goes around a control, on native elements. */
export const PLAIN: Sources = {
  FormErrors: [[], formErrors("p")],
  Notes: [
    [],
    `function Notes({ field: { id, help, error } }: FrameProps) {
  return (
    <>
      {help && <p id={\`\${id}-help\`}>{help}</p>}
      {error && <p id={\`\${id}-error\`}>{error}</p>}
    </>
  );
}`,
  ],
  Frame: [
    ["Notes"],
    `function Frame({ field, children }: FrameProps) {
  return (
    <div>
      <label htmlFor={field.id}>
        {field.label}
        {field.optional && " (optional)"}
      </label>
      {children}
      <Notes field={field} />
    </div>
  );
}`,
  ],
  Group: [
    ["Notes"],
    `function Group({ field, children }: FrameProps) {
  return (
    <fieldset
      disabled={field.disabled}
      aria-describedby={field.control["aria-describedby"]}
    >
      <legend>{field.label}</legend>
      <Notes field={field} />
      {children}
    </fieldset>
  );
}`,
  ],
  Check: [
    ["Notes"],
    `${CHECK_PROPS}

function Check({ control, label, onToggle, children, ...props }: CheckProps) {
  return (
    <div>
      <input
        {...control}
        {...props}
        type="checkbox"
        onChange={(event) => onToggle(event.target.checked)}
      />
      <label htmlFor={control.id}>{label}</label>
      {children}
    </div>
  );
}`,
  ],
  Action: [
    [],
    `function Action(props: ComponentProps<"button">) {
  return <button type="button" {...props} />;
}`,
  ],
};

/** The same on shadcn's components. */
export const SHADCN: Sources = {
  FormErrors: [[], formErrors("FieldError")],
  Notes: [
    [],
    `function Notes({ field: { id, help, error } }: FrameProps) {
  return (
    <>
      {help && <FieldDescription id={\`\${id}-help\`}>{help}</FieldDescription>}
      {error && <FieldError id={\`\${id}-error\`}>{error}</FieldError>}
    </>
  );
}`,
  ],
  Frame: [
    ["Notes"],
    `function Frame({ field, children }: FrameProps) {
  return (
    <Field data-invalid={Boolean(field.error)}>
      <FieldLabel htmlFor={field.id}>
        {field.label}
        {field.optional && " (optional)"}
      </FieldLabel>
      {children}
      <Notes field={field} />
    </Field>
  );
}`,
  ],
  Group: [
    ["Notes"],
    `function Group({ field, children }: FrameProps) {
  return (
    <FieldSet
      disabled={field.disabled}
      aria-describedby={field.control["aria-describedby"]}
    >
      <FieldLegend>{field.label}</FieldLegend>
      <Notes field={field} />
      {children}
    </FieldSet>
  );
}`,
  ],
  Check: [
    ["Notes"],
    `${CHECK_PROPS}

function Check({ control, label, onToggle, children, ...props }: CheckProps) {
  return (
    <Field orientation="horizontal">
      <Checkbox
        {...control}
        {...props}
        onCheckedChange={(on) => onToggle(on === true)}
      />
      <FieldContent>
        <FieldLabel htmlFor={control.id}>{label}</FieldLabel>
        {children}
      </FieldContent>
    </Field>
  );
}`,
  ],
  Action: [
    [],
    `function Action(
  props: Pick<
    ComponentProps<"button">,
    "id" | "disabled" | "onClick" | "children"
  >,
) {
  return (
    <Button type="button" variant="outline" className="self-start" {...props} />
  );
}`,
  ],
};
