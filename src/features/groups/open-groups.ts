import { getOrMake, groupsOf, Signal, type FeatureHooks, type Field, type FormPort } from "../../feature-api/core.js";

type Form = Pick<FormPort, "root">;

/** Which tab, or which parts of an accordion, each object has open. */
export class OpenGroups implements FeatureHooks {
  readonly signal = new Signal();
  private readonly form: Form;
  private readonly open = new WeakMap<Field, readonly number[]>();

  constructor(form: Form) {
    this.form = form;
  }

  /** `undefined` until something has been opened or closed. */
  of(object: Field): readonly number[] | undefined {
    return this.open.get(object);
  }

  set(object: Field, groups: readonly number[]): void {
    this.open.set(object, groups);
    this.signal.emit();
  }

  /** Each object's groups that hold any of these fields, in the fields' order. */
  holding(fields: Iterable<Field>): Map<Field, number[]> {
    const found = new Map<Field, number[]>();
    for (const field of fields)
      for (const object of field.lineage.slice(1)) {
        const { groups } = object.node.meta;
        const group = groups && groupsOf(object.node, this.form.root.node).partition.groupOf(field.node);
        if (group !== undefined && group < groups!.length) getOrMake(found, object, () => []).push(group);
      }
    return found;
  }

  reveal(fields: readonly Field[], then?: () => void): void {
    // The fields are not in page order before their step is open.
    if (then) return;
    for (const [object, groups] of this.holding(fields)) {
      const open = this.of(object) ?? [0];
      if (object.node.meta.groupAs !== "tabs") this.set(object, [...new Set([...open, ...groups])]);
      else if (!groups.includes(open[0]!) || !this.of(object)) this.set(object, [groups[0]!]);
    }
  }
}
