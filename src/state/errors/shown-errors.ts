import type { Language } from "../../messages/language.js";
import { isContainer } from "../../schema/nodes.js";
import type { Checker } from "../../validation/checker.js";
import { displayOf, type Problem } from "../../validation/problem.js";
import { wordProblems } from "../../validation/wording.js";
import { same } from "../../values/objects.js";
import { isBlank } from "../../values/tree/blank.js";
import { eachField, isActive, type Field } from "../../values/tree/field.js";
import { leavesToDefault } from "../../values/tree/input.js";

/** Problems that no check will find again: a server's, the app's, or one that only the whole schema saw. */
interface Held {
  field: Field;
  problems: Problem[];
}

/** A field whose schema raises problems, here or on the fields in it. */
type Source = Field | Held;

const NONE: readonly string[] = [];

/** Which problems are on screen, and where. It works by changes, so a key costs the same however many errors there are. */
export class ShownErrors {
  /** The messages on screen, by the field that shows them. */
  readonly shown = new Map<Field, readonly string[]>();
  /** The field being typed in, which gets no new error until it is left. */
  typing: Field | undefined;
  private readonly checker: Checker;
  /** Fields that the person has finished with, or that a submit has judged. */
  private readonly seen = new Set<Field>();
  private readonly held = new Map<Field, Held>();
  private readonly incoming = new Map<Field, Map<Source, Problem[]>>();
  private readonly outgoing = new Map<Source, Field[]>();
  private readonly stale = new Set<Field>();

  constructor(checker: Checker) {
    this.checker = checker;
  }

  messagesAt = (display: Field): readonly string[] => this.shown.get(display) ?? NONE;

  problemsAt = (display: Field): Problem[] => {
    const problems = [...(this.incoming.get(display)?.values() ?? [])].flat();
    // That an upload failed says more than that its field is still blank.
    return problems.length > 1
      ? problems.sort((a, b) => Number(b.finding.code === "upload") - Number(a.finding.code === "upload"))
      : problems;
  };

  hasSeen = (field: Field): boolean => this.seen.has(field);

  see(field: Field): void {
    this.seen.add(field);
    if (this.typing === field) this.typing = undefined;
  }

  /** Holds new errors back while a field is typed in. One that has an error stays live. */
  startTyping(field: Field): void {
    if (this.shown.has(displayOf(field))) return;
    this.seen.delete(field);
    this.typing = field;
  }

  /** Checks these fields again, and the containers around them, whose rules may read them. */
  update(fields: Iterable<Field>): void {
    if (!this.seen.size && !this.outgoing.size) return;
    const sources = new Set<Field>();
    for (const field of fields)
      for (let each: Field | undefined = field; each && !sources.has(each); each = each.parent) sources.add(each);
    // A container's `preprocess` may make one field's value out of another's.
    for (const source of [...sources])
      if (source.node.preprocessed) eachField(source, (each) => void sources.add(each));
    for (const source of sources) {
      const relevant =
        isContainer(source.node) ||
        this.outgoing.has(source) ||
        this.seen.has(source) ||
        this.seen.has(displayOf(source));
      if (!relevant) continue;
      const problems = isChecked(source) && !this.checker.awaitsInputs(source) ? this.checker.problemsOf(source) : [];
      this.publish(
        source,
        problems.filter((problem) => this.isDue(problem, source)),
      );
    }
  }

  /** Checks everything that could be on screen again, as after a new schema or language. */
  updateAll(): void {
    for (const field of this.seen) if (field.removed) this.seen.delete(field);
    for (const display of this.shown.keys()) this.stale.add(display);
    this.update(this.seen);
    this.dropInactive();
  }

  private isDue({ field, reads }: Problem, source: Field): boolean {
    const display = displayOf(field);
    if (
      this.seen.has(field) ||
      (display.node.widget && this.seen.has(display)) ||
      this.incoming.get(display)?.has(source)
    )
      return true;
    if (!reads || field === this.typing) return false;
    // A rule speaks once one of its fields is finished with, but not about a blank that is yet to be reached.
    const read = [...reads.seen.keys()].filter((each) => !isContainer(each.node));
    if (!read.some(this.hasSeen)) return false;
    return isContainer(field.node) ? read.every((each) => this.seen.has(each) || !isBlank(each)) : !isBlank(field);
  }

  private publish(source: Source, problems: readonly Problem[]): void {
    for (const display of this.outgoing.get(source) ?? []) {
      this.incoming.get(display)?.delete(source);
      this.stale.add(display);
    }
    const displays = problems.map((problem) => {
      const display = displayOf(problem.field);
      const bySource = this.incoming.get(display) ?? new Map<Source, Problem[]>();
      this.incoming.set(display, bySource.set(source, [...(bySource.get(source) ?? []), problem]));
      this.stale.add(display);
      return display;
    });
    if (displays.length) this.outgoing.set(source, displays);
    else this.outgoing.delete(source);
  }

  /** Shows a problem until its field is edited. */
  hold(problem: Problem): void {
    const held = this.held.get(problem.field) ?? { field: problem.field, problems: [] };
    held.problems.push(problem);
    this.held.set(problem.field, held);
    this.publish(held, held.problems);
  }

  heldProblems = (): Problem[] => [...this.held.values()].flatMap(({ problems }) => problems);

  /** Drops a field's held problems, but for those that `keep` picks. */
  release(field: Field, keep?: (problem: Problem) => boolean): void {
    const held = this.held.get(field);
    if (!held) return;
    held.problems = keep ? held.problems.filter(keep) : [];
    if (!held.problems.length) this.held.delete(field);
    this.publish(held, held.problems);
  }

  releaseAll(): void {
    for (const field of this.held.keys()) this.release(field);
  }

  /** Takes one problem off the screen, as `clearErrors` asks. */
  dismiss(problem: Problem): void {
    const display = displayOf(problem.field);
    const bySource = this.incoming.get(display);
    this.release(problem.field, (other) => other !== problem);
    this.seen.delete(problem.field);
    for (const [source, problems] of bySource ?? []) if (problems.includes(problem)) bySource?.delete(source);
    this.stale.add(display);
  }

  /** Makes a field as if nobody had been in it. */
  unsee(field: Field): void {
    this.seen.delete(field);
    for (const problem of this.problemsAt(field)) this.dismiss(problem);
  }

  /** Drops the problems of rows, branches and sections that have gone. */
  dropInactive(): void {
    for (const source of this.outgoing.keys()) {
      if ("problems" in source ? !isActive(displayOf(source.field)) || source.field.removed : !isChecked(source)) {
        this.publish(source, []);
        if ("problems" in source) this.held.delete(source.field);
      }
    }
  }

  clear(): void {
    for (const source of this.outgoing.keys()) this.publish(source, []);
    this.seen.clear();
    this.held.clear();
    this.typing = undefined;
  }

  /** A field's label has changed, so its messages may have. */
  relabel(field: Field): void {
    if (this.shown.has(field)) this.stale.add(field);
  }

  /** Words what has changed, and returns the fields whose messages are different now. */
  reword(language: Language): Field[] {
    const changed = [...this.stale].filter((display) => {
      const messages = wordProblems(this.problemsAt(display), language);
      if (!messages.length) this.incoming.delete(display);
      if (same(messages, this.messagesAt(display))) return false;
      if (messages.length) this.shown.set(display, messages);
      else this.shown.delete(display);
      return true;
    });
    this.stale.clear();
    return changed;
  }
}

const isChecked = (field: Field): boolean => isActive(field) && !field.lineage.slice(1).some(leavesToDefault);
