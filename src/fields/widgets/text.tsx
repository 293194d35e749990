"use client";

import type { ReactNode } from "react";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { asTextArea, pasteHandler } from "./several-lines.js";
import { useTextInput } from "./use-text-input.js";

const AFFIX =
  "sf:box-border sf:flex sf:shrink-0 sf:items-center sf:border sf:border-solid sf:border-input sf:bg-muted sf:px-3 sf:text-sm sf:text-foreground";

/** Text and numbers. A number is typed as text, since `type="number"` hides what it cannot read. */
export function TextWidget({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { ui, language } = kit;
  const { prefix, suffix } = field.node.meta;
  const props = useTextInput(binding, prefix && "prefix", suffix && "suffix");
  const area = asTextArea(binding);
  if (area) return area;

  const className =
    prefix || suffix
      ? `sf:relative ${prefix ? "sf:rounded-s-none!" : ""} ${suffix ? "sf:rounded-e-none!" : ""}`
      : undefined;
  const input = (
    <ui.Input
      {...binding.withInputProps({
        ...props,
        className,
        "data-number": field.node.kind === "number" ? "" : undefined,
        onPaste: pasteHandler(binding),
      })}
    />
  );
  if (!className) return stacked(binding, input);
  return stacked(
    binding,
    <div className="sf:flex">
      {prefix && (
        <span id={`${id}-prefix`} className={`${AFFIX} sf:rounded-s-md sf:border-e-0`}>
          {language.translate(prefix)}
        </span>
      )}
      {input}
      {suffix && (
        <span id={`${id}-suffix`} className={`${AFFIX} sf:rounded-e-md sf:border-s-0`}>
          {language.translate(suffix)}
        </span>
      )}
    </div>,
  );
}
