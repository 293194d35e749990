import type { FieldNode, LeafNode, UnionNode } from "../../schema/nodes.js";
import { passesBuiltIns } from "../../schema/run-steps.js";
import { same } from "../objects.js";
import { booleanInput, booleanMeaning } from "../tree/blank.js";
import type { Region } from "../tree/field.js";
import { readDate } from "./dates.js";
import { readNumber, type Reading } from "./numbers.js";

type Adopter<Node> = (node: Node, value: unknown, region: Region) => Reading<unknown>;

const MISFIT = { kind: "unreadable", reason: "type" } as const;
const keep = (value: unknown): Reading<unknown> => ({ kind: "value", value });

const scalarText = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" || typeof value === "bigint" ? String(value) : undefined;

const ADOPTERS: { [Kind in LeafNode["kind"]]: Adopter<Extract<LeafNode, { kind: Kind }>> } = {
  string: (_, value) => (scalarText(value) === undefined ? MISFIT : keep(scalarText(value))),
  number(node, value) {
    if (typeof value === (node.bigint ? "bigint" : "number")) return keep(value);
    // Only plain digits are sure: a saved "1,234" means different things in different places.
    const digits = scalarText(value)?.trim() ?? "";
    const reading = /^-?\d+(\.\d+)?$/.test(digits) ? readNumber(digits, "en-US", node) : MISFIT;
    return reading.kind === "value" ? reading : MISFIT;
  },
  boolean(node, value) {
    const meaning = booleanMeaning(node, value);
    if (meaning === undefined) return MISFIT;
    return keep(node.words && typeof value === "string" ? value : booleanInput(node, meaning));
  },
  choice({ choices }, value) {
    if (choices.some((choice) => choice.value === value)) return keep(value);
    const match = choices.find((choice) => String(choice.value) === scalarText(value) || same(choice.value, value));
    return match ? keep(match.value) : MISFIT;
  },
  date(node, value, { timeZone }) {
    if (passesBuiltIns(node.schema, value)) return keep(value);
    const reading = readDate(node, value, timeZone);
    return reading.kind === "value" ? reading : MISFIT;
  },
  file: (_, value) => (value instanceof Blob ? keep(value) : MISFIT),
  mixed: (_, value) => keep(value),
  constant: (_, value) => keep(value),
  custom: (_, value) => keep(value),
};

/** Whether "" is a value of one of a union's branches. The scalar options are its first branch. */
export function takesEmptyText({ tag, branches: [first] }: UnionNode): boolean {
  const node = tag === undefined ? first?.node : undefined;
  return (node?.kind === "string" || node?.kind === "mixed") && passesBuiltIns(node.schema, "");
}

/** Whether a given value says "no answer" in a way that the schema does not itself accept. */
export function meansBlank(node: FieldNode, value: unknown): boolean {
  if (value === undefined) return true;
  if (node.kind === "custom") return false;
  if (value === null) return !node.nullable && !(node.kind === "constant" && node.value === null);
  if (value === "") {
    if (node.kind === "union") return !node.orEmpty && !takesEmptyText(node);
    const offered =
      node.kind === "choice" ? node.choices.some((choice) => choice.value === "") : node.kind === "constant";
    return !offered && !node.orEmpty && node.kind !== "string" && node.kind !== "mixed";
  }
  return (
    (node.kind === "number" || node.kind === "date") &&
    typeof value !== "string" &&
    typeof value !== "bigint" &&
    (value instanceof Date ? Number.isNaN(value.getTime()) : Number.isNaN(value))
  );
}

/** Takes in a value that the app gave. One of the wrong type is read where its meaning is plain. */
export function readGiven(node: LeafNode, value: unknown, region: Region): Reading<unknown> {
  if (meansBlank(node, value)) return { kind: "blank" };
  if (value === null || value === "" || node.preprocessed || node.meta.upload) return keep(value);
  return (ADOPTERS[node.kind] as Adopter<LeafNode>)(node, value, region);
}
