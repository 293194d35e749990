import {
  displayOf,
  same,
  Signal,
  StepPlan,
  type Bookmark,
  type Change,
  type FeatureHooks,
  type Field,
  type FormPort,
  type Problem,
  type Step,
  type Write,
} from "../../feature-api/core.js";
import { lateProblems, stepProblems, stepSources } from "./step-problems.js";
import { stepsOf } from "./step-titles.js";

const NO_STEPS: readonly Step[] = [];

/** Which step is open, and the way from one to another. A form without steps has an idle one. */
export class Navigation implements FeatureHooks {
  readonly signal = new Signal();
  readonly plan = new StepPlan();
  /** The open step's index in `steps`. The review's is `steps.length`. */
  index = 0;
  /** The indexes of the steps that apply now, the review included. */
  route: readonly number[] = [];
  /** Next is waiting for an async rule. */
  pending = false;
  private readonly store: FormPort;
  /** The steps whose checks have passed. */
  readonly passed = new Set<number>();
  /** A Change link opened this step, so Next leads back to the review. */
  private returning = false;
  /** What to focus once the router has opened the step that was asked for. */
  private arrival: { index: number; focus: () => void } | undefined;
  /** The `step` prop that was last followed. */
  private followed: number | undefined;
  /** The first `step` prop leads no further than this. */
  private furthest = Infinity;
  private settings: unknown[] = [];
  private shown: { shown: unknown; partition: unknown } | undefined;

  constructor(store: FormPort) {
    this.store = store;
  }

  get steps(): readonly Step[] {
    return this.store.options.steps ?? this.store.root.node.meta.steps ?? NO_STEPS;
  }

  get active(): boolean {
    return this.route.length > 0;
  }

  get isLast(): boolean {
    return !this.active || this.index === this.route.at(-1);
  }

  configured(): boolean {
    const { steps, review, step } = this.store.options;
    const before = this.settings;
    this.settings = [steps, review, step];
    return this.settings.some((setting, index) => setting !== before[index]);
  }

  derives(): boolean {
    return this.plan.update(this.store.root, this.steps);
  }

  /** Works the route out for the answers as they are. */
  conditioned(): void {
    const { root, options } = this.store;
    const route = this.plan.route(root);
    if (!route.length && !this.active) return;
    this.route = route.length && options.review ? [...route, this.steps.length] : route;
    if (this.followed === undefined && options.step !== undefined)
      this.index = this.reachable(Math.min(options.step, this.furthest));
    if (!this.route.includes(this.index))
      this.index = this.route.find((index) => index > this.index) ?? this.route.at(-1) ?? 0;
  }

  changing({ field, origin, bookmark }: Write): void {
    if (field && origin !== "draft") this.followProp(true);
    // A reloaded form must not open past the step of a value that its draft has lost.
    if (bookmark) this.furthest = bookmark.lost ?? Infinity;
  }

  settled(): void {
    this.followProp();
  }

  changed({ bookmark, reset, isNews }: Change): void {
    if (this.active || this.shown) this.emit();
    if (bookmark) this.store.gate.after(() => this.resume(bookmark));
    if (reset?.wipes && !isNews && this.active) this.store.gate.after(() => this.startOver());
  }

  /** Typing changes none of this, and then nothing renders. */
  private emit(): void {
    const shown = [this.index, this.route, this.pending, this.passed.size, stepsOf(this, this.store.language)];
    const { partition } = this.plan;
    const unchanged = this.shown?.partition === partition && same(this.shown?.shown, shown);
    this.shown = { shown, partition };
    if (!unchanged) for (const signal of [this.signal, this.store.signal]) signal.emit();
  }

  private problemsOf(index: number): Problem[] {
    const { root, checker } = this.store;
    return stepProblems(root, checker, this.plan.partition!, index);
  }

  /** The step itself, or the first before it that is unfinished. */
  private reachable(index: number): number {
    return this.route.find((each) => !(each < index) || this.problemsOf(each).length > 0) ?? this.route.at(-1) ?? 0;
  }

  /**
   * Opens the step that the `step` prop asks for, once the answers that decide whether it can be are in. A person who
   * is `acting` does not wait for `values` that may never come.
   */
  private followProp(acting = false): void {
    const { options, given, jobs } = this.store;
    const { step } = options;
    if (step === undefined || step === this.followed || !this.active) return;
    const awaitsValues = this.followed === undefined && !acting && "values" in options && !options.values;
    if (given.status !== "ready" || awaitsValues || jobs.isLoading()) return;
    const first = this.followed === undefined;
    this.followed = step;
    const index =
      this.arrival?.index === step || (!first && step <= this.index && this.route.includes(step))
        ? step
        : this.reachable(first ? Math.min(step, this.furthest) : step);
    if (index !== this.index) this.show(index, !first);
    if (index !== step) options.onStepChange?.(index);
  }

  bookmark(unstored: readonly Field[]): Bookmark | undefined {
    if (!this.active) return undefined;
    const steps = unstored.map((field) => this.stepOf(field) ?? this.index);
    return { step: this.index, lost: steps.length ? Math.min(...steps) : undefined };
  }

  /** Goes back to where a draft was left. */
  private resume({ step }: Bookmark): void {
    const index = step === undefined ? undefined : Math.min(step, this.furthest);
    if (index === undefined || !this.route.includes(index) || this.store.options.step !== undefined) return;
    for (const earlier of this.route) if (earlier < index) this.passed.add(earlier);
    if (index !== this.index) this.open(index, () => undefined);
  }

  private show(index: number, withFocus: boolean): void {
    const { host, gate, summary } = this.store;
    const focus = this.arrival?.index === index ? this.arrival.focus : () => host.focusPart("step");
    if (!this.arrival) summary.list([]);
    this.arrival = undefined;
    this.index = index;
    this.returning &&= index !== this.steps.length;
    this.emit();
    if (withFocus) host.afterRender(focus);
    gate.settle();
  }

  /** Opens a step, or asks the router to. Focus goes to its heading, unless `focus` says where. */
  open(index: number, focus?: () => void): void {
    this.followProp(true);
    const { step, onStepChange } = this.store.options;
    this.arrival = focus && { index, focus };
    const moves = index !== this.index;
    if (!moves || step === undefined || !onStepChange || step === index) this.show(index, true);
    if (moves) onStepChange?.(index);
  }

  private stepOf(field: Field): number | undefined {
    const { partition } = this.plan;
    if (!field.parent || partition?.shows(field, this.index)) return undefined;
    return this.route.find((index) => partition?.shows(field, index));
  }

  hides(field: Field): boolean {
    return this.stepOf(field) !== undefined;
  }

  reveal(fields: readonly Field[], focus?: () => void): boolean {
    if (!this.active || !focus) return false;
    const index = fields.reduce((first, field) => Math.min(first, this.stepOf(field) ?? this.index), Infinity);
    if (index === this.index || index === Infinity) return false;
    this.returning ||= this.index === this.steps.length;
    this.open(index, focus);
    return true;
  }

  onward(): this | undefined {
    return this.isLast ? undefined : this;
  }

  /** Checks the open step and, if it passes, opens the next. */
  readonly next = async (): Promise<boolean> => {
    if (this.pending || this.isLast) return false;
    const { root, validation, shownErrors, submitter, checker, jobs } = this.store;
    const { index } = this;
    const sources = (): Field[] => stepSources(root, this.plan.partition!, index);
    const own = (): Field[] => sources().filter(({ node }) => !this.plan.partition!.divides(node));
    this.pending = true;
    this.emit();
    await submitter.finishInput();
    await validation.check(own, sources);
    const late = await lateProblems(own(), checker);
    this.pending = false;
    this.emit();
    if (index !== this.index) return false;

    const objections = jobs.problems().filter(({ field }) => this.plan.partition!.shows(field, index));
    const problems = this.problemsOf(index);
    const refused = [...problems, ...late, ...objections].map(({ field }) => displayOf(field));
    if (refused.length) {
      for (const { field } of [...late, ...objections]) shownErrors.release(field);
      validation.reject([], problems, [...late, ...objections]);
      this.store.summary.pointTo([...new Set(refused)]);
      return false;
    }
    // A section that goes on in later steps is not finished with, so its other rules must not speak yet.
    for (const field of sources()) if (this.plan.partition!.divides(field.node)) shownErrors.unsee(field);
    this.store.showErrors();
    this.passed.add(index);
    const later = this.route.filter((each) => each > index);
    const target = later.find((each) => !this.returning || !this.passed.has(each) || this.problemsOf(each).length > 0);
    if (target !== undefined) this.open(target);
    return target !== undefined;
  };

  readonly back = (): void => {
    const index = this.route.findLast((each) => each < this.index);
    this.returning = false;
    if (index !== undefined) this.open(index);
  };

  readonly goTo = (index: number): void => {
    this.open(index <= this.index && this.route.includes(index) ? index : this.reachable(index));
  };

  private startOver(): void {
    this.passed.clear();
    this.returning = false;
    if (this.index !== this.route[0]) this.open(this.route[0]!);
  }
}
