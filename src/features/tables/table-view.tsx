"use client";

import { memo, type ComponentProps, type CSSProperties, type ReactNode } from "react";
import {
  accessOf,
  canBeAbsent,
  isUnseen,
  markerOf,
  markText,
  numberInWords,
  onShow,
  partOf,
  pathText,
  positionOf,
  useFieldSignal,
  useSignal,
  type Field,
  type FieldNode,
  type ListNode,
  type ObjectNode,
  type RowAccess,
} from "../../feature-api/core.js";
import { actionCount, Binding, FieldView, hintOf, RowActions, statusOf, useKit } from "../../feature-api/web.js";

const columnsIn = ({ item }: ListNode): [string, FieldNode][] =>
  [...(item as ObjectNode).fields].filter(([, node]) => !isUnseen(node));

export function checkTable(node: FieldNode): void {
  if (!node.meta.layout) return;
  const item = node.kind === "list" ? node.item : undefined;
  if (
    node.meta.layout === "table" &&
    item?.kind === "object" &&
    !item.widget &&
    !item.unions.length &&
    !canBeAbsent(item)
  )
    return;
  throw new Error(
    `schemaform: the \`layout\` of ${pathText(node.path)} must be "table", on an array of objects with the same keys. Remove \`layout\`, or make each row an object.`,
  );
}

/** The room that a column takes, in rem. Those that hold text have none of their own, and share the rest. */
function widthOf(node: FieldNode): number | undefined {
  if (node.kind === "number") return node.integer && !node.meta.suffix ? 5.5 : 7;
  if (node.widget === "checkbox" || node.widget === "switch") return 5;
  return node.kind === "date" ? (partOf(node) === "datetime" ? 14 : 10.5) : undefined;
}

const CELL =
  "sf:block sf:min-w-0 sf:p-0 sf:text-start sf:tabular:table-cell sf:tabular:px-1 sf:tabular:py-1 sf:tabular:align-top";
const ROW =
  "sf:relative sf:box-border sf:flex sf:flex-wrap sf:gap-3 sf:rounded-lg sf:border sf:border-solid sf:border-border sf:p-3 " +
  "sf:outline-ring sf:tabular:table-row sf:tabular:border-0";

const NUMBERS = "sf:tabular:[&_[data-number]]:text-end sf:[&_[data-number]]:tabular-nums";
/** A computed value is a read-only input, which can take focus and be copied, but should not invite typing. */
const AS_TEXT =
  "sf:[&_input]:bg-transparent! sf:[&_input:not(:focus-visible,[aria-invalid])]:border-transparent! sf:[&_input:not(:focus-visible)]:shadow-none! sf:not-tabular:[&_input]:px-0!";

interface TableRowProps {
  row: Field;
  last: boolean;
  access: RowAccess;
  /** The list's node. A new one may have other columns. */
  node: ListNode;
  /** The keys of the columns that show, as JSON, so that a row renders again only when they change. */
  keys: string;
}

/** Takes the room of a number's text, unseen, since an input does not widen for its value. */
function Spacer({ field }: { field: Field }): ReactNode {
  useFieldSignal(field);
  const { value, node, tree } = field;
  const text = typeof value === "number" || typeof value === "bigint" ? numberInWords(node, value, tree.region) : "";
  return (
    !field.leftOut && (
      <div
        data-text={text}
        className={`sf:invisible sf:h-0 sf:text-base sf:whitespace-nowrap sf:tabular-nums sf:before:content-[attr(data-text)] sf:md:pointer-fine:text-sm ${node.meta.prefix || node.meta.suffix ? "sf:px-8" : "sf:px-3.5"}`}
      />
    )
  );
}

const TableRow = memo(function TableRow({ row, last, access, node, keys }: TableRowProps): ReactNode {
  const kit = useKit();
  useFieldSignal(row);
  if (row.leftOut) return null;
  const binding = new Binding(row, kit);
  const { DragHandle } = kit.views;
  const columns = columnsIn(node).filter(([key]) => (JSON.parse(keys) as string[]).includes(key));
  const status = statusOf(binding);
  return (
    <>
      <tr id={binding.id} tabIndex={-1} aria-describedby={binding.describedBy()} data-slot="row" className={ROW}>
        <th
          scope="row"
          className={`${CELL} sf:flex sf:basis-full sf:items-center sf:gap-1 sf:font-semibold sf:tabular:px-0! sf:tabular:pt-1.5!`}
        >
          {node.meta.sortable === "drag" && !/^(none|disabled)/.test(access) && DragHandle ? (
            <DragHandle field={row} />
          ) : (
            <span
              aria-hidden
              className="sf:hidden sf:pt-1.5 sf:text-center sf:font-normal sf:text-muted-foreground sf:tabular-nums sf:tabular:block"
            >
              {positionOf(row)}
            </span>
          )}
          <span className="sf:tabular:sr-only">{binding.label}</span>
        </th>
        {columns.map(([key, column], index) => {
          const field = row.known!.get(key)!;
          return (
            <td
              key={key}
              className={`${CELL} sf:empty:hidden sf:tabular:empty:table-cell ${NUMBERS} ${column.meta.compute ? AS_TEXT : ""} ${column.kind === "number" ? "sf:min-w-auto!" : ""} sf:grow sf:basis-(--sf-width)`}
              style={{ "--sf-width": widthOf(column) ? `${widthOf(column)}rem` : "100%" } as CSSProperties}
            >
              {index === 0 && Boolean(binding.hint) && (
                <div className="sf:mb-2 sf:tabular:sr-only">{hintOf(binding)}</div>
              )}
              <FieldView field={field} />
              {column.kind === "number" && <Spacer field={field} />}
            </td>
          );
        })}
        {access !== "none" && (
          <td className={`${CELL} sf:absolute sf:end-1.5 sf:top-1.5 sf:tabular:static sf:tabular:pe-0!`}>
            <RowActions
              row={row}
              position={positionOf(row)}
              first={row.position === 0}
              last={last}
              access={access}
              withoutHandle
              className="sf:flex sf:tabular:mt-0.5"
            />
          </td>
        )}
      </tr>
      {status && (
        <tr className="sf:block sf:tabular:table-row">
          <td className={CELL} />
          <td className={CELL} colSpan={columns.length + (access === "none" ? 0 : 1)}>
            {status}
          </td>
        </tr>
      )}
    </>
  );
});

const HEAD = "sf:box-border sf:px-1 sf:pt-0 sf:pb-1 sf:align-bottom sf:font-medium sf:text-muted-foreground";

/** The room that the buttons of a row take, in rem. */
const buttonsWidth = (node: ListNode, access: RowAccess): number =>
  access === "none" ? 0 : (actionCount(node) - Number(node.meta.sortable === "drag")) * 2 + 0.25;

/** The props of a container in which `tabular` holds if a table's columns fit. */
function roomFor(node: ListNode, buttons: number): ComponentProps<"div"> {
  const room = columnsIn(node).reduce((sum, [, column]) => sum + (widthOf(column) ?? 8), 1.5 + buttons);
  return {
    className: "sf:@container/sf-table sf:text-(length:--sf-room)",
    style: { "--sf-room": `${room / 10}rem`, "--sf-buttons": `${buttons + 0.25}rem` } as CSSProperties,
  };
}

const TOTAL =
  "sf:text-sm sf:tabular:pe-(--sf-buttons) sf:[&_input]:font-semibold sf:tabular:*:flex-row! sf:tabular:*:flex-wrap sf:tabular:*:items-baseline sf:tabular:*:justify-end sf:tabular:*:*:w-auto! sf:tabular:[&_input]:w-44!";

/** A computed number after a table, in line with its last column. */
export function TotalView({ table, children }: { table: Field; children: ReactNode }): ReactNode {
  const node = table.node as ListNode;
  return (
    <div {...roomFor(node, buttonsWidth(node, accessOf(new Binding(table, useKit()))))}>
      <div data-slot="table-total" className={`${TOTAL} ${NUMBERS} ${AS_TEXT}`}>
        {children}
      </div>
    </div>
  );
}

/** A list of objects as a table. Where there is no room for its columns, each row is a card with its own labels. */
export function TableView({ field }: { field: Field }): ReactNode {
  const kit = useKit();
  const binding = new Binding(field, kit);
  const { messages, translate } = kit.language;
  const node = field.node as ListNode;
  const { children } = field;
  useSignal(kit.store.structure);
  if (!children.length) return null;
  const columns = columnsIn(node).filter(([key]) =>
    children.some((row) => onShow(kit.only, row.known!.get(key)!) && !row.known!.get(key)!.leftOut),
  );
  const keys = JSON.stringify(columns.map(([key]) => key));
  const access = accessOf(binding);
  const buttons = buttonsWidth(node, access);
  return (
    <div {...roomFor(node, buttons)}>
      <table
        aria-label={binding.label}
        data-slot="table"
        className="sf:block sf:w-full sf:border-collapse sf:text-sm sf:text-foreground sf:tabular:table"
      >
        <thead className="sf:hidden sf:tabular:table-header-group">
          <tr>
            <td className="sf:w-6 sf:min-w-6 sf:p-0" />
            {columns.map(([key, column]) => (
              <th
                key={key}
                scope="col"
                className={`${HEAD} ${column.kind === "number" ? "sf:pe-4 sf:text-end" : "sf:text-start"}`}
                style={{ width: widthOf(column) && `${widthOf(column)}rem` }}
              >
                <span>
                  <span>{column.meta.labelContent ?? translate(column.label)}</span>{" "}
                  {!column.meta.compute && !column.meta.requiredWhen && (
                    <span aria-hidden={kit.markers === "required" || undefined} className="sf:font-normal">
                      {markText(markerOf(column), kit)}
                    </span>
                  )}
                </span>
              </th>
            ))}
            {buttons > 0 && (
              <th scope="col" className={HEAD} style={{ width: `${buttons}rem` }}>
                <span className="sf:sr-only">{messages.actions}</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody className="sf:flex sf:flex-col sf:gap-3 sf:tabular:table-row-group">
          {children.map((row) => (
            <TableRow key={row.id} row={row} last={row === children.at(-1)} access={access} node={node} keys={keys} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
