import { isPlain } from "../values/objects.js";
import type { Region } from "../values/tree/field.js";
import { CAPTCHA, NOTE, NOTED_FILES, type Note } from "../values/wire/note.js";
import { fromTagged } from "../values/wire/tagged-json.js";
import { Refusal, type Meter } from "./limits.js";

/** What was posted under one name and the names below it. Maps keep a name such as `__proto__` harmless. */
export class Posted {
  readonly values: (string | Blob)[] = [];
  readonly children = new Map<string, Posted>();
  /** From the note. */
  exact: { shown: string | null; value: unknown } | undefined;
  showedDefault = false;

  at(segments: readonly string[], meter: Meter): Posted {
    return segments.reduce<Posted>((parent, segment) => {
      let child = parent.children.get(segment);
      if (!child) {
        meter.spend(0.5);
        parent.children.set(segment, (child = new Posted()));
      }
      return child;
    }, this);
  }
}

/** A value that a parser has typed already. As text it would be read in the form's locale, in which 1.125 may be 1125. */
export class Exact {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

export type PostEntry = readonly [name: string, value: string | Blob | Exact];

export interface Post extends Partial<Region> {
  root: Posted;
  whole: boolean;
  captchaToken: unknown;
}

/** `items[0][price]` and `tags[]`, as other forms write them, mean the same as dots. */
function segmentsOf(name: string, meter: Meter): string[] {
  meter.checkName(name.length);
  const segments = name.split(/[.[\]]+/, meter.limits.maxDepth + 3).filter(Boolean);
  meter.check("maxDepth", segments.length);
  return segments;
}

/** A noted value is written with its name, its text and its type. */
const NOTE_OVERHEAD = 4;

function readNote(text: string, post: Post, files: readonly unknown[], fileCount: number, meter: Meter): void {
  meter.measureJson(text, NOTE_OVERHEAD);
  try {
    const { whole, locale, timeZone, exact = {}, defaults = [], files: sent = 0 } = JSON.parse(text) as Note;
    if (
      !isPlain(exact) ||
      [locale, timeZone].some((part) => part !== undefined && !(typeof part === "string" && part.length < 100))
    )
      throw new TypeError();
    new Intl.DateTimeFormat(locale, { timeZone });
    if (sent > fileCount) throw meter.missing("filesMissing");
    Object.assign(post, { whole: whole === true, locale, timeZone });
    meter.check("maxEntries", defaults.length);
    for (const name of defaults) post.root.at(segmentsOf(name, meter), meter).showedDefault = true;
    for (const [name, [shown, tagged]] of Object.entries(exact)) {
      const segments = segmentsOf(name, meter);
      const value = fromTagged(tagged, (index) => files[Number(index)]);
      const posted = post.root.at(segments, meter);
      // A scalar that also has an entry of its own has been counted.
      if (!posted.values.length || (typeof value === "object" && value !== null && !(value instanceof Date)))
        meter.measure(value, segments.length, name.length);
      posted.exact = { shown, value };
    }
  } catch (error) {
    throw error instanceof Refusal ? error : meter.malformed("a schemaform post");
  }
}

export function readEntries(entries: Iterable<PostEntry>, meter: Meter): Post {
  const post: Post = { root: new Posted(), whole: false, captchaToken: undefined };
  const files: unknown[] = [];
  let fileCount = 0;
  let note: string | Blob | undefined;
  for (const [name, value] of entries) {
    if (value instanceof Exact) {
      meter.add("maxEntries", 1);
      post.root.at(segmentsOf(name, meter), meter).exact = { shown: null, value: value.value };
      continue;
    }
    meter.add("maxBytes", name.length + (typeof value === "string" ? value.length : value.size));
    if (typeof value !== "string") fileCount++;
    if (name === NOTE) note = value;
    else if (name === CAPTCHA) post.captchaToken = value;
    else if (name === NOTED_FILES) files.push(value);
    else if (!name.startsWith("$ACTION_")) {
      meter.add("maxEntries", 1);
      const segments = segmentsOf(name, meter);
      // A file input with nothing chosen posts an empty file that has no name.
      const isNothing =
        typeof value !== "string" && !value.size && ["", "undefined", "blob"].includes((value as File).name ?? "");
      if (segments.length && !isNothing) post.root.at(segments, meter).values.push(value);
    }
  }
  if (typeof note === "string") readNote(note, post, files, fileCount, meter);
  return post;
}
