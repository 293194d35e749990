import { pathText } from "../../schema/nodes.js";
import { same } from "../objects.js";
import { isBlank, isBlankValue } from "./blank.js";
import { attempt, contextFor, Runs, whenRuns } from "./conditions.js";
import { copyContent } from "./content.js";
import { eachField, Field, isActive, isComputed, touch, Tree, writable } from "./field.js";
import { put } from "./put.js";

const runs = new Runs((field, reads) => {
  reads.computing = field;
  return attempt("compute", () => field.node.meta.compute?.(contextFor(field, reads)));
});

/** The computed field that a field is, or is in. */
const computedAt = (field: Field): Field | undefined => field.lineage.findLast(({ node }) => node.meta.compute);

/** The fields that a computed one was worked out from. */
export const inputsOf = (field: Field): Field[] => [...(runs.get(field)?.reads.seen.keys() ?? [])];

/** Finds out what a computed field reads, where it was worked out from plain values. */
export const traceInputs = (field: Field): void => void runs.current(field);

/** The fields whose functions must have run before this one's: those that compute, or may hide, what it reads. */
function before(field: Field): Field[] {
  const shownBy = field.node.meta.when
    ? [...whenRuns.current(field).reads.seen.keys()].filter((read) => read !== field)
    : [];
  const decided = (read: Field): Field | undefined =>
    computedAt(read) ?? (read.node.meta.when && !field.lineage.includes(read) ? read : undefined);
  return [...inputsOf(field), ...shownBy].flatMap((read) => decided(read) ?? []);
}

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
        trail.set(next, before(next));
      } else {
        const cycle = [...path.slice(path.indexOf(next)), next];
        if (!cycle.some(isComputed)) continue;
        const names = cycle.map(({ node }) => pathText(node.path));
        throw new Error(
          `schemaform: \`compute\` has a cycle: ${names.join(" reads ")}. A \`when\` counts, and spreading an object reads all of it. Read fewer fields, or set one with \`onEdit\`.`,
        );
      }
    }
  }
}

const applied = new WeakMap<Field, { value: unknown; revision: number }>();

/** A computed value is its own base, so it is never an edit. `source` keeps what the app gave. */
export function setComputed(field: Field, value: unknown): void {
  // The schema's default would take the place of the computed value.
  for (const each of field.lineage.filter(({ defaulted }) => defaulted)) {
    writable(each).defaulted = undefined;
    touch(each);
  }
  const last = applied.get(field);
  if (last?.revision === field.revision && same(last.value, value)) return;
  if (!isBlank(field) || !isBlankValue(value)) put(field, value);
  eachField(field, (each) => void (writable(each).base = { ...copyContent(each), source: each.base.source }));
  applied.set(field, { value, revision: field.revision });
}

/** Works the computed fields out, and says whether any has another value. */
export function updateComputed(tree: Tree): boolean {
  const { revision } = tree.root;
  const fields = [...tree.ruled].filter((field) => field.node.meta.compute && isActive(field));
  for (let pass = 0; pass <= fields.length; pass++) {
    const again = fields.filter((field) => {
      const last = runs.get(field);
      const run = runs.current(field);
      setComputed(field, run.result);
      return run !== last;
    });
    if (!again.length) break;
    assertNoCycle(again);
  }
  return tree.root.revision !== revision;
}
