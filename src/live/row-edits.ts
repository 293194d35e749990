import { getOrMake } from "../values/objects.js";
import type { Field } from "../values/tree/field.js";

/** How one list of rows differs from another. */
export interface RowEdits<Row = Field> {
  added: Set<Row>;
  removed: Set<Row>;
  moved: Set<Row>;
}

/** The fewest rows whose moving explains the order: those outside a longest run that keeps its old order. */
function movedRows<Row>(places: ReadonlyMap<Row, number>, rows: readonly Row[]): Set<Row> {
  const tails: Row[] = [];
  const previous = new Map<Row, Row | undefined>();
  for (const row of rows) {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places.get(tails[middle]!)! < places.get(row)!) low = middle + 1;
      else high = middle;
    }
    previous.set(row, tails[low - 1]);
    tails[low] = row;
  }
  const moved = new Set(rows);
  for (let row = tails.at(-1); row !== undefined; row = previous.get(row)) moved.delete(row);
  return moved;
}

export function rowEdits<Row>(before: readonly Row[], after: readonly Row[]): RowEdits<Row> {
  const places = new Map(before.map((row, index) => [row, index]));
  const kept = new Set(after);
  return {
    added: new Set(after.filter((row) => !places.has(row))),
    removed: new Set(before.filter((row) => !kept.has(row))),
    moved: movedRows(
      places,
      after.filter((row) => places.has(row)),
    ),
  };
}

/**
 * Lays the edits that made `ours` over `theirs`. A row that was added or moved, or that they have dropped and `stays`
 * picks, keeps its place after the row before it. Rows that were added at the end stay at the end.
 */
export function mergeRows<Row>(
  ours: readonly Row[],
  theirs: readonly Row[],
  { added, removed, moved }: RowEdits<Row>,
  stays: (row: Row) => boolean = () => false,
): Row[] {
  const listed = new Set(theirs);
  const end = ours.findLastIndex((row) => !added.has(row) || listed.has(row)) + 1;
  const after = new Map<Row | undefined, Row[]>();
  let anchor: Row | undefined;
  for (const row of ours.slice(0, end)) {
    if (listed.has(row) && !moved.has(row)) anchor = row;
    else if (listed.has(row) || added.has(row) || stays(row)) getOrMake(after, anchor, () => []).push(row);
  }
  const others = theirs.filter((row) => !removed.has(row) && !moved.has(row));
  return [
    ...(after.get(undefined) ?? []),
    ...others.flatMap((row) => [row, ...(after.get(row) ?? [])]),
    ...ours.slice(end),
  ];
}
