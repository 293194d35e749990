import type { ReactNode } from "react";
import { registry, type $ZodRegistry } from "zod/v4/core";

/** The widgets that ship with the library. */
export type BuiltInWidgetName =
  | "text"
  | "textarea"
  | "password"
  | "number"
  | "slider"
  | "checkbox"
  | "switch"
  | "select"
  | "radio"
  | "checkboxes"
  | "combobox"
  | "tags"
  | "date"
  | "time"
  | "datetime"
  | "file"
  | "color"
  | "json"
  | "otp"
  | "toggle"
  | "calendar"
  | "dateRange";

/** A value that can be picked from a list. */
export type OptionValue = string | number | bigint | boolean;

/** One entry of a list of choices. */
export interface Option {
  /** What is submitted. It keeps its type. */
  value: OptionValue;
  /** What is shown. Defaults to the value. */
  label?: string;
  /** Shown, but cannot be picked. */
  disabled?: boolean;
  /** A heading to list the option under. */
  group?: string;
  /** A line under the label, in radio buttons, checkboxes and a combobox. */
  description?: string;
  /** A picture before the label, there and in a toggle. */
  icon?: ReactNode;
}

/** A list of choices: bare values, or values with labels. */
export type OptionList = readonly (OptionValue | Option)[];

/** The answers, where their type is not known. */
export type Answers = Readonly<Record<string, unknown>>;

/** What a condition reads. Hidden answers are absent. */
export interface ConditionContext<Values = Answers, Siblings = Answers> {
  /** Every answer in the form, as the schema's input. */
  values: Values;
  /** The answers in the same object or row. */
  siblings: Siblings;
}

/** What `warn` reads. */
export interface ValueContext<Values = Answers, Siblings = Answers> extends ConditionContext<Values, Siblings> {
  /** The field's own answer. */
  value: unknown;
}

/** What `onEdit` is given. */
export interface EditContext<Values = Answers, Siblings = Answers> extends ValueContext<Values, Siblings> {
  /** Sets another answer, by a sibling's key or by its dotted name. */
  setValue(path: string, value: unknown): void;
}

/** What an `addon` function is given. */
export interface AddonProps {
  /** The field's answer. */
  value: unknown;
  /** Sets it, even if the field is `readOnly`. */
  setValue(value: unknown): void;
}

/** Some of an object's fields, under a title. */
export interface Group {
  title: string;
  description?: string;
  /** Keys of the object, or paths under it. */
  fields: readonly string[];
}

/** What an `options` function is given. */
export interface OptionsContext<Values = Answers, Siblings = Answers> extends ConditionContext<Values, Siblings> {
  /** The text typed into a combobox; otherwise empty. */
  query: string;
  /** Aborts when the reply is no longer wanted. */
  signal: AbortSignal;
}

/** What an `upload` function is given beside the file. */
export interface UploadContext {
  /** Aborts when the person cancels or the form goes away. */
  signal: AbortSignal;
  /** Reports how much is sent, from 0 to 1. */
  onProgress: (fraction: number) => void;
}

/** Sends a file, and gives the field's value. Limits that are set on it are checked before sending. */
export interface UploadFunction {
  (file: File, context: UploadContext): Promise<unknown>;
  /** MIME types such as `image/png` or `image/*`, and extensions such as `.pdf`. */
  accept?: readonly string[];
  /** In bytes. */
  maxSize?: number;
}

/** One page of a wizard. */
export interface Step<Values = Answers, Path extends string = string> {
  /** The step's heading. */
  title: string;
  /** Shown under the heading. */
  description?: string;
  /** Paths of the fields on this step, at any depth. */
  fields: readonly Path[];
  /** Skips the step, and leaves its answers out, while it returns a falsy value. */
  when?(context: ConditionContext<Values, Values>): unknown;
}

/** How a field looks and behaves. Only `requiredWhenShown` changes what is valid. */
export interface FieldMeta<Values = Answers, Siblings = Answers> {
  /** The visible label. Defaults to `.meta({ title })`, then to the key in words. */
  label?: string;
  /** A hint under the label. Defaults to `.describe()`. */
  helpText?: string;
  /** Shown in place of `label`, which stays the field's name in messages. */
  labelContent?: ReactNode;
  /** Shown in place of `helpText`. */
  helpContent?: ReactNode;
  /** More help, behind a button beside the label. */
  info?: ReactNode;
  /** Goes beside the control, as a Generate or Copy button does. */
  addon?: ReactNode | ((props: AddonProps) => ReactNode);
  /** Keeps the label for screen readers alone. */
  hideLabel?: boolean;
  /** `horizontal` puts the label beside the control, or options in a row, where there is room. */
  orientation?: "vertical" | "horizontal";
  /** Draws a switch, a checkbox, or each option as a card. */
  variant?: "card";
  /** For the element around the field. */
  className?: string;
  /** How a number is shown while it is not being typed in. No digit is ever hidden. */
  format?: Intl.NumberFormatOptions;
  /** Shown in a blank control. */
  placeholder?: string;
  /** A built-in widget, or one given in `widgets`. */
  widget?: BuiltInWidgetName | (string & {});
  /** Choices to pick from, or a function that gives them. */
  options?: OptionList | { load(context: OptionsContext<Values, Siblings>): OptionList | Promise<OptionList> }["load"];
  /** Paths whose change calls `options` again. A sibling's key is enough. */
  dependsOn?: readonly string[];
  /** Hides the field, and leaves its answer out, while it returns a falsy value. */
  when?(context: ConditionContext<Values, Siblings>): unknown;
  /** Makes the field `disabled` while it returns a truthy value. */
  disabledWhen?(context: ConditionContext<Values, Siblings>): unknown;
  /** Makes the field `readOnly` while it returns a truthy value. */
  readOnlyWhen?(context: ConditionContext<Values, Siblings>): unknown;
  /** Sets the required or optional marker, and nothing else. */
  requiredWhen?(context: ConditionContext<Values, Siblings>): unknown;
  /** An optional field must have a value while its `when` holds. The server applies this too. */
  requiredWhenShown?: boolean;
  /** A pattern to type into, such as `"999-999-9999"`: `9` is a digit, `a` a letter and `*` either. The value is the text shown. */
  mask?: string;
  /** Lists a string's checks under it, each with whether it is met. */
  checklist?: boolean;
  /** A combobox of strings offers to add the typed text. */
  creatable?: boolean;
  /** Gives the label of a saved value that the options lack. */
  optionLabel?(value: OptionValue): string | undefined | Promise<string | undefined>;
  /** Shows a thumbnail of a picked or saved image, and a link to any other saved file. */
  preview?: boolean;
  /** On a list: each row folds to its title. Saved rows start closed. */
  collapsible?: boolean;
  /** On a `collapsible` list: a row's title. `index` starts at 0. */
  itemTitle?(context: { value: unknown; index: number }): string | undefined;
  /** On a list: `true` asks before a row is removed. A function asks in your own way, and returns `true` to remove it. */
  confirmRemove?: boolean | { ask(context: { value: unknown; label: string }): boolean | Promise<boolean> }["ask"];
  /** Gives the field's value from others. The field is read-only, and the server works it out again. */
  compute?(context: ConditionContext<Values, Siblings>): unknown;
  /** Runs after a person edits the field, or one in it. */
  onEdit?(context: EditContext<Values, Siblings>): unknown;
  /** Gives a message that does not block a submit, or a falsy value. It shows when an error would. */
  warn?(context: ValueContext<Values, Siblings>): unknown;
  /** Never shown; its value is still submitted. */
  hidden?: boolean;
  /** Shown but inactive; its value is still submitted. */
  disabled?: boolean;
  /** Focusable but not editable; its value is still submitted. */
  readOnly?: boolean;
  /** Sets the required or optional marker, and nothing else. */
  required?: boolean;
  /** The control's `autocomplete` token. */
  autoComplete?: string;
  /** Text before the control, such as a currency sign. */
  prefix?: string;
  /** Text after the control, such as a unit. */
  suffix?: string;
  /** Further props for the control. */
  inputProps?: Readonly<Record<string, unknown>>;
  /** Lays a section's fields out in this many columns, where there is room. */
  columns?: number;
  /** How many of its section's columns the field takes. */
  span?: number | "full";
  /** Sorts the field among its siblings: lower first, 0 by default. */
  order?: number;
  /** On an object: shares its fields out under titles. The data keeps its shape. */
  groups?: readonly Group[];
  /** How `groups` are drawn. Default `"sections"`. */
  groupAs?: "sections" | "cards" | "tabs" | "accordion";
  /** On a list of objects: a table, whose rows stack where it is narrow. */
  layout?: "table";
  /** On a list: `false` takes the Move buttons away, and `"drag"` adds dragging to them. */
  sortable?: boolean | "drag";
  /** On a list: gives each row a Duplicate button. The copy has no row key. */
  duplicate?: boolean;
  /** What one row of a list or record is called, as in "Add line". */
  itemLabel?: string;
  /** On a list: the key that tells one row's record from another. Default: `id`, `_id` or `uuid`. */
  rowKey?: string;
  /** Keeps the answer out of drafts and echoed replies, and masks it in a review. */
  sensitive?: boolean;
  /** How long typing must pause before an async rule or a search runs. Default 300. */
  debounceMs?: number;
  /** Sends a picked file at once. What it returns is the field's value. */
  upload?: UploadFunction;
  /** On the root: makes the form a wizard. */
  steps?: readonly Step<Values>[];
}

/** `FieldMeta` as a type, since the oldest Zod takes no interface for metadata. */
type Registered = { [Key in keyof FieldMeta]: FieldMeta[Key] };

/** The registry that forms read unless they are given another. */
export const formRegistry: $ZodRegistry<Registered> = /* @__PURE__ */ registry<Registered>();

/** Any `z.registry`, whatever its metadata type. */
export interface MetaRegistry {
  get(schema: never): unknown;
}
