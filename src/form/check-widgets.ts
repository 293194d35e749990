import type { Widgets } from "../fields/widget-props.js";
import { builtInWidget } from "../fields/widgets/table.js";
import { walk } from "../schema/lookup.js";
import { pathText, type FieldNode } from "../schema/nodes.js";
import { assertDependencies } from "../values/dependencies.js";

declare const process: { env: { NODE_ENV?: string } };

/** Finds a wrong widget or `dependsOn` when the form mounts, rather than when a person opens the row or branch that has it. */
export function checkWidgets(root: FieldNode, widgets: Widgets, warned: Set<string>): void {
  for (const node of walk(root, ({ widget, meta }) => !widget && !meta.hidden)) {
    if (node.meta.hidden) continue;
    assertDependencies(root, node);
    if (node.meta.widget && !Object.hasOwn(widgets, node.meta.widget)) builtInWidget(node, widgets);
    if (node.kind !== "custom" || node.widget || process.env.NODE_ENV === "production") continue;
    const path = pathText(node.path);
    if (warned.has(path)) continue;
    warned.add(path);
    console.warn(
      `schemaform: ${path} is a z.${node.type}(), which has no control, so its value is carried unseen. Give it a \`widget\`, or mark it \`hidden\`.`,
    );
  }
}
