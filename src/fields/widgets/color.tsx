"use client";

import type { ReactNode } from "react";
import { widget } from "../../headless/widget-table.js";
import { focusRing } from "../../ui/control-styles.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { textProps } from "./text-props.js";

const SWATCH =
  "sf:m-0 sf:box-border sf:size-9 sf:shrink-0 sf:cursor-pointer sf:rounded-md sf:border sf:border-solid sf:border-input " +
  `sf:bg-control sf:p-1 sf:disabled:opacity-50 sf:data-blank:[&::-webkit-color-swatch]:invisible ${focusRing}`;

/** A text box beside the browser's picker, which by itself can be neither blank nor anything but `#rrggbb`. */
function ColorWidget({ binding }: Bound): ReactNode {
  const { ui, language } = binding.kit;
  const props = textProps(binding);
  const full = props.value
    .trim()
    .replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3")
    .toLowerCase();
  const known = /^#[\da-f]{6}$/.test(full);
  return stacked(
    binding,
    <div className="sf:flex sf:gap-2">
      <ui.Input {...binding.withInputProps({ type: "text", spellCheck: false, dir: "ltr", ...props })} />
      <input
        type="color"
        className={SWATCH}
        aria-label={language.messages.pickColor(binding.label)}
        data-blank={known ? undefined : ""}
        value={known ? full : "#000000"}
        disabled={binding.locked}
        onChange={props.onChange}
        onBlur={binding.leave}
      />
    </div>,
  );
}

/** The `color` widget. */
export const colorWidget = /* @__PURE__ */ widget(["color"], ColorWidget);
