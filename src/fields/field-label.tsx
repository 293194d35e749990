import { cx } from "class-variance-authority";
import type { ReactNode } from "react";
import { markText } from "../headless/base-binding.js";
import { isContainer, rowNodeOf } from "../schema/nodes.js";
import { isRow } from "../validation/labels.js";
import { Binding } from "./binding.js";
import { isCell, isTick } from "./placement.js";

/** A page's translator replaces text nodes, so words that share an element with others get a fresh one when they change. */
export function labelText({ field, label, marker, kit }: Binding): ReactNode {
  const text = field.node.meta.labelContent ?? label;
  const mark = markText(marker, kit);
  if (!mark) return typeof text === "string" ? text : <span>{text}</span>;
  // The Add button of a section already shows that it can be left out.
  const shown =
    isContainer(field.node) && !field.node.widget ? "sf:sr-only" : "sf:font-normal sf:text-muted-foreground";
  return (
    <span key={label + mark}>
      {text}{" "}
      {marker === "required" ? (
        // The control says that it is required, so a screen reader need not say "star".
        <span aria-hidden data-slot="required-marker" className="sf:text-destructive">
          {mark}
        </span>
      ) : (
        <span className={shown}>{mark}</span>
      )}
    </span>
  );
}

/** A label that is not to be seen still names its field. In a table or a one-line row, the header stands for it. */
export function unseenIf({ field }: Binding): string | undefined {
  const { label, hideLabel } = field.node.meta;
  if (label === "" || hideLabel) return "sf:sr-only!";
  if (isCell(field)) return "sf:tabular:sr-only!";
  const inRow = isRow(field) || (field.parent && (field.parent.node.kind === "record" || isRow(field.parent)));
  return inRow && !isTick(field.node) && !rowNodeOf(field.node) ? "sf:line:sr-only!" : undefined;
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
