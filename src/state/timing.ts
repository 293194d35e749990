import { get, set } from "react-hook-form";
import { isContainer } from "../schema/nodes.js";
import { checkedFields, settle } from "../validation/judge.js";
import { isBlank } from "../values/blank.js";
import { isEdited } from "../values/content.js";
import { isActive, type Field } from "../values/field.js";
import { findField } from "../values/find.js";
import type { FormStore } from "./form-store.js";

/** Decides when a field's errors appear: what `mode` means. */
export class Timing {
  private readonly store: FormStore;
  /** Edited since they were last left. */
  private readonly changed = new Set<Field>();
  private readonly touched = new Set<Field>();

  constructor(store: FormStore) {
    this.store = store;
  }

  private isLive(field: Field): boolean {
    const { mode } = this.store.options;
    if (mode === "onChange" || mode === "all") return true;
    return (
      mode !== undefined && (this.store.bridge.state.isSubmitted || (mode === "onTouched" && this.touched.has(field)))
    );
  }

  beforeEdit(field: Field): void {
    const { board } = this.store;
    this.changed.add(field);
    if (isContainer(field.node) || field.key === undefined) this.adoptTouched();
    if (this.isLive(field)) board.see(field);
    else if (field.node.widget) board.startTyping(field);
  }

  afterEdit(field: Field): void {
    const { options, asyncRules } = this.store;
    if (options.mode === undefined || this.isLive(field)) asyncRules.schedule(field);
  }

  /** The person has left a field. */
  leave(field: Field): void {
    const { options, page, board, checker } = this.store;
    this.touch(field);
    const changed = this.changed.delete(field);
    const retries = board.problemsAt(field).some(({ finding }) => finding.code === "threw");
    if (options.mode === "onSubmit" || options.mode === "onChange" || !(changed || retries || options.mode)) return;
    page.whenReleased(() => {
      if (!isActive(field) || this.changed.has(field)) return;
      if (retries) for (const each of field.lineage) checker.forget(each, (call) => call.threw !== undefined);
      this.store.asyncRules.ask(field);
      this.reveal(checkedFields(field));
    });
  }

  touch(field: Field): void {
    if (this.touched.has(field)) return;
    this.touched.add(field);
    this.store.bridge.addTouched(field.name);
  }

  /** Shows whatever errors these fields have. */
  reveal(fields: readonly Field[]): void {
    const { board } = this.store;
    for (const field of fields) board.see(field);
    board.update(fields);
    this.store.showErrors();
  }

  /** Shows these fields' errors once their async rules have answered. */
  async check(fields: () => Field[], sources = fields): Promise<void> {
    const { checker, asyncRules } = this.store;
    for (const field of sources()) checker.forget(field, (call) => call.threw !== undefined);
    const settled = settle(checker, sources, true);
    for (const field of sources()) asyncRules.track(field);
    this.showChecking();
    await settled;
    this.reveal(fields());
  }

  /** An async rule has answered. The person has paused on that value, so the answer shows at once. */
  answered(source: Field): void {
    const { asyncRules, board, bridge } = this.store;
    for (const target of asyncRules.answered(source))
      if (isContainer(target.node) || isEdited(target) || !isBlank(target)) board.see(target);
    board.update([source]);
    this.store.showErrors();
    this.showChecking();
    bridge.updateValidity();
  }

  showChecking(): void {
    const validatingFields = {};
    const checking = this.store.asyncRules.checking();
    for (const field of checking) set(validatingFields, field.name || "root", true);
    this.store.bridge.setState({ isValidating: checking.length > 0, validatingFields });
  }

  /** Notes the fields written by hand that have been visited, while their names are still the ones that they had then. */
  adoptTouched(): void {
    const { bridge, root } = this.store;
    for (const name of bridge.registered) {
      const field = get(bridge.state.touchedFields, name) === true ? findField(root, name) : undefined;
      if (field) this.touched.add(field);
    }
  }

  /** Rows have come, gone or moved, so what react-hook-form knows of them by name is written again. */
  mirrorTouched(): void {
    if (this.touched.size) this.untouch([]);
  }

  /** Makes these fields as if nobody had been in them. */
  untouch(fields: Iterable<Field>): void {
    const { bridge, root } = this.store;
    this.clear(fields);
    for (const field of this.touched) if (field.removed) this.touched.delete(field);
    const others = Object.keys(bridge.state.touchedFields).filter((name) => !findField(root, name));
    bridge.setTouched([...others, ...[...this.touched].map((field) => field.name)]);
  }

  /** Forgets that these fields, or all, were edited or visited. */
  clear(fields: Iterable<Field> = [...this.changed, ...this.touched]): void {
    for (const field of fields) {
      this.changed.delete(field);
      this.touched.delete(field);
    }
  }
}
