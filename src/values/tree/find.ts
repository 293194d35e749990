import { branchOf, shownRows, type Field } from "./field.js";
import { openSection } from "./load.js";
import { escapeKey, KEYS, unescapeKey } from "./names.js";

/** The child under one key of the value, or one segment of a name. */
export function childAt(field: Field, key: string): Field | undefined {
  const { node, children } = field;
  switch (node.kind) {
    case "object": {
      const own = node.fields.has(key) ? key : unescapeKey(key);
      // Naming a field of an absent section is what lets a custom layout show it.
      if (!field.known) lookInto(field);
      if (node.fields.has(own)) return field.known?.get(own);
      for (const union of children.slice(node.fields.size)) {
        const found = childAt(union, key);
        if (found) return found;
      }
      return undefined;
    }
    case "union": {
      const [chooser] = children;
      const branch = branchOf(field);
      return key === chooser?.key || key === chooser?.segment ? chooser : branch && childAt(branch, key);
    }
    case "record":
      return key.startsWith(`${KEYS}.`)
        ? childAt(field, key.slice(KEYS.length + 1))?.keyField
        : field.known?.get(escapeKey(key));
    default:
      return /^\d+$/.test(key) ? children[Number(key)] : undefined;
  }
}

/** Gives an absent section its fields. Its value is as it was, so the next write must not take its errors away. */
function lookInto(section: Field): void {
  const { changed, restyled } = section.tree;
  const { size } = changed;
  openSection(section);
  for (const field of [...changed].slice(size)) {
    changed.delete(field);
    restyled.add(field);
  }
}

export interface Nearest {
  field: Field;
  /** The whole path was followed. */
  exact: boolean;
}

/** Follows an issue's path as far as there are fields. */
export function nearestAtPath(from: Field, path: readonly PropertyKey[]): Nearest {
  let field = from;
  for (const key of path) {
    const next = field.node.kind === "list" ? shownRows(field)[Number(key)] : childAt(field, String(key));
    if (!next) return { field, exact: false };
    field = next;
  }
  return { field, exact: true };
}

function follow(field: Field, name: string, step = childAt): Nearest {
  const whole = step(field, name);
  if (whole) return { field: whole, exact: true };
  let nearest: Nearest = { field, exact: false };
  // A key may itself hold dots, so every split is tried.
  for (let dot = name.indexOf("."); dot >= 0 && !nearest.exact; dot = name.indexOf(".", dot + 1)) {
    const child = step(field, name.slice(0, dot));
    if (child) nearest = follow(child, name.slice(dot + 1), step);
  }
  return nearest;
}

/** Follows a dotted name, or a path written with the keys as they are, as far as there are fields. */
export function nearestByName(root: Field, name: string, step = childAt): Nearest {
  const path = root.segment && `${name}.`.startsWith(`${root.segment}.`) ? name.slice(root.segment.length + 1) : name;
  return path === "" ? { field: root, exact: true } : follow(root, path, step);
}

export function findField(from: Field, name: string): Field | undefined {
  const { field, exact } = from.parent ? follow(from, name) : nearestByName(from, name);
  return exact ? field : undefined;
}

/** A field's path as Zod's issues have it. */
export const pathOf = (field: Field): PropertyKey[] =>
  field.lineage
    .slice(0, -1)
    .reverse()
    .flatMap(({ key, parent, position }) =>
      key === undefined ? [] : parent!.node.kind === "list" || parent!.node.kind === "tuple" ? position : key,
    );
