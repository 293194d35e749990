import { isContainer, type FieldNode } from "./nodes.js";

/** The nodes that one key can lead to: several, where the branches of a union share it. */
export function nodesAtKey(node: FieldNode, key: string): FieldNode[] {
  const row = key === "*" || /^\d+$/.test(key);
  switch (node.kind) {
    case "object":
      return node.fields.has(key) ? [node.fields.get(key)!] : node.unions.flatMap((union) => nodesAtKey(union, key));
    case "tuple": {
      const item = row ? (node.items[Number(key)] ?? node.rest) : undefined;
      return item ? [item] : [];
    }
    case "list":
      return row ? [node.item] : [];
    case "record":
      return [node.item];
    case "union":
      return key === node.tag ? [node.chooser] : node.branches.flatMap((branch) => nodesAtKey(branch.node, key));
    default:
      return [];
  }
}

/** The nodes at a dotted path. A key may itself hold dots, so every split is tried. */
export function nodesAtPath(node: FieldNode, path: string): FieldNode[] {
  const found = [...(node.kind === "record" && path.includes(".") ? [] : nodesAtKey(node, path))];
  for (let dot = path.indexOf("."); dot >= 0 && !found.length; dot = path.indexOf(".", dot + 1)) {
    for (const child of nodesAtKey(node, path.slice(0, dot))) found.push(...nodesAtPath(child, path.slice(dot + 1)));
  }
  return found;
}

/** Throws unless a path is in the schema. With `everyRow`, it must have `*` rather than one row's number or key. */
export function assertPath(root: FieldNode, path: string, user: string, everyRow = false): void {
  if (path === "" || nodesAtPath(root, path).some((node) => !everyRow || node.path.join(".") === path)) return;
  const known = [...new Set(walk(root).map((node) => node.path.join(".")))].filter(Boolean);
  const parent = path.slice(0, path.lastIndexOf(".") + 1);
  const near = known.filter((name) => name.startsWith(parent));
  throw new Error(
    `schemaform: ${user} names "${path}", which is not in the schema. ` +
      `Use one of: ${(near.length ? near : known).slice(0, 12).join(", ")}.`,
  );
}

export function childNodes(node: FieldNode): FieldNode[] {
  switch (node.kind) {
    case "object":
      return [...node.fields.values(), ...node.unions];
    case "tuple":
      return node.rest ? [...node.items, node.rest] : [...node.items];
    case "list":
    case "record":
      return [node.item];
    case "union":
      return [node.chooser, ...node.branches.map((branch) => branch.node)];
    default:
      return [];
  }
}

const MAX_OPENED = 2000;

/** Every node, breadth first. Recursion is followed once; `enter` can keep the walk out of a container. */
export function walk(root: FieldNode, enter: (node: FieldNode) => boolean = () => true): FieldNode[] {
  const queue = [{ node: root, above: [] as unknown[] }];
  let opened = 0;
  for (const { node, above } of queue) {
    if (!isContainer(node) || above.includes(node.schema) || !enter(node)) continue;
    // A factory that calls itself never repeats a schema, so the walk also has a budget.
    if (node.path.length > 16 || ++opened > MAX_OPENED) continue;
    const trail = [...above, node.schema];
    for (const child of childNodes(node)) queue.push({ node: child, above: trail });
  }
  return queue.map(({ node }) => node);
}
