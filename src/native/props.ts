import type { ReactNode, Ref, RefObject } from "react";
import type { ScrollView, ViewProps } from "react-native";
import type { $ZodType } from "zod/v4/core";
import type { SchemaFormApi, SchemaFormOptions, SubmitOptions } from "../state/options.js";
import type { Theme } from "./theme.js";
import type { NativeWidgets } from "./widgets/app-widget.js";

/** What a form's `ref` gives, for a button outside it, such as one in a header. */
export interface SchemaFormHandle {
  /** Does what the submit button does. */
  submit(): void;
  /** Goes back to the saved values. */
  reset(): void;
}

/** What a provider or a form says of how fields look. */
export interface NativeLook {
  /** Adds widgets, or replaces built-in ones, by name. */
  widgets?: NativeWidgets;
  /** Colours, the corner radius and the font. */
  theme?: Theme;
  /** Which fields are marked: the `"optional"` ones (the default), the `"required"` ones with an asterisk, or `"none"`. */
  markers?: "optional" | "required" | "none";
}

/** What a form takes in React Native beside the schema's options. */
export interface NativeFormProps<Schema extends $ZodType>
  extends Omit<SubmitOptions<Schema>, "action" | "warnOnLeave" | "errorSummary">, NativeLook, ViewProps {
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
  /** When a failed submit lists its errors at the top. By default it scrolls to the first one. */
  errorSummary?: "auto" | "always" | "never";
  /** The ref of your own `ScrollView` around the form. Without it, the form renders one. */
  scrollRef?: RefObject<ScrollView | null>;
  /** Gives `submit` and `reset`. */
  ref?: Ref<SchemaFormHandle>;
}

/** The props of `<SchemaForm>` in React Native. Pass `schema` or `form`. It also takes the props of a `<View>`. */
export type NativeSchemaFormProps<Schema extends $ZodType = $ZodType> = NativeFormProps<Schema> &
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
