import type { HTMLAttributes, ReactNode } from "react";
import type { Messages } from "../messages/messages.js";
import type { Option } from "../schema/meta.js";
import type { FieldNode } from "../schema/nodes.js";

/** The props of a custom widget. Spread all but `value`, `onChange` and `field` onto your input. */
export interface WidgetProps<Value = unknown> {
  /** The value, as the schema's input. */
  value: Value | undefined;
  /** Sets the value. `undefined` clears it. */
  onChange(value: Value | undefined): void;
  /** Marks the field as blurred. */
  onBlur(): void;
  /** The id that the label points to. */
  id: string;
  /** The dotted name. */
  name: string;
  /** Attach it to the element to focus when the field is invalid. */
  ref: (element: { focus(): void } | null) => void;
  /** Whether the input is disabled. */
  disabled: boolean;
  /** Whether the input is read-only. */
  readOnly: boolean;
  /** The translated placeholder. */
  placeholder: string | undefined;
  /** The id of the label. */
  "aria-labelledby": string;
  /** The ids of the help text and the errors. */
  "aria-describedby": string | undefined;
  /** Set while an error shows. */
  "aria-invalid": true | undefined;
  /** Set if an empty value is invalid. */
  "aria-required": true | undefined;
  /** More about the field. The form renders its label, help text and errors itself. */
  field: {
    node: FieldNode;
    label: string;
    errors: readonly string[];
    options: readonly Option[];
    /** The value as a text input shows it, including text that is still being typed. A date is in ISO format. */
    text?: string;
    /** Parses typed text as the built-in widget does, and keeps text that it cannot parse. */
    setText?(text: string): void;
    /** Calls an `options` function again, with this `query`. */
    search?(query: string): void;
    /** Whether that function does the searching, so that you should not filter its options. */
    searches?: boolean;
    /** The form's built-in messages. */
    messages?: Messages;
    /** The token that the built-in widget would use. */
    autoComplete?: string;
    /** The keyboard that the built-in widget would use. */
    inputMode?: HTMLAttributes<HTMLElement>["inputMode"];
    /** The translated prefix. */
    prefix?: string;
    /** The translated suffix. */
    suffix?: string;
  };
}

/** A custom widget. Written as a method so that one typed for its own `Value` fits. */
export type Widget = { render(props: WidgetProps): ReactNode }["render"];

/** Widgets by name. A built-in name replaces that widget. */
export type Widgets = Readonly<Record<string, Widget>>;
