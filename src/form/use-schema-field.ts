"use client";

import type { ChangeEvent, InputHTMLAttributes } from "react";
import type { $ZodType, input } from "zod/v4/core";
import { Binding } from "../fields/binding.js";
import { CORE_PRIMITIVES, type Kit } from "../fields/kit.js";
import { checkboxProps } from "../fields/widgets/checkbox.js";
import { fileList } from "../fields/widgets/file-entry.js";
import { lineProps, useFormat } from "../fields/widgets/line-props.js";
import { pasteHandler } from "../fields/widgets/several-lines.js";
import { useChoices, type Choices } from "../fields/widgets/use-choices.js";
import { useDateInput } from "../fields/widgets/use-date-input.js";
import { useFieldApi, useHookedField, type BaseFieldApi } from "../headless/use-field-api.js";
import { useFieldKit } from "../headless/use-field-kit.js";
import { isContainer, pathText } from "../schema/nodes.js";
import type { FieldName, ValueAt } from "../schema/paths.js";
import { anyText } from "../values/text/text.js";
import { isPickedText } from "../values/tree/blank.js";
import { fileLimitsOf } from "../values/tree/file-limits.js";
import { inputOf } from "../values/tree/input.js";
import { optionSource } from "../values/tree/options.js";

/** What `useSchemaField` returns. */
export interface SchemaFieldApi<Value = unknown> extends BaseFieldApi<Value> {
  /** Props for an `<input>`, `<textarea>` or `<select>`, which handle typing, autofill, focus and ARIA. */
  inputProps: Omit<InputHTMLAttributes<HTMLElement>, "size" | "color" | "children"> & { id: string; name: string };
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

/**
 * Returns one field's label, value, errors and input props, to render in any design system. Pass `form` for typed
 * names, or to use it outside the form.
 */
export function useSchemaField<Schema extends $ZodType = $ZodType, Name extends FieldName<Schema> = FieldName<Schema>>(
  name: Name,
  form?: { control: object; readonly schema: Schema },
): SchemaFieldApi<ValueAt<input<Schema>, Name>> {
  const kit = useFieldKit("useSchemaField()", form, CORE_PRIMITIVES) as Kit;
  const { field, shown } = useHookedField(kit, name);
  const binding = new Binding(field, kit);
  const choices = useChoices(binding);
  const { id } = binding;
  const notes = [binding.note, fileList(binding, []), choices.status === "failed" && choices.note];
  return {
    ...useFieldApi<never>(binding, choices, shown, notes),
    inputProps: binding.withInputProps({ ...useInputProps(binding, choices), id, name: field.name }),
    labelProps: { id: `${id}-label`, htmlFor: id },
    hintProps: { id: `${id}-hint` },
    errorProps: { id: `${id}-error` },
  };
}
