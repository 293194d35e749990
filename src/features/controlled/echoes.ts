import {
  givenAt,
  hasKeys,
  isBlankValue,
  isContainer,
  keyOfItem,
  looselySame,
  same,
  sameContent,
  snapshotOf,
  type Field,
  type FieldNode,
  type Plain,
  type Snapshot,
} from "../../feature-api/core.js";

/** Answers that `onValuesChange` was given, and that may come back as `values`. */
export interface Report {
  readonly snapshot: Snapshot;
  /** Counts the form's reports, from 1. */
  readonly number: number;
  /** Once something later has come back or been saved: when to stop waiting for this one. */
  expires?: number;
}

/** How `values` relate to what was reported. */
export type Hearing =
  /** `prompt` says that they came in the very render that the report caused. */
  { kind: "echo" | "altered"; report: Report; prompt: boolean } | { kind: "news" };

const REMEMBERED = 200;
/** Replies overtake each other by less than this. A parent that skips reports may later mean the same values anew. */
const GRACE = 3000;

const itemsIn = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) || value instanceof Set ? [...(value as unknown[])] : undefined;

/** What a value says of a field itself, apart from the fields in it: its answer, branch, or rows. */
function outlineOf(node: FieldNode, value: unknown): unknown {
  if (!isContainer(node) || isBlankValue(value)) return value;
  if (node.kind === "list") return itemsIn(value)?.map((item) => keyOfItem(node, { value: item }) ?? "");
  if (node.kind === "tuple") return itemsIn(value)?.length;
  const keys = value instanceof Map ? [...value.keys()] : Object.keys(value as object);
  if (node.kind === "record") return keys;
  return node.kind === "object" || (node.tag === undefined ? keys : givenAt(value as Plain, node.tag));
}

/**
 * What given values say of the edits in a report: whether one has come back, whether the place of one has changed in
 * any way, and whether one is missing. `before` are the values that they replace.
 */
function tally(
  { field, content, base, input, edited, parts }: Snapshot,
  given: unknown,
  before: unknown,
  found = { shown: false, changed: false, denied: false },
): typeof found {
  if (!edited) return found;
  const [rows, old] = [itemsIn(given), itemsIn(before)];
  if (!sameContent(field, content, base)) {
    const [ours, now, then] = [input, given, before].map((value) => outlineOf(field.node, value));
    const [agrees, changed] = [looselySame(now, ours), !looselySame(now, then)];
    // Somebody else may well have made the same pick, but hardly have typed the same text.
    found.shown ||= agrees && changed && !["boolean", "choice", "union"].includes(field.node.kind);
    found.changed ||= changed && (!rows || rows.length === itemsIn(input)?.length);
    found.denied ||= !agrees;
  }
  for (const [index, part] of parts.filter((each) => each.field !== field.keyField).entries()) {
    const { key } = part.field;
    const at = (value: unknown, items: unknown[] | undefined): unknown =>
      key === undefined ? value : items ? items[index] : hasKeys(value) ? givenAt(value, key) : undefined;
    const [now, then] = [at(given, rows), at(before, old)];
    // A parent may hand back only some of the keys.
    if (field.parent || now !== undefined || then !== undefined) tally(part, now, then, found);
  }
  return found;
}

/** Tells a parent that hands the form's own answers back from a server that has news. */
export class Echoes {
  private reports: Report[] = [];
  private count = 0;
  /** An answer that no save had carried has come back, so the parent is one that echoes. */
  private known = false;
  /** The report whose event is still being handled. */
  private fresh: Report | undefined;

  /** The number of the newest report. */
  get newest(): number {
    return this.count;
  }

  get isFresh(): boolean {
    return this.fresh !== undefined;
  }

  /** Values that come in the same render as an edit's report are an answer to it. After a load they may be the next load. */
  report(root: Field, ofEdit: boolean, tell: () => void): void {
    const report = { snapshot: snapshotOf(root), number: ++this.count };
    this.fresh = ofEdit ? report : undefined;
    this.reports = [...this.reports.slice(-REMEMBERED), report];
    tell();
    // Queued after the render that `tell` may have asked for.
    queueMicrotask(() => this.fresh === report && (this.fresh = undefined));
  }

  /** Starts the wait after which the reports up to this one are forgotten. */
  overtake(number: number): void {
    for (const report of this.reports) if (report.number <= number) report.expires ??= Date.now() + GRACE;
  }

  /** The server may answer the reports up to `saved`, so only their very equal is an echo of one. */
  hear(values: unknown, before: unknown, saved: number): Hearing {
    const { fresh } = this;
    this.reports = this.reports.filter(({ expires = Infinity }) => expires > Date.now());
    const equal = this.reports.filter(({ snapshot }) => same(snapshot.input, values));
    const echoed = fresh && equal.includes(fresh) ? fresh : equal[0];
    const prompt = fresh && (same(values, before) || tally(fresh.snapshot, values, before).changed) ? fresh : undefined;
    const report =
      echoed ??
      prompt ??
      this.reports.find(({ snapshot, number }) => {
        const { shown, denied } = tally(snapshot, values, before);
        return number > saved && shown && !denied;
      });
    if (!report) {
      // From a server, earlier answers that come after news are news again.
      if (!this.known) this.reports = [];
      return { kind: "news" };
    }

    this.known ||= report.number > saved;
    this.overtake((equal.at(-1) ?? report).number);
    // A parent that keeps up has no older report on its way.
    this.reports = this.reports.filter((other) => other !== report && (report !== fresh || other.number <= saved));
    if (report === fresh) this.fresh = undefined;
    return { kind: echoed ? "echo" : "altered", report, prompt: report === fresh };
  }
}
