import {
  childAt,
  hasRows,
  isChooser,
  isContainer,
  isSecret,
  rowKeysOf,
  same,
  type Editor,
  type Field,
  type Plain,
} from "../../feature-api/core.js";

/** Whether an echo is of these very rows and this branch, so that it can be laid over them part by part. */
function isOfTheSame(field: Field, echo: Plain): boolean {
  const { node, parent, children } = field;
  const keys = Object.keys(echo);
  const naming = parent?.node.kind === "list" ? rowKeysOf(parent.node) : [];
  const agrees = (key: string): boolean => {
    const child = childAt(field, key);
    if (!child) return node.kind === "object" && !node.unions.length;
    return !(isChooser(child) || naming.includes(key)) || same(child.value, echo[key]);
  };
  if (hasRows(field)) return !node.widget && field.present && keys.length === children.length && keys.every(agrees);
  return (node.kind === "object" || (node.kind === "union" && node.tag !== undefined)) && keys.every(agrees);
}

/** Puts echoed answers back, as edits. A field that the echo leaves out, such as a hidden token, keeps what it has. */
export function loadEcho(edit: Editor, field: Field, echo: unknown): void {
  // A secret row holds its place with `null`.
  if (echo === undefined || (echo === null && isSecret(field))) return;
  if (echo === "" && !isContainer(field.node)) return void (field.value !== "" && edit.assign(field, undefined));
  if (typeof echo !== "object" || !echo || !isOfTheSame(field, echo as Plain)) return edit.assign(field, echo);
  for (const [key, value] of Object.entries(echo)) {
    const child = childAt(field, key);
    if (child && !isChooser(child)) loadEcho(edit, child, value);
  }
}
