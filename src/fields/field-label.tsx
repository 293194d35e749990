import { cx } from "class-variance-authority";
import type { ReactNode } from "react";
import type { Field } from "../values/tree/field.js";
import { Binding } from "./binding.js";

/** A page's translator replaces text nodes, so words that share an element with others get a fresh one when they change. */
export function labelText({ field, label, marker, kit }: Binding): ReactNode {
  const text = field.node.meta.labelContent ?? label;
  if (marker !== "optional") return typeof text === "string" ? text : <span>{text}</span>;
  return (
    <span key={label + kit.language.messages.optional}>
      {text} <span className="sf:font-normal sf:text-muted-foreground">{kit.language.messages.optional}</span>
    </span>
  );
}

export const isCell = ({ parent }: Field): boolean => parent?.parent?.node.meta.layout === "table";

/** A label that is not to be seen still names its field. In a table, the header stands for it. */
export function unseenIf({ field }: Binding): string | undefined {
  const { label, hideLabel } = field.node.meta;
  return label === "" || hideLabel ? "sf:sr-only!" : isCell(field) ? "sf:tabular:sr-only!" : undefined;
}

export function infoOf({ field, kit: { views } }: Binding): ReactNode {
  return Boolean(field.node.meta.info) && views.Info && <views.Info field={field} />;
}

export function labelElement(binding: Binding, id?: string, className?: string): ReactNode {
  const { FieldLabel } = binding.kit.ui;
  const label = (
    <FieldLabel id={id} htmlFor={binding.id} className={cx(unseenIf(binding), className) || undefined}>
      {labelText(binding)}
    </FieldLabel>
  );
  const info = infoOf(binding);
  return info ? (
    <div className="sf:flex sf:flex-wrap sf:items-center sf:gap-1">
      {label}
      {info}
    </div>
  ) : (
    label
  );
}
