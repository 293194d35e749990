import { pathText } from "../../schema/nodes.js";
import { isBlank, isBlankValue } from "./blank.js";
import { attempt, contextFor, Runs } from "./conditions.js";
import { hasEdits, isEdited, markEdited } from "./content.js";
import { Field, isActive, Tree } from "./field.js";
import { load } from "./load.js";
import { put } from "./put.js";

const runs = new Runs((field, reads) => attempt("compute", () => field.node.meta.compute?.(contextFor(field, reads))));

/** The computed field that a field is, or is in. */
export const computedAt = (field: Field): Field | undefined => field.lineage.findLast(({ node }) => node.meta.compute);

/** The fields that a computed one was worked out from. */
export const inputsOf = (field: Field): Field[] => [...(runs.get(field)?.reads.seen.keys() ?? [])];

/** What a function reads is known only once it has run, so that is when a cycle shows. */
function assertNoCycle(fields: readonly Field[]): void {
  const cleared = new Set<Field>();
  for (const start of fields) {
    const trail = new Map<Field, Field[]>();
    const path: Field[] = [];
    for (let next: Field | undefined = start; next ?? path.length; next = trail.get(path.at(-1)!)?.pop()) {
      if (!next) cleared.add(path.pop()!);
      else if (cleared.has(next)) continue;
      else if (!trail.has(next)) {
        path.push(next);
        trail.set(
          next,
          inputsOf(next).flatMap((read) => computedAt(read) ?? []),
        );
      } else {
        const names = [...path.slice(path.indexOf(next)), next].map(({ node }) => pathText(node.path));
        throw new Error(
          `schemaform: \`compute\` goes round in a cycle: ${names.join(" reads ")}. Let one of them be typed in, or set it with \`onEdit\`.`,
        );
      }
    }
  }
}

/** A value that follows from saved answers alone is no edit, so it is the base too. */
function follow(field: Field, value: unknown): void {
  const { revision, base, tree } = field;
  if (!isBlank(field) || !isBlankValue(value)) put(field, value);
  if (field.revision !== revision) markEdited(field);
  if (!tree.interactive || !hasEdits(field) || inputsOf(field).some(isEdited)) return;
  load(field, value);
  field.base = { ...field.base, source: base.source };
}

/** Works the computed fields out, and says whether any has another value. */
export function updateComputed(tree: Tree): boolean {
  const { revision } = tree.root;
  const fields = [...tree.ruled].filter((field) => field.node.meta.compute && isActive(field));
  for (let pass = 0; pass <= fields.length; pass++) {
    const again = fields.filter((field) => {
      const last = runs.get(field);
      const run = runs.current(field);
      follow(field, run.result);
      return run !== last;
    });
    if (!again.length) break;
    assertNoCycle(again);
  }
  return tree.root.revision !== revision;
}
