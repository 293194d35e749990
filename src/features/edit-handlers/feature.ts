"use client";

import {
  assertPath,
  feature,
  findField,
  inputOf,
  nodesAtPath,
  pathText,
  PATIENCE,
  siblingsOf,
  withRowsOf,
  type Answers,
  type Change,
  type FeatureHooks,
  type Field,
  type FormPort,
  type Job,
  type JobKind,
} from "../../feature-api/core.js";

type Form = Pick<FormPort, "root" | "gate" | "jobs">;

const HANDLER: JobKind = { writes: "any" };

class EditHandlers implements FeatureHooks {
  private readonly form: Form;

  constructor(form: Form) {
    this.form = form;
  }

  changed({ origin, field }: Change): void {
    if (origin === "user") for (const each of field?.lineage ?? []) if (each.node.meta.onEdit) this.run(each);
  }

  private run(field: Field): void {
    const { jobs, gate, root } = this.form;
    const job = jobs.start(field, HANDLER);
    const answers = (of: Field): Answers => (inputOf(of) ?? {}) as Answers;
    const call = (): unknown =>
      field.node.meta.onEdit?.({
        value: inputOf(field),
        get values() {
          return answers(root);
        },
        get siblings() {
          return answers(siblingsOf(field));
        },
        setValue: (name, value) => this.set(job, name, value),
      });
    job.after(PATIENCE, () => ((job.isExcused = true), gate.settle()));
    job.run(
      call,
      () => undefined,
      (error) => console.error(`schemaform: the \`onEdit\` of ${pathText(field.node.path)} threw.`, error),
    );
  }

  private set(job: Job, name: string, value: unknown): void {
    const { root, gate } = this.form;
    const siblings = siblingsOf(job.field);
    // A sibling in a branch that is not chosen is still the one that is meant.
    const isSibling = nodesAtPath(siblings.node, name).length > 0;
    const field =
      findField(siblings, name) ??
      (isSibling && siblings !== root ? undefined : findField(root, withRowsOf(job.field, name)));
    if (!field) return void (isSibling || assertPath(root.node, name, "`setValue`"));
    // A handler sees text that cannot be read yet, such as "-", as no value. Handing that back must not wipe the text.
    if (field === job.field && field.unreadable && value === undefined) return;
    gate.write({ origin: "handler", field, job }, (edit) => edit.assign(field, value));
  }
}

/** Enables `onEdit`. */
export const editHandlers = /* @__PURE__ */ feature({ name: "editHandlers", State: EditHandlers });
