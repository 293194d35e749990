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

/** One option of a select, a radio group or a combobox. */
export interface Option {
  /** The value that is submitted. It keeps its type. */
  value: OptionValue;
  /** The text that is shown. Defaults to the value. */
  label?: string;
  /** Shows the option, but prevents selecting it. */
  disabled?: boolean;
  /** A heading to list the option under. */
  group?: string;
  /** A line under the label, in radio buttons, checkboxes and a combobox. */
  description?: string;
  /** An icon before the label, in radio buttons, checkboxes, a combobox and a toggle group. */
  icon?: ReactNode;
}

/** A list of options: bare values, or values with labels. */
export type OptionList = readonly (OptionValue | Option)[];

/** The form's values, where their type is not known. */
export type Answers = Readonly<Record<string, unknown>>;

/** What `when`, `compute` and similar functions receive. The values of hidden conditional fields are absent. */
export interface ConditionContext<Values = Answers, Siblings = Answers> {
  /** All of the form's values, as the schema's input. */
  values: Values;
  /** The values in the same object or row. */
  siblings: Siblings;
}

/** What `warn` receives. */
export interface ValueContext<Values = Answers, Siblings = Answers> extends ConditionContext<Values, Siblings> {
  /** The field's own value. */
  value: unknown;
}

/** What `onEdit` receives. */
export interface EditContext<Values = Answers, Siblings = Answers> extends ValueContext<Values, Siblings> {
  /** Sets another field, by a sibling's key or by its dotted name. */
  setValue(path: string, value: unknown): void;
}

/** What an `addon` function receives. */
export interface AddonProps {
  /** The field's value. */
  value: unknown;
  /** Sets the value, even if the field is `readOnly`. */
  setValue(value: unknown): void;
}

/** Some of an object's fields, under a title. */
export interface Group {
  /** The heading, or the tab's name. */
  title: string;
  /** Text under the heading. */
  description?: string;
  /** Keys of the object, or paths under it. */
  fields: readonly string[];
}

/** What an `options` function receives. */
export interface OptionsContext<Values = Answers, Siblings = Answers> extends ConditionContext<Values, Siblings> {
  /** The text typed into a combobox. It is empty for other widgets. */
  query: string;
  /** Aborts when the response is no longer needed. */
  signal: AbortSignal;
}

/** What an `upload` function receives after the file. */
export interface UploadContext {
  /** Aborts when the user cancels or the form unmounts. */
  signal: AbortSignal;
  /** Reports how much is sent, from 0 to 1. */
  onProgress: (fraction: number) => void;
}

/** Uploads a file, and resolves to the field's value. Its `accept` and `maxSize` are validated first. */
export interface UploadFunction {
  (file: File, context: UploadContext): Promise<unknown>;
  /** MIME types such as `image/png` or `image/*`, and extensions such as `.pdf`. */
  accept?: readonly string[];
  /** The largest file, in bytes. */
  maxSize?: number;
}

/** One step of a multi-step form. */
export interface Step<Values = Answers, Path extends string = string> {
  /** The step's heading. */
  title: string;
  /** Shown under the heading. */
  description?: string;
  /** Paths of the fields on this step, at any depth. */
  fields: readonly Path[];
  /** Skips the step, and omits its values, while it returns a falsy value. */
  when?(context: ConditionContext<Values, Values>): unknown;
}

/** How a field looks and behaves. Only `requiredWhenShown` changes what is valid. */
export interface FieldMeta<Values = Answers, Siblings = Answers> {
  /** The visible label. Defaults to `.meta({ title })`, then to the key in words. `""` shows none. */
  label?: string;
  /** Help text for the field. Defaults to `.describe()`. */
  helpText?: string;
  /** React content to show in place of `label`. Error messages still use `label`. */
  labelContent?: ReactNode;
  /** React content to show in place of `helpText`. */
  helpContent?: ReactNode;
  /** More help, behind a button beside the label. */
  info?: ReactNode;
  /** Content beside the input, such as a Generate or Copy button. */
  addon?: ReactNode | ((props: AddonProps) => ReactNode);
  /** Shows the label to screen readers only. */
  hideLabel?: boolean;
  /** `"horizontal"` puts the label beside the input, or the options in a row, where there is room. */
  orientation?: "vertical" | "horizontal";
  /** Renders a switch, a checkbox or each option as a card. */
  variant?: "card";
  /** A class for the element around the field. */
  className?: string;
  /** How a number is formatted while it is not being edited. It never rounds. */
  format?: Intl.NumberFormatOptions;
  /** Shown while the input is empty. */
  placeholder?: string;
  /** The name of a built-in widget, or of one passed in `widgets`. */
  widget?: BuiltInWidgetName | (string & {});
  /** The options to offer, or a sync or async function that returns them. */
  options?: OptionList | { load(context: OptionsContext<Values, Siblings>): OptionList | Promise<OptionList> }["load"];
  /** The fields whose change calls `options` again, by a sibling's key or a dotted path. */
  dependsOn?: readonly string[];
  /** Makes a conditional field. While it returns a falsy value, the field is hidden and its value is omitted. */
  when?(context: ConditionContext<Values, Siblings>): unknown;
  /** Makes the field `disabled` while it returns a truthy value. */
  disabledWhen?(context: ConditionContext<Values, Siblings>): unknown;
  /** Makes the field `readOnly` while it returns a truthy value. */
  readOnlyWhen?(context: ConditionContext<Values, Siblings>): unknown;
  /** Marks the label as required while it returns a truthy value. It adds no validation. */
  requiredWhen?(context: ConditionContext<Values, Siblings>): unknown;
  /** Requires an optional field while it shows, by its own `when` or its step's. The server validates this too. */
  requiredWhenShown?: boolean;
  /** A pattern to type into, such as `"999-999-9999"`: `9` is a digit, `a` a letter and `*` either. The value is the text shown. */
  mask?: string;
  /** Lists a string's checks under it, each with whether it is met. */
  checklist?: boolean;
  /** Lets the user add a typed option to a combobox of strings. */
  creatable?: boolean;
  /** Returns the label of a saved value that is not among the options. */
  optionLabel?(value: OptionValue): string | undefined | Promise<string | undefined>;
  /** Shows a thumbnail of a picked or saved image, and a link to any other saved file. */
  preview?: boolean;
  /** On an array, folds each row to its title. Saved rows start closed. */
  collapsible?: boolean;
  /** On a `collapsible` array, returns a row's title. `index` starts at 0. */
  itemTitle?(context: { value: unknown; index: number }): string | undefined;
  /**
   * On an array, `true` asks before a row is removed. A function asks in your own way, and returns `true` to remove it.
   */
  confirmRemove?: boolean | { ask(context: { value: unknown; label: string }): boolean | Promise<boolean> }["ask"];
  /** Computes the field's value from other fields. The field is read-only, and the server computes it again. */
  compute?(context: ConditionContext<Values, Siblings>): unknown;
  /** Called after the user edits this field, or a field inside it. */
  onEdit?(context: EditContext<Values, Siblings>): unknown;
  /** Returns a warning that does not block a submit, or a falsy value. It appears when an error would. */
  warn?(context: ValueContext<Values, Siblings>): unknown;
  /** Hides the field. Its value is still submitted. */
  hidden?: boolean;
  /** Disables the field. Its value is still submitted. */
  disabled?: boolean;
  /** Keeps the field focusable, and prevents edits. Its value is still submitted. */
  readOnly?: boolean;
  /** Marks the label as required or optional. It adds no validation. */
  required?: boolean;
  /** The input's `autocomplete` token. */
  autoComplete?: string;
  /** Text before the input, such as a currency sign. */
  prefix?: string;
  /** Text after the input, such as a unit. */
  suffix?: string;
  /** More props for the input. Your handlers run after the form's own. */
  inputProps?: Readonly<Record<string, unknown>>;
  /** On an object, lays its fields out in this many columns, where there is room. */
  columns?: number;
  /** How many columns the field takes. Sections and text areas default to `"full"`. */
  span?: number | "full";
  /** Sorts the field among its siblings, lowest first. Defaults to 0. */
  order?: number;
  /** On an object, arranges its fields under titles. The data keeps its shape. */
  groups?: readonly Group[];
  /** How `groups` are rendered. Defaults to `"sections"`. */
  groupAs?: "sections" | "cards" | "tabs" | "accordion";
  /** On an array of objects, renders a table. Its rows become cards where it is narrow. */
  layout?: "table";
  /** On an array, `false` hides the Move buttons, and `"drag"` adds drag and drop. */
  sortable?: boolean | "drag";
  /** On an array, gives each row a Duplicate button. The copy has no `rowKey`. */
  duplicate?: boolean;
  /** On an array or record, the name of one row, as in "Add line". */
  itemLabel?: string;
  /** On an array, the key that identifies a saved row. Defaults to `id`, `_id` or `uuid`. */
  rowKey?: string;
  /**
   * Keeps the value out of drafts and server responses, and masks it in a review. `false` overrides an inferred secret.
   */
  sensitive?: boolean;
  /**
   * The pause in typing before async validation or a search. Defaults to 300. On the root, it sets the pause before an
   * autosave.
   */
  debounceMs?: number;
  /** Uploads a picked file at once. Its result is the field's value. */
  upload?: UploadFunction;
  /** On the root, makes a multi-step form. */
  steps?: readonly Step<Values>[];
}

/** `FieldMeta` as a type, since the oldest Zod takes no interface for metadata. */
type Registered = { [Key in keyof FieldMeta]: FieldMeta[Key] };

/** The Zod registry that forms read metadata from, unless you pass another as `registry`. */
export const formRegistry: $ZodRegistry<Registered> = /* @__PURE__ */ registry<Registered>();

/** Any `z.registry`, whatever its metadata type. */
export interface MetaRegistry {
  get(schema: never): unknown;
}
