// The mutants of a source file: a guard that never holds, a part of one that is dropped, or a call that is not made.
import ts from "typescript";

export const FOLDERS = /\/src\/(state|live|validation)\//;

const { AmpersandAmpersandToken: AND, BarBarToken: OR } = ts.SyntaxKind;
const isLogical = (node) => ts.isBinaryExpression(node) && [AND, OR].includes(node.operatorToken.kind);

/** Each mutant has the place of its code, and for a condition the value that it is forced to have. */
export function mutantsOf(path, text) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const mutants = [];
  const add = (node, forced) => {
    const start = node.getStart();
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    const id = `${path.slice(path.lastIndexOf("/src/") + 1)}:${line + 1}:${character + 1}`;
    mutants.push({ id, start, end: node.end, forced, code: node.getText().replace(/\s+/g, " ") });
  };
  const addCondition = (node, forced) =>
    isLogical(node)
      ? [node.left, node.right].forEach((side) => addCondition(side, node.operatorToken.kind === AND))
      : add(node, forced);
  const visit = (node) => {
    if (ts.isIfStatement(node)) addCondition(node.expression, false);
    const call = ts.isExpressionStatement(node) && ts.isCallExpression(node.expression) && node.expression;
    if (call && !ts.isIfStatement(node.parent) && call.expression.kind !== ts.SyntaxKind.SuperKeyword) add(call);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return mutants;
}

/** The source with every mutant in it, each behind a switch that `setup.js` defines. */
export function withSwitches(path, text) {
  const insertions = mutantsOf(path, text).flatMap(({ id, start, end, forced }) => [
    [start, forced === undefined ? `skipsCall("${id}") || (` : `guard("${id}", ${forced}, `],
    [end, ")"],
  ]);
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((source, [at, words]) => source.slice(0, at) + words + source.slice(at), text);
}
