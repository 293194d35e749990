import { assertPath, nodesAtPath } from "../../schema/lookup.js";
import { pathText, type FieldNode } from "../../schema/nodes.js";
import { siblingsOf } from "./conditions.js";
import type { Field } from "./field.js";
import { findField, nearestByName } from "./find.js";
import { pickedNode } from "./options.js";

export const dependsOn = (node: FieldNode): readonly string[] =>
  node.meta.dependsOn ?? pickedNode(node).meta.dependsOn ?? [];

/** A path as a name, with a field's own rows in place of each `*`. */
export function withRowsOf(field: Field, path: string): string {
  const keys = field.lineage
    .reverse()
    .filter(({ node, parent }) => node.path.at(-1) === "*" && parent?.node.path.length !== node.path.length)
    .map(({ segment }) => segment);
  return path.replace(/(?<=^|\.)\*(?=\.|$)/g, () => keys.shift() ?? "*");
}

/** The fields that a field's options depend on. A path is tried among its siblings first. */
export function dependenciesOf(field: Field): Field[] {
  return dependsOn(field.node).map((path) => {
    const name = withRowsOf(field, path);
    const sibling = findField(siblingsOf(field), name);
    return sibling && sibling !== field ? sibling : nearestByName(field.tree.root, name).field;
  });
}

export function assertDependencies(root: FieldNode, node: FieldNode): void {
  for (const path of node.meta.dependsOn ?? []) {
    const beside = node.path.some(
      (_, length) => nodesAtPath(root, [...node.path.slice(0, length), path].join(".")).length > 0,
    );
    if (!beside) assertPath(root, path, `\`dependsOn\` of ${pathText(node.path)}`);
  }
}
