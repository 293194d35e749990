import { walk } from "../schema/lookup.js";
import type { FieldMeta } from "../schema/meta.js";
import { isContainer, pathText, type FieldNode } from "../schema/nodes.js";
import { leftOut } from "../state/left-out.js";
import type { StoreOptions } from "../state/options.js";
import { getOrMake } from "../values/objects.js";
import { assertDependencies } from "../values/tree/dependencies.js";
import { variantsOf } from "../values/tree/field.js";
import { uploadOf } from "../values/tree/file-limits.js";
import { optionSource } from "../values/tree/options.js";
import type { Feature, FeatureParts } from "./feature.js";
import type { Widgets } from "./widget-props.js";
import type { WidgetTable } from "./widget-table.js";

declare const process: { env: { NODE_ENV?: string } };

/** The feature that each prop is for. */
const NEEDS: Partial<Record<keyof StoreOptions, string>> = {
  steps: "wizard",
  draft: "drafts",
  onAutosave: "autosave",
  action: "actions",
  result: "actions",
  showConflicts: "conflicts",
  onValuesChange: "controlled",
  warnOnLeave: "leaveWarning",
  submitOnChange: "filters",
};

/** The feature that each key of metadata is for. */
const META_NEEDS: Partial<Record<keyof FieldMeta, string>> = {
  compute: "computed",
  onEdit: "editHandlers",
  warn: "warnings",
  info: "info",
  groups: "groups",
  layout: "tables",
  mask: "masks",
  checklist: "checklists",
  optionLabel: "optionLabels",
  preview: "previews",
  collapsible: "collapsibleRows",
  confirmRemove: "removalPrompts",
};

export function checkOptions(options: Partial<StoreOptions>, features: readonly Feature[]): void {
  for (const [prop, name] of Object.entries(NEEDS))
    if (options[prop as keyof StoreOptions]) need(features, `\`${prop}\``, name);
  if ([options.values, options.defaultValues].some((each) => each instanceof URLSearchParams))
    need(features, "URLSearchParams", "filters");
}

const has = (features: readonly Feature[], name: string): boolean => features.some((each) => each.name === name);

export function need(features: readonly Feature[], user: string, name: string): void {
  if (!has(features, name)) leftOut(user, name);
}

function assertFormat({ meta, path }: FieldNode): void {
  try {
    new Intl.NumberFormat("en", meta.format);
  } catch (cause) {
    throw new Error(
      `schemaform: the \`format\` of ${pathText(path)} must be options of Intl.NumberFormat. ${String(cause)}`,
      { cause },
    );
  }
}

/** The paths that each form has been warned of. */
const warned = new WeakMap<object, Set<string>>();

/** Finds wrong metadata when the form mounts, rather than when a person opens the row or branch that has it. */
export function checkNodes(
  from: FieldNode,
  root: FieldNode,
  features: readonly FeatureParts[],
  table: WidgetTable,
  widgets: Widgets,
  owner: object,
): void {
  if (root.meta.steps) need(features, "`steps`", "wizard");
  for (const node of walk(from, ({ widget, meta }) => !widget && !meta.hidden)) {
    for (const key in node.meta) {
      const name = META_NEEDS[key as keyof FieldMeta];
      if (name && node.meta[key as keyof FieldMeta]) need(features, `\`${key}\` of ${pathText(node.path)}`, name);
    }
    // `compute` alone does its work in fields that have no control of their own.
    if (isContainer(node) && (node.widget || node.meta.hidden) && !has(features, "computed"))
      for (const { meta, path } of walk(node))
        if (meta.compute) leftOut(`\`compute\` of ${pathText(path)}`, "computed");
    if (node.meta.hidden) continue;
    for (const each of features) each.check?.(node, root);
    if (node.meta.format) assertFormat(node);
    if (node.meta.sortable === "drag") need(features, `\`sortable\` of ${pathText(node.path)}`, "dragging");
    assertDependencies(root, node);
    if (uploadOf(node)) need(features, `\`upload\` of ${pathText(node.path)}`, "uploads");
    if (typeof optionSource(node) === "function")
      need(features, `\`options\` of ${pathText(node.path)}`, "loadedOptions");
    const drawn = node.kind === "record" && !node.widget ? node.key : node;
    if (drawn.widget && !Object.hasOwn(widgets, drawn.widget)) table(drawn, widgets);
    if (node.kind !== "custom" || node.widget || variantsOf(node) || process.env.NODE_ENV === "production") continue;
    const path = pathText(node.path);
    const paths = getOrMake(warned, owner, () => new Set<string>());
    if (paths.has(path)) continue;
    paths.add(path);
    console.warn(
      `schemaform: ${path} is a z.${node.type}(), which has no widget, so users cannot see or edit it. Give it a \`widget\`, or mark it \`hidden\`.`,
    );
  }
}
