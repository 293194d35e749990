import type { ComponentProps, ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import type { Components, Widgets } from "../fields/widget-props.js";
import type { SchemaFormApi, SchemaFormOptions, SubmitOptions } from "../state/options.js";

/** What an app can put in place of the library's own parts. */
export interface PartOptions {
  /** Adds widgets, or replaces built-in ones, by name. */
  widgets?: Widgets;
  /** Replaces primitives with the app's own. */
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
  /** The app's own layout. Without it, every field is shown, then a submit button. */
  children?: ReactNode;
  /** The words on the submit button. */
  submitLabel?: string;
  /** Goes beside the submit button of the automatic layout, as a Cancel button does. */
  buttons?: ReactNode;
  /** Makes every control inactive. */
  disabled?: boolean;
  /** Shows the answers without letting them be changed. */
  readOnly?: boolean;
}

/** The props of `<SchemaForm>`: a `schema`, or a `form` from `useSchemaForm`. */
export type SchemaFormProps<Schema extends $ZodType = $ZodType> = FormElementProps<Schema> &
  Omit<SchemaFormOptions<Schema>, "schema"> &
  (
    | {
        /** A Zod 4 schema, classic or mini. It may be a new instance on every render. */
        schema: Schema;
        form?: SchemaFormApi<NoInfer<Schema>>;
      }
    | {
        schema?: undefined;
        /** From `useSchemaForm`, to reach the form from outside. */
        form: SchemaFormApi<Schema>;
      }
  );
