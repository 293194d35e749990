import type { Language } from "../messages/language.js";
import type { Option } from "../schema/meta.js";
import { fixedCount, isContainer, rowNodeOf } from "../schema/nodes.js";
import { capitalize } from "../schema/words.js";
import { isChooser, type Field } from "../values/field.js";
import { hasKeys } from "../values/plain.js";
import { isSecret } from "../values/secrets.js";
import { anyText } from "../values/text.js";

export function isRow(field: Field): boolean {
  const container = field.parent?.node;
  if (!container || field.key === undefined || !rowNodeOf(container)) return false;
  return container.kind !== "tuple" || Number(field.key) >= fixedCount(container);
}

/** What one of a list's rows is called: "Item", or the author's word. */
export function itemNameOf({ node }: Field, { messages, translate }: Language): string {
  const own = node.meta.itemLabel ?? (node.kind === "record" ? "" : rowNodeOf(node)?.label);
  return own ? translate(own) : messages.item;
}

export const positionOf = (row: Field): number => row.position + 1;

/** "Item 2". */
export const rowNameOf = (row: Field, language: Language): string =>
  language.messages.numbered(capitalize(itemNameOf(row.parent!, language)), positionOf(row));

/** A field's label, translated. One that the schema leaves unnamed is named after its place. */
export function labelOf(field: Field, language: Language): string {
  const { node, parent } = field;
  const { messages, translate } = language;
  const own = translate(node.label);
  if (!parent) return own || (node.widget ? messages.value : messages.form);
  if (parent.node.kind === "record") {
    return messages.numbered(own || (field.keyField ? messages.value : messages.key), positionOf(field));
  }
  if (isRow(field)) {
    // A tag or a file is known by its text, and a ticked box by its question.
    const { widget } = parent.node;
    if (widget === "tags" || widget === "file")
      return (!isSecret(field) && !hasKeys(field.value) && anyText(field.value)) || labelOf(parent, language);
    return widget === "checkboxes" || widget === "combobox" ? labelOf(parent, language) : rowNameOf(field, language);
  }
  if (own) return own;
  if (isChooser(field)) return messages.type;
  if (parent.node.kind === "tuple")
    return messages.numbered(parent.parent ? labelOf(parent, language) : messages.item, Number(field.key) + 1);
  return parent.node.kind === "union" && node.widget ? messages.value : labelOf(parent, language);
}

/** The words for one of a field's options. */
export function optionLabelOf(field: Field, { value, label }: Option, { messages, translate }: Language): string {
  if (label !== undefined) return translate(label);
  const union = isChooser(field) ? field.parent?.node : undefined;
  if (union?.kind === "union" && union.tag === undefined) {
    const names = union.branches.map(({ node }) =>
      node.kind === "list" ? messages.list : isContainer(node) ? undefined : messages.oneValue,
    );
    const name = names[Number(value)];
    return name && names.indexOf(name) === names.lastIndexOf(name)
      ? name
      : messages.numbered(messages.option, Number(value) + 1);
  }
  if (typeof value === "boolean") return value ? messages.yes : messages.no;
  return String(value ?? "") || messages.emptyOption;
}

/** The rows and inner sections around a field, to tell it from its namesakes: "Billing address" or "Item 2". */
export function contextOf(field: Field, language: Language): string {
  const around = field.lineage
    .slice(1, -1)
    .filter((each) => each.segment && (isRow(each) || each.node.kind === "object" || rowNodeOf(each.node)));
  return around
    .reverse()
    .map((each) => (each.keyField ? rowNameOf(each, language) : labelOf(each, language)))
    .join(", ");
}
