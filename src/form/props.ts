import type { ComponentProps, ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import type { Components } from "../fields/widget-props.js";
import type { Widgets } from "../headless/widget-props.js";
import type { SchemaFormApi, SchemaFormOptions, SubmitOptions } from "../state/options.js";

/** What an app can put in place of the library's own parts. */
export interface PartOptions {
  /** Adds widgets, or replaces built-in ones, by name. */
  widgets?: Widgets;
  /** Replaces primitives, such as `Input` and `Button`, with your own. */
  components?: Partial<Components>;
}

/** How a form looks. */
export interface LookOptions {
  /** Which fields are marked: the `"optional"` ones (the default), the `"required"` ones with an asterisk, or `"none"`. */
  markers?: "optional" | "required" | "none";
  /** `"sm"` makes every control and button compact. */
  size?: "default" | "sm";
}

/** What the form element takes beside the schema's options. */
export interface FormElementProps<Schema extends $ZodType>
  extends
    SubmitOptions<Schema>,
    PartOptions,
    LookOptions,
    Omit<ComponentProps<"form">, "onSubmit" | "action" | "translate" | "defaultValue"> {
  /** Your own layout. Without it, the form renders every field and a submit button. */
  children?: ReactNode;
  /** The text of the submit button. */
  submitLabel?: string;
  /** Content beside the submit button of the automatic layout, such as a Cancel button. */
  buttons?: ReactNode;
  /** Disables every input. */
  disabled?: boolean;
  /** Shows the values, and prevents edits. */
  readOnly?: boolean;
}

/** The props of `<SchemaForm>`. Pass `schema` or `form`. It also takes the props of a `<form>`. */
export type SchemaFormProps<Schema extends $ZodType = $ZodType> = FormElementProps<Schema> &
  Omit<SchemaFormOptions<Schema>, "schema"> &
  (
    | {
        /** A Zod 4 schema, classic or mini. It can be a new instance on every render. */
        schema: Schema;
        form?: SchemaFormApi<NoInfer<Schema>>;
      }
    | {
        schema?: undefined;
        /** The form object from `useSchemaForm`, in place of `schema`. */
        form: SchemaFormApi<Schema>;
      }
  );
