import type { FieldError } from "react-hook-form";
import {
  isContainer,
  joinName,
  nearestByName,
  wordProblem,
  type Field,
  type Language,
  type Problem,
  type ShownErrors,
} from "../../feature-api/core.js";
import type { FlatErrors } from "./flat-errors.js";

/*
 * Keeps `formState.errors` and `ShownErrors` saying the same, whichever side changes.
 */

/** Errors that the app set, so that they go back to it as it wrote them. */
const originals = new WeakMap<Problem, { below: string; error: FieldError }>();

/** `setError` keeps the other keys of an error that it overwrites, so ours are known by a copy of their message. */
type OurError = FieldError & { worded?: string };

const isOurs = (error: OurError | undefined): boolean => error?.worded !== undefined && error.worded === error.message;

/** An error of the app's may be under a name that has no field, such as `root.server`. It moves with its row all the same. */
const nameOf = (problem: Problem): string =>
  joinName(problem.field.name, originals.get(problem)?.below ?? "") || "root";

export function toFlatErrors(problems: readonly Problem[], language: Language): FlatErrors {
  const flat: FlatErrors = {};
  // Sections go first, so that the errors of their fields are nested into theirs.
  for (const problem of [...problems].sort((a, b) => a.field.node.path.length - b.field.node.path.length)) {
    const { field, finding } = problem;
    const name = nameOf(problem);
    if (Object.hasOwn(flat, name)) continue;
    const message = wordProblem(problem, language);
    const error: OurError = { type: finding.code === "said" ? "server" : finding.code, message, worded: message };
    // Apps look for a list's own error under `root`, and for an object's on the object.
    const asSection =
      isContainer(field.node) && field.name && !field.node.widget ? { ...error, root: { ...error } } : error;
    flat[name] = { ...(originals.get(problem)?.error ?? asSection) };
  }
  return flat;
}

const shownProblems = (shownErrors: ShownErrors): Problem[] =>
  [...shownErrors.shown.keys()].flatMap(shownErrors.problemsAt);

/** The errors on screen, as react-hook-form would have them. */
export const shownFlatErrors = ({
  shownErrors,
  language,
}: {
  shownErrors: ShownErrors;
  language: Language;
}): FlatErrors => toFlatErrors(shownProblems(shownErrors), language);

function holdError(name: string, { type, message, types }: FieldError, root: Field, shownErrors: ShownErrors): void {
  const { field } = nearestByName(root, name);
  const problem: Problem = { field, finding: { code: "said", message: message ?? "" } };
  const below = !field.name ? name : name.startsWith(`${field.name}.`) ? name.slice(field.name.length + 1) : "";
  originals.set(problem, { below, error: { type, message, ...(types && { types }) } });
  shownErrors.hold(problem);
}

/** Takes in what `setError`, `clearErrors` or a field written by hand did to the errors. */
export function adoptErrors(errors: FlatErrors, root: Field, shownErrors: ShownErrors): void {
  const known = new Set<string>();
  for (const problem of shownProblems(shownErrors)) {
    const name = nameOf(problem);
    const error: OurError | undefined = errors[name];
    const original = originals.get(problem)?.error;
    if (original ? error && error.message === original.message : isOurs(error)) known.add(name);
    else shownErrors.dismiss(problem);
  }

  const revealed: Field[] = [];
  for (const [name, error] of Object.entries<OurError>(errors)) {
    if (known.has(name)) continue;
    const field = nearestByName(root, name).field;
    if (!isOurs(error)) holdError(name, error, root, shownErrors);
    else if (!shownErrors.hasSeen(field) && !name.endsWith(".root")) revealed.push(field);
  }
  for (const field of revealed) shownErrors.see(field);
  shownErrors.update(revealed);
}

/** Shows errors as they are worded, whatever the answers come to be, until their fields are edited. */
export function freezeErrors(errors: FlatErrors, root: Field, shownErrors: ShownErrors): void {
  for (const [name, error] of Object.entries(errors)) holdError(name, error, root, shownErrors);
}
