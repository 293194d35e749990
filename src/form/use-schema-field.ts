"use client";

import {
  createElement,
  Fragment,
  useCallback,
  useSyncExternalStore,
  type ChangeEvent,
  type InputHTMLAttributes,
  type ReactNode,
} from "react";
import type { $ZodType, input } from "zod/v4/core";
import type { WebForm } from "../dom/form-dom.js";
import { Binding } from "../fields/binding.js";
import { checkboxProps } from "../fields/widgets/checkbox.js";
import { fileList } from "../fields/widgets/file-entry.js";
import { lineProps, useFormat } from "../fields/widgets/line-props.js";
import { pasteHandler } from "../fields/widgets/several-lines.js";
import { useChoices, type Choices } from "../fields/widgets/use-choices.js";
import { useDateInput } from "../fields/widgets/use-date-input.js";
import type { Option } from "../schema/meta.js";
import { isContainer, pathText, type FieldNode } from "../schema/nodes.js";
import type { FieldName, ValueAt } from "../schema/paths.js";
import { wasRendered } from "../state/signal.js";
import { anyText } from "../values/text/text.js";
import { isPickedText } from "../values/tree/blank.js";
import type { Field } from "../values/tree/field.js";
import { fileLimitsOf } from "../values/tree/file-limits.js";
import { inputOf } from "../values/tree/input.js";
import { optionSource } from "../values/tree/options.js";
import { useNamedField } from "./schema-field.js";
import { absentField, useFieldFollowed, useFieldKit } from "./use-field-kit.js";

/** What `useSchemaField` returns. */
export interface SchemaFieldApi<Value = unknown> {
  /** `false` while a condition, branch or step hides the field. Render nothing then. */
  shown: boolean;
  /** The field's schema and metadata. */
  node: FieldNode;
  /** The translated label. */
  label: string;
  /** `helpContent`, or the help text. */
  hint: ReactNode;
  /** The messages to show now. */
  errors: readonly string[];
  /** Content to render under the input: a warning, a conflict, uploads in progress, or a retry for options. */
  note: ReactNode;
  /** Whether async validation is running. */
  checking: boolean;
  /** Whether the field is marked as required. */
  required: boolean;
  /** Whether the field is disabled. */
  disabled: boolean;
  /** Whether the field is read-only. */
  readOnly: boolean;
  /** The value. It is `undefined` for text that cannot be parsed. */
  value: Value | undefined;
  /** Sets the value, as the user's edit. `undefined` clears it. */
  setValue(value: Value | undefined): void;
  /** The options, with translated labels. */
  options: readonly (Option & { label: string })[];
  /** The state of an `options` function. It is always `"ready"` for other fields. */
  optionsStatus: "loading" | "ready" | "failed";
  /** The translated prefix. */
  prefix: string | undefined;
  /** The translated suffix. */
  suffix: string | undefined;
  /** Props for an `<input>`, `<textarea>` or `<select>`, which handle typing, autofill, focus and ARIA. */
  inputProps: Omit<InputHTMLAttributes<HTMLElement>, "size" | "color" | "children"> & { id: string; name: string };
  /** For any other control, attach it to the element to focus when the field is invalid. */
  ref: (element: { focus(): void } | null) => void;
  /** Props for the `<label>`. */
  labelProps: { id: string; htmlFor: string };
  /** Props for the element that shows `hint`. */
  hintProps: { id: string };
  /** Props for the element that shows `errors`. */
  errorProps: { id: string };
}

function useInputProps(binding: Binding, { offered, picked }: Choices): InputHTMLAttributes<HTMLElement> {
  const { field } = binding;
  const { node } = field;
  const text = useFormat(binding, lineProps(binding));
  const date = useDateInput(binding);
  const choiceOf = (posted: string): unknown =>
    offered.find(({ value }) => posted !== "" && String(value) === String(posted))?.value;
  if (node.kind === "file" || node.widget === "file") {
    const multiple = node.kind === "list";
    const onChange = ({ target }: ChangeEvent<HTMLInputElement>): void => {
      const { uploads } = binding;
      const files = [...target.files!];
      if (!uploads) binding.set(multiple ? files : files[0]);
      else if (!binding.locked) for (const file of files) uploads.add(file);
    };
    return {
      ...binding.control(),
      type: "file",
      multiple,
      accept: fileLimitsOf(node).accept.join(",") || undefined,
      onChange,
    };
  }
  if (node.widget === "checkbox" || node.widget === "switch") {
    const { checked, onChange, value } = checkboxProps(binding);
    return { ...binding.control(), type: "checkbox", checked, onChange, value };
  }
  if (node.kind === "list" && (offered.length || optionSource(node))) {
    const onChange = ({ target: { selectedOptions } }: ChangeEvent<HTMLSelectElement>): void =>
      binding.set([...selectedOptions].flatMap(({ value }) => choiceOf(value) ?? []));
    return { ...binding.control(), multiple: true, value: picked.map(({ value }) => String(value)), onChange };
  }
  if (isContainer(node)) {
    const onChange = (): never => {
      throw new Error(
        `schemaform: one input cannot edit the ${node.kind} at ${pathText(node.path)}. Use \`value\` and \`setValue\`, or useSchemaRows().`,
      );
    };
    return { ...binding.control(), value: anyText(inputOf(field)), onChange };
  }
  if (node.kind === "choice" || node.kind === "boolean" || isPickedText(node) || optionSource(node)) {
    const onChange = ({ target: { value } }: ChangeEvent<HTMLSelectElement>): void => binding.set(choiceOf(value));
    return { ...binding.control(), value: anyText(picked[0]?.value), onChange };
  }
  if (node.kind === "date" || /^(date|time|datetime)$/.test(node.widget ?? "")) return date;
  return node.widget === "password"
    ? { ...text, type: "password" }
    : node.kind === "number"
      ? { ...text, onPaste: pasteHandler(binding) }
      : text;
}

/** Adds the errors of the fields in a container that nothing else renders, as a widget for the whole would show them. */
function useErrorsWithin(store: WebForm, field: Field, own: readonly string[]): readonly string[] {
  const { shownErrors } = store;
  const inner = (): string[] =>
    (isContainer(field.node) && field.parent ? [...shownErrors.shown] : []).flatMap(([each, messages]) =>
      each !== field && each.lineage.includes(field) && !wasRendered(each) ? messages : [],
    );
  const read = (): string => inner().join();
  return useSyncExternalStore(store.signal.subscribe, read, read) ? [...new Set([...own, ...inner()])] : own;
}

/**
 * Returns one field's label, value, errors and input props, to render in any design system. Pass `form` for typed
 * names, or to use it outside the form.
 */
export function useSchemaField<Schema extends $ZodType = $ZodType, Name extends FieldName<Schema> = FieldName<Schema>>(
  name: Name,
  form?: { control: object; readonly schema: Schema },
): SchemaFieldApi<ValueAt<input<Schema>, Name>> {
  const kit = useFieldKit("useSchemaField()", form);
  const { store, language } = kit;
  const { field = absentField(store), shown } = useNamedField(kit, name, "useSchemaField()");
  const { node } = field;
  // A section's own signal says nothing of the answers in it.
  const revision = (): unknown => isContainer(node) && field.revision;
  useSyncExternalStore(store.settled.subscribe, revision, revision);
  useFieldFollowed(field, kit);

  const binding = new Binding(field, kit);
  const choices = useChoices(binding);
  const { id, label, hint, checking, disabled, readOnly } = binding;
  const errors = useErrorsWithin(store, field, binding.errors);
  const notes = [binding.note, fileList(binding, []), choices.status === "failed" && choices.note];
  const note = notes.slice(1).some(Boolean) ? createElement(Fragment, null, ...notes) : binding.note;
  const { prefix, suffix } = node.meta;
  const { elements } = store.host;
  return {
    ...{ shown, node, label, hint, errors, note, checking, disabled, readOnly },
    required: binding.marker === "required",
    value: inputOf(field) as never,
    setValue: (value) => binding.set(value),
    options: choices.offered.length || optionSource(node) ? choices.choices : [],
    optionsStatus: choices.status,
    prefix: prefix && language.translate(prefix),
    suffix: suffix && language.translate(suffix),
    inputProps: binding.withInputProps({ ...useInputProps(binding, choices), id, name: field.name }),
    ref: useCallback(
      (element) => void (element ? elements.set(field, element) : elements.delete(field)),
      [elements, field],
    ),
    labelProps: { id: `${id}-label`, htmlFor: id },
    hintProps: { id: `${id}-hint` },
    errorProps: { id: `${id}-error` },
  };
}
