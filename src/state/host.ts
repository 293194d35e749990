import type { Language } from "../messages/language.js";
import type { Field } from "../values/tree/field.js";
import type { DraftStorage } from "./options.js";

/** The button that was pressed. The core only passes it on. */
export type PressedButton = HTMLButtonElement | HTMLInputElement;

/** What can happen to the page or screen around a form. */
export interface PageEvents {
  /** The user is about to leave. Return `true` to have them asked first. */
  leaving?(): boolean;
  /** The page is going out of sight, and may not come back. */
  hidden?(): void;
  /** Another tab has written to a storage. */
  stored?(storage: unknown, key: string | null, value: string | null): void;
}

/** All that a form's state needs from the platform. `dom/form-dom.ts` is the web's. */
export interface Host {
  /** Whether the form is on screen. */
  readonly isAttached: boolean;
  /** Where drafts go by default. Reading it may throw. */
  readonly storage: DraftStorage;
  /** Listens until the returned function is called. */
  listen(events: PageEvents): () => void;

  /** Runs a task after the next render. */
  afterRender(task: () => void): void;
  /** Runs a task once the pointer is up, so that nothing moves between a press and its click. */
  whenReleased(task: () => void): void;
  /** Takes in what the controls were given with no event, as by a password manager. Returns whether there was any. */
  readBack(): boolean;
  /** Shows a field under its new name, after its row has moved. */
  rename(field: Field, language: Language): void;

  /** Says something to a screen reader. `isStale` tells when the words no longer hold. */
  announce(text: string, isStale?: () => boolean): void;
  /** Takes back an announcement that no longer holds. */
  review(): void;

  /** Whether a field is rendered, and whether it can be seen. */
  locate(field: Field): "absent" | "hidden" | "shown";
  /** Whether a field's error message is rendered, by us or by the app. */
  showsError(field: Field, message: string): boolean;
  /** Fields in the order that the layout shows them. Those that it lacks come last. */
  inOrder(fields: readonly Field[]): Field[];
  /** Opens whatever the platform has folded around a field. */
  unfold(field: Field): void;

  /** Focuses a field's control or a section itself, and returns whether it could. `inside` asks for a section's first control. */
  focus(field: Field, inside?: boolean, select?: boolean): boolean;
  /** Focuses the error summary, or the heading of a wizard's step. */
  focusPart(part: "summary" | "step", isStale?: () => boolean): void;
  /** Notes where focus is. The result tells whether a screen reader would miss a move from there to a field. */
  watchFocus(): (field: Field) => boolean;
  /** Gives focus back to the field that has it now, if the next render replaces its control. */
  keepFocus?(root: Field): void;
}
