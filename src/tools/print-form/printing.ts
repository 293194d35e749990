import type { FieldNode } from "../../schema/nodes.js";
import { listed, render } from "./layout.js";

/** One form that is being printed. */
export interface Printing {
  root: FieldNode;
  /** The component's name. */
  name: string;
  /** Says what is not carried over. */
  note(node: FieldNode, message: string): void;
}

export interface Printed {
  imports: string[];
  /** Declarations, which can refer to `schema`. */
  body: string[];
}

export function importLine(names: readonly string[], from: string): string {
  const sorted = names.toSorted(
    (a, b) => Number(a.startsWith("type ")) - Number(b.startsWith("type ")) || a.localeCompare(b, "en"),
  );
  return render(["import ", names.length > 1 ? listed("{", sorted) : `{ ${names[0]} }`, ` from "${from}";`]);
}

export const signature = (name: string): string =>
  render([`export function ${name}(`, listed("{", ["onSubmit", "defaultValues"]), ": Props) {"]);

/** Each piece of source, with the pieces that it uses. */
export type Sources = Record<string, [needs: string[], source: string]>;
