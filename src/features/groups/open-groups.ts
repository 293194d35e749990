import { getOrMake, groupsOf, Signal, type FeatureHooks, type Field, type FormPort } from "../../feature-api/core.js";

type Form = Pick<FormPort, "root">;

/** A group is known by its fields. Its index changes as others come and go, and its title with the language. */
const keyOf = (object: Field, group: number): string => object.node.meta.groups![group]!.fields.join();

/** Which tab, or which parts of an accordion, each object has open. */
export class OpenGroups implements FeatureHooks {
  readonly signal = new Signal();
  private readonly form: Form;
  private readonly states = new WeakMap<Field, Map<string, boolean>>();

  constructor(form: Form) {
    this.form = form;
  }

  /** Those of the groups on show that are open. Where none has been opened or closed, it is the first. */
  among(object: Field, shown: readonly number[]): number[] {
    const known = shown.filter((group) => this.states.get(object)?.has(keyOf(object, group)));
    return known.length
      ? known.filter((group) => this.states.get(object)!.get(keyOf(object, group)))
      : shown.slice(0, 1);
  }

  /** Makes what is open now stay open, whichever groups appear later. */
  keep(object: Field, group: number, open = true): void {
    const states = getOrMake(this.states, object, () => new Map<string, boolean>());
    if (object.node.meta.groupAs === "tabs") states.clear();
    states.set(keyOf(object, group), open);
  }

  set(object: Field, group: number, open = true): void {
    this.keep(object, group, open);
    this.signal.emit();
  }

  /** Each object's groups that hold any of these fields, in the fields' order. */
  holding(fields: Iterable<Field>): Map<Field, number[]> {
    const found = new Map<Field, number[]>();
    for (const field of fields)
      for (const object of field.lineage.slice(1)) {
        const { groups } = object.node.meta;
        if (!groups) continue;
        const { partition } = groupsOf(object.node, this.form.root.node);
        // A list whose rows are shared out shows wherever any part of them does.
        const group = partition.divides(field.node)
          ? groups.findIndex((_, index) => partition.mayShow(field.node, index))
          : partition.groupOf(field.node);
        if (groups[group]) getOrMake(found, object, () => []).push(group);
      }
    return found;
  }

  reveal(fields: readonly Field[], then?: () => void): void {
    // The fields are not in page order before their step is open.
    if (then) return;
    for (const [object, groups] of this.holding(fields))
      for (const group of object.node.meta.groupAs === "tabs" ? this.among(object, groups).slice(0, 1) : groups)
        this.set(object, group);
  }
}
