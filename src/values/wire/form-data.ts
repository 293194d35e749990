import type { $ZodType, input } from "zod/v4/core";
import { describeSchema } from "../../schema/describe.js";
import { isContainer, type FieldNode } from "../../schema/nodes.js";
import type { DeepPartial } from "../../schema/paths.js";
import { writeKey } from "../objects.js";
import { anyText } from "../text/text.js";
import { updateConditions } from "../tree/conditions.js";
import { branchOf, isChooser, variantsOf, type Field } from "../tree/field.js";
import { childAt } from "../tree/find.js";
import { inputOf } from "../tree/input.js";
import { createTree } from "../tree/load.js";
import { joinName } from "../tree/names.js";
import { emptyOf, EXTRAS, NOTE, NOTED_FILES, type Note } from "./note.js";
import { postedText, survives, unifyBreaks } from "./posted-text.js";
import { toTagged } from "./tagged-json.js";

const textFor = ({ node, value, tree }: Field): string =>
  node.kind === "date" && (value instanceof Date || typeof value === "string")
    ? anyText(value)
    : postedText(node, value, tree.region);

const isTag = ({ key, lineage }: Field): boolean =>
  lineage.some(
    ({ node }) => node.kind === "union" && node.tag === key && node.path.length === lineage[0]!.node.path.length - 1,
  );

function tagIsAbsent({ parent, key }: Field): boolean {
  const tag = key === undefined ? undefined : branchOf(parent!) && childAt(branchOf(parent!)!, key);
  return tag !== undefined && tag.value === undefined;
}

export function encodeInput(node: FieldNode, given: unknown): FormData {
  const { root } = createTree(
    node,
    given,
    { locale: "en-US", timeZone: "UTC" },
    { interactive: false, finished: true },
  );
  // The text of a field depends on its type, and a server reads it as the type that applies.
  if ([...root.tree.ruled].some(({ node }) => variantsOf(node))) updateConditions(root.tree);
  const data = new FormData();
  const exact: NonNullable<Note["exact"]> = {};
  let entries = 0;
  let files = 0;
  const note = (name: string, shown: string | null, value: unknown): void => {
    entries++;
    writeKey(exact, name, [shown, toTagged(value, { file: (file) => (data.append(NOTED_FILES, file), files++) })]);
  };

  const encode = (field: Field, isRow: boolean): void => {
    const { node, name, value, keyField } = field;
    if (keyField && !survives(keyField, field.key!)) note(keyField.name, null, keyField.value);
    if ((!field.given || field.defaulted) && !isChooser(field)) return void (isRow && note(name, null, undefined));
    const before = entries;
    if (!isContainer(node)) {
      // A tag that was left out stays out, and the server takes the same branch for granted.
      if (isChooser(field) && (value === undefined || tagIsAbsent(field))) return;
      const text = value instanceof Blob ? undefined : textFor(field);
      entries++;
      data.append(name, text ?? (value as Blob));
      if (text !== undefined && !survives(field, text))
        note(name, unifyBreaks(text).replace(/\p{Cs}/gu, "\ufffd"), value);
    } else if (field.present) {
      // A branch's tag is posted by its chooser.
      for (const child of field.children)
        if (child.node.kind !== "constant" || !isTag(child))
          encode(child, node.kind !== "object" && node.kind !== "union");
      if (field.extras) note(joinName(name, EXTRAS), null, field.extras);
    }
    if (entries === before) note(name, null, isContainer(node) && field.present ? emptyOf(node) : inputOf(field));
  };
  encode(root, false);
  const sent = [...data.values()].filter((value) => typeof value !== "string").length || undefined;
  data.append(
    NOTE,
    JSON.stringify({ whole: true, locale: "en-US", timeZone: "UTC", exact, files: sent } satisfies Note),
  );
  return data;
}

/**
 * Encodes a schema's input as the `FormData` that a form posts, which `parseSubmission` parses back to the same input.
 */
export function toFormData<Schema extends $ZodType>(schema: Schema, input: DeepPartial<input<Schema>>): FormData {
  return encodeInput(describeSchema(schema), input);
}
