export const MAX_DEPTH = 32;

/** A fault in the text, at a line that the editor can mark. */
export class Fault extends Error {
  line: number;

  constructor(text: string, offset: number, cause: string) {
    super(`${placeIn(text, offset)}: ${cause}.`);
    this.line = text.slice(0, offset).split("\n").length;
  }
}

export function placeIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `Line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

export const TOO_DEEP = `this is nested deeper than the limit of ${MAX_DEPTH} levels`;

/** A part of JSON or YAML. A scalar has its `source`, which says more than its value does. */
export type Part = { offset: number } & (
  { entries: [Part, Part][] } | { items: Part[] } | { value: unknown; source: string }
);

export interface Parsed {
  value: unknown;
  /** The same, but a number written as 20.00 has a fraction, for the sake of what is inferred from it. */
  likeness: unknown;
  /** How many scalars it holds. */
  count: number;
  /** What was read in a way that the writer may not expect. */
  notes: string[];
}

const MAX_NOTES = 50;

export function toParsed(text: string, root: Part): Parsed {
  const notes: string[] = [];
  const note = (part: Part, words: string): unknown =>
    notes.length < MAX_NOTES && notes.push(`${placeIn(text, part.offset)}: ${words}.`);
  let count = 0;

  function read(part: Part): [value: unknown, likeness: unknown] {
    if ("items" in part) {
      const items = part.items.map(read);
      return [items.map(([value]) => value), items.map(([, likeness]) => likeness)];
    }
    if ("entries" in part) {
      const entries = new Map<string, [unknown, unknown]>();
      for (const [key, inner] of part.entries) {
        if (!("value" in key)) throw new Fault(text, key.offset, "a key must be text");
        const name = typeof key.value === "string" ? key.value : key.source;
        if (entries.has(name)) note(key, `the key “${name}” is repeated, and only its last value counts`);
        entries.set(name, read(inner));
      }
      return [0, 1].map((side) => Object.fromEntries([...entries].map(([key, both]) => [key, both[side]]))) as never;
    }
    const { value, source } = part;
    count++;
    if (typeof value !== "number") return [value, value];
    if (!Number.isFinite(value)) throw new Fault(text, part.offset, `${source} is no number that JSON can hold`);
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER)
      note(part, "this number is too large to hold exactly. Put it in quotes");
    else if (/^(\+|-?0[\dxo])/.test(source))
      note(part, `${source} is read as the number ${value}. Put it in quotes if it is text`);
    return [value, source.includes(".") ? 0.5 : value];
  }
  const [value, likeness] = read(root);
  return { value, likeness, count, notes };
}
