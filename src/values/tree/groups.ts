import { nodesAtPath } from "../../schema/lookup.js";
import { pathText, type FieldNode } from "../../schema/nodes.js";
import { Partition } from "./partition.js";

const made = new WeakMap<FieldNode, { partition: Partition; key: string }>();

/** An object's fields by their group's index. Those that no group names come after the last. `key` tells it from another. */
export function groupsOf(node: FieldNode, root: FieldNode): { partition: Partition; key: string } {
  if (made.has(node)) return made.get(node)!;
  const user = `\`groups\` of ${pathText(node.path)}`;
  if (node.kind !== "object")
    throw new Error(
      `schemaform: ${user} needs an object, and this is a ${node.kind}. Put it on a row, as "items.*", or on a branch.`,
    );
  const prefix = node.path.map((key) => `${key}.`).join("");
  const paths = node.meta.groups!.map(({ title, fields }) =>
    fields.map((path) => {
      const own = path.startsWith(prefix) && !nodesAtPath(node, path).length ? path.slice(prefix.length) : path;
      if (!nodesAtPath(node, own).length) {
        const known = [...node.fields.keys()].slice(0, 12).join(", ");
        throw new Error(
          `schemaform: the group "${title}" names "${prefix}${own}", which is not in the schema. Use one of: ${known}.`,
        );
      }
      return prefix + own;
    }),
  );
  made.set(node, { partition: new Partition(paths, paths.length, root), key: JSON.stringify(paths) });
  return made.get(node)!;
}
