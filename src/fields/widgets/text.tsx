"use client";

import type { ReactNode } from "react";
import type { Binding, Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { tableAbove } from "../placement.js";
import { lineProps, useFormat, type LineProps } from "./line-props.js";
import { asTextArea, pasteHandler } from "./several-lines.js";

const AFFIX =
  "sf:box-border sf:flex sf:shrink-0 sf:items-center sf:border sf:border-solid sf:border-input sf:bg-muted sf:px-3 sf:text-sm sf:text-foreground";

function box(binding: Binding, props: LineProps): ReactNode {
  return <binding.kit.ui.Input {...binding.withInputProps(props)} />;
}

/** A component of its own, so that the boxes without a `format` pay for none of its hooks. */
const FormattedBox = ({ binding, props }: Bound & { props: LineProps }): ReactNode =>
  box(binding, useFormat(binding, props));

/** Text and numbers. A number is typed as text, since `type="number"` hides what it cannot read. */
export function TextWidget({ binding }: Bound): ReactNode {
  const { Total } = binding.kit.views;
  const table = Total && tableAbove(binding.field);
  return table ? <Total table={table}>{textField(binding)}</Total> : textField(binding);
}

function textField(binding: Binding): ReactNode {
  const { field, kit, id } = binding;
  const { language } = kit;
  const { prefix, suffix, format } = field.node.meta;
  const area = asTextArea(binding);
  if (area) return area;

  const className =
    prefix || suffix
      ? `sf:relative ${prefix ? "sf:rounded-s-none!" : ""} ${suffix ? "sf:rounded-e-none!" : ""}`
      : undefined;
  const props = Object.assign(lineProps(binding, prefix && "prefix", suffix && "suffix"), {
    className,
    "data-number": field.node.kind === "number" ? "" : undefined,
    onPaste: pasteHandler(binding),
  });
  const Masked = field.node.meta.mask && kit.views.Masked;
  const input = Masked ? (
    <Masked field={field} props={props} />
  ) : format ? (
    <FormattedBox binding={binding} props={props} />
  ) : (
    box(binding, props)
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
