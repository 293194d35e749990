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
  /** The schema that the form has now. */
  readonly schema: Schema;
};

/** Where drafts are kept: `localStorage`, `sessionStorage`, or a store of the app's own, sync or async. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

/** How a form keeps its draft. */
export interface DraftOptions {
  /** The name that it is stored under. Put the record's and the account's ids in it. */
  key: string;
  /** Default: `localStorage`. */
  storage?: DraftStorage;
  /** Milliseconds after its last edit at which a draft is dropped. Default: never. */
  maxAge?: number;
}

/** What `useSchemaForm` and `<SchemaForm>` both take. */
export interface SchemaFormOptions<Schema extends $ZodType = $ZodType>
  extends DescribeOptions<Schema>, LanguageOptions {
  /** A Zod 4 schema, classic or mini. It may be a new instance on every render. */
  schema: Schema;
  /** Initial values, which beat the schema's defaults. A function is called once, with a loading state and a retry. */
  defaultValues?: DeepPartial<input<Schema>> | URLSearchParams | null | (() => Promise<DeepPartial<input<Schema>>>);
  /** Values that arrive late or change, compared by content. A field that the person edited keeps the edit. */
  values?: DeepPartial<input<Schema>> | URLSearchParams | null;
  /** An edited field whose saved answer has changed says what that is now, with a button to take it. */
  showConflicts?: boolean;
  /** When errors appear. By default a changed field is checked when it is left, then live while it has an error. */
  mode?: Mode;
  /** Called with the answers so far, valid or not, after every edit, a reset and a restored draft. */
  onValuesChange?(values: FormValues<Schema>): void;
  /** Makes the form a wizard. Fields that no step names join the last. Default: the root's `steps` metadata. */
  steps?: readonly Step<FormValues<Schema>, FieldPath<Schema>>[];
  /** Adds a last step that shows the answers in words. */
  review?: boolean;
  /** The open step's index in `steps`; the review's is `steps.length`. With `onStepChange`, it lets a router own the step. */
  step?: number;
  /** Called with the index of the step to open. */
  onStepChange?(step: number): void;
  /** Keeps what is typed in storage, and restores it. */
  draft?: DraftOptions;
  /** Gets valid output after each pause in editing, one call at a time. Throwing, or a failed reply, offers a retry. */
  onAutosave?(data: output<Schema>, context: { signal: AbortSignal }): unknown;
}

/** What `onSubmit` is given beside the data. */
export interface SubmitContext<Schema extends $ZodType = $ZodType> {
  /** The form object, as `useSchemaForm` gives it. */
  form: SchemaFormApi<Schema>;
  /** Aborts when the form is reset or unmounted. */
  signal: AbortSignal;
  /** The dotted names of the answers that differ from the baseline, cleared ones included. */
  changed: string[];
  /** The button that was pressed, if one was. */
  submitter?: HTMLButtonElement | HTMLInputElement;
  /** What `captcha` gave for this submit. */
  captchaToken?: string;
}

/** What happens on a submit. */
export interface SubmitOptions<Schema extends $ZodType = $ZodType> {
  /** Gets the schema's output. To fail, throw, or return `success: false`, `{ error }`, `{ errors }` or a `Response` that is not ok. */
  onSubmit?(data: output<Schema>, context: SubmitContext<Schema>): unknown;
  /** Called with the output after a successful submit, once the form has rendered as clean. Navigate here. */
  onSuccess?(data: output<Schema>): void;
  /** For filters: each valid edit submits, a choice at once and text after a pause. There is no submit button, and focus never moves. */
  submitOnChange?: boolean;
  /** A React action of any kind, or a URL to post to. It is sent the schema's input, and works without JavaScript. */
  action?:
    | string
    | { act(previous: SubmitResult | undefined, formData: FormData): unknown }["act"]
    | ((formData: FormData) => unknown);
  /**
   * A response that arrives as a prop, such as a router's action data. With this prop, even while it is `undefined`, a
   * handler that returns nothing has not succeeded yet: the next `result` decides.
   */
  result?: SubmitResult | (object & { success?: boolean; message?: string }) | null | undefined;
  /** Gives a fresh token for each submit, as `recaptcha` does. */
  captcha?(): string | Promise<string>;
  /** When a failed submit shows a summary. Default `"auto"`: for more than one error, or one of the whole form. */
  errorSummary?: "auto" | "always" | "never";
  /** Goes back to the initial values after a successful submit. By default the answers stay. */
  resetOnSuccess?: boolean;
  /** The form or the server has refused a submit, with errors on the fields of these dotted names. */
  onRefused?(paths: string[]): void;
  /** A field is about to get focus, so open the tab of your own that holds it. */
  onReveal?(path: string): void;
  /** Has the browser ask before a page with unsaved edits is left. */
  warnOnLeave?: boolean;
}

export type StoreOptions = SchemaFormOptions &
  SubmitOptions & { disabled?: boolean; readOnly?: boolean; awaitsResult?: boolean };
