import type { ComponentProps, ComponentType, HTMLAttributes, ReactNode } from "react";
import type { Messages } from "../messages/messages.js";
import type { Option } from "../schema/meta.js";
import type { FieldNode } from "../schema/nodes.js";
import type { AlertProps } from "../ui/alert.js";
import type { ButtonProps } from "../ui/button.js";
import type { FieldErrorProps, FieldLegendProps, FieldProps } from "../ui/field.js";
import type { ProgressProps } from "../ui/progress.js";
import type { RadioGroupProps } from "../ui/radio-group.js";

/** What a custom widget is given. All but `value`, `onChange` and `field` can be spread onto its control. */
export interface WidgetProps<Value = unknown> {
  /** The answer, as the schema's input. */
  value: Value | undefined;
  /** Sets the answer. `undefined` clears it. */
  onChange(value: Value | undefined): void;
  /** Says that the person has left the control. */
  onBlur(): void;
  /** What the label points to. */
  id: string;
  /** The dotted name. */
  name: string;
  /** Hands over what to focus when the field has an error. */
  ref: (element: { focus(): void } | null) => void;
  /** The control is to be inactive. */
  disabled: boolean;
  /** The control is to take focus, but no edits. */
  readOnly: boolean;
  /** From the metadata, translated. */
  placeholder: string | undefined;
  /** The id of the label. */
  "aria-labelledby": string;
  /** The ids of the hint and the errors. */
  "aria-describedby": string | undefined;
  /** Set while an error shows. */
  "aria-invalid": true | undefined;
  /** Set if a blank is refused. */
  "aria-required": true | undefined;
  /** What else is known about the field. The form shows its label, hint and errors itself. */
  field: {
    node: FieldNode;
    label: string;
    errors: readonly string[];
    options: readonly Option[];
    /** The answer as a text box shows it, with what is being typed left as it is. A day is ISO. */
    text?: string;
    /** Reads typed text as the built-in widget would, and keeps what it cannot read. */
    setText?(text: string): void;
    /** Asks an `options` function again, with this `query`. */
    search?(query: string): void;
    /** That function does the searching, so its options are not to be filtered again. */
    searches?: boolean;
    /** The form's own words. */
    messages?: Messages;
    /** As the built-in widget would have it. */
    autoComplete?: string;
    /** As the built-in widget would have it. */
    inputMode?: HTMLAttributes<HTMLElement>["inputMode"];
    /** From the metadata, translated. */
    prefix?: string;
    /** From the metadata, translated. */
    suffix?: string;
  };
}

/** A custom widget. Written as a method so that one typed for its own `Value` fits. */
export type Widget = { render(props: WidgetProps): ReactNode }["render"];

/** Widgets by name. A built-in name replaces that widget. */
export type Widgets = Readonly<Record<string, Widget>>;

/** What fits a native input and a Radix button alike. */
type ControlAttributes = Omit<HTMLAttributes<HTMLElement>, "children"> & { disabled?: boolean };

/** A replacement may report through `onChange`, as a native input does, or through `onCheckedChange`. */
type CheckableProps = ControlAttributes & {
  name?: string;
  value?: string;
  checked?: boolean;
  onCheckedChange?(checked: boolean): void;
};

/** A button's props, with the sizes that every version of shadcn's has. */
export type FormButtonProps = Omit<ButtonProps, "size"> & { size?: "default" | "sm" | "lg" | "icon" };

/** The bare function lets a component in whose `propTypes`, under React 18's types, allow more than we pass. */
type Part<Props> = ComponentType<Props> | ((props: Props) => ReactNode);

/** The primitives that a form is made of, under shadcn's names. */
export interface Components {
  Alert: Part<AlertProps>;
  AlertDescription: Part<ComponentProps<"div">>;
  AlertTitle: Part<ComponentProps<"div">>;
  Button: Part<FormButtonProps>;
  Checkbox: Part<CheckableProps>;
  Field: Part<FieldProps>;
  FieldContent: Part<ComponentProps<"div">>;
  FieldDescription: Part<ComponentProps<"p">>;
  FieldError: Part<FieldErrorProps>;
  FieldGroup: Part<ComponentProps<"div">>;
  FieldLabel: Part<ComponentProps<"label">>;
  FieldLegend: Part<FieldLegendProps>;
  FieldSet: Part<ComponentProps<"fieldset">>;
  Input: Part<ComponentProps<"input">>;
  NativeSelect: Part<Omit<ComponentProps<"select">, "size">>;
  Progress: Part<ProgressProps>;
  RadioGroup: Part<Omit<RadioGroupProps, "dir">>;
  RadioGroupItem: Part<ControlAttributes & { value: string }>;
  Switch: Part<CheckableProps>;
  Textarea: Part<ComponentProps<"textarea">>;
}
