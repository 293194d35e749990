"use client";

import { useState, type ReactNode } from "react";
import { widget } from "../../headless/widget-table.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { onDemand } from "../on-demand.js";
import { CheckboxesWidget } from "./checkboxes.js";
import { chips } from "./chips.js";
import { SelectWidget } from "./select.js";
import { useChoices } from "./use-choices.js";

const useControl = /* @__PURE__ */ onDemand(() => import("./combobox-control.js"));

function Searchable({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const choices = useChoices(binding);
  /** What is typed in the box, until an option is picked. */
  const [query, setQuery] = useState<string>();
  const [focused, setFocused] = useState(false);
  const Control = useControl()?.ComboboxControl;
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
  const Widget =
    useControl() !== null ? Searchable : binding.field.node.kind === "list" ? CheckboxesWidget : SelectWidget;
  return <Widget binding={binding} />;
}

/** The `combobox` widget. */
export const comboboxWidget = /* @__PURE__ */ widget(["combobox"], ComboboxWidget);
