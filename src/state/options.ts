import type { FieldValues, Mode, UseFormReturn } from "react-hook-form";
import type { $ZodType, input, output } from "zod/v4/core";
import type { LanguageOptions } from "../messages/language.js";
import type { DescribeOptions } from "../schema/describe.js";
import type { Step } from "../schema/meta.js";
import type { DeepPartial, FieldPath, FormValues } from "../schema/paths.js";
import type { SubmitResult } from "../validation/replies.js";

/** What react-hook-form holds for a schema: its input, under `items` if that is a list. */
export type StoredValues<Schema extends $ZodType> =
  unknown extends input<Schema>
    ? Record<string, unknown>
    : [input<Schema>] extends [readonly unknown[]]
      ? { items: input<Schema> }
      : [input<Schema>] extends [FieldValues]
        ? input<Schema>
        : Record<string, unknown>;

/** react-hook-form's form object, for a schema. */
export type SchemaFormApi<Schema extends $ZodType = $ZodType> = UseFormReturn<
  StoredValues<Schema>,
  unknown,
  output<Schema>
> & {
  /** The form's current schema. */
  readonly schema: Schema;
};

/** Where drafts are stored: `localStorage`, `sessionStorage`, or your own sync or async store. */
export interface DraftStorage {
  /** Returns the stored text, if there is any. */
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>;
  /** Stores the text. */
  setItem(key: string, value: string): unknown;
  /** Removes the text. */
  removeItem(key: string): unknown;
}

/** The `draft` prop. */
export interface DraftOptions {
  /** The storage key. Include the record's id and the user's id. */
  key: string;
  /** Defaults to `localStorage`. */
  storage?: DraftStorage;
  /** Milliseconds after the last edit at which the draft expires. By default it never does. */
  maxAge?: number;
}

/** The options of `useSchemaForm`, which are also props of `<SchemaForm>`. */
export interface SchemaFormOptions<Schema extends $ZodType = $ZodType>
  extends DescribeOptions<Schema>, LanguageOptions {
  /** A Zod 4 schema, classic or mini. It can be a new instance on every render. */
  schema: Schema;
  /**
   * Initial values, which override the schema's defaults. An async function is called once, with a loading state and a
   * retry.
   */
  defaultValues?: DeepPartial<input<Schema>> | URLSearchParams | null | (() => Promise<DeepPartial<input<Schema>>>);
  /** Values that arrive late or change, compared by content. Fields that the user has edited keep their edits. */
  values?: DeepPartial<input<Schema>> | URLSearchParams | null;
  /** When `values` changes a field that the user has edited, shows the saved value with a button to use it. */
  showConflicts?: boolean;
  /**
   * When errors appear. By default an edited field is validated on blur, and then on every keystroke while it is
   * invalid.
   */
  mode?: Mode;
  /** Called with the current values, valid or not, after every edit, reset and restored draft. */
  onValuesChange?(values: FormValues<Schema>): void;
  /** Makes a multi-step form. Fields that no step names join the last one. Defaults to the root's `steps` metadata. */
  steps?: readonly Step<FormValues<Schema>, FieldPath<Schema>>[];
  /** Adds a last step that shows the values for review. */
  review?: boolean;
  /** The index of the open step, for a router that controls it. The review's index is `steps.length`. */
  step?: number;
  /** Called with the index of the step to open. */
  onStepChange?(step: number): void;
  /** Stores unsaved edits, and restores them when the form mounts. */
  draft?: DraftOptions;
  /** Called with valid output after each pause in editing, one call at a time. A failure offers a retry. */
  onAutosave?(data: output<Schema>, context: { signal: AbortSignal }): unknown;
}

/** The second argument of `onSubmit`. */
export interface SubmitContext<Schema extends $ZodType = $ZodType> {
  /** The form object, as `useSchemaForm` returns it. */
  form: SchemaFormApi<Schema>;
  /** Aborts when the form is reset or unmounted. */
  signal: AbortSignal;
  /** The dotted names of the values that differ from what was loaded or last saved, including cleared ones. */
  changed: string[];
  /** The button that was pressed, if one was. */
  submitter?: HTMLButtonElement | HTMLInputElement;
  /** The token that `captcha` returned for this submit. */
  captchaToken?: string;
}

/** What happens on a submit. */
export interface SubmitOptions<Schema extends $ZodType = $ZodType> {
  /**
   * Called with the schema's output. To fail, throw, or return `{ success: false }`, `{ error }`, `{ errors }` or a
   * `Response` that is not ok.
   */
  onSubmit?(data: output<Schema>, context: SubmitContext<Schema>): unknown;
  /** Called with the output after a successful submit, once the form has rendered as clean. Navigate here. */
  onSuccess?(data: output<Schema>): void;
  /** For filters: each valid edit submits, a choice at once and text after a pause. There is no submit button, and focus never moves. */
  submitOnChange?: boolean;
  /** A React action, or a URL to post to. It receives the schema's input, and works without JavaScript. */
  action?:
    | string
    | { act(previous: SubmitResult | undefined, formData: FormData): unknown }["act"]
    | ((formData: FormData) => unknown);
  /**
   * A response that arrives as a prop, such as a router's action data. With this prop, even while it is `undefined`, a
   * handler that returns nothing has not succeeded yet: the next `result` decides.
   */
  result?: SubmitResult | (object & { success?: boolean; message?: string }) | null | undefined;
  /** Returns a fresh token for each submit. `recaptcha` makes such a function. */
  captcha?(): string | Promise<string>;
  /**
   * When a failed submit shows a summary of errors. The default, `"auto"`, shows one for several errors or a form
   * error.
   */
  errorSummary?: "auto" | "always" | "never";
  /** Resets to the initial values after a successful submit. By default the values stay. */
  resetOnSuccess?: boolean;
  /** Called with the dotted names of the invalid fields, when validation or the server rejects a submit. */
  onRefused?(paths: string[]): void;
  /** Called before a field gets focus, so that you can open your own tab around it. */
  onReveal?(path: string): void;
  /** Makes the browser ask before it leaves a page with unsaved edits. */
  warnOnLeave?: boolean;
}

export type StoreOptions = SchemaFormOptions &
  SubmitOptions & { disabled?: boolean; readOnly?: boolean; awaitsResult?: boolean };
