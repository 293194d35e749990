import { nodesAtKey } from "../../schema/lookup.js";
import { isContainer, isUnseen, rowNodeOf, type FieldNode } from "../../schema/nodes.js";
import { hasKeys, type Plain } from "../objects.js";
import { anyText } from "../text/text.js";
import type { Field } from "./field.js";
import type { Item } from "./load.js";
import { givenAt, unescapeKey } from "./names.js";

/** A row that an item may turn out to be. */
export interface Candidate<Row> {
  row: Row;
  /** The keys that it has gone by, the surest first. */
  keys: readonly (string | undefined)[];
  /** What it has held. Called only for a row that no key finds. */
  values(): readonly unknown[];
  /**
   * - `listed`: it is among the rows that the items follow on from, so its place counts.
   * - `sent`: it is new, and a save has carried it, so it may come back tidied.
   * - `new`: nobody has been told of it, so only its equal can be it.
   */
  standing: "listed" | "sent" | "new";
  /** The person has removed it, so whatever it is taken for goes too. */
  removed: boolean;
}

export const rowKeysOf = ({ meta }: FieldNode): string[] => (meta.rowKey ? [meta.rowKey] : ["id", "_id", "uuid"]);

/** Which key of a row's value names its record. */
export const rowKeyIn = (list: FieldNode, value: unknown): string | undefined =>
  hasKeys(value) ? rowKeysOf(list).find((name) => anyText(givenAt(value, name)) !== "") : undefined;

export function keyOfItem(list: FieldNode, { key, value }: Item): string | undefined {
  if (list.kind === "record") return anyText(key);
  const name = rowKeyIn(list, value);
  return name && anyText(givenAt(value as Plain, name));
}

/** A row as a candidate, by each way of reading it. A listed row that the first reading finds a key in is that record alone. */
export function candidateOf(
  row: Field,
  standing: Candidate<Field>["standing"],
  readings: readonly ((field: Field) => unknown)[],
): Candidate<Field> {
  const values = readings.map((read) => read(row));
  const keys = readings.map((read, index) =>
    keyOfItem(row.parent!.node, { value: values[index], key: row.keyField && read(row.keyField) }),
  );
  return { row, standing, removed: row.removed, keys, values: () => values };
}

/** A value's answers as text, by path. With `nodes`, only those that a person can see. */
function partsOf(
  value: unknown,
  nodes?: readonly FieldNode[],
  path = "",
  parts = new Map<string, string>(),
): Map<string, string> {
  const keyed = hasKeys(value) || value instanceof Map;
  if (keyed || Array.isArray(value) || value instanceof Set) {
    const entries = value instanceof Map ? [...value] : Object.entries(keyed ? value : [...(value as unknown[])]);
    for (const [key, inner] of entries) {
      const name = unescapeKey(anyText(key));
      const below = nodes?.flatMap((node) => nodesAtKey(node, name)).filter((node) => !isUnseen(node));
      // Without the schema to follow there has to be a limit, since a value from an ORM may hold itself.
      if (below ? below.length : path.split(".").length < 4) partsOf(inner, below, `${path}.${name}`, parts);
    }
  } else if (value !== false && anyText(value)) parts.set(path, anyText(value));
  return parts;
}

/** Text without what servers tidy: case, spaces and punctuation. */
const looseWords = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** How much of `ours`, by length, is found in `theirs`. */
function likeness(ours: Map<string, string>, theirs: Map<string, string>): number {
  let [found, all] = [0, 0];
  for (const [path, text] of ours) {
    const words = new Set(looseWords(theirs.get(path) ?? ""));
    all += text.length;
    if (words.size && looseWords(text).every((word) => words.has(word))) found += text.length;
  }
  return all && found / all;
}

/** So many items are looked at for each row, which keeps the work in line with the list. */
const TRIED = 8;

/** Items by some text of theirs. One that has been matched drops out when it is next met. */
class Index {
  private readonly items = new Map<string, Set<number>>();

  add(text: string, item: number): void {
    this.items.set(text, (this.items.get(text) ?? new Set<number>()).add(item));
  }

  count = (text: string): number => this.items.get(text)?.size ?? 0;

  free(text: string, taken: readonly unknown[]): number[] {
    const found: number[] = [];
    for (const item of this.items.get(text) ?? []) {
      if (taken[item] !== undefined) this.items.get(text)!.delete(item);
      else if (found.push(item) === TRIED) break;
    }
    return found;
  }
}

/** For each item, the row that it is: by key, then by equal content, then by like content, then by place. */
export function matchRows<Row>(
  { node }: Field,
  items: readonly Item[],
  candidates: readonly Candidate<Row>[],
): (Row | undefined)[] {
  const rows = new Array<Row | undefined>(items.length).fill(undefined);
  const places = new Map<Candidate<Row>, number>();
  const keys = items.map((item) => keyOfItem(node, item));
  const isOpen = (): boolean => places.size < Math.min(items.length, candidates.length);
  const pass = (find: (candidate: Candidate<Row>, index: number) => number | undefined): void => {
    for (const [index, candidate] of candidates.entries()) {
      const item = places.has(candidate) || !isOpen() ? undefined : find(candidate, index);
      if (item === undefined) continue;
      rows[item] = candidate.row;
      places.set(candidate, item);
    }
  };
  const indexOf = (texts: (item: number) => Iterable<string>): Index => {
    const index = new Index();
    for (const item of items.keys())
      if (rows[item] === undefined && isOpen()) for (const text of texts(item)) index.add(text, item);
    return index;
  };

  const byKey = indexOf((item) => (keys[item] === undefined ? [] : [keys[item]]));
  for (const nth of [0, 1, 2])
    pass(({ keys }) => (keys[nth] === undefined ? undefined : byKey.free(keys[nth], rows)[0]));
  if (!isOpen() || node.kind === "record") return rows;

  /** Two keys that differ are two records, unless ours was never the app's. */
  const mayBe = ({ standing, keys: [own] }: Candidate<Row>, item: number): boolean =>
    item < items.length &&
    rows[item] === undefined &&
    (standing !== "listed" || own === undefined || keys[item] === undefined);
  const seen = (value: unknown): Map<string, string> => {
    const parts = partsOf(value, [rowNodeOf(node)!]);
    parts.delete(`.${rowKeyIn(node, value)}`);
    return parts;
  };
  for (const partsIn of [(value: unknown) => partsOf(value), seen]) {
    const textOf = (value: unknown): string =>
      [...partsIn(value)]
        .map((part) => JSON.stringify(part))
        .sort()
        .join();
    const texts = items.map(({ value }, item) => (rows[item] === undefined && isOpen() ? textOf(value) : undefined));
    const byText = indexOf((item) => [texts[item]!]);
    // Of rows that are all alike, each is the one in its own place.
    pass((candidate, index) =>
      mayBe(candidate, index) && candidate.standing === "listed" && textOf(candidate.values()[0]) === texts[index]
        ? index
        : undefined,
    );
    pass((candidate) =>
      candidate
        .values()
        .map(textOf)
        // A blank new row is not somebody else's blank record.
        .flatMap((text) =>
          byText.free(text, rows).filter((item) => text || candidate.standing !== "new" || keys[item] === undefined),
        )
        .find((item) => mayBe(candidate, item)),
    );
  }
  // A tick, a tag or a file is its content.
  if (!isOpen() || (node.widget && !isContainer(rowNodeOf(node)!))) return rows;

  const parts = items.map(({ value }, item) => (rows[item] === undefined ? seen(value) : new Map<string, string>()));
  const terms = (of: Map<string, string>): string[] =>
    [...of].map(([path, text]) => `${path} ${looseWords(text).join()}`);
  const byPart = indexOf((item) => ["", ...terms(parts[item]!)]);
  pass((candidate) => {
    if (candidate.standing === "new") return undefined;
    const scores = candidate
      .values()
      .map(seen)
      .flatMap((own) => {
        const [rarest = ""] = terms(own)
          .filter(byPart.count)
          .sort((a, b) => byPart.count(a) - byPart.count(b));
        return byPart
          .free(rarest, rows)
          .filter((item) => mayBe(candidate, item))
          .map((item) => ({ item, score: likeness(own, parts[item]!) }));
      });
    const [best, ...others] = scores.sort((a, b) => b.score - a.score);
    const clear =
      best && best.score > 0.5 && !others.some(({ item, score }) => item !== best.item && score === best.score);
    return clear || (best?.score === 1 && candidate.standing === "sent") ? best.item : undefined;
  });

  // A row's place is after the one that was before it.
  const keyless = keys.every((key) => key === undefined);
  let next = 0;
  for (const candidate of candidates) {
    const fits = candidate.standing === "listed" && (keyless || candidate.keys[0] === undefined);
    if (places.has(candidate)) next = places.get(candidate)! + 1;
    else if (fits && mayBe(candidate, next)) {
      // A place alone is too little to delete somebody's answer by.
      const alike = (): boolean => candidate.values().some((value) => likeness(seen(value), parts[next]!) > 0);
      if (!candidate.removed || alike()) rows[next] = candidate.row;
      next++;
    }
  }
  return rows;
}
