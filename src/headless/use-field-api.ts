"use client";

import { createElement, Fragment, useSyncExternalStore, type ReactNode } from "react";
import type { Option } from "../schema/meta.js";
import { isContainer, type FieldNode } from "../schema/nodes.js";
import { wasRendered } from "../state/signal.js";
import type { Field } from "../values/tree/field.js";
import { inputOf } from "../values/tree/input.js";
import { optionSource } from "../values/tree/options.js";
import { affixesOf, type BaseBinding } from "./base-binding.js";
import type { BaseKit } from "./base-kit.js";
import { useNamedField } from "./placed-fields.js";
import { absentField, useFieldFollowed } from "./use-field-kit.js";
import type { Options } from "./use-options.js";
import { useElementRef, type ViewForm } from "./view-host.js";

/** What `useSchemaField` returns on any platform. */
export interface BaseFieldApi<Value = unknown> {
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
  /** For any other control, attach it to the element to focus when the field is invalid. */
  ref: (element: { focus(): void } | null) => void;
}

/** Adds the errors of the fields in a container that nothing else renders, as a widget for the whole would show them. */
function useErrorsWithin(store: ViewForm, field: Field, own: readonly string[]): readonly string[] {
  const { shownErrors } = store;
  const inner = (): string[] =>
    (isContainer(field.node) && field.parent ? [...shownErrors.shown] : []).flatMap(([each, messages]) =>
      each !== field && each.lineage.includes(field) && !wasRendered(each) ? messages : [],
    );
  const read = (): string => inner().join();
  return useSyncExternalStore(store.signal.subscribe, read, read) ? [...new Set([...own, ...inner()])] : own;
}

/** The field that `useSchemaField` names, followed. One that is not there now has a stand-in. */
export function useHookedField(kit: BaseKit, name: string): { field: Field; shown: boolean } {
  const { store } = kit;
  const { field = absentField(store), shown } = useNamedField(kit, name, "useSchemaField()");
  // A section's own signal says nothing of the answers in it.
  const revision = (): unknown => isContainer(field.node) && field.revision;
  useSyncExternalStore(store.settled.subscribe, revision, revision);
  useFieldFollowed(field, kit);
  return { field, shown };
}

/** `notes` are what a built-in widget would render under its input. */
export function useFieldApi<Value>(
  binding: BaseBinding,
  options: Options,
  shown: boolean,
  notes: ReactNode[],
): BaseFieldApi<Value> {
  const { field, kit, label, hint, checking, disabled, readOnly } = binding;
  const { node } = field;
  return {
    ...{ shown, node, label, hint, checking, disabled, readOnly },
    errors: useErrorsWithin(kit.store, field, binding.errors),
    note: notes.slice(1).some(Boolean) ? createElement(Fragment, null, ...notes) : binding.note,
    required: binding.marker === "required",
    value: inputOf(field) as Value,
    setValue: (value) => binding.set(value),
    options: options.offered.length || optionSource(node) ? options.choices : [],
    optionsStatus: options.status,
    ...affixesOf(binding),
    ref: useElementRef(kit.store.host, field),
  };
}
