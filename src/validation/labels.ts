import { en } from "../messages/en.js";
import type { Language } from "../messages/language.js";
import type { Option } from "../schema/meta.js";
import { fixedCount, rowNodeOf, soleFieldOf, type FieldNode, type UnionNode } from "../schema/nodes.js";
import { capitalize, itemNameFrom, labelFromKey } from "../schema/words.js";
import { hasKeys } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import { isChooser, type Field } from "../values/tree/field.js";
import { picksSeveral } from "../values/tree/options.js";
import { isSecret } from "../values/tree/secrets.js";

export function isRow(field: Field): boolean {
  const container = field.parent?.node;
  if (!container || field.key === undefined || !rowNodeOf(container)) return false;
  return container.kind !== "tuple" || Number(field.key) >= fixedCount(container);
}

/** What one of a list's rows is called: the author's word, the list's own in the singular, or "Item". */
export function itemNameOf({ node }: Field, { messages, translate }: Language): string {
  const own = node.meta.itemLabel ?? (node.kind === "record" ? "" : rowNodeOf(node)?.label);
  if (own) return translate(own);
  // Only an English plural is ours to undo.
  const isEnglish = /^en\b/.test(messages.locale) && messages.item === en.item && translate(node.label) === node.label;
  if (!guessed.has(node)) guessed.set(node, itemNameFrom(node));
  return (isEnglish && guessed.get(node)) || messages.item;
}

const guessed = new WeakMap<FieldNode, string | undefined>();

/** Whether a field is all that its row shows, under a key that says nothing. It goes by the row's name. */
export const standsForRow = ({ node, key, parent }: Field): boolean =>
  key === "value" &&
  node.meta.label === undefined &&
  parent?.parent?.node.kind === "list" &&
  soleFieldOf(parent.node) === node;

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
  if (field.placed) return translate(labelFromKey(field.key!));
  if (standsForRow(field)) return rowNameOf(parent, language);
  if (parent.node.kind === "record") {
    return messages.numbered(own || (field.keyField ? messages.value : messages.key), positionOf(field));
  }
  if (isRow(field)) {
    // A tag or a file is known by its text, and a ticked box by its question.
    const { widget } = parent.node;
    if (widget === "tags" || widget === "file")
      return (!isSecret(field) && !hasKeys(field.value) && anyText(field.value)) || labelOf(parent, language);
    return picksSeveral(parent.node) ? labelOf(parent, language) : rowNameOf(field, language);
  }
  if (own) return own;
  if (isChooser(field)) return messages.type;
  if (parent.node.kind === "tuple")
    return messages.numbered(parent.parent ? labelOf(parent, language) : messages.item, Number(field.key) + 1);
  return parent.node.kind === "union" && node.widget ? messages.value : labelOf(parent, language);
}

/** A branch by what it holds, in more `detail` where less would not tell it from another. */
function branchName(node: FieldNode, detail: number, language: Language): string {
  const { messages, translate } = language;
  const detailed = (name: string, part: FieldNode): string =>
    detail ? messages.inSection(name, branchName(part, Math.max(detail - 1, 0), language)) : name;
  if (node.kind === "list" || node.kind === "record")
    return detailed(node.kind === "list" ? messages.list : messages.kinds.pairs, node.item);
  if (node.kind === "tuple")
    return node.items
      .slice(0, 3)
      .map((item) => branchName(item, 0, language))
      .join(", ");
  if (node.kind === "object")
    return (
      [...node.fields.values()]
        .slice(0, 3)
        .map((child) => detailed(translate(child.label), child))
        .join(", ") || messages.emptyOption
    );
  if (node.kind === "boolean") return `${messages.yes} / ${messages.no}`;
  if (node.kind === "constant") return anyText(node.value);
  return node.kind === "string"
    ? messages.kinds.text
    : node.kind === "number" || node.kind === "date"
      ? messages.kinds[node.kind]
      : messages.oneValue;
}

/** The names of a union's branches, where the schema gives none. One that is like another's is `undefined`. */
export function branchNames({ branches }: UnionNode, language: Language): (string | undefined)[] {
  const names = [0, 1, 2].map((detail) => branches.map(({ node }) => branchName(node, detail, language)));
  return branches.map(
    (_, index) => names.find((all) => all.indexOf(all[index]!) === all.lastIndexOf(all[index]!))?.[index],
  );
}

/** The words for one of a field's options. */
export function optionLabelOf(field: Field, { value, label }: Option, language: Language): string {
  const { messages, translate } = language;
  if (label !== undefined) return translate(label);
  const union = isChooser(field) ? field.parent?.node : undefined;
  if (union?.kind === "union" && union.tag === undefined) {
    return branchNames(union, language)[Number(value)] ?? messages.numbered(messages.option, Number(value) + 1);
  }
  if (typeof value === "boolean") return value ? messages.yes : messages.no;
  return String(value ?? "") || messages.emptyOption;
}

/** The rows and inner sections around a field, to tell it from its namesakes: "Billing address" or "Item 2". */
export function contextOf(field: Field, language: Language): string {
  const around = field.lineage
    .slice(standsForRow(field) ? 2 : 1, -1)
    .filter((each) => each.segment && (isRow(each) || each.node.kind === "object" || rowNodeOf(each.node)));
  return around
    .reverse()
    .map((each) => (each.keyField ? rowNameOf(each, language) : labelOf(each, language)))
    .join(", ");
}
