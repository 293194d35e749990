import type { ReactNode } from "react";
import { markText } from "../headless/base-binding.js";
import { canBeAbsent, isContainer, isUnseen, rowNodeOf, type FieldNode } from "../schema/nodes.js";
import { markerOf } from "../values/tree/blank.js";
import type { Binding } from "./binding.js";
import { isTick } from "./placement.js";

/** Whether a field's label is only words, and its control fits on a line. */
const isSimple = (node: FieldNode): boolean =>
  /^(text|email|url|tel|number|password|select|combobox|date|time|datetime|calendar|checkbox|switch)$/.test(
    node.widget ?? "",
  ) &&
  !isContainer(node) &&
  !(
    node.meta.info ||
    node.meta.labelContent ||
    node.meta.when ||
    node.meta.requiredWhen ||
    node.meta.orientation ||
    node.meta.variant
  );

/**
 * If each of a list's rows is one line, the fields that a header names once for all of them. That is so for a key with
 * its value, and for an input followed by a checkbox.
 */
export function headedIn(list: FieldNode): FieldNode[] | undefined {
  const row = rowNodeOf(list);
  if (!row || list.meta.layout || list.meta.collapsible) return undefined;
  if (list.kind === "record") return [list.key, row].every(isSimple) && !isTick(row) ? [list.key, row] : undefined;
  if (row.kind !== "object" || row.widget || row.unions.length || canBeAbsent(row)) return undefined;
  if (
    row.meta.columns ||
    row.meta.groups ||
    row.meta.info ||
    row.meta.labelContent ||
    row.meta.helpText ||
    row.meta.helpContent
  )
    return undefined;
  const shown = [...row.fields.values()].filter((node) => !isUnseen(node));
  return shown.length === 2 && shown.every(isSimple) && !isTick(shown[0]!) && isTick(shown[1]!)
    ? [shown[0]!]
    : undefined;
}

/** For the eye alone: each control keeps its own label, such as "Key 2". */
export function lineHeader({ kit, readOnly }: Binding, columns: readonly FieldNode[]): ReactNode {
  const { messages, translate } = kit.language;
  return (
    <div
      aria-hidden
      data-slot="rows-header"
      className={`sf:-mb-1 sf:flex sf:gap-2 sf:text-sm sf:font-medium sf:wrap-anywhere sf:text-muted-foreground ${readOnly ? "" : "sf:pe-10"}`}
    >
      {columns.map((node, index) => (
        // Drawn by CSS, so that a search of the page's text finds the labels alone.
        <span
          key={index}
          data-title={`${translate(node.label) || (index ? messages.value : messages.key)} ${markText(markerOf(node), kit)}`}
          className="sf:flex-1 sf:before:content-[attr(data-title)]"
        />
      ))}
    </div>
  );
}
