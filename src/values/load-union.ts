import type { Branch, UnionNode } from "../schema/nodes.js";
import { adopt, meansBlank } from "./adopt.js";
import { blankValue } from "./blank.js";
import { branchOf, type Field } from "./field.js";
import { misfits } from "./fit.js";
import { givenAt } from "./load-object.js";
import { canBeAbsent, createField, load, setChildren, setPresent, setValue, type LoadMode } from "./load.js";
import { escapeKey, RESERVED } from "./names.js";
import { hasKeys, same } from "./plain.js";

/** The name of a chooser whose union has no tag. */
export const CHOICE = `${RESERVED}choice`;

export function chooserOf(union: Field): Field {
  const { chooser, tag } = union.node as UnionNode;
  union.known ??= new Map();
  if (!union.children.length)
    union.children = [createField(chooser, union, tag, tag === undefined ? CHOICE : escapeKey(tag), undefined)];
  return union.children[0]!;
}

/** The branch that a given value belongs to, judged without running the author's rules. */
function branchFor(field: Field, given: unknown): Branch | undefined {
  const { tag, chooser, branches } = field.node as UnionNode;
  if (tag === undefined) {
    const counts = branches.map((branch) => misfits(branch.node, given));
    const fewest = Math.min(...counts);
    const current = branches.findIndex((branch) => branch.value === field.children[0]?.value);
    return fewest === Infinity ? undefined : branches[counts[current] === fewest ? current : counts.indexOf(fewest)];
  }
  if (!hasKeys(given)) return undefined;
  const value = givenAt(given, tag);
  const reading = adopt(chooser, value, field.tree.region);
  return branches.find((branch) =>
    value === undefined ? branch.implied : branch.value === (reading.kind === "value" ? reading.value : value),
  );
}

export function loadUnion(field: Field, given: unknown, mode: LoadMode): void {
  const node = field.node as UnionNode;
  const chooser = chooserOf(field);
  const blank = meansBlank(node, given);
  const empty = blank || given === null || given === "";
  let branch = empty ? undefined : branchFor(field, given);
  const tagValue = node.tag !== undefined && hasKeys(given) ? givenAt(given, node.tag) : undefined;
  // A switch has no way to be unanswered, and a tag with a default answers itself.
  if (!branch && (hasKeys(given) ? meansBlank(node.chooser, tagValue) : blank && !canBeAbsent(node))) {
    branch =
      node.branches.find(({ implied }) => implied) ??
      (node.chooser.widget === "switch" ? node.branches.find(({ value }) => value === false) : undefined);
  }

  const current = branchOf(field);
  // Values for another branch must not take away the one that a person chose or filled in.
  if (mode === "merge" && (!branch || field.known?.get(branch.value) !== current)) return;
  if (mode === "fresh")
    field.known = new Map(
      current && branch && field.known?.get(branch.value) === current ? [[branch.value, current]] : [],
    );
  if (mode !== "set") chooser.initial = branch?.value;

  const unlisted = !branch && !meansBlank(node.chooser, tagValue);
  setValue(chooser, branch ? branch.value : unlisted ? tagValue : undefined, undefined, unlisted ? "type" : undefined);
  // What was given beside a missing tag waits for a branch to be chosen.
  const extras = !branch && hasKeys(given) && node.tag !== undefined ? given : undefined;
  if (!same(extras, field.extras)) field.touch();
  field.extras = extras;

  if (branch) return showBranch(field, branch, empty ? undefined : given, mode);
  setChildren(field, [chooser]);
  setPresent(field, false);
  const stray = !empty && !extras;
  setValue(field, blank || extras ? blankValue(node, field.given) : given, undefined, stray ? "type" : undefined);
}

export function showBranch(union: Field, branch: Branch, given: unknown, mode: LoadMode | undefined): void {
  let child = union.known?.get(branch.value);
  if (child && mode) load(child, given, mode);
  child ??= createField(branch.node, union, undefined, "", given);
  union.known?.set(branch.value, child);
  setChildren(union, [chooserOf(union), child]);
  setPresent(union, true);
}
