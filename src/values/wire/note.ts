import type { FieldNode } from "../../schema/nodes.js";
import { RESERVED } from "../tree/names.js";

/*
 * How answers are posted. Each has its dotted name and its text, as any server expects. One more entry, the note, says
 * how to read that text and carries what text cannot: null, an empty list, a time of day behind a date, a hidden id.
 */

export const NOTE = `${RESERVED}form`;
/** Where files that sit inside a noted value are posted. */
export const NOTED_FILES = `${RESERVED}files`;
/** The segment under which an object's undeclared keys are noted. */
export const EXTRAS = `${RESERVED}extras`;
export const CAPTCHA = "g-recaptcha-response";

export interface Note {
  /** Everything that has a value was posted, so a missing checkbox is absent rather than unticked. */
  whole?: boolean;
  locale?: string;
  timeZone?: string;
  /** By name: the text that was shown, and the tagged value to use unless other text is posted. */
  exact?: Record<string, [shown: string | null, value: unknown]>;
  /** Names that showed the schema's default. That is output, so it must not be transformed if it comes back as it was. */
  defaults?: string[];
  /** How many files were posted, since a body parser may have put them elsewhere. */
  files?: number;
}

/** What is noted for a container that is present but posts nothing. */
export const emptyOf = (node: FieldNode): unknown => (node.kind === "list" || node.kind === "tuple" ? [] : {});
