import { isUnseen } from "../../schema/nodes.js";
import { assignDefined } from "../../schema/gather-meta.js";
import { nodesAtPath } from "../../schema/lookup.js";
import type { Plain } from "../../values/objects.js";
import { escapeKey } from "../../values/tree/names.js";
import { literal } from "../print/literal.js";
import { Code, element, render, wrapped } from "./layout.js";
import { importLine, signature, type Printed, type Printing } from "./printing.js";

function isPrintable(value: unknown): boolean {
  try {
    return Boolean(literal(value));
  } catch {
    return false;
  }
}

/** A `<SchemaForm>` with a `<SchemaField>` for each of the root's fields. */
export function printWithLayout({ root, name, note }: Printing, overrides: object): Printed {
  const fields = Object.entries(overrides as Record<string, Plain>).map(([path, meta]): [string, Plain] => {
    const entries = Object.entries(assignDefined({}, meta));
    for (const [key, value] of entries)
      if (!isPrintable(value))
        note(nodesAtPath(root, path)[0] ?? root, `\`${key}\` cannot be printed. Add it to \`fields\` by hand.`);
    return [path, Object.fromEntries(entries.filter(([, value]) => isPrintable(value)))];
  });
  // Fields that depend on a branch, a step or a group are placed by that.
  const isFlat = root.kind === "object" && !root.unions.length && !root.meta.groups && !root.meta.steps && !root.widget;
  const keys = isFlat ? [...root.fields].flatMap(([key, node]) => (isUnseen(node) ? [] : key)) : [];
  const placed = keys.map((key) => element("SchemaField", { name: escapeKey(key) }));
  if (placed.length && root.meta.columns)
    note(root, "`columns` does not apply to fields that are placed one by one. Put them in a grid.");

  const [schema, defaultValues, onSubmit] = ["schema", "defaultValues", "onSubmit"].map((each) => new Code(each));
  const props = { schema, fields: fields.length ? Object.fromEntries(fields) : undefined, defaultValues, onSubmit };
  const children = root.meta.steps
    ? []
    : [...(placed.length ? placed : [element("SchemaFields")]), element("SubmitButton")];
  const parts = children.length ? [placed.length ? "SchemaField" : "SchemaFields", "SubmitButton"] : [];
  return {
    imports: [importLine(["SchemaForm", ...parts, "type SchemaFormProps"], "schemaform")],
    body: [
      'type Props = Pick<SchemaFormProps<typeof schema>, "onSubmit" | "defaultValues">;',
      `${signature(name)}\n${render(["return ", wrapped([element("SchemaForm", props, children)]), ";"], 2)}\n}`,
    ],
  };
}
