import type { $ZodType, input } from "zod/v4/core";
import { describeSchema, type DescribeOptions } from "../../schema/describe.js";
import { nodesAtPath } from "../../schema/lookup.js";
import { isContainer, type FieldNode } from "../../schema/nodes.js";
import type { DeepPartial } from "../../schema/paths.js";
import { writeKey, type Plain } from "../objects.js";
import { anyText } from "../text/text.js";
import { initialOf } from "../tree/field.js";
import { isSecretNode } from "../tree/secrets.js";

/** A row's number in an address is no larger, since anybody can write one. */
const ROW = /^\d{1,3}$/;

const isListed = (node: FieldNode): boolean => node.kind === "list" && !isContainer(node.item);

/** The values in a query string, as text for the fields to read. Names that the schema lacks are passed over. */
export function fromSearchParams(root: FieldNode, params: URLSearchParams): Plain {
  const values: Plain = {};
  for (const name of new Set(params.keys())) {
    const keys = name.split(".");
    const nodes = keys.map((_, end) => nodesAtPath(root, keys.slice(0, end + 1).join(".")).at(-1));
    const node = nodes.at(-1);
    const isRows = (depth: number): boolean => nodes[depth]?.kind === "list" || nodes[depth]?.kind === "tuple";
    if (!node || keys.some((key, depth) => isRows(depth - 1) && !ROW.test(key))) continue;
    const texts = params.getAll(name);
    if (isContainer(node) && !isListed(node) && texts[0]) continue;
    let parent = values;
    for (const [depth, key] of keys.slice(0, -1).entries()) {
      if (!Object.hasOwn(parent, key) || typeof parent[key] !== "object")
        writeKey(parent, key, isRows(depth) ? [] : {});
      parent = parent[key] as Plain;
    }
    writeKey(parent, keys.at(-1)!, node.kind === "list" ? texts.filter(Boolean) : texts.at(-1));
  }
  return values;
}

/** Encodes a schema's input as a query string, which `values` parses back. It omits secrets, files and empty values. */
export function toSearchParams<Schema extends $ZodType>(
  schema: Schema,
  input: DeepPartial<input<Schema>>,
  options?: DescribeOptions<Schema>,
): URLSearchParams {
  const root = describeSchema(schema, options);
  const params = new URLSearchParams();
  const add = (name: string, path: string, value: unknown): void => {
    const nodes = path ? nodesAtPath(root, path) : [root];
    const node = nodes.at(-1);
    if (!node || value === undefined || value instanceof Blob || nodes.some(isSecretNode)) return;
    if (typeof value === "object" && value !== null && !(value instanceof Date)) {
      const entries: [unknown, unknown][] =
        value instanceof Map ? [...value] : Object.entries(value instanceof Set ? [...value] : value);
      if (!entries.length && node.kind === "list" && (node.defaultValue ?? initialOf(node))) params.append(name, "");
      for (const [key, part] of entries as [string, unknown][])
        add(isListed(node) ? name : name ? `${name}.${key}` : key, path ? `${path}.${key}` : key, part);
      return;
    }
    const isEmpty = value === null || value === "" || (value === false && !node.nullable && node.kind === "boolean");
    if (!isEmpty || node.defaultValue || initialOf(node))
      params.append(name, anyText(value).replace(value instanceof Date ? "T00:00:00.000Z" : "", ""));
  };
  add("", "", input);
  return params;
}
