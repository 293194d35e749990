import { isPlain } from "../../feature-api/core.js";

/*
 * The stored form of a draft, which docs/architecture.md describes. Every later release must open what this one stores: a
 * change needs a new version, a migration in `readDraft` and a stored sample among the tests.
 */

export const DRAFT_VERSION = 2;

/** One field's edits. Values are tagged JSON. */
export interface Entry {
  /** A leaf's input, or the blank that an absent container stands for. */
  value?: unknown;
  /** A leaf's text, as typed. */
  text?: string;
  /** The text could not be read as a value. */
  unread?: true;
  /** An object's fields, by key. */
  fields?: Record<string, Entry>;
  /** The unions that an object is intersected with. */
  unions?: (Entry | null)[];
  /** Keys of a loose object that have no field. */
  extras?: unknown;
  /** A list's rows as the app had given them, to know them by. Without it, the app had given none. */
  listed?: { value?: unknown; key?: unknown }[];
  /** The rows on screen, in order. */
  rows?: Entry[];
  /** The rows are the whole list, and each is stored whole. */
  whole?: true;
  /** A record row's key. */
  key?: Entry;
  /** A row's place in `listed`. */
  from?: number;
  /** Names a row that was added, so that two tabs take it for one. */
  added?: string;
  /** What a row, branch or section started with, if it is not among the app's values. */
  was?: { value?: unknown; key?: unknown };
  /** The value of a union's chosen branch, if that was chosen here or holds an edit. */
  chosen?: unknown;
  /** Each branch that was opened, with its value. */
  branches?: [unknown, Entry][];
  /** An optional section that was removed, or a list that is null. */
  absent?: true;
  /** An optional section that was added. */
  opened?: true;
}

export interface Draft {
  version: typeof DRAFT_VERSION;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** The index of a wizard's open step. */
  step?: number;
  /** The first step with an answer that a draft cannot keep. */
  lost?: number;
  root: Entry;
}

/** Version 1 stored every list whole, and had no other way to say that a section is there. */
function fromVersion1(entry: Entry): Entry {
  const { fields, unions, rows, branches } = entry;
  return {
    ...entry,
    fields: fields && Object.fromEntries(Object.entries(fields).map(([key, inner]) => [key, fromVersion1(inner)])),
    unions: unions?.map((inner) => inner && fromVersion1(inner)),
    branches: branches?.map(([value, inner]) => [value, fromVersion1(inner)]),
    ...(rows && { rows: rows.map(fromVersion1), whole: true }),
    ...((fields ?? rows) && !entry.absent && { opened: true }),
  };
}

export type DraftReading = { kind: "draft"; draft: Draft } | { kind: "none" | "newer" | "corrupt" };

export function readDraft(stored: string | null | undefined): DraftReading {
  if (stored === null || stored === undefined) return { kind: "none" };
  try {
    const draft: unknown = JSON.parse(stored);
    if (!isPlain(draft) || typeof draft.version !== "number") return { kind: "corrupt" };
    if (draft.version > DRAFT_VERSION) return { kind: "newer" };
    const { version, savedAt, root } = draft;
    if (![1, DRAFT_VERSION].includes(version) || typeof savedAt !== "number" || !isPlain(root))
      return { kind: "corrupt" };
    return {
      kind: "draft",
      draft: { ...draft, version: DRAFT_VERSION, savedAt, root: version === 1 ? fromVersion1(root) : root },
    };
  } catch {
    return { kind: "corrupt" };
  }
}
