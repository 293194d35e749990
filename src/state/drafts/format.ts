import { isPlain } from "../../values/plain.js";

/*
 * The stored form of a draft, which docs/drafts.md describes. Every later release must open what this one stores: a
 * change needs a new version, a migration in `readDraft` and a stored sample among the tests.
 */

export const DRAFT_VERSION = 1;

/** One field. Values are tagged JSON. */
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
  rows?: Entry[];
  /** A record row's key. */
  key?: Entry;
  /** Where a row was among those that the app loaded. */
  from?: number;
  /** The value of a union's chosen branch. */
  chosen?: unknown;
  /** Each branch that was opened, with its value. */
  branches?: [unknown, Entry][];
  /** An optional section that was removed, or a list that is null. */
  absent?: true;
}

export interface Draft {
  version: typeof DRAFT_VERSION;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** The index of a wizard's open step. */
  step?: number;
  root: Entry;
}

export type DraftReading = { kind: "draft"; draft: Draft } | { kind: "none" | "newer" | "corrupt" };

export function readDraft(stored: string | null | undefined): DraftReading {
  if (stored === null || stored === undefined) return { kind: "none" };
  try {
    const draft: unknown = JSON.parse(stored);
    if (!isPlain(draft) || typeof draft.version !== "number") return { kind: "corrupt" };
    if (draft.version > DRAFT_VERSION) return { kind: "newer" };
    const whole = draft.version === DRAFT_VERSION && typeof draft.savedAt === "number" && isPlain(draft.root);
    return whole ? { kind: "draft", draft: draft as unknown as Draft } : { kind: "corrupt" };
  } catch {
    return { kind: "corrupt" };
  }
}
