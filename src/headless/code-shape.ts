import type { StringNode } from "../schema/nodes.js";
import { passesBuiltIns } from "../schema/run-steps.js";

/** One character of a pattern, and how often it comes. */
const ATOM = /(\[(?:\\.|[^\]\\])*\]|\\.|[^\\[(){}|*+?])(?:\{(?:\d+,)?(\d+)\}|\?)?/g;

/** The lengths to try on a pattern that is more than a row of characters, the likeliest first. */
const LENGTHS = [6, 4, 8, 5, 7, 9, 10];

/** How many boxes a code has, and whether digits alone can spell it. */
export function codeShape({ schema, maxLength, pattern, patterned }: StringNode): {
  length: number;
  isNumeric: boolean;
} {
  const takes = (character: string, length: number): boolean => passesBuiltIns(schema, character.repeat(length));
  const source = pattern?.source.replace(/^\^|\$$|\((?:\?:)?|\)(?![{*+?])/g, "") ?? "";
  const atoms = [...source.matchAll(ATOM)];
  const isRow = /^\^.*\$$/.test(pattern?.source ?? "") && !source.replace(ATOM, "");
  const spelled = isRow ? atoms.reduce((sum, [, , count = 1]) => sum + Number(count), 0) : undefined;
  const length = maxLength ?? spelled ?? LENGTHS.find((each) => takes("1", each) || takes("A", each)) ?? 6;
  // Every character that the pattern names is a digit. Its anchors, groups and counts name none.
  const named = pattern?.source.replace(/\\d|\{[\d,]*\}|\(\?[:=!]|\d-\d/g, "");
  const isNumeric =
    named === undefined
      ? !patterned || (takes("1", length) && !takes("A", length) && !takes("a", length))
      : /^[\d^$[\]()|*+?]*$/.test(named) && !named.includes("[^");
  return { length, isNumeric };
}
