import type { CSSProperties, ReactNode } from "react";
import { shownChildren } from "../headless/base-kit.js";
import { insert, isFull } from "../headless/row-operations.js";
import { accessOf, type RenderRow } from "../headless/row-props.js";
import { fixedCount, rowNodeOf } from "../schema/nodes.js";
import { Icon } from "../ui/icon.js";
import { isRow, itemNameOf } from "../validation/labels.js";
import type { Binding, Bound } from "./binding.js";
import { unseenIf } from "./field-label.js";
import { FieldList } from "./field-list.js";
import { section } from "./object-section.js";
import { MANY_ROWS } from "./off-screen.js";
import { whenPresent } from "./optional-section.js";
import { columnsOf } from "./placement.js";
import { actionCount } from "./row-actions.js";
import { headedIn, lineHeader } from "./row-lines.js";
import { Row } from "./row.js";

const BY_LEGEND = "sf:order-first sf:-me-1.5 sf:-mt-8.5 sf:-mb-2 sf:flex sf:max-w-3/5 sf:self-end";

function rows(binding: Binding, renderRow: RenderRow | undefined): ReactNode {
  const { field, kit, id, disabled, readOnly } = binding;
  const { ui, store, language } = kit;
  const { node, children } = field;
  const access = accessOf(binding);
  const Table = node.meta.layout === "table" && !renderRow && kit.views.Table;
  const headed = renderRow ? undefined : headedIn(node);
  // At the foot of lists within lists, Add buttons would stack up alike. Beside its list's name, each says where it adds.
  const byLegend =
    !renderRow &&
    !unseenIf(binding) &&
    node.kind === "list" &&
    !node.item.widget &&
    field.lineage.slice(0, -1).some(isRow) &&
    !isRow(field);

  return (
    <>
      {/* A change among a fieldset's own children makes Chromium lay the whole fieldset out afresh. */}
      <div
        className="sf:flex sf:flex-col sf:gap-3 sf:empty:hidden"
        style={{ "--sf-actions": actionCount(node) } as CSSProperties}
      >
        {headed && children.length > fixedCount(node) && lineHeader(binding, headed)}
        {Table ? (
          <Table field={field} />
        ) : (
          children
            .slice(fixedCount(node))
            .map((row) => (
              <Row
                key={row.id}
                row={row}
                first={row.position === fixedCount(node)}
                last={row === children.at(-1)}
                access={access}
                renderRow={renderRow}
                line={Boolean(headed)}
                far={row.position >= MANY_ROWS}
              />
            ))
        )}
      </div>
      {!readOnly && (
        <div data-slot="rows-add" className={byLegend ? BY_LEGEND : undefined}>
          <ui.Button
            id={`${id}-add`}
            type="button"
            variant={byLegend ? "ghost" : "outline"}
            size="sm"
            disabled={disabled || isFull(field)}
            onClick={() => insert(store, field)}
          >
            <Icon name="plus" />
            <span>{language.messages.add(itemNameOf(field, language))}</span>
          </ui.Button>
        </div>
      )}
    </>
  );
}

/** A list, set, record or map; or a tuple, whose fixed positions come before any rows. */
export function RowsSection({ binding, renderRow }: Bound & { renderRow?: RenderRow }): ReactNode {
  const { node, parent, segment } = binding.field;
  const positions = (): ReactNode => {
    const fixed = shownChildren(binding).filter((child) => Number(child.key) < fixedCount(node));
    const sideBySide = fixed.length <= 3 && fixed.every((child) => child.node.widget);
    return (
      <>
        <FieldList fields={fixed} columns={columnsOf(binding.field) ?? (sideBySide ? fixed.length : 1)} node={node} />
        {rowNodeOf(node) && rows(binding, renderRow)}
      </>
    );
  };
  const content = node.kind === "tuple" ? whenPresent(binding, positions) : rows(binding, renderRow);
  return section(binding, parent && segment ? content : <div className="sf:flex sf:flex-col sf:gap-3">{content}</div>);
}
