import type { FullMessages } from "../../messages/messages.js";
import type { FeatureHooks } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import { rerender } from "../../state/signal.js";
import type { Problem } from "../../validation/problem.js";
import { toFailure } from "../../validation/replies.js";
import { hasKeys, same } from "../../values/objects.js";
import { assign } from "../../values/tree/edit.js";
import { isActive, type Field } from "../../values/tree/field.js";
import { fileLimitsOf, isAccepted, uploadOf } from "../../values/tree/file-limits.js";
import { inputOf } from "../../values/tree/input.js";
import { addRow } from "../../values/tree/rows.js";

type Form = Pick<FormPort, "dom" | "language" | "shownErrors" | "showErrors" | "edit">;

/** A picked file that is not an answer yet. */
export interface Upload {
  readonly id: number;
  readonly field: Field;
  readonly file: File;
  /** From 0 to 1. */
  progress: number;
  /** Why it is not on its way: its size or type, or a call that failed. */
  fault: "size" | "type" | "failed" | undefined;
  /** What the server said of a failure. */
  reason?: string;
  sending?: { controller: AbortController; done: Promise<unknown> };
}

/** The words in a server's refusal of a file. Our own sentences are about a whole form, so they do not count. */
function reasonIn(error: unknown, messages: FullMessages): string | undefined {
  if (!hasKeys(error) || !hasKeys(error.response)) return undefined;
  const silent = { ...messages, submitFailed: "", networkFailed: "", serverFailed: "" };
  const { message, fieldErrors = {} } = toFailure(error, silent);
  return Object.values(fieldErrors).flat().join(" ") || message || undefined;
}

/** Sends picked files through their field's `upload`. */
export class UploadQueue implements FeatureHooks {
  private readonly store: Form;
  private all: Upload[] = [];
  private count = 0;
  private readonly sent = new WeakMap<Field, { id: number; file: File; value: unknown }>();

  constructor(store: Form) {
    this.store = store;
  }

  of = (field: Field): Upload[] => this.all.filter((upload) => upload.field === field);

  unsent = (): Field[] => this.all.map(({ field }) => field);

  /** The file that an answer came from, while it is that answer. */
  fileOf(entry: Field): File | undefined {
    const sent = this.sent.get(entry);
    return sent && same(sent.value, inputOf(entry)) ? sent.file : undefined;
  }

  add(field: Field, file: File): void {
    if (field.node.kind !== "list") for (const earlier of this.of(field)) this.remove(earlier);
    const { accept, maxSize = Infinity } = fileLimitsOf(field.node);
    const upload: Upload = {
      id: this.count++,
      field,
      file,
      progress: 0,
      fault: !isAccepted(file, accept) ? "type" : file.size > maxSize ? "size" : undefined,
    };
    this.all.push(upload);
    if (upload.fault) this.show(field);
    else this.send(upload);
  }

  send(upload: Upload): void {
    const { field, file } = upload;
    const { dom, language } = this.store;
    const controller = new AbortController();
    const { signal } = controller;
    const onProgress = (fraction: number): void => {
      upload.progress = Math.min(Math.max(fraction || 0, 0), 1);
      if (!signal.aborted) rerender(field);
    };
    const finish = (value: unknown): void => {
      if (signal.aborted) return;
      this.all = this.all.filter((other) => other !== upload);
      this.store.edit(field, () => {
        // Files keep the order that they were picked in, whichever ends first.
        const later = field.children.find((row) => (this.sent.get(row)?.id ?? -1) > upload.id);
        const entry =
          field.node.kind === "list" ? addRow(field, value, later?.position) : (assign(field, value), field);
        this.sent.set(entry, { id: upload.id, file, value: inputOf(entry) });
      });
      dom.announce(language.messages.uploaded(file.name));
      this.show(field);
    };
    const fail = (error: unknown): void => {
      if (signal.aborted) return;
      const reason = reasonIn(error, language.messages);
      Object.assign(upload, { fault: "failed", reason, sending: undefined });
      dom.announce(reason ? language.messages.inSection(file.name, reason) : language.messages.uploadFailed(file.name));
      this.show(field);
    };

    const call = new Promise((resolve) => resolve(uploadOf(field.node)?.(file, { signal, onProgress }))).then(
      finish,
      fail,
    );
    // A submit that waits must not go on waiting for a call that ignores its signal.
    const cancelled = new Promise((resolve) => signal.addEventListener("abort", resolve));
    Object.assign(upload, {
      fault: undefined,
      progress: 0,
      sending: { controller, done: Promise.race([call, cancelled]) },
    });
    dom.announce(language.messages.uploading(file.name));
    this.show(field);
  }

  remove(upload: Upload): void {
    upload.sending?.controller.abort();
    this.all = this.all.filter((other) => other !== upload);
    this.show(upload.field);
  }

  private show(field: Field): void {
    const { shownErrors } = this.store;
    shownErrors.release(field, ({ finding }) => finding.code !== "upload");
    for (const problem of this.problems()) if (problem.field === field) shownErrors.hold(problem);
    this.store.showErrors();
    rerender(field);
  }

  problems(): Problem[] {
    return this.all.flatMap(({ field, file, fault, reason }) =>
      fault && isActive(field)
        ? { field, finding: { code: "upload", fault, name: file.name, reason, message: "" } }
        : [],
    );
  }

  changed(): void {
    for (const upload of this.all) if (upload.field.removed) this.remove(upload);
  }

  busy(before: "submit" | "autosave"): Promise<unknown> | undefined {
    if (before === "autosave") return undefined;
    const waits = this.all.flatMap(({ field, sending }) => (sending && isActive(field) ? sending.done : []));
    return waits.length ? Promise.all(waits) : undefined;
  }

  reset(): void {
    for (const upload of this.all) this.remove(upload);
  }

  unmounted(): void {
    this.reset();
  }
}
