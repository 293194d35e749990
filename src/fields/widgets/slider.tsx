"use client";

import type { ChangeEvent, KeyboardEvent, ReactNode } from "react";
import { defaultText } from "../../headless/base-binding.js";
import { widget } from "../../headless/widget-table.js";
import type { NumberNode } from "../../schema/nodes.js";
import { Icon } from "../../ui/icon.js";
import { numberInWords, textOf } from "../../values/text/text.js";
import { isBlank } from "../../values/tree/blank.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { SMALL_ICON_BUTTON } from "../icon-button.js";

/** A native range always points somewhere, so the words beside it say whether there is an answer. */
function SliderWidget({ binding }: Bound): ReactNode {
  const { field, kit, id, label } = binding;
  const { ui, language, store } = kit;
  const { min = 0, max = Math.max(100, min + 100), step, integer, bigint } = field.node as NumberNode;
  const blank = isBlank(field);
  const shown: unknown = blank ? defaultText(binding) && field.node.defaultValue?.() : field.value;
  const text =
    typeof shown === "number" || typeof shown === "bigint"
      ? numberInWords(field.node, shown, language)
      : blank
        ? language.messages.noAnswer
        : textOf(field);
  const set = ({ currentTarget: { value } }: Pick<ChangeEvent<HTMLInputElement>, "currentTarget">): void =>
    binding.set(bigint ? BigInt(value) : Number(value));

  const props = binding.withInputProps({
    ...binding.control(),
    type: "range",
    min,
    max,
    step: step ?? (integer || max - min > 10 ? 1 : max - min > 1 ? 0.1 : 0.01),
    value: blank || field.unreadable ? min : Number(field.value),
    "aria-required": undefined,
    "aria-valuetext": text,
    "aria-readonly": binding.readOnly || undefined,
    className: `sf:m-0 sf:h-6 sf:min-w-0 sf:flex-1 sf:cursor-pointer sf:outline-offset-2 sf:accent-primary sf:outline-ring ${blank ? "sf:opacity-50" : ""}`,
    onChange: set,
    // Choosing the lowest value moves nothing, so it fires no change.
    onClick: blank ? set : undefined,
    onKeyUp: (event: KeyboardEvent<HTMLInputElement>) => blank && /^(Home|Arrow|Page)/.test(event.key) && set(event),
  });
  const clear = (): void => {
    binding.set(undefined);
    store.host.byId(id)?.focus();
  };
  return stacked(
    binding,
    <div className="sf:flex sf:items-center sf:gap-3">
      <input {...props} />
      <span
        aria-hidden
        className={`sf:min-w-10 sf:text-end sf:text-sm sf:tabular-nums ${blank ? "sf:text-muted-foreground" : "sf:text-foreground"}`}
      >
        {text}
      </span>
      {binding.marker === "optional" && !blank && !binding.locked && (
        <ui.Button {...SMALL_ICON_BUTTON} aria-label={language.messages.clear(label)} onClick={clear}>
          <Icon name="cross" />
        </ui.Button>
      )}
    </div>,
  );
}

/** The `slider` widget. */
export const sliderWidget = /* @__PURE__ */ widget(["slider"], SliderWidget);
