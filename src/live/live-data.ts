import { isContainer } from "../schema/nodes.js";
import { overlay, same } from "../values/objects.js";
import { blankValue } from "../values/tree/blank.js";
import { noteSave } from "../values/tree/changed.js";
import { anyField, hasEdits, isEdited, sameAnswer, sameContent, setBase } from "../values/tree/content.js";
import { eachActive, EMPTY, type Base, type Content, type Field } from "../values/tree/field.js";
import { sourceOf } from "../values/tree/input.js";
import { commit, rollBack } from "./commit.js";
import { EDITOR, type Editor } from "./editor.js";
import { carriedBy, markGiven, merge, type MergeRule } from "./merge.js";
import { byField, looselySame, snapshotOf, type Snapshot } from "./snapshot.js";

/** A save that has begun. Until it ends, the edits that it carries stay whatever values arrive. */
export interface SentValues {
  /** A list's rows as they were sent. */
  rowsOf: (list: Field) => readonly Field[] | undefined;
  /** The server has the answers. */
  succeed(): void;
  /** The same, but the edits stay until values come to take their place. */
  succeedLater(): void;
  /** It may not have them, so the edits stay. */
  fail(): void;
}

interface Running {
  carried: Map<Field, Snapshot>;
  /** The newest report when it began. */
  report: number;
  /** Values have come since it began (`answered`), from a parent that had its edits (`heard`); or it waits for some (`stored`). */
  state: "sent" | "answered" | "heard" | "stored";
}

/** A parent that is handed the answers, and may hand them back as values. */
export interface Parent {
  /** The number of the newest report to it. */
  readonly newest: number;
  /** Even the same values again would be news from it. */
  readonly isAnswering: boolean;
  /**
   * Deals with values that are its own (`echo`) or its changes to those (`taken`). The rest are for merging: `heard` if
   * it had the edits of the save that is running, whose report is `saving`.
   */
  hear(
    values: unknown,
    before: unknown,
    rule: MergeRule,
    saving: number | undefined,
    edit: Editor,
  ): "echo" | "taken" | "heard" | "answered";
  savedUpTo(report: number): void;
  /** What it has is no longer the form's. */
  forget(): void;
}

/** A union's conflict shows on its chooser. */
const restyle = (field: Field): unknown =>
  field.tree.restyled.add(field.node.kind === "union" ? field.children[0]! : field);

/** A form's values as they change under it. Refetches, saves, echoes and resets all come through here. */
export class LiveData {
  parent: Parent | undefined;
  private readonly root: Field;
  private readonly hasInput: (field: Field) => boolean;
  private running: Running[] = [];
  private readonly overlaps = new Map<Field, Base>();
  private defaults: unknown;
  private values: unknown;
  /** The last values that were no echo. */
  private news: unknown;

  /** `isBusy` picks the fields with input on its way, such as an upload. */
  constructor(root: Field, defaults: unknown, values: unknown, isBusy: (field: Field) => boolean) {
    this.hasInput = (field) => hasEdits(field) || isBusy(field);
    this.root = root;
    this.defaults = defaults;
    this.values = this.news = values;
  }

  /** What the props give, whatever was saved, echoed or reset since. */
  get fromProps(): unknown {
    return overlay(this.defaults, this.news);
  }

  /** Whether a running save carries an edit of this field or of one in it. */
  isSaving = (field: Field): boolean =>
    this.running.some(({ carried, state }) => state !== "stored" && carried.has(field));

  /** Whether a field differs from its base, or from what a save that has not ended makes of it. */
  differs = (field: Field): boolean =>
    isEdited(field) ||
    this.running.some(({ carried }) => !sameContent(field, field, carried.get(field)?.content ?? field));

  /** Whether the server may lack anything on screen. `assumed` takes it that the newest save will succeed. */
  hasUnsaved(assumed: boolean): boolean {
    const newest = this.running.at(-1);
    if (!newest || !(assumed || newest.state === "stored")) return hasEdits(this.root) || this.isSaving(this.root);
    return anyField(this.root, (field) => !sameContent(field, field, newest.carried.get(field)?.content ?? field.base));
  }

  private ruleFor(keep: MergeRule["keep"]): MergeRule {
    const saves = this.running.map(({ carried }) => carried);
    const onOverlap = (field: Field, was: Base): void => {
      const { base, node } = field;
      const ours = [was, ...carriedBy(saves, field).map(({ content }) => content)];
      // Our own save, coming back tidied, is nobody else's change.
      const isOurs = (other: Content): boolean =>
        isContainer(node) ? sameAnswer(field, other, base) : looselySame(other.value, base.value);
      if (ours.some(isOurs)) return;
      this.overlaps.set(field, base);
      restyle(field);
    };
    return { keep, saves, hasInput: this.hasInput, onOverlap: keep === "edits" ? onOverlap : undefined };
  }

  /** Whether somebody else has changed the saved answer of a field that is edited here. */
  hasConflict = (field: Field): boolean => this.overlaps.has(field);

  /** Forgets the conflicts that have been settled, so that none comes back with the next edit. */
  reviewConflicts(): void {
    for (const [field, theirs] of this.overlaps) {
      if (!field.removed && !sameAnswer(field, field, field.base) && sameAnswer(field, theirs, field.base)) continue;
      this.overlaps.delete(field);
      restyle(field);
    }
  }

  receiveDefaults(defaults: unknown): void {
    this.defaults = defaults;
    merge(this.root, this.fromProps, this.ruleFor("edits"));
  }

  /** Takes in the `values` prop, and says whether it brought anything that the form had not itself reported. */
  receive(values: unknown): boolean {
    const { root, parent, values: before } = this;
    if (same(values, before) && !parent?.isAnswering) return false;
    this.values = values;
    const rule = this.ruleFor("edits");
    const state = parent?.hear(values, before, rule, this.running.at(-1)?.report, EDITOR) ?? "answered";
    if (state === "echo" || state === "taken") return state === "taken";

    this.news = values;
    merge(root, this.fromProps, rule);
    for (const save of this.running) {
      if (save.state === "stored") this.succeed(save);
      else if (save.state !== "heard") save.state = state;
    }
    return true;
  }

  /** Makes a value the base of the form, or of one field. Keeping nothing of the form also ends the saves that are running. */
  load(given: unknown, keep: MergeRule["keep"], field = this.root): void {
    if (field === this.root) this.parent?.forget();
    if (field === this.root && keep === "none") this.running = [];
    merge(field, given, { ...this.ruleFor(keep), onOverlap: undefined });
    if (given !== undefined) markGiven(field);
  }

  /** Takes back the edits in a field. */
  revert(field: Field): void {
    this.load(sourceOf(field), "none", field);
  }

  /** Starts on another record. */
  restart(defaults: unknown, values: unknown): void {
    this.defaults = defaults;
    this.values = this.news = values;
    this.load(this.fromProps, "none");
  }

  /** `readableOnly` says that text which cannot be read does not go, so that it stays an edit. */
  beginSave(readableOnly = false): SentValues {
    // Going back to the base is an edit while an earlier save is changing it.
    const isCarried = ({ field, edited }: Snapshot): boolean =>
      !(readableOnly && field.unreadable) && (edited || this.running.some(({ carried }) => carried.has(field)));
    const snapshot = snapshotOf(this.root);
    let all: Map<Field, Snapshot> | undefined;
    const save: Running = {
      carried: byField(snapshot, isCarried),
      report: this.parent?.newest ?? 0,
      state: "sent",
    };
    this.running.push(save);
    const noted = noteSave(this.root.tree);
    const unsent: Field[] = [];
    if (readableOnly)
      eachActive(this.root, (field) => void (field.unreadable && isEdited(field) && unsent.push(field)));
    return {
      rowsOf: (list) => (all ??= byField(snapshot)).get(list)?.content.children.filter((row) => all!.has(row)),
      succeed: () => {
        this.succeed(save);
        noted();
        for (const field of unsent) setBase(field, { ...EMPTY, value: blankValue(field.node, false) });
      },
      succeedLater: () => (save.state === "sent" ? void (save.state = "stored") : this.succeed(save)),
      fail: () => {
        if (this.running.includes(save)) rollBack(save.carried);
        this.running = this.running.filter((other) => other !== save);
      },
    };
  }

  private succeed(save: Running): void {
    if (!this.running.includes(save)) return;
    // An earlier save has nothing to add to this one.
    this.running = this.running.slice(this.running.indexOf(save) + 1);
    const later = this.running.map(({ carried }) => carried);
    commit(save.carried, later, save.state === "heard", this.hasInput);
    for (const field of save.carried.keys()) {
      // What this save has made of a base is not the server's answer to a later one.
      for (const carried of later)
        if (carried.has(field)) carried.set(field, { ...carried.get(field)!, base: field.base });
    }
    this.parent?.savedUpTo(save.report);
  }
}
