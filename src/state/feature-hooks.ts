import type { ReactNode } from "react";
import type { Option } from "../schema/meta.js";
import type { SubmitResult } from "../validation/replies.js";
import { getOrMake } from "../values/objects.js";
import type { Field } from "../values/tree/field.js";
import type { PressedButton } from "./host.js";
import type { SchemaFormApi } from "./options.js";
import type { Save } from "./saves/save.js";
import type { Bookmark, Change, Write } from "./write.js";

/** The state of the whole form, under react-hook-form's names. */
export interface FormStatus {
  disabled: boolean;
  isLoading: boolean;
  isValidating: boolean;
  isSubmitting: boolean;
  isSubmitted: boolean;
  isSubmitSuccessful: boolean;
  submitCount: number;
}

/** Options that come from a function, as they stand. */
export interface LoadedOptions {
  status: "loading" | "ready" | "failed";
  options: readonly Option[];
  /** The function read `query`, so it does the searching. */
  searches?: boolean | undefined;
  /** An option that an earlier response held. */
  remembered(value: unknown): Option | undefined;
  /** Says that the options are needed: at all, again after a failure, or for a search. */
  load(why: "shown" | "retry" | { query: string }): void;
}

/** A picked file that is not a value yet. */
export interface Upload {
  readonly id: number;
  readonly file: File;
  /** From 0 to 1. */
  progress: number;
  /** Why it is not on its way: its size or type, or a call that failed. */
  fault: "size" | "type" | "failed" | undefined;
  retry(): void;
  remove(): void;
}

/** The files of a field that has an `upload`. */
export interface Uploads {
  pending: readonly Upload[];
  add(file: File): void;
  /** The file that the field's value, or one of its rows, came from. */
  fileOf(entry: Field): File | undefined;
}

/** One submit's way to a server. */
export interface Posting {
  /** The values go as they are, as for a button with `formNoValidate`. */
  unchecked: boolean;
  /** Gives the response. `respondsLater` says that it is to come by itself. */
  send(save: Save, captchaToken: string | undefined, respondsLater: () => void): Promise<SubmitResult | undefined>;
  end(): void;
}

/** What a feature can hear of a form's life, and what it can be asked. Features reach each other through these alone. */
export interface FeatureHooks {
  /** The form has taken in a render's props, but not yet its values. A first render calls this too, so it may not emit. `true` has everything validated again. */
  configured?(): boolean | void;
  /** The values in a query string that was given as `values` or `defaultValues`. */
  readQuery?(params: URLSearchParams): object;
  statusChanged?(status: Partial<FormStatus>): void;
  /** The form is about to go on to `another` record, or has been unmounted. */
  leaving?(another: boolean): void;

  // A write, in this order
  /** Runs around a write. Only the first feature that has this is asked. */
  batch?(change: () => void): void;
  changing?(write: Write): void;
  /** Makes the changes that follow from the values, such as leaving fields out. It is asked until it has made none. */
  derives?(): boolean;
  /** The conditions have settled. A first render calls this too, so it may not emit. */
  conditioned?(): void;
  /** Fields have been validated or blurred. A first render calls this too. */
  validated?(errorsChanged: boolean): void;
  /** A write has been made. One that is to follow from it goes through `gate.after`. */
  changed?(change: Change): void;
  /** A write and all that followed from it are done, or something that the form was waiting for has come. */
  settled?(): void;
  touched?(field: Field): void;

  // A submit, in this order
  /** Set while Submit leads on to more fields. */
  onward?(): { pending: boolean; next(): unknown } | undefined;
  posting?(button: PressedButton | undefined): Posting | undefined;
  /** Reads controls that tell nobody of their values. */
  readControls?(): void;
  /** Whether it reads the control of this name. */
  readsControl?(name: string): boolean;
  formObject?(): SchemaFormApi | undefined;
  /** A save has succeeded. `isAll` says that nothing of its record is unsaved now. */
  saved?(save: Save, isAll: boolean): void;

  // Where the user is
  /** Whether it has a field out of sight, and can bring it out. */
  hides?(field: Field): boolean;
  /** Brings these fields into sight. If that takes a move to another step, it needs `then`, calls it there, and returns true. */
  reveal?(fields: readonly Field[], then?: () => void): boolean | void;
  bookmark?(unstored: readonly Field[]): Bookmark | undefined;

  // One field
  optionsOf?(field: Field): LoadedOptions | undefined;
  /** The label of a value that the options lack. It is fetched only with `ask`, which a render may not give. */
  labelOf?(field: Field, value: unknown, ask: boolean): string | undefined;
  /** Whether it takes over the user's removal of a row. It calls `remove` if that is to go ahead. */
  confirmsRemoval?(row: Field, remove: () => void): boolean;
  uploadsOf?(field: Field): Uploads | undefined;
  /** Something to show under a field. Its text has the field's id, then `-note`. */
  noteOn?(field: Field): ReactNode;
}

type Hook<Name extends keyof FeatureHooks> = NonNullable<FeatureHooks[Name]>;

/** The features that one form has. Nothing may rest on their order. */
export class Features {
  private readonly all: FeatureHooks[] = [];
  private readonly byHook = new Map<keyof FeatureHooks, FeatureHooks[]>();

  add(feature: FeatureHooks): void {
    this.all.push(feature);
    this.byHook.clear();
  }

  /** The features that have a hook. */
  having(name: keyof FeatureHooks): readonly FeatureHooks[] {
    return getOrMake(this.byHook, name, () => this.all.filter((feature) => feature[name]));
  }

  /** Calls each feature that has a hook, and gives the answers that say something. */
  call<Name extends keyof FeatureHooks>(
    name: Name,
    ...args: Parameters<Hook<Name>>
  ): Exclude<ReturnType<Hook<Name>>, void | undefined | null | false>[] {
    const answers = [];
    for (const feature of this.having(name)) {
      const answer = (feature[name] as (...args: unknown[]) => unknown)(...args);
      if (answer) answers.push(answer);
    }
    return answers as never;
  }

  /** Whether any feature says yes. */
  any<Name extends keyof FeatureHooks>(name: Name, ...args: Parameters<Hook<Name>>): boolean {
    return this.call(name, ...args).length > 0;
  }
}
