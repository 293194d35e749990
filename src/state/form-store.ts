import { LiveData } from "../live/live-data.js";
import { changeRegion, retarget } from "../live/retarget.js";
import { languageOf, type Language } from "../messages/language.js";
import { describeSchema } from "../schema/describe.js";
import { isContainer } from "../schema/nodes.js";
import { Checker } from "../validation/checker.js";
import { updateConditions } from "../values/conditions.js";
import { isEdited } from "../values/content.js";
import { eachActive, type Field, type Tree } from "../values/field.js";
import { storedValues } from "../values/input.js";
import { createTree } from "../values/load.js";
import { overlay, same } from "../values/plain.js";
import { AsyncRules } from "./async-rules.js";
import { Autosave } from "./autosave.js";
import type { DraftKeeper } from "./drafts/keeper.js";
import { ErrorBoard } from "./error-board.js";
import type { Follower } from "./follower.js";
import { GivenValues } from "./given-values.js";
import { OptionLists } from "./option-lists.js";
import type { StoreOptions } from "./options.js";
import { Page } from "./page.js";
import { showNewName } from "./renames.js";
import { RhfBridge } from "./rhf/bridge.js";
import { shownProblems, toFlatErrors } from "./rhf/error-mirror.js";
import { listenTo } from "./rhf/inbound.js";
import { WriteBack } from "./rhf/write-back.js";
import { rerender, Signal } from "./signal.js";
import { Submitter } from "./submitter.js";
import { Summary } from "./summary.js";
import { Timing } from "./timing.js";
import { Uploads } from "./uploads.js";
import { Wizard } from "./wizard.js";

export interface WriteOptions {
  /** Default true. */
  shouldDirty?: boolean;
  /** Who made the change. What comes through react-hook-form is there already. Default: a person. */
  by?: "person" | "app" | "rhf";
}

const LANGUAGE_KEYS = ["messages", "locale", "timeZone", "translate"] as const;
const SCHEMA_KEYS = ["registry", "fields"] as const;

/** One form's state. Changes are made to its fields, and `flush` passes them on to react-hook-form, the errors and React. */
export class FormStore {
  options: StoreOptions;
  language: Language;
  readonly tree: Tree;
  readonly live: LiveData;
  readonly given: GivenValues;
  readonly bridge: RhfBridge;
  readonly writeBack: WriteBack;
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
  private due: { recheck?: boolean; reply?: () => void } = {};

  private committed = false;

  constructor(id: string, options: StoreOptions) {
    this.options = options;
    this.language = languageOf(options);
    this.page = new Page(id);
    this.given = new GivenValues(this);
    const { defaults, values } = this.given;
    this.tree = createTree(describeSchema(options.schema, options), overlay(defaults, values), this.language);
    this.live = new LiveData(this.root, defaults, values);
    this.settleConditions();
    this.tree.changed.clear();
    this.bridge = new RhfBridge(storedValues(this.root), options.mode, listenTo(this));
    this.bridge.setState({ isLoading: this.given.status === "loading" });
    this.writeBack = new WriteBack(this.root, this.bridge);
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
    // A server never commits, so the first render has to show its values by itself.
    if (!this.committed) this.given.take();
    if (options.steps !== old.steps || options.review !== old.review || options.step !== old.step)
      this.due.recheck = true;
    this.due.reply = this.submitter.receive(options.result, this.page.form !== null) ?? this.due.reply;
    if (this.due.recheck || !this.committed) this.settleConditions();
  }

  /** Works out which fields and steps apply to the answers as they are. */
  settleConditions(): void {
    const { wizard } = this;
    updateConditions(this.tree, () => wizard.plan.update(this.root, wizard.steps));
    wizard.reroute();
  }

  /** Takes in the values of a render that has committed, and passes on all that the render changed. */
  commit(): void {
    this.committed = true;
    this.given.take();
    this.flush();
    const { disabled = false } = this.options;
    if (disabled !== this.bridge.state.disabled) this.bridge.setState({ disabled });
  }

  /** A loaded value that does not fit its field is shown with its error from the start. */
  private revealMisfits(): void {
    const misfits: Field[] = [];
    eachActive(this.root, (field) => void (field.unreadable && !isEdited(field) && misfits.push(field)));
    for (const field of misfits) this.board.see(field);
    this.board.update(misfits);
  }

  /** Makes an edit, and passes on all that follows from it. */
  edit(field: Field, change: () => void, options?: WriteOptions): void {
    this.bridge.batch(() => {
      this.wizard.followProp(true);
      this.timing.beforeEdit(field);
      change();
      this.flush(field, options);
      this.timing.afterEdit(field);
      this.submitter.clearSuccess();
      this.reportValues(true);
    });
  }

  /** Makes a change that is no edit, such as new values or a save's outcome, and passes it on. */
  update(change: () => void): void {
    this.bridge.batch(() => {
      this.timing.adoptTouched();
      // `useFieldArray` mounts its rows afresh when it is told of other ones.
      if (this.bridge.arrays.size) this.page.keepFocus(this.root);
      change();
      if (this.committed) this.flush();
    });
  }

  reportValues(ofEdit = false): void {
    if (this.options.onValuesChange)
      this.live.report(ofEdit, (values) => this.options.onValuesChange?.(values as never));
  }

  flush(edited?: Field, options: WriteOptions = {}): void {
    this.bridge.batch(() => this.passOn(edited, options));
  }

  private passOn(edited: Field | undefined, options: WriteOptions): void {
    const { tree, board, bridge } = this;
    const { recheck, reply } = this.due;
    this.due = {};
    const answers = [...tree.changed];
    if (answers.length) this.settleConditions();
    this.live.reviewConflicts();
    const changed = [...tree.changed];
    const restyled = [...tree.restyled];
    const renamed = [...tree.renamed];
    for (const fields of [tree.changed, tree.restyled, tree.renamed]) fields.clear();

    const rebased = this.writeBack.write(answers, renamed, edited && options);
    const reshaped = changed.length > answers.length || changed.some((field) => isContainer(field.node));

    // What a server said of the whole form stays until the next submit.
    for (const field of answers)
      for (const each of field.lineage) board.release(each, ({ finding }) => !each.parent && finding.code === "said");
    for (const field of [...restyled, ...renamed]) board.relabel(field);
    if (rebased) this.revealMisfits();
    if (recheck) board.updateAll();
    else if (reshaped) board.dropInactive();
    board.update(changed);
    this.asyncRules.trackAll();

    for (const field of changed)
      for (const each of field.lineage) if (each === field || each.node.widget) rerender(each);
    for (const field of restyled) rerender(field);
    for (const field of renamed) showNewName(field, this.page);
    this.showErrors(renamed.length > 0);
    if (reshaped) this.timing.mirrorTouched();
    if (reshaped || recheck) this.structure.emit();
    if (changed.length || recheck) bridge.updateValidity();
    if (changed.length || recheck || edited) for (const follower of this.followers) follower.changed?.(changed, edited);
    if (rebased) for (const follower of this.followers) follower.rebased?.();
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
}
