import type { MouseEvent, ReactNode } from "react";
import type { KeepStateOptions as KeepOnReset } from "react-hook-form";
import type { Problem } from "../validation/problem.js";
import type { SubmitResult } from "../validation/replies.js";
import type { Option } from "../schema/meta.js";
import type { Field } from "../values/tree/field.js";
import type { SchemaFormApi } from "./options.js";
import type { PressedButton } from "./submit/buttons.js";

/** How an edit was made. */
export interface EditOptions {
  /** Default true. */
  shouldDirty?: boolean;
  /** Default: a person. What comes through react-hook-form is there already. */
  by?: "person" | "app" | "rhf";
}

/** What one flush passes on. */
export interface Changes {
  /** The fields whose answer or rows changed. */
  answers: readonly Field[];
  renamed: readonly Field[];
  /** Fields have come, gone or moved. */
  reshaped: boolean;
  /** Some field has another base. */
  rebased: boolean;
  /** Set if one field's edit was the cause. */
  edit: EditOptions | undefined;
}

/** The state of the whole form, under react-hook-form's names. */
export interface FormStatus {
  disabled: boolean;
  isLoading: boolean;
  isSubmitting: boolean;
  isSubmitted: boolean;
  isSubmitSuccessful: boolean;
  submitCount: number;
}

/** Where a person is in a form: the open step, and the first one with an answer that could not be stored. */
export interface Bookmark {
  step?: number | undefined;
  lost?: number | undefined;
}

/** Options that come from a function, as they stand. */
export interface LoadedOptions {
  status: "loading" | "ready" | "failed";
  options: readonly Option[];
  /** The function read `query`, so it does the searching. */
  searches?: boolean | undefined;
  /** An option that an earlier reply held. */
  remembered(value: unknown): Option | undefined;
}

/** One submit's way to a server. */
export interface Posting {
  /** The answers go as they are, as for a button with `formNoValidate`. */
  unchecked: boolean;
  /** Gives the reply. `replyLater` says that it is to come by itself. */
  send(
    sent: { input: unknown; signal: AbortSignal; captchaToken: string | undefined },
    replyLater: () => void,
  ): Promise<SubmitResult | undefined>;
  end(): void;
}

/** What a feature can hear of a form's life, and what it can be asked. Features reach each other through these alone. */
export interface FeatureHooks {
  // Props and values
  /** The form has taken in a render's props, but not yet its values. A first render calls this too, so it may not emit. `true` has everything checked again. */
  configured?(): boolean | void;
  /** The app has given values that the form had not itself reported. `wiped` says that they took the edits away. */
  loaded?(wiped: boolean): void;
  /** A reset has put the answers back, and is about to pass that on. `keep` is react-hook-form's list of what stays. */
  resetting?(keep: KeepOnReset): void;
  /** The form was reset. `loading` says that it was given new values, outside a submit. */
  reset?(loading: boolean): void;
  statusChanged?(status: Partial<FormStatus>): void;
  /** The form has gone from the page. */
  unmounted?(): void;

  // A change, in this order
  /** Runs around a change. Only the first feature that has this is asked. */
  batch?(change: () => void): void;
  changing?(edited: Field | undefined): void;
  /** Makes the changes that follow from the answers, such as leaving fields out. It is asked until it has made none. */
  derives?(): boolean;
  /** The conditions have settled. A first render calls this too, so it may not emit. */
  conditioned?(): void;
  /** The fields are final, and have not been checked yet. */
  written?(changes: Changes): void;
  /** Fields have been checked or finished with, whether or not their errors changed. A first render calls this too. */
  checked?(): void;
  errorsChanged?(): void;
  /** `edited` is the field that a person or `setValue` changed, if that was the cause. */
  changed?(fields: readonly Field[], edited: Field | undefined): void;
  /** Bases have changed, which may have ended edits. */
  rebased?(): void;
  /** A change has been passed on, or something that the form was waiting for has come. */
  settled?(): void;
  /** A person has edited a field, and that has been passed on. */
  edited?(field: Field): void;
  /** The answers changed other than by the app's props: by an edit, a reset or a draft. */
  answered?(byEdit: boolean): void;

  // Checks
  touched?(field: Field): void;
  /** An async rule has started or answered. */
  checking?(answered: boolean): void;
  /** Reasons of its own to refuse a submit. */
  problems?(): Problem[];

  // A submit, in this order
  clicked?(event: MouseEvent): void;
  /** Set while Submit leads on to more fields. */
  onward?(): { pending: boolean } | undefined;
  /** Says true if it has dealt with a press of Submit itself. */
  takesSubmit?(button: PressedButton | undefined): boolean;
  posting?(button: PressedButton | undefined): Posting | undefined;
  /** Reads controls that tell nobody of their answers. */
  readControls?(): void;
  /** Whether it reads the control of this name. */
  readsControl?(name: string): boolean;
  /** Work that will change the answers, which a submit or an autosave must wait for. */
  busy?(before: "submit" | "autosave"): Promise<unknown> | undefined;
  formObject?(): SchemaFormApi | undefined;
  /** A submit succeeded. `editedSince` says that the answers changed while it ran. */
  submitted?(editedSince: boolean): void;

  // Where the person is
  /** Whether it has a field out of sight, and can bring it out. */
  hides?(field: Field): boolean;
  /** Brings out the first of these fields and then calls `focus`, if it hides that one. It says whether it does. */
  reveal?(fields: readonly Field[], focus: () => void): boolean;
  /** These fields are to be seen. */
  showing?(fields: readonly Field[]): void;
  /** Another part of the form has been opened. */
  navigated?(): void;
  bookmark?(unstored: readonly Field[]): Bookmark | undefined;
  /** Answers are about to be restored, and then `restored` follows. */
  restoring?(bookmark: Bookmark): void;
  restored?(bookmark: Bookmark): void;
  /** Whether it has yet to find out if there are answers to restore. */
  mayRestore?(): boolean;
  /** Something that hooks follow was told before they had begun to listen. */
  repeat?(): void;

  // One field
  optionsOf?(field: Field): LoadedOptions | undefined;
  /** A field's options are needed: at all, again after a failure, or for a search. */
  loadOptions?(field: Field, why: "shown" | "retry" | { query: string }): void;
  /** The file that an answer came from. */
  fileOf?(field: Field): File | undefined;
  /** The fields that hold something which is not an answer yet. */
  unsent?(): Field[];
  /** Something to show under a field. Its text has the field's id, then `-note`. */
  noteOn?(field: Field): ReactNode;
}

type Hook<Name extends keyof FeatureHooks> = NonNullable<FeatureHooks[Name]>;

/** The features that one form has. Nothing may rest on their order. */
export class Features extends Set<FeatureHooks> {
  /** Calls each feature that has a hook, and gives the answers that say something. */
  call<Name extends keyof FeatureHooks>(
    name: Name,
    ...args: Parameters<Hook<Name>>
  ): Exclude<ReturnType<Hook<Name>>, void | undefined | null | false>[] {
    const answers = [];
    for (const feature of this) {
      const answer = (feature[name] as ((...args: unknown[]) => unknown) | undefined)?.(...args);
      if (answer) answers.push(answer);
    }
    return answers as never;
  }

  /** Whether any feature says yes. */
  any<Name extends keyof FeatureHooks>(name: Name, ...args: Parameters<Hook<Name>>): boolean {
    return this.call(name, ...args).length > 0;
  }
}
