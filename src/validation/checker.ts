import { finalizeAt } from "../schema/issues.js";
import { isContainer } from "../schema/nodes.js";
import {
  passesBuiltIns,
  preprocessed,
  runSteps,
  validating,
  type AuthorStep,
  type Host,
  type Payload,
} from "../schema/run-steps.js";
import { same } from "../values/objects.js";
import { isBlank } from "../values/tree/blank.js";
import { inputsOf } from "../values/tree/compute.js";
import { isActive, type Field } from "../values/tree/field.js";
import { nearestAtPath, pathOf } from "../values/tree/find.js";
import { assemble, typedInput } from "../values/tree/input.js";
import type { Reads } from "../values/tree/lazy-value.js";
import { Call, CallLog, NOT_READY } from "./calls.js";
import { checkLeaf } from "./check-leaf.js";
import { placeIssue, type Problem } from "./problem.js";
import { madeOfChildren, RuleInput, type View } from "./rule-input.js";
import { standInFor, structureProblems } from "./structure.js";
import type { Pending, Remembered, Verdict } from "./verdict.js";

/** Whether a field has no value, and gets none from a default. */
const isUnfilled = (field: Field): boolean =>
  isBlank(field) && !(field.value === undefined && !field.present && field.node.defaultValue);

/**
 * Checks fields one at a time, and remembers the answers. A container's rules see a lazy value, so each runs as soon as
 * the fields that it reads are valid, and again only when one of those changes. Nothing here waits: an async rule is
 * reported as pending, and the field is checked afresh when its answer is in.
 */
export class Checker {
  private verdicts = new WeakMap<Field, Remembered>();
  private mended = new WeakMap<Field, { revision: number; value: unknown }>();
  private logs = new WeakMap<Field, Map<string, CallLog>>();
  private readonly onAnswer: (field: Field) => void;

  constructor(onAnswer: (field: Field) => void = () => undefined) {
    this.onAnswer = onAnswer;
  }

  /** A hidden field's verdict is that of its absent key. */
  readonly check = (field: Field): Verdict => {
    const { node, revision } = field;
    const last = this.verdicts.get(field);
    if (last?.node === node && last.revision === revision) return last;
    // A schema that was built anew may have other rules.
    if (last && last.node !== node) this.forget(field);
    const verdict = field.leftOut
      ? this.run(field, undefined)
      : madeOfChildren(field)
        ? this.checkContainer(field)
        : checkLeaf(field, (input) => this.run(field, input));
    if (node.meta.requiredWhenShown && !field.leftOut && !verdict.problems.length && isUnfilled(field))
      verdict.problems = [{ field, finding: { code: "blank", message: "" } }];
    const remembered = Object.assign(verdict, { node, revision });
    this.verdicts.set(field, remembered);
    return remembered;
  };

  /** A field's problems, unless a `preprocess` of a container around it makes its value valid. */
  readonly problemsOf = (field: Field): Problem[] => {
    const { problems } = this.check(field);
    const isMendable = problems.length > 0 && !isContainer(field.node) && !field.unreadable;
    const above = isMendable && field.lineage.findLast(({ node }) => node.preprocessed && isContainer(node));
    if (!above) return problems;
    const { revision, node } = above;
    if (this.mended.get(above)?.revision !== revision)
      this.mended.set(above, { revision, value: preprocessed(node.schema, this.input(above)) });
    const value = pathOf(field)
      .slice(pathOf(above).length)
      .reduce((part, key) => (part as Record<PropertyKey, unknown> | undefined)?.[key], this.mended.get(above)!.value);
    return !same(value, this.input(field)) && passesBuiltIns(field.node.schema, value) ? [] : problems;
  };

  /** Makes the next check run the field's rules again, but for async answers that `stale` does not pick. */
  forget(field: Field, stale?: (call: Call) => boolean): void {
    this.verdicts.delete(field);
    this.logs.get(field)?.forEach((log) => log.forget(stale));
  }

  /** Makes every message be worded again. */
  forgetWording(): void {
    this.verdicts = new WeakMap();
  }

  /** Drops every result, those of async rules too, as for another record. */
  forgetAll(): void {
    this.forgetWording();
    this.logs = new WeakMap();
    this.mended = new WeakMap();
  }

  /** What the real schema is to be given for a field. */
  input = (field: Field): unknown => (madeOfChildren(field) ? assemble(field, this.input) : this.check(field).input);

  /** Nobody can put a computed field right, so it keeps quiet while what it is made from has an error of its own. */
  awaitsInputs(field: Field): boolean {
    const isWrong = (input: Field): boolean =>
      !isContainer(input.node) && isActive(input) && this.check(input).problems.length > 0;
    return field.node.meta.compute !== undefined && isBlank(field) && inputsOf(field).some(isWrong);
  }

  private checkContainer(field: Field): Verdict {
    const problems = structureProblems(field);
    if (problems.length) return { problems, pending: [], input: undefined, output: undefined, halted: true };
    return this.run(field, standInFor(field), true);
  }

  private logOf(field: Field, step: AuthorStep): CallLog {
    const logs = this.logs.get(field) ?? new Map<string, CallLog>();
    const log = logs.get(step.id) ?? new CallLog();
    this.logs.set(field, logs.set(step.id, log));
    log.async ||= step.async;
    return log;
  }

  private run(field: Field, input: unknown, standsIn = false): Verdict {
    const payload: Payload = { value: input, issues: [] };
    const thrown: Problem[] = [];
    const pending: Pending[] = [];
    const sources = new Map<object, Call>();
    const changed = (): void => field.lineage.forEach((each) => this.verdicts.delete(each));

    const host: Host = {
      standIn: standsIn ? input : undefined,
      settle: (own) => {
        if (!standsIn || own.value !== input) return;
        try {
          own.value = new RuleInput(this.check, new Call(undefined), "whole").of(field, own.keys);
        } catch (error) {
          if (error !== NOT_READY) throw error;
          own.halted = true;
        }
      },
      call: (step, own) => {
        const { value } = own;
        const lazy = standsIn && value === input;
        const target = nearestAtPath(field, step.path).field;
        const log = this.logOf(field, step);
        const attempt = (view: View, reads?: Reads): Call => {
          const call = new Call(lazy ? undefined : value, reads);
          validating.path = () => pathOf(field);
          call.start(
            step,
            () => (lazy ? new RuleInput(this.check, call, view).of(field, own.keys) : value),
            () => {
              // An async rule may ask a database, so it is run again only on a sign that it could not use a proxy.
              if (lazy && view === "watched" && call.failed && call.seemsToClone) log.clones = call.fleeting = true;
              changed();
              this.onAnswer(field);
            },
          );
          validating.path = undefined;
          return call;
        };
        const start = (): Call => {
          const view = !field.tree.interactive ? "plain" : log.clones ? "clonable" : "watched";
          const first = attempt(view);
          // Code can fail on a proxy in ways that leave no trace, as `structuredClone` does inside a `try`.
          const call = lazy && view === "watched" && first.failed ? attempt("clonable", first.reads) : first;
          log.add(call);
          return call;
        };

        const call = log.find(lazy ? undefined : value) ?? (log.async ? undefined : start());
        if (!call || call.running) {
          pending.push({ target, running: call?.running, start: () => void (call ?? (start(), changed())) });
          own.halted ||= step.transforms;
        } else if (call.threw && !call.premature) {
          thrown.push({
            field: target,
            finding: { code: "threw", error: call.threw.error, message: "" },
            reads: lazy ? call.reads : undefined,
          });
          own.halted ||= !lazy;
        } else if (!call.premature) {
          for (const issue of call.payload.issues) sources.set(issue, call);
          own.issues = own.issues.concat(call.payload.issues);
          if (!lazy) own.value = call.payload.value;
        }
      },
    };

    try {
      validating.path = () => pathOf(field);
      runSteps(field.node.schema, payload, host);
    } catch (error) {
      thrown.push({ field, finding: { code: "threw", error, message: "" } });
    }
    validating.path = undefined;
    let whole: unknown;
    const issues = payload.issues.flatMap((issue) => {
      const call = standsIn ? sources.get(issue) : undefined;
      // An error function is owed the real value, not what stood in for it.
      const stoodIn = standsIn && (issue.input === input || (call !== undefined && issue.input === call.payload.value));
      const real = stoodIn ? ({ ...issue, input: (whole ??= typedInput(field)) } as typeof issue) : issue;
      return placeIssue(field, finalizeAt(pathOf(field), real), call?.reads);
    });
    const problems = [...(standsIn ? issues : issues.map(({ finding }) => ({ field, finding }))), ...thrown];
    return {
      problems,
      // An async rule waits for its field's other rules, and for the async ones before it.
      pending: pending
        .filter(({ target }) => !problems.some((problem) => problem.field === target || problem.field === field))
        .filter(({ target }, index, all) => all.findIndex((other) => other.target === target) === index),
      input,
      output:
        payload.halted || problems.length || (standsIn && payload.value === input)
          ? undefined
          : { value: payload.value },
      halted: payload.halted === true,
    };
  }
}
