import type { Language } from "../messages/language.js";
import { isContainer } from "../schema/nodes.js";
import type { Problem } from "../validation/problem.js";
import type { SubmitFailure } from "../validation/replies.js";
import { wordProblems } from "../validation/wording.js";
import { isPlain } from "../values/objects.js";
import type { Field } from "../values/tree/field.js";
import { unescapeKey } from "../values/tree/names.js";
import { echoOf } from "../values/wire/echo.js";

/** A message may quote its answer, or list keys, of any length. */
const MAX_MESSAGE = 1000;
/** Characters of JSON. */
const MAX_ECHO = 256 * 1024;

/** A field's name with its keys as they are. A repeated key of a record keeps its escaped name, which alone tells it from the first. */
const nameOf = (field: Field): string =>
  field.name
    .split(".")
    .map((segment) => (/%002e~\d+$/.test(segment) ? segment : unescapeKey(segment) || segment))
    .join(".");

/** Words the first problems, and says how many more there are. */
export function describeProblems(
  problems: readonly Problem[],
  maxErrors = 100,
  language: Language,
): Pick<SubmitFailure, "message" | "fieldErrors"> {
  const byField = new Map<Field, Problem[]>();
  for (const problem of problems) {
    const own = byField.get(problem.field);
    // A control shows only the first thing to fix.
    if (!own) byField.set(problem.field, [problem]);
    else if (isContainer(problem.field.node)) own.push(problem);
  }

  const byName = new Map<string, string[]>();
  let room = maxErrors;
  for (const [field, own] of byField) {
    const listed = own.slice(0, Math.max(room, 0));
    room -= own.length;
    if (!listed.length) continue;
    const name = nameOf(field);
    const messages = wordProblems(listed, language).map((text) =>
      text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE)}…` : text,
    );
    byName.set(name, [...new Set([...(byName.get(name) ?? []), ...messages])]);
  }
  const more = room < 0 ? [language.messages.moreErrors((-room).toLocaleString(language.locale))] : [];
  const message = [...(byName.get("") ?? []), ...more].join(" ");
  byName.delete("");
  return { ...(message && { message }), ...(byName.size && { fieldErrors: Object.fromEntries(byName) }) };
}

/** The answers to send back. Where they are too many the largest are left out, each whole, so that none comes back cut. */
export function boundedEcho(root: Field): unknown {
  const echo = echoOf(root);
  const sizeOf = (value: unknown): number => JSON.stringify(value)?.length ?? 0;
  if (!isPlain(echo) || root.node.kind === "record") return sizeOf(echo) > MAX_ECHO ? undefined : echo;
  let room = MAX_ECHO;
  const sizes = Object.entries(echo).map((entry) => ({ key: entry[0], size: sizeOf(entry) }));
  for (const { key, size } of sizes.sort((a, b) => a.size - b.size)) if ((room -= size) < 0) delete echo[key];
  return echo;
}
