"use client";

import { useEffect, useState, type ComponentType, type ReactNode } from "react";
import { Signal, useSignal } from "../../state/signal.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { useHydrated } from "../use-hydrated.js";
import { CheckboxesWidget } from "./checkboxes.js";
import { chips } from "./chips.js";
import type { ComboboxControlProps } from "./combobox-control.js";
import { SelectWidget } from "./select.js";
import { widget } from "./table.js";
import { useChoices } from "./use-choices.js";

/** The control and its library are fetched by the first form that needs them. */
const code: { Control?: ComponentType<ComboboxControlProps>; failed?: boolean; signal: Signal } = {
  signal: /* @__PURE__ */ new Signal(),
};

function fetchControl(): void {
  if (code.Control) return;
  void import("./combobox-control.js")
    .then(
      ({ ComboboxControl }) => Object.assign(code, { Control: ComboboxControl, failed: false }),
      () => (code.failed = true),
    )
    .then(() => code.signal.emit());
}

function Searchable({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const choices = useChoices(binding);
  /** What is typed in the box, until an option is picked. */
  const [query, setQuery] = useState<string>();
  const [focused, setFocused] = useState(false);
  const Control = useHydrated() ? code.Control : undefined;
  const many = field.node.kind === "list";
  const text =
    query ?? (many ? "" : field.unreadable === "unlisted" ? (field.text ?? "") : (choices.picked[0]?.label ?? ""));

  return stacked(
    binding,
    <>
      {Control ? (
        <Control
          binding={binding}
          choices={choices}
          text={text}
          query={query}
          onQuery={setQuery}
          takesFocus={focused}
        />
      ) : (
        // Whatever is typed while the control is on its way is handed over to it.
        <kit.ui.Input
          {...binding.control()}
          name={undefined}
          value={text}
          aria-busy
          onChange={(event) => setQuery(event.target.value)}
          onFocus={() => setFocused(true)}
          onBlur={() => setFocused(false)}
        />
      )}
      {many && chips(binding, (row) => choices.picked.find(({ value }) => value === row.value)?.label ?? "")}
      {choices.status === "failed" && choices.note}
    </>,
    `${id}-label`,
  );
}

/** A searchable list, of which one or many are picked. If its code cannot be fetched, a plainer control stands in. */
function ComboboxWidget({ binding }: Bound): ReactNode {
  useSignal(code.signal);
  useEffect(fetchControl, []);
  const Widget = !code.failed ? Searchable : binding.field.node.kind === "list" ? CheckboxesWidget : SelectWidget;
  return <Widget binding={binding} />;
}

/** The `combobox` widget. */
export const comboboxWidget = /* @__PURE__ */ widget(["combobox"], ComboboxWidget);
