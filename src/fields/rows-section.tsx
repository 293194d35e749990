import type { ReactNode } from "react";
import type { CSSProperties } from "react";
import { fixedCount, rowNodeOf } from "../schema/nodes.js";
import { Icon } from "../ui/icon.js";
import { itemNameOf } from "../validation/labels.js";
import type { Binding, Bound } from "./binding.js";
import { columnsOf, FieldList, shownChildren } from "./field-list.js";
import { section } from "./object-section.js";
import { MANY_ROWS } from "./off-screen.js";
import { whenPresent } from "./optional-section.js";
import { accessOf, actionCount } from "./row-actions.js";
import { insert, isFull } from "./row-operations.js";
import { Row, type RenderRow } from "./row.js";

function rows(binding: Binding, renderRow: RenderRow | undefined): ReactNode {
  const { field, kit, id, disabled, readOnly } = binding;
  const { ui, store, language } = kit;
  const { node, children } = field;
  const access = accessOf(binding);
  const Table = node.meta.layout === "table" && !renderRow && kit.views.Table;

  return (
    <>
      {/* A change among a fieldset's own children makes Chromium lay the whole fieldset out afresh. */}
      <div
        className="sf:flex sf:flex-col sf:gap-3 sf:empty:hidden"
        style={{ "--sf-actions": actionCount(node) } as CSSProperties}
      >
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
                far={row.position >= MANY_ROWS}
              />
            ))
        )}
      </div>
      {!readOnly && (
        <div>
          <ui.Button
            id={`${id}-add`}
            type="button"
            variant="outline"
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
