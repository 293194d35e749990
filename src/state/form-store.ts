import type { KeepStateOptions } from "react-hook-form";
import { languageOf, type Language } from "../messages/language.js";
import { describeSchema } from "../schema/describe.js";
import { isContainer } from "../schema/nodes.js";
import { Checker } from "../validation/checker.js";
import { updateConditions } from "../values/conditions.js";
import { eachActive, type Field, type Tree } from "../values/field.js";
import { inputOf, storedValues } from "../values/input.js";
import { createTree } from "../values/load.js";
import { same, type Plain } from "../values/plain.js";
import { changeRegion, retarget } from "../values/retarget.js";
import { AsyncRules } from "./async-rules.js";
import { Autosave } from "./autosave.js";
import { Baseline } from "./baseline.js";
import type { DraftKeeper } from "./drafts/keeper.js";
import { ErrorBoard } from "./error-board.js";
import { shownProblems, toFlatErrors } from "./error-mirror.js";
import type { Follower } from "./follower.js";
import { listenTo } from "./inbound.js";
import { OptionLists } from "./option-lists.js";
import type { StoreOptions } from "./options.js";
import { Page } from "./page.js";
import { showNewName } from "./renames.js";
import { RhfBridge } from "./rhf-bridge.js";
import { rerender, Signal } from "./signal.js";
import { Submitter } from "./submitter.js";
import { Summary } from "./summary.js";
import { Timing } from "./timing.js";
import { Uploads } from "./uploads.js";
import { Wizard } from "./wizard.js";
import { writeBack } from "./write-back.js";

export interface WriteOptions {
  /** Default true. */
  shouldDirty?: boolean;
  /** The change came from react-hook-form, which has it already. */
  stored?: boolean;
}

const LANGUAGE_KEYS = ["messages", "locale", "timeZone", "translate"] as const;
const SCHEMA_KEYS = ["registry", "fields"] as const;

/** One form's state. Changes are made to its fields, and `flush` passes them on to react-hook-form, the errors and React. */
export class FormStore {
  options: StoreOptions;
  language: Language;
  readonly tree: Tree;
  readonly baseline: Baseline;
  readonly bridge: RhfBridge;
  readonly page: Page;
  readonly checker = new Checker((field) => this.timing.answered(field));
  readonly board = new ErrorBoard(this.checker);
  readonly asyncRules = new AsyncRules(this.checker, () => this.timing.showChecking());
  readonly timing: Timing = new Timing(this);
  readonly submitter: Submitter = new Submitter(this);
  readonly summary: Summary = new Summary(this);
  readonly wizard: Wizard = new Wizard(this);
  readonly optionLists: OptionLists = new OptionLists(this);
  readonly uploads: Uploads = new Uploads(this);
  readonly autosave: Autosave = new Autosave(this);
  readonly followers = new Set<Follower>([this.wizard, this.optionLists, this.uploads, this.autosave]);
  draft: DraftKeeper | undefined;
  /** Emits when the errors on screen, or the state of the whole form, have changed. */
  readonly signal = new Signal();
  /** Emits when fields have come, gone or moved. */
  readonly structure = new Signal();
  /** What a render has changed, to be passed on once it commits. */
  private due: { recheck?: boolean; baseline?: Plain; reply?: () => void } = {};

  constructor(id: string, options: StoreOptions) {
    this.options = options;
    this.language = languageOf(options);
    this.page = new Page(id);
    this.baseline = new Baseline(options);
    this.tree = createTree(describeSchema(options.schema, options), this.baseline.given, this.language);
    this.settleConditions();
    this.tree.changed.clear();
    this.bridge = new RhfBridge(storedValues(this.root), options.mode, listenTo(this));
    this.bridge.setState({ isLoading: this.baseline.status === "loading" });
    this.revealMisfits();
    this.board.reword(this.language);
    if (this.board.shown.size) this.mirrorErrors();
  }

  get root(): Field {
    return this.tree.root;
  }

  /** Takes in a render's props. It changes the fields at once, so that this render shows them, but tells nobody. */
  configure(options: StoreOptions): void {
    const old = this.options;
    this.options = options;
    if (LANGUAGE_KEYS.some((key) => !same(options[key], old[key]))) {
      this.language = languageOf(options);
      changeRegion(this.tree, this.language);
      this.checker.forgetWording();
      this.due.recheck = true;
    }
    if (
      options.schema !== old.schema ||
      SCHEMA_KEYS.some((key) => options[key] !== old[key] && (key === "registry" || !same(options[key], old[key])))
    ) {
      retarget(this.root, describeSchema(options.schema, options));
      this.due.recheck = true;
    }
    if (this.baseline.receive(options.defaultValues, options.values)) this.applyBaseline();
    if (options.steps !== old.steps || options.review !== old.review || options.step !== old.step)
      this.due.recheck = true;
    this.due.reply = this.submitter.receive(options.result, this.page.form !== null) ?? this.due.reply;
    if (this.due.recheck) this.settleConditions();
  }

  /** Works out which fields and steps apply to the answers as they are. */
  settleConditions(): void {
    const { wizard } = this;
    updateConditions(this.tree, () => wizard.plan.update(this.root, wizard.steps));
    wizard.reroute();
  }

  applyBaseline(): void {
    this.due = { ...this.due, recheck: true, baseline: this.baseline.apply(this.root, true) };
  }

  /** A loaded value that does not fit its field is shown with its error from the start. */
  private revealMisfits(): void {
    const misfits: Field[] = [];
    eachActive(this.root, (field) => void (field.unreadable && !field.edited && misfits.push(field)));
    for (const field of misfits) this.board.see(field);
    this.board.update(misfits);
  }

  /** Makes an edit, and passes on all that follows from it. */
  edit(field: Field, change: () => void, options?: WriteOptions): void {
    this.timing.beforeEdit(field);
    change();
    this.flush(field, options);
    this.timing.afterEdit(field);
    this.submitter.clearSuccess();
    this.reportValues();
  }

  reportValues(): void {
    this.options.onValuesChange?.(inputOf(this.root) as never);
  }

  flush(edited?: Field, { shouldDirty = true, stored = false }: WriteOptions = {}): void {
    const { tree, board, bridge } = this;
    const { recheck, baseline, reply } = this.due;
    this.due = {};
    const answers = [...tree.changed];
    if (answers.length) this.settleConditions();
    const changed = [...tree.changed];
    const restyled = [...tree.restyled];
    const renamed = [...tree.renamed];
    for (const fields of [tree.changed, tree.restyled, tree.renamed]) fields.clear();

    if (baseline) bridge.replace(storedValues(this.root), baseline);
    else if (!stored) writeBack(answers, bridge, shouldDirty && (edited !== undefined || !recheck));
    const reshaped = changed.length > answers.length || changed.some((field) => isContainer(field.node));

    // What a server said of the whole form stays until the next submit.
    for (const field of answers)
      for (const each of field.lineage) board.release(each, ({ finding }) => !each.parent && finding.code === "said");
    for (const field of [...restyled, ...renamed]) board.relabel(field);
    if (baseline) this.revealMisfits();
    if (recheck) board.updateAll();
    else if (reshaped) board.dropInactive();
    board.update(changed);
    this.asyncRules.trackAll();

    for (const field of changed)
      for (const each of field.lineage) if (each === field || each.node.widget) rerender(each);
    for (const field of restyled) rerender(field);
    for (const field of renamed) showNewName(field, this.page);
    this.showErrors(renamed.length > 0);
    if (renamed.length) this.timing.mirrorTouched();
    if (reshaped || recheck) this.structure.emit();
    if (changed.length || recheck) bridge.updateValidity();
    if (changed.length || recheck || edited) for (const follower of this.followers) follower.changed?.(changed, edited);
    this.wizard.followProp();
    reply?.();
  }

  /** Puts the board's changes on screen and into `formState.errors`. */
  showErrors(renamed = false): void {
    const changed = this.board.reword(this.language);
    changed.forEach(rerender);
    if (!changed.length && !(renamed && this.board.shown.size)) return;
    this.mirrorErrors();
    this.signal.emit();
  }

  private mirrorErrors(): void {
    this.bridge.setErrors(toFlatErrors(shownProblems(this.board), this.language));
  }

  /** Goes back to the baseline, or makes `given` the baseline and goes there. */
  reset(given: unknown, keep: KeepStateOptions = {}): void {
    const { baseline, root, board } = this;
    const previous = baseline.given;
    const loading = given !== undefined && !this.submitter.pending;
    baseline.given = given ?? previous;
    this.submitter.abort();
    this.asyncRules.stop();
    const stored = keep.keepValues ? baseline.stored(root) : baseline.apply(root, keep.keepDirtyValues === true);
    if (keep.keepDefaultValues) baseline.given = previous;

    if (!keep.keepErrors) board.clear();
    if (!keep.keepTouched) this.timing.clear();
    this.bridge.replace(storedValues(root), keep.keepDefaultValues ? undefined : stored, keep);
    this.revealMisfits();
    this.flush(undefined, { stored: true });
    this.bridge.updateValidity();
    for (const follower of this.followers) if (!keep.keepValues && !keep.keepDirtyValues) follower.reset?.(loading);
  }
}
