import {
  attempt,
  contextFor,
  isActive,
  isBlank,
  isContainer,
  rerender,
  Runs,
  watchedInput,
  type FeatureHooks,
  type Field,
  type FormPort,
  type ValueContext,
  type Write,
} from "../../feature-api/core.js";

const runs = new Runs((field, reads) => {
  const context = Object.defineProperty(contextFor(field, reads), "value", {
    enumerable: true,
    get: () => watchedInput(field, reads),
  });
  const message = attempt("warn", () => field.node.meta.warn?.(context as ValueContext));
  return typeof message === "string" ? message : "";
});

type Form = Pick<FormPort, "root" | "shownErrors" | "host" | "language">;

/** A warning appears when an error would, and then stays live. An error takes its place. */
export class Warnings implements FeatureHooks {
  private readonly form: Form;
  protected readonly shown = new Map<Field, string>();

  constructor(form: Form) {
    this.form = form;
  }

  private isDue(field: Field): boolean {
    const { hasSeen, typing } = this.form.shownErrors;
    if (this.shown.has(field) || hasSeen(field)) return true;
    // One that reads other fields speaks once any of those is finished with, but not about a blank.
    const reads = field !== typing && !isBlank(field) ? [...runs.current(field).reads.seen.keys()] : [];
    return reads.some((read) => !isContainer(read.node) && hasSeen(read));
  }

  validated(): void {
    const { root, shownErrors, host, language } = this.form;
    const appeared: string[] = [];
    for (const field of new Set([...root.tree.ruled, ...this.shown.keys()])) {
      const applies = field.node.meta.warn && isActive(field) && !shownErrors.shown.has(field);
      const message = applies && this.isDue(field) ? runs.current(field).result : "";
      if (message === (this.shown.get(field) ?? "")) continue;
      if (!this.shown.has(field)) appeared.push(language.translate(message));
      if (message) this.shown.set(field, message);
      else this.shown.delete(field);
      rerender(field);
    }
    if (appeared.length === 1) host.announce(language.messages.inSection(language.messages.warning, appeared[0]!));
  }

  changing({ reset }: Write): void {
    if (!reset) return;
    this.shown.forEach((_, field) => rerender(field));
    this.shown.clear();
  }
}
