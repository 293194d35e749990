import { nodesAtKey } from "../../schema/lookup.js";
import { isContainer, type FieldNode, type UnionNode } from "../../schema/nodes.js";
import { hasKeys, same, writeKey, type Plain } from "../objects.js";
import { readGiven } from "../text/read-given.js";
import { blankValue, isBlank } from "./blank.js";
import { hasEdits, markEdited, setChildren, setPresent, setValue } from "./content.js";
import { branchOf, type Field } from "./field.js";
import { childAt } from "./find.js";
import { sourceOf, storedValue } from "./input.js";
import { chooserOf, createBranch, load } from "./load.js";
import { put } from "./put.js";
import { isSecretNode } from "./secrets.js";

function sameKind(a: FieldNode, b: FieldNode, depth = 0): boolean {
  if (isSecretNode(a) !== isSecretNode(b)) return false;
  if (a.kind === "list" && b.kind === "list") return depth > 4 || sameKind(a.item, b.item, depth + 1);
  if (a.kind === "record" && b.kind === "record") return depth > 4 || sameKind(a.item, b.item, depth + 1);
  if (a.kind === "object" && b.kind === "object" && depth > 0) {
    return (
      depth > 4 ||
      [...a.fields].every(([key, child]) => b.fields.has(key) && sameKind(child, b.fields.get(key)!, depth + 1))
    );
  }
  if (a.kind === "string" && b.kind === "string") return a.format === b.format;
  if (a.kind === "date" && b.kind === "date") return a.format === b.format;
  if (a.kind === "number" && b.kind === "number") return a.bigint === b.bigint;
  return a.kind === b.kind;
}

/**
 * Copies the answers that two branches have in common. One that is not edited goes from the app's branch as a base, so
 * that it is no edit in the other either. `edits` false copies those alone.
 */
function carry(from: Field, to: Field, given: Field | undefined, edits = true): void {
  if (from.node.kind === "union") return void (branchOf(from) && carry(branchOf(from)!, to, given, edits));
  if (from.node.kind !== "object" || (to.node.kind !== "object" && to.node.kind !== "union")) return;
  for (const source of from.children) {
    const target = source.key === undefined ? undefined : childAt(to, source.key);
    if (!target || source.node.kind === "constant" || !sameKind(source.node, target.node)) continue;
    const edited = hasEdits(source);
    if (!edited && (source.defaulted || isBlank(source)) && edits) continue;

    if (source.node.kind === "object" && source.present) carry(source, target, given, edits);
    else if (!edited && !hasEdits(target)) {
      const fits =
        isContainer(target.node) || readGiven(target.node, source.value, to.tree.region).kind !== "unreadable";
      if (fits && !(given && target.lineage.includes(given)) && !same(sourceOf(source), sourceOf(target)))
        load(target, sourceOf(source));
      else continue;
    } else if (!edits) continue;
    else if (isContainer(target.node)) put(target, storedValue(source));
    else if (source.unreadable) setValue(target, source.value, source.text, source.unreadable);
    else if (isBlank(source)) put(target, undefined);
    else if (readGiven(target.node, source.value, to.tree.region).kind === "value") put(target, source.value);
    else continue;
    if (source.node.kind !== "object") markEdited(target);
  }
}

/** Lets the unedited answers of a branch that was chosen here follow their namesakes in the app's branch. */
export function shareBases(union: Field): void {
  const [given, shown] = [union.base.children[1], branchOf(union)];
  if (given && shown && given !== shown) carry(given, shown, given, false);
}

/** Shows another branch. The one that goes keeps its answers for when it is chosen again. */
export function chooseBranch(union: Field, value: unknown, carries = true): void {
  const node = union.node as UnionNode;
  const chooser = chooserOf(union);
  const branch = node.branches.find((each) => each.value === value && (value !== undefined || !node.optional));
  const previous = branchOf(union);
  setValue(chooser, branch?.value);
  if (!branch) {
    setChildren(union, [chooser]);
    setPresent(union, false);
    return setValue(union, blankValue(node, union.given));
  }

  const given: Plain = {};
  const waiting = hasKeys(union.extras) ? Object.entries(union.extras) : [];
  for (const [key, answer] of waiting) if (nodesAtKey(branch.node, key).length) writeKey(given, key, answer);
  if (node.tag !== undefined) writeKey(given, node.tag, value);
  const first = branch.node.kind === "object" || node.tag !== undefined ? given : undefined;
  setChildren(union, [chooser, union.known?.get(branch.value) ?? createBranch(union, branch, first)]);
  setPresent(union, true);
  if (carries && previous && previous !== branchOf(union)) carry(previous, branchOf(union)!, union.base.children[1]);
}
