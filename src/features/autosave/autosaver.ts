import type { FeatureHooks } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import { Signal } from "../../state/signal.js";
import { judge } from "../../validation/judge.js";
import { readReply } from "../../validation/replies.js";
import { same } from "../../values/objects.js";
import { hasEdits } from "../../values/tree/content.js";
import type { Field } from "../../values/tree/field.js";

type Form = Pick<FormPort, "options" | "language" | "root" | "checker" | "live" | "features" | "update">;

const DEBOUNCE = 600;

/** Hands valid answers to `onAutosave`: after a pause, one call at a time, the newest last. */
export class Autosaver implements FeatureHooks {
  readonly signal = new Signal();
  status: "idle" | "saving" | "saved" | "failed" = "idle";
  private readonly store: Form;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** There are edits that no call has been given. */
  private behind = false;
  private refused = false;
  private running: AbortController | undefined;
  private saved: { input: unknown } | undefined;

  constructor(store: Form) {
    this.store = store;
  }

  private tell(status: Autosaver["status"]): void {
    if (this.status === status) return;
    this.status = status;
    this.signal.emit();
  }

  changed(fields: readonly Field[], edited: Field | undefined): void {
    const { options, root } = this.store;
    // Answers that were refused may be valid with the values that have come.
    if (!options.onAutosave || !fields.length || !(edited ?? (this.refused && hasEdits(root)))) return;
    this.behind = true;
    if (this.status === "saved") this.tell("idle");
    this.cancelTimer();
    this.timer = setTimeout(this.save, root.node.meta.debounceMs ?? DEBOUNCE);
  }

  private cancelTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  readonly save = (): void => {
    this.cancelTimer();
    if (this.running) return;
    this.running = new AbortController();
    void this.send(this.running.signal).finally(() => {
      this.running = undefined;
      if (this.behind && !this.timer) this.save();
    });
  };

  private async send(signal: AbortSignal): Promise<void> {
    const { root, checker } = this.store;
    await Promise.all(this.store.features.call("busy", "autosave"));
    this.behind = false;
    const judgement = await judge(root, checker);
    if (signal.aborted) return;
    this.refused = !judgement.accepted;
    if (!judgement.accepted) return this.tell(this.status === "failed" ? "failed" : "idle");
    if (this.saved && same(this.saved.input, judgement.input) && !hasEdits(root)) return this.tell("saved");

    this.tell("saving");
    this.saved = undefined;
    const save = this.store.live.beginSave();
    const failed = await new Promise((resolve) =>
      resolve(this.store.options.onAutosave?.(judgement.output, { signal })),
    )
      .then((reply) => readReply(reply, this.store.language.messages))
      .then(
        (result) => !result?.success,
        () => true,
      );
    this.store.update(failed ? save.fail : save.succeed);
    if (signal.aborted) return;
    if (!failed) this.saved = { input: judgement.input };
    this.tell(failed ? "failed" : this.behind ? "idle" : "saved");
  }

  submitted(editedSince: boolean): void {
    if (!editedSince) this.reset();
  }

  reset(): void {
    this.cancelTimer();
    this.behind = false;
    this.saved = undefined;
    this.running?.abort();
    this.tell("idle");
  }

  /** The last edit is saved even though the form has gone. */
  unmounted(): void {
    if (this.behind) this.save();
  }
}
