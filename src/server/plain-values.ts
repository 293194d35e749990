import type { Answers, ConditionContext } from "../schema/meta.js";
import { isContainer } from "../schema/nodes.js";
import { getOrMake, writeKey, type Plain } from "../values/objects.js";
import { attempt, siblingsOf } from "../values/tree/conditions.js";
import type { Field } from "../values/tree/field.js";
import { dropsKey } from "../values/tree/input.js";
import { clonableValue } from "../values/tree/lazy-value.js";

/** What a function may do to a list that every other function reads too. */
const REORDERS = ["sort", "reverse", "splice", "push", "pop", "shift", "unshift"] as const;

/**
 * A form's values as plain data, built once for all the conditions that read them. In a browser each function has a
 * proxy of its own, which tells when to run it again. Here that would cost time and memory for every value in every row.
 */
export class PlainValues {
  private readonly views = new Map<Field, unknown>();
  /** A hidden field reads as its default, as it does to `compute`. */
  private readonly withDefaults: boolean;
  /** The lists that the running function has changed, each with what it held. */
  private readonly altered = new Map<unknown[], unknown[]>();
  private readonly guards: PropertyDescriptorMap;

  constructor(withDefaults: boolean) {
    this.withDefaults = withDefaults;
    const { altered } = this;
    const guard = (name: (typeof REORDERS)[number]) =>
      function (this: unknown[], ...args: unknown[]): unknown {
        getOrMake(altered, this, () => [...this]);
        return Reflect.apply(Array.prototype[name], this, args);
      };
    this.guards = Object.fromEntries(REORDERS.map((name) => [name, { value: guard(name) }]));
  }

  private readonly of = (field: Field): unknown => {
    const { node, value } = field;
    if (field.leftOut) return this.withDefaults ? node.defaultValue?.() : undefined;
    if (field.unreadable) return undefined;
    if (!isContainer(node) || !field.present) return value === undefined ? node.defaultValue?.() : value;
    return getOrMake(this.views, field, () => {
      const view = clonableValue(field, this.of, this.of, {});
      return Array.isArray(view) && node.kind !== "union" ? Object.defineProperties(view, this.guards) : view;
    });
  };

  /** Calls one of a field's functions. */
  call(name: string, field: Field, run: (context: ConditionContext) => unknown): unknown {
    const view = (of: Field): Answers =>
      (this.of(of) ?? (of.node.kind === "union" ? of.extras : undefined) ?? {}) as Answers;
    const context = { values: view(field.tree.root), siblings: view(siblingsOf(field)) };
    // Spreading a field's siblings is no read of the field itself.
    const list = (enumerable: boolean): unknown =>
      this.withDefaults &&
      Object.hasOwn(context.siblings, field.key ?? "") &&
      Object.defineProperty(context.siblings, field.key!, { enumerable });
    list(false);
    const result = attempt(name, () => run(context));
    list(true);
    for (const [rows, held] of this.altered) Object.assign(rows, held, { length: held.length });
    this.altered.clear();
    return result;
  }

  /** Takes in a change to one of an object's fields. Any other has to wait for the next set of values. */
  update(field: Field): void {
    const { parent, key } = field;
    this.views.delete(field);
    const object = parent?.node.kind === "object" && (this.views.get(parent) as Plain | undefined);
    if (!object || key === undefined) return;
    const value = this.of(field);
    if (value === undefined && dropsKey(field)) delete object[key];
    else writeKey(object, key, value);
  }
}
