"use client";

import type { ReactNode } from "react";
import { defaultText } from "../../headless/base-binding.js";
import { widget } from "../../headless/widget-table.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { useDateInput } from "./use-date-input.js";

function DateWidget({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { ui } = kit;
  const props = useDateInput(binding);
  return stacked(
    binding,
    <>
      <ui.Input {...binding.withInputProps(props)} />
      {!field.value && props.placeholder && defaultText(binding) && (
        <ui.FieldDescription id={`${id}-default`}>
          {kit.language.messages.defaultsTo(props.placeholder.replace("T", " "))}
        </ui.FieldDescription>
      )}
    </>,
  );
}

/** The `date`, `time` and `datetime` widgets. */
export const dateWidget = /* @__PURE__ */ widget(["date", "time", "datetime"], DateWidget);
