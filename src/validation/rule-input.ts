import { isContainer } from "../schema/nodes.js";
import type { Field } from "../values/tree/field.js";
import { leavesToDefault } from "../values/tree/input.js";
import { clonableValue, lazyValue } from "../values/tree/lazy-value.js";
import { NOT_READY, type Call } from "./calls.js";
import type { Verdict } from "./verdict.js";

/**
 * How a container's value is handed to the author's code.
 *
 * - `watched` is a proxy, which costs only what is read and tells exactly what that was.
 * - `clonable` is plain data with a getter for each part. It confirms a failure.
 * - `plain` has getters only for the parts that are not valid. A server, where nothing changes, needs no more.
 * - `whole` needs every part to be valid, as a transform does.
 */
export type View = "watched" | "clonable" | "plain" | "whole";

export const madeOfChildren = (field: Field): boolean =>
  isContainer(field.node) && field.present && !leavesToDefault(field);

/** Builds what one call is given, out of the outputs of the fields. A part that is not valid throws into the call. */
export class RuleInput {
  private readonly verdictOf: (field: Field) => Verdict;
  private readonly call: Call;
  private readonly view: View;

  constructor(verdictOf: (field: Field) => Verdict, call: Call, view: View) {
    this.verdictOf = verdictOf;
    this.call = call;
    this.view = view;
  }

  of(container: Field, only?: readonly string[]): unknown {
    const keys = { withExtras: container.node.kind !== "object" || container.node.loose, only };
    this.note(container);
    if (this.view === "watched") return lazyValue(container, this.outputOf, keys);
    return clonableValue(container, this.view === "whole" ? this.outputOf : this.outputOrField, this.outputOf, keys);
  }

  private note(field: Field): void {
    if (this.view !== "plain") this.call.reads.note(field);
  }

  /** One row's failed rule need not hold up a rule about all rows. */
  private isInvalid(field: Field, { problems, halted }: Verdict): boolean {
    if (field.leftOut) return halted && !problems.length;
    const isStrict = this.view === "whole" || !madeOfChildren(field) || field.node.transformed;
    return halted || problems.some((problem) => isStrict || !problem.reads);
  }

  private readonly outputOrField = (field: Field): unknown => {
    const verdict = this.verdictOf(field);
    if (this.isInvalid(field, verdict)) return field;
    if (this.view === "plain") return this.outputOf(field);
    if (verdict.output?.value !== undefined || (madeOfChildren(field) && !field.leftOut)) return field;
    // Nothing tells whether an absent key is read.
    this.call.reads.noteWhole(field);
    return undefined;
  };

  private readonly outputOf = (field: Field): unknown => {
    const { call } = this;
    const verdict = this.verdictOf(field);
    const { output, pending } = verdict;
    const isInvalid = this.isInvalid(field, verdict);
    this.note(field);
    if (isContainer(field.node) && (isInvalid || output)) call.reads.noteWhole(field);
    if (!isInvalid) return output || field.leftOut ? output?.value : this.of(field);
    call.premature = true;
    call.fleeting ||= pending.length > 0;
    throw NOT_READY;
  };
}
