import { createElement, Fragment, type FocusEvent, type ReactNode } from "react";
import type { Editor } from "../live/editor.js";
import type { LoadedOptions, Uploads } from "../state/feature-hooks.js";
import type { JobKind } from "../state/job.js";
import { labelOf } from "../validation/labels.js";
import { markerOf } from "../values/tree/blank.js";
import type { Field } from "../values/tree/field.js";
import type { Kit } from "./kit.js";

const TEXT: JobKind = { input: true, many: true };

function markerNow({ node, meets }: Field): Binding["marker"] {
  if (node.meta.compute) return undefined;
  if (!node.meta.requiredWhen) return markerOf(node);
  return meets?.requiredWhen ? "required" : node.kind === "boolean" && !node.nullable ? undefined : "optional";
}

/** One field's label, hint, error and edits, tied together. Every widget and section is made from one. */
export class Binding {
  readonly field: Field;
  readonly kit: Kit;
  readonly id: string;
  readonly label: string;
  readonly hint: ReactNode;
  readonly errors: readonly string[];
  readonly checking: boolean;
  /** What a feature has to say under the field. */
  readonly note: ReactNode;
  readonly marker: "required" | "optional" | undefined;
  readonly disabled: boolean;
  readonly readOnly: boolean;

  constructor(field: Field, kit: Kit) {
    const { store, language } = kit;
    const { meta } = field.node;
    this.field = field;
    this.kit = kit;
    this.id = store.host.idOf(field);
    this.label = labelOf(field, language);
    const help = meta.helpContent ?? (meta.helpText && language.translate(meta.helpText));
    const Checklist = meta.checklist && kit.views.Checklist;
    this.hint = Checklist ? createElement(Fragment, null, help, " ", createElement(Checklist, { field })) : help;
    // What is wrong with the form as a whole is shown at its top.
    this.errors = field.parent || field.node.widget ? store.shownErrors.messagesAt(field) : [];
    this.checking = store.asyncRules.isChecking(field);
    this.note = store.features.call("noteOn", field)[0];
    this.marker = markerNow(field);
    this.disabled = kit.disabled || field.disabled;
    this.readOnly = kit.readOnly || field.readOnly;
  }

  get locked(): boolean {
    return this.disabled || this.readOnly;
  }

  get placeholder(): string | undefined {
    const { placeholder } = this.field.node.meta;
    return placeholder && this.kit.language.translate(placeholder);
  }

  /** The ids of what describes the field. `parts` are a widget's own, such as a counter. */
  describedBy(...parts: (string | false | undefined)[]): string | undefined {
    const all = [
      this.errors.length > 0 && "error",
      this.checking && "checking",
      this.note !== undefined && "note",
      Boolean(this.hint) && "hint",
      ...parts,
    ];
    return all.reduce<string | undefined>(
      (ids, part) => (part ? `${ids ? `${ids} ` : ""}${this.id}-${part}` : ids),
      undefined,
    );
  }

  /** The props that every control has. */
  control(...parts: (string | false | undefined)[]): ControlProps {
    return {
      id: this.id,
      name: this.field.name,
      disabled: this.disabled,
      "aria-describedby": this.describedBy(...parts),
      "aria-invalid": this.errors.length > 0 || undefined,
      "aria-required": this.marker === "required" || undefined,
      onBlur: this.leave,
    };
  }

  /** Adds the author's `inputProps`. Their handlers run after ours, and the wiring stays ours. */
  withInputProps<Props extends object>(props: Props): Props {
    const { inputProps } = this.field.node.meta;
    if (!inputProps) return props;
    const merged = { ...props } as Record<string, unknown>;
    for (const [key, theirs] of Object.entries(inputProps)) {
      const ours = merged[key];
      if (/^on[A-Z]/.test(key) && typeof theirs === "function") {
        // A new closure does not render the field again, so the newest is looked up when it is needed.
        merged[key] = (event: unknown): void => {
          for (const handler of [ours, this.field.node.meta.inputProps?.[key]])
            (handler as ((event: unknown) => void) | undefined)?.(event);
        };
      } else if (key === "className" || key === "aria-describedby")
        merged[key] = [ours, theirs].filter(Boolean).join(" ");
      else if (!["id", "name", "value", "checked"].includes(key)) merged[key] = theirs;
    }
    return merged as Props;
  }

  /** Makes an edit of the user's, unless the field is locked. */
  edit(change: (edit: Editor) => void): void {
    this.kit.store.gate.write({ origin: "user", field: this.field }, change);
  }

  set(value: unknown): void {
    this.edit((edit) => edit.assign(this.field, value));
  }

  type(text: string): void {
    this.edit((edit) => edit.typeText(this.field, text));
  }

  /** Says that the control holds text which is not a value yet, until the returned function is called. */
  holdText(finish: () => void, discard: () => void): () => void {
    const job = Object.assign(this.kit.store.jobs.start(this.field, TEXT), { finish, onCancel: discard });
    return () => job.end();
  }

  /** The options of a field whose `options` is a function. */
  get loaded(): LoadedOptions | undefined {
    return this.kit.store.features.call("optionsOf", this.field)[0];
  }

  get uploads(): Uploads | undefined {
    return this.kit.store.features.call("uploadsOf", this.field)[0];
  }

  readonly leave = (): void => this.kit.store.validation.leave(this.field);

  /** For a field of several controls: moving between them is not leaving it. */
  leaveGroup(event: FocusEvent): void {
    if (!event.currentTarget.contains(event.relatedTarget)) this.leave();
  }
}

export interface ControlProps {
  id: string;
  name: string;
  disabled: boolean;
  "aria-describedby": string | undefined;
  "aria-invalid": true | undefined;
  "aria-required": true | undefined;
  onBlur(): void;
}

export interface Bound {
  binding: Binding;
}
