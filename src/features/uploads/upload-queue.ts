import {
  fileLimitsOf,
  hasKeys,
  inputOf,
  isAccepted,
  rerender,
  same,
  toFailure,
  uploadOf,
  type FeatureHooks,
  type Field,
  type FormPort,
  type FullMessages,
  type Job,
  type JobKind,
  type Upload,
  type Uploads,
} from "../../feature-api/core.js";

type Form = Pick<FormPort, "host" | "language" | "shownErrors" | "showErrors" | "gate" | "jobs">;

const UPLOAD: JobKind = { writes: "own", input: true, many: true };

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
  /** A file has a job while it is on its way, and one that holds the reason once it has failed. */
  private readonly uploads = new WeakMap<Job, Upload>();
  private count = 0;
  private readonly sent = new WeakMap<Field, { id: number; file: File; value: unknown }>();

  constructor(store: Form) {
    this.store = store;
  }

  uploadsOf(field: Field): Uploads | undefined {
    if (!uploadOf(field.node)) return undefined;
    const jobs = this.store.jobs.of(UPLOAD, field);
    return {
      pending: jobs.flatMap((job) => this.uploads.get(job) ?? []).sort((a, b) => a.id - b.id),
      add: (file) => this.add(field, file),
      fileOf: (entry) => {
        const sent = this.sent.get(entry);
        return sent && same(sent.value, inputOf(entry)) ? sent.file : undefined;
      },
    };
  }

  private add(field: Field, file: File): void {
    if (field.node.kind !== "list") for (const earlier of this.store.jobs.of(UPLOAD, field)) earlier.cancel();
    const { accept, maxSize = Infinity } = fileLimitsOf(field.node);
    const fault = !isAccepted(file, accept) ? "type" : file.size > maxSize ? "size" : undefined;
    this.start(field, file, this.count++, fault);
  }

  private start(field: Field, file: File, id: number, fault?: Upload["fault"], reason?: string): void {
    const job = this.store.jobs.start(field, UPLOAD);
    const retry = (): void => (this.start(field, file, id), job.cancel());
    const upload: Upload = { id, file, fault, progress: 0, retry, remove: () => job.cancel() };
    this.uploads.set(job, upload);
    job.onCancel = () => this.show(field);
    if (fault) job.finding = { code: "upload", fault, name: file.name, reason, message: "" };
    else this.send(job, upload);
    this.show(field);
  }

  private send(job: Job, upload: Upload): void {
    const { field, signal } = job;
    const { id, file } = upload;
    const { host, language, gate } = this.store;
    const { messages } = language;
    const onProgress = (fraction: number): void => {
      upload.progress = Math.min(Math.max(fraction || 0, 0), 1);
      if (!signal.aborted) rerender(field);
    };
    const finish = (value: unknown): void => {
      gate.write({ origin: "user", field, job }, (edit) => {
        // Files keep the order that they were picked in, whichever ends first.
        const later = field.children.find((row) => (this.sent.get(row)?.id ?? -1) > id);
        const entry =
          field.node.kind === "list" ? edit.addRow(field, value, later?.position) : (edit.assign(field, value), field);
        this.sent.set(entry, { id, file, value: inputOf(entry) });
      });
      host.announce(messages.uploaded(file.name));
      this.show(field);
    };
    const fail = (error: unknown): void => {
      const reason = reasonIn(error, messages);
      host.announce(reason ? messages.inSection(file.name, reason) : messages.uploadFailed(file.name));
      this.start(field, file, id, "failed", reason);
    };
    host.announce(messages.uploading(file.name));
    job.run(async () => uploadOf(field.node)?.(file, { signal, onProgress }), finish, fail);
  }

  private show(field: Field): void {
    const { shownErrors, jobs } = this.store;
    shownErrors.release(field, ({ finding }) => finding.code !== "upload");
    for (const problem of jobs.problems()) if (problem.field === field) shownErrors.hold(problem);
    this.store.showErrors();
    rerender(field);
  }
}
