import { createElement, Fragment, type ReactNode } from "react";
import type { Editor } from "../live/editor.js";
import type { LoadedOptions, Uploads } from "../state/feature-hooks.js";
import type { JobKind } from "../state/job.js";
import { labelOf } from "../validation/labels.js";
import { formatNumber } from "../values/text/numbers.js";
import { numberStyleOf, valueText } from "../values/text/text.js";
import { blankValue, markerOf } from "../values/tree/blank.js";
import type { Field } from "../values/tree/field.js";
import { inputOf } from "../values/tree/input.js";
import type { BaseKit } from "./base-kit.js";

const TEXT: JobKind = { input: true, many: true };

function markerNow({ node, meets }: Field): BaseBinding["marker"] {
  if (node.meta.compute) return undefined;
  if (!node.meta.requiredWhen) return markerOf(node);
  return meets?.requiredWhen ? "required" : node.kind === "boolean" && !node.nullable ? undefined : "optional";
}

/** One field's label, hint, error and edits, tied together. Every widget and section is made from one. */
export class BaseBinding<Kit extends BaseKit = BaseKit> {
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
    this.hint = Checklist
      ? createElement(Fragment, null, help, help && " ", createElement(Checklist, { field }))
      : help;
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
}

/** A field's translated prefix and suffix. */
export function affixesOf({ field, kit }: BaseBinding): Record<"prefix" | "suffix", string | undefined> {
  const { prefix, suffix } = field.node.meta;
  return { prefix: prefix && kit.language.translate(prefix), suffix: suffix && kit.language.translate(suffix) };
}

/** What follows a label, if the form marks fields of this kind. */
export const markText = (marker: BaseBinding["marker"], { markers = "optional", language }: BaseKit): string =>
  marker !== markers ? "" : marker === "required" ? "*" : language.messages.optional;

/** What a blank control would submit, if that is the schema's default. */
export function defaultText({ field }: BaseBinding): string | undefined {
  const { node, given, tree } = field;
  return node.defaultValue && blankValue(node, given) === undefined
    ? valueText(node, node.defaultValue(), tree.region)
    : undefined;
}

/** The placeholder of a control that is typed in: the default while it is blank, or the author's. */
export const placeholderOf = (binding: BaseBinding, text: string): string | undefined =>
  (text ? undefined : defaultText(binding)) || binding.placeholder;

/** A number in its `format`, as it shows while nobody is typing in it. */
export function formattedNumber({
  field: { node, value, unreadable },
  kit: { language },
}: BaseBinding): string | undefined {
  const { format } = numberStyleOf(node, language);
  const isNumber = !unreadable && (typeof value === "number" || typeof value === "bigint");
  return format && isNumber ? formatNumber(value, language.locale, format) : undefined;
}

/** Calls an `addon`. It is a component, so that an author's function may use hooks. */
export function Addon({ binding }: { binding: BaseBinding }): ReactNode {
  const { field, kit } = binding;
  const { addon } = field.node.meta;
  const setValue = (value: unknown): void =>
    void kit.store.gate.write({ origin: "user", via: "addon", field }, (edit) => edit.assign(field, value));
  return typeof addon === "function" ? addon({ value: inputOf(field), setValue }) : addon;
}
