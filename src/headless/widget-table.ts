"use client";

import { createContext, type ComponentType } from "react";
import type { BuiltInWidgetName } from "../schema/meta.js";
import { pathText, type FieldNode } from "../schema/nodes.js";
import { leftOut } from "../state/left-out.js";
import type { BaseBinding } from "./base-binding.js";
import type { Widgets } from "./widget-props.js";

type Kind = FieldNode["kind"];
const TYPED: Kind[] = ["string", "number", "mixed", "date", "choice", "custom"];
const PICKED: Kind[] = [...TYPED, "boolean"];
const DATED: Kind[] = ["date", "string", "custom"];
const TICKED: Kind[] = ["boolean", "choice", "custom"];

/** The kinds of field that each widget can edit. */
const KINDS: Record<BuiltInWidgetName, Kind[]> = {
  text: TYPED,
  number: TYPED,
  textarea: TYPED,
  password: TYPED,
  color: TYPED,
  date: DATED,
  time: DATED,
  datetime: DATED,
  slider: ["number"],
  checkbox: TICKED,
  switch: TICKED,
  select: PICKED,
  radio: PICKED,
  checkboxes: ["list"],
  combobox: [...PICKED, "list"],
  tags: ["list"],
  file: ["file", "list", "custom"],
  json: ["custom"],
  otp: ["string"],
  toggle: PICKED,
  calendar: ["date", "string"],
  dateRange: ["object"],
};

const isRange = (node: FieldNode): boolean =>
  node.kind === "object" &&
  node.fields.size === 2 &&
  [...node.fields.values()].every(({ kind }) => KINDS.calendar.includes(kind));

/** One of the library's widgets, for `createSchemaForm`. */
export interface BuiltInWidget {
  /** What `widget` in the metadata calls it. */
  readonly names: readonly BuiltInWidgetName[];
}

export interface WidgetParts extends BuiltInWidget {
  View: ComponentType<{ binding: never }>;
  /** The primitives that it needs beyond the core's. */
  ui: object | undefined;
}

export const widget = (names: BuiltInWidgetName[], View: WidgetParts["View"], ui?: WidgetParts["ui"]): BuiltInWidget =>
  ({ names, View, ui }) satisfies WidgetParts as BuiltInWidget;

/** Gives the component for a node's widget. It throws if there is none, or if that one cannot edit the node. */
export type WidgetTable = (node: FieldNode, custom: Widgets) => ComponentType<{ binding: BaseBinding }>;

export const WidgetTableContext = createContext<WidgetTable | undefined>(undefined);

export function widgetTable(widgets: readonly WidgetParts[]): WidgetTable {
  const views = new Map(
    widgets.flatMap(({ names, View }) => names.map((name) => [name, View as ReturnType<WidgetTable>])),
  );
  return (node, custom) => {
    const name = node.widget as BuiltInWidgetName;
    if (!Object.hasOwn(KINDS, name)) {
      throw new Error(
        `schemaform: ${pathText(node.path)} asks for the widget "${name}", which does not exist. ` +
          `Add it to \`widgets\`, or use one of: ${Object.keys({ ...KINDS, ...custom }).join(", ")}.`,
      );
    }
    if (name === "dateRange" && !isRange(node))
      throw new Error(
        `schemaform: the widget "dateRange" cannot edit ${pathText(node.path)}. Use an object of two dates, start first.`,
      );
    if (KINDS[name].includes(node.kind) || (name === "file" && node.meta.upload))
      return (
        views.get(name) ?? leftOut(pathText(node.path), `${KINDS[name] === DATED ? "date" : name}Widget`, "widgets")
      );
    const fitting = Object.entries(KINDS).flatMap(([other, kinds]) => (kinds.includes(node.kind) ? other : []));
    throw new Error(
      `schemaform: the widget "${name}" cannot edit the ${node.kind} at ${pathText(node.path)}. ` +
        `Use ${fitting.length ? `one of: ${fitting.join(", ")}; or ` : ""}your own widget, passed in \`widgets\`.`,
    );
  };
}
