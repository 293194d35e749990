import { isContainer } from "../../schema/nodes.js";
import { checkedFields, settle } from "../../validation/judge.js";
import type { Problem } from "../../validation/problem.js";
import { isBlank } from "../../values/tree/blank.js";
import { isEdited } from "../../values/tree/content.js";
import { isActive, type Field } from "../../values/tree/field.js";
import type { FormCore } from "../form-core.js";
import { sayErrors } from "./say-errors.js";

type Form = Pick<
  FormCore,
  "options" | "status" | "host" | "structure" | "checker" | "shownErrors" | "asyncRules" | "features" | "showErrors"
>;

/** Decides when a field's errors appear: what `mode` means. */
export class ValidationMode {
  readonly touched = new Set<Field>();
  private readonly store: Form;
  /** Edited since they were last left. */
  private readonly changed = new Set<Field>();

  private checks = 0;

  constructor(store: Form) {
    this.store = store;
  }

  private isLive(field: Field): boolean {
    const { mode } = this.store.options;
    if (mode === "onChange" || mode === "all") return true;
    return mode !== undefined && (this.store.status.isSubmitted || (mode === "onTouched" && this.touched.has(field)));
  }

  beforeEdit(field: Field): void {
    const { shownErrors } = this.store;
    this.changed.add(field);
    if (this.isLive(field)) shownErrors.see(field);
    else if (field.node.widget) shownErrors.startTyping(field);
  }

  afterEdit(field: Field): void {
    const { options, asyncRules } = this.store;
    if (options.mode === undefined || this.isLive(field)) asyncRules.schedule(field);
  }

  /** The person has left a field. */
  leave(field: Field): void {
    const { options, host, shownErrors, checker } = this.store;
    this.touch(field);
    const changed = this.changed.delete(field);
    const retries = shownErrors.problemsAt(field).some(({ finding }) => finding.code === "threw");
    if (options.mode === "onSubmit" || options.mode === "onChange" || !(changed || retries || options.mode)) return;
    host.whenReleased(() => {
      // The press may have been on a reset button.
      if (!isActive(field) || this.changed.has(field) || !this.touched.has(field)) return;
      if (retries) for (const each of field.lineage) checker.forget(each, (call) => call.threw !== undefined);
      this.store.asyncRules.ask(field);
      this.say(this.reveal(checkedFields(field)));
    });
  }

  touch(field: Field): void {
    if (this.touched.has(field)) return;
    this.touched.add(field);
    this.store.features.call("touched", field);
  }

  /** Shows whatever errors these fields have. */
  reveal(fields: readonly Field[]): Field[] {
    const { shownErrors } = this.store;
    for (const field of fields) shownErrors.see(field);
    shownErrors.update(fields);
    return this.store.showErrors();
  }

  /** Shows why a submit or a step is invalid. `held` are the problems that no field's own validation finds again. */
  reject(fields: readonly Field[], problems: readonly Problem[], held: readonly Problem[]): void {
    const { shownErrors } = this.store;
    for (const problem of held) shownErrors.hold(problem);
    // A rule may point at a field that is hidden, or in a section that is absent or still has its default.
    this.reveal([...fields, ...problems.map(({ field }) => field)]);
    if (shownErrors.shown.size) return;
    for (const problem of problems) shownErrors.hold(problem);
    this.store.showErrors();
  }

  /** A submit or a step that is being checked will speak for itself. */
  private say(fields: readonly Field[]): void {
    if (!this.store.status.isSubmitting && !this.checks) sayErrors(this.store, fields);
  }

  /** Shows these fields' errors once their async rules have answered. */
  async check(fields: () => Field[], sources = fields): Promise<void> {
    const { checker, asyncRules } = this.store;
    for (const field of sources()) checker.forget(field, (call) => call.threw !== undefined);
    const settled = settle(checker, sources, true, this.store.structure.next);
    for (const field of sources()) asyncRules.track(field);
    asyncRules.tell();
    this.checks++;
    await settled.finally(() => this.checks--);
    this.reveal(fields());
  }

  /** An async rule has answered. The person has paused on that value, so the answer shows at once. */
  answered(source: Field): void {
    const { asyncRules, shownErrors } = this.store;
    for (const target of asyncRules.answered(source))
      if (isContainer(target.node) || isEdited(target) || !isBlank(target)) shownErrors.see(target);
    shownErrors.update([source]);
    this.say(this.store.showErrors());
    asyncRules.tell();
  }

  /** Forgets that these fields, or all, were edited or visited. */
  clear(fields: Iterable<Field> = [...this.changed, ...this.touched]): void {
    for (const field of fields) {
      this.changed.delete(field);
      this.touched.delete(field);
    }
  }
}
