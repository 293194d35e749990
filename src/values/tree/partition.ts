import { childNodes, nodesAtPath } from "../../schema/lookup.js";
import { isUnseen, type FieldNode } from "../../schema/nodes.js";
import type { Field } from "./field.js";

const pathOf = (node: FieldNode): string => node.path.join(".");

/** Fields shared out among groups by path, as among a wizard's steps. The longest path that fits a field decides. */
export class Partition {
  private readonly named = new Map<string, number>();
  /** The paths above the named ones. */
  private readonly split = new Set<string>();
  /** By group and path, where the path or one under it was first named. */
  private readonly orders = new Map<string, number>();
  private readonly rest: number;

  /** `rest` is the group of the fields that no path names. */
  constructor(groups: readonly (readonly string[])[], rest: number, root: FieldNode) {
    this.rest = rest;
    for (const [group, paths] of groups.entries()) {
      for (const path of paths) {
        const keys = nodesAtPath(root, path)[0]?.path ?? (path ? path.split(".") : []);
        if (!this.named.has(keys.join("."))) this.named.set(keys.join("."), group);
        for (let length = 0; length <= keys.length; length++) {
          const part = keys.slice(0, length).join(".");
          if (length < keys.length) this.split.add(part);
          if (!this.orders.has(`${group} ${part}`)) this.orders.set(`${group} ${part}`, this.orders.size);
        }
      }
    }
  }

  groupOf({ path }: FieldNode): number {
    for (let length = path.length; length >= 0; length--) {
      const group = this.named.get(path.slice(0, length).join("."));
      if (group !== undefined) return group;
    }
    return this.rest;
  }

  /** Whether the fields under a node are in more than one group, or may be. */
  divides = (node: FieldNode): boolean => !node.widget && this.split.has(pathOf(node));

  /** Whether a group has anything of this field to show. */
  shows(field: Field, group: number): boolean {
    const { node, children } = field;
    if (field.leftOut || isUnseen(node)) return false;
    if (!this.divides(node)) return this.groupOf(node) === group;
    const asItStands = (node.kind === "union" || node.kind === "object") && field.present;
    return asItStands ? children.some((child) => this.shows(child, group)) : this.mayShow(node, group);
  }

  /** As `shows`, whatever the answers are. */
  mayShow(node: FieldNode, group: number): boolean {
    if (isUnseen(node)) return false;
    return this.divides(node)
      ? childNodes(node).some((child) => this.mayShow(child, group))
      : this.groupOf(node) === group;
  }

  /** A container's children that a group shows or may come to show: those it names, in that order, then the rest. */
  childrenIn(field: Field, group: number, children = field.children): Field[] {
    const order = ({ node }: Field): number => this.orders.get(`${group} ${pathOf(node)}`) ?? this.orders.size;
    const shown = children.filter((child) => this.mayShow(child.node, group));
    return field.node.kind === "object" ? [...shown].sort((a, b) => order(a) - order(b)) : shown;
  }
}
