import type { ComponentProps, ComponentType, HTMLAttributes, ReactNode } from "react";
import type { AlertProps } from "../ui/alert.js";
import type { ButtonProps } from "../ui/button.js";
import type { FieldErrorProps, FieldLegendProps, FieldProps } from "../ui/field.js";
import type { ProgressProps } from "../ui/progress.js";
import type { RadioGroupProps } from "../ui/radio-group.js";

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
export type FormButtonProps = Omit<ButtonProps, "size"> & {
  /** The `icon` size is square. */
  size?: "default" | "sm" | "lg" | "icon";
};

/** The bare function lets a component in whose `propTypes`, under React 18's types, allow more than we pass. */
type Part<Props> = ComponentType<Props> | ((props: Props) => ReactNode);

/** The primitives that you can replace in `components`, by their shadcn names. */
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
