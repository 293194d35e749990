import { CODECS } from "./codec-sources.js";
import type { Sources } from "./printing.js";

/** The field components of a form by hand, in the order that they are printed. They are given the tags of a style's controls. */
export const fieldSources = (input: string, textarea: string, select: string): Sources => ({
  EMPTY: [
    [],
    `/** An empty field. react-hook-form replaces \`undefined\` with a default. */
const EMPTY = Symbol("empty");

function withoutEmpty(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutEmpty);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) {
    return value === EMPTY ? undefined : value;
  }
  const entries = Object.entries(value).filter(([, part]) => part !== EMPTY);
  return Object.fromEntries(
    entries.map(([key, part]) => [key, withoutEmpty(part)]),
  );
}`,
  ],
  useField: [
    [],
    `interface FieldProps {
  name: string;
  label: string;
  help?: string;
  required?: boolean;
  optional?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  /** The value of an empty input. By default the key is absent. */
  empty?: unknown;
  /** The value to start with, if \`defaultValues\` has none. */
  initial?: unknown;
}

function useField(props: FieldProps) {
  const { name, help, empty = EMPTY, initial = empty } = props;
  const id = useId();
  const { field, fieldState } = useController({ name, defaultValue: initial });
  const error = (fieldState.error?.root ?? fieldState.error)?.message;
  const describedBy = [help && \`\${id}-help\`, error && \`\${id}-error\`];
  return {
    ...props,
    id,
    empty,
    error,
    value: field.value as unknown,
    set: (value: unknown) => field.onChange({ target: { value } }),
    control: {
      id,
      name,
      ref: field.ref,
      onBlur: field.onBlur,
      disabled: props.disabled,
      "aria-invalid": Boolean(error),
      "aria-required": props.required,
      "aria-describedby": describedBy.filter(Boolean).join(" ") || undefined,
    },
  };
}

interface FrameProps {
  field: ReturnType<typeof useField>;
  children?: ReactNode;
}`,
  ],
  Option: [
    [],
    `interface Option {
  value: unknown;
  label: string;
  disabled?: boolean;
}`,
  ],
  ...CODECS,
  TextField: [
    ["useField", "Frame", "Codec"],
    `interface TextFieldProps
  extends
    FieldProps,
    Pick<
      ComponentProps<"input">,
      "type" | "inputMode" | "placeholder" | "autoComplete"
    > {
  multiline?: boolean;
  codec?: Codec;
}

function TextField({ multiline, codec, ...props }: TextFieldProps) {
  const field = useField(props);
  // What is being typed stays as it is, even where it has no value yet.
  const [typed, setTyped] = useState<string>();
  const { type, inputMode, placeholder, autoComplete, readOnly } = props;
  const { value, empty } = field;
  const isEmpty = value === EMPTY || value === null || value === undefined;
  const input = {
    ...field.control,
    inputMode,
    placeholder,
    autoComplete,
    readOnly,
    value: typed ?? (isEmpty ? "" : (codec?.format ?? String)(value)),
    onChange({ target }: { target: { value: string } }) {
      const text = codec ? target.value.trim() : target.value;
      setTyped(target.value);
      field.set(text ? (codec ? codec.parse(text) : text) : empty);
    },
    onBlur({ target }: { target: { validity: ValidityState } }) {
      // A half-typed date has no text, and must not pass for an empty one.
      if (target.validity.badInput) field.set("incomplete");
      else if (!field.error && typeof value !== "symbol") setTyped(undefined);
      field.control.onBlur();
    },
  };
  return (
    <Frame field={field}>
      {multiline ? <${textarea} {...input} /> : <${input} {...input} type={type} />}
    </Frame>
  );
}`,
  ],
  SelectField: [
    ["useField", "Frame", "Option"],
    `interface SelectFieldProps extends FieldProps {
  options: Option[];
  onPick?(value: unknown): void;
  children?(value: unknown): ReactNode;
}

function SelectField({ options, ...props }: SelectFieldProps) {
  const field = useField(props);
  const picked = options.findIndex(({ value }) => value === field.value);
  function pick(index: number) {
    const value = options[index] ? options[index].value : field.empty;
    props.onPick?.(value);
    field.set(value);
  }
  return (
    <>
      <Frame field={field}>
        <${select}
          {...field.control}
          disabled={field.disabled || field.readOnly}
          value={picked}
          onChange={(event) => pick(Number(event.target.value))}
        >
          <option value={-1}>{field.optional ? "No answer" : "Choose…"}</option>
          {options.map(({ label, disabled }, index) => (
            <option key={index} value={index} disabled={disabled}>
              {label}
            </option>
          ))}
        </${select}>
      </Frame>
      {props.children?.(field.value)}
    </>
  );
}`,
  ],
  Branches: [
    ["SelectField"],
    `interface BranchesProps extends FieldProps {
  branches: (Option & { start: object; fields: ReactNode })[];
}

/** A discriminated union: a select for its tag, and that branch's fields. */
function Branches({ branches, ...props }: BranchesProps) {
  const { setValue } = useFormContext();
  const prefix = props.name.replace(/[^.]*$/, "");
  const branchOf = (tag: unknown) => branches.find((it) => it.value === tag);
  function restart(tag: unknown) {
    const keys = branches.flatMap(({ start }) => Object.keys(start));
    const start: Record<string, unknown> = { ...branchOf(tag)?.start };
    for (const key of keys) {
      setValue(prefix + key, key in start ? start[key] : EMPTY);
    }
  }
  return (
    <SelectField {...props} options={branches} onPick={restart}>
      {(tag) => <Fragment key={String(tag)}>{branchOf(tag)?.fields}</Fragment>}
    </SelectField>
  );
}`,
  ],
  CheckboxField: [
    ["useField", "Check"],
    `function CheckboxField({ on = true, ...props }: FieldProps & { on?: unknown }) {
  const field = useField({ empty: false, ...props });
  return (
    <Check
      control={field.control}
      label={field.label}
      disabled={field.disabled || field.readOnly}
      checked={field.value === on}
      onToggle={(checked) => field.set(checked ? on : field.empty)}
    >
      <Notes field={field} />
    </Check>
  );
}`,
  ],
  Checkboxes: [
    ["useField", "Group", "Check", "Option"],
    `function Checkboxes({ options, ...props }: FieldProps & { options: Option[] }) {
  const field = useField(props);
  const values: unknown[] = Array.isArray(field.value) ? field.value : [];
  function toggle(value: unknown, checked: boolean) {
    const next = checked
      ? [...values, value]
      : values.filter((v) => v !== value);
    const placeOf = (v: unknown) => options.findIndex((it) => it.value === v);
    field.set(next.sort((a, b) => placeOf(a) - placeOf(b)));
  }
  return (
    <Group field={field}>
      {options.map(({ value, label, disabled }, index) => (
        <Check
          key={index}
          control={{
            id: \`\${field.id}-\${index}\`,
            ref: index ? undefined : field.control.ref,
          }}
          label={label}
          disabled={disabled || field.disabled || field.readOnly}
          checked={values.includes(value)}
          onToggle={(checked) => toggle(value, checked)}
        />
      ))}
    </Group>
  );
}`,
  ],
  FileField: [
    ["useField", "Frame"],
    `interface FileFieldProps extends FieldProps {
  accept?: string;
  multiple?: boolean;
}

function FileField({ accept, multiple, ...props }: FileFieldProps) {
  const field = useField(props);
  return (
    <Frame field={field}>
      <${input}
        {...field.control}
        type="file"
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          const files = Array.from(target.files ?? []);
          field.set(multiple ? files : (files[0] ?? field.empty));
        }}
      />
    </Frame>
  );
}`,
  ],
  Constant: [
    [],
    `function Constant({ name, value }: { name: string; value: unknown }) {
  useController({ name, defaultValue: value });
  return null;
}`,
  ],
  Section: [
    ["useField", "Group"],
    `function Section({
  children,
  ...props
}: FieldProps & { children?: ReactNode }) {
  const field = useField({ empty: {}, ...props });
  return <Group field={field}>{children}</Group>;
}`,
  ],
  OptionalSection: [
    ["useField", "Group", "Action"],
    `interface OptionalSectionProps extends FieldProps {
  /** The value of the section when it is added. */
  added: unknown;
  children?: ReactNode;
}

function OptionalSection({ added, children, ...props }: OptionalSectionProps) {
  const field = useField(props);
  const isPresent = typeof field.value === "object" && field.value !== null;
  return (
    <Group field={field}>
      {isPresent && children}
      <Action onClick={() => field.set(isPresent ? field.empty : added)}>
        {isPresent ? "Remove" : "Add"} {field.label.toLowerCase()}
      </Action>
    </Group>
  );
}`,
  ],
  List: [
    ["useField", "Group", "Action"],
    `interface ListProps extends FieldProps {
  /** What one row is called. */
  item: string;
  /** The value of a new row. */
  added: unknown;
  max?: number;
  children(name: string, label: string): ReactNode;
}

/** It does without \`useFieldArray\`, which drops rows such as "" and 0. */
function List({ item, added, max = Infinity, children, ...props }: ListProps) {
  const field = useField(props);
  const { getValues } = useFormContext();
  const addId = \`\${field.id}-add\`;
  // After a removal the rows have other names, so they are mounted afresh.
  const [removals, setRemovals] = useState(0);
  function rows(): unknown[] {
    const value: unknown = getValues(field.name) ?? field.value;
    return Array.isArray(value) ? value : [];
  }
  function remove(index: number) {
    field.set(rows().filter((_, other) => other !== index));
    setRemovals(removals + 1);
    setTimeout(() => document.getElementById(addId)?.focus());
  }
  return (
    <Group field={field}>
      {rows().map((_, index) => (
        <Fragment key={\`\${removals} \${index}\`}>
          {children(\`\${field.name}.\${index}\`, \`\${item} \${index + 1}\`)}
          <Action onClick={() => remove(index)}>
            Remove {item.toLowerCase()} {index + 1}
          </Action>
        </Fragment>
      ))}
      <Action
        id={addId}
        disabled={rows().length >= max}
        onClick={() => field.set([...rows(), added])}
      >
        Add {item.toLowerCase()}
      </Action>
    </Group>
  );
}`,
  ],
});
