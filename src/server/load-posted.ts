import { nodesAtKey } from "../schema/lookup.js";
import {
  canBeAbsent,
  fixedCount,
  isContainer,
  isUnseen,
  itemNodeOf,
  rowNodeOf,
  type FieldNode,
  type RecordNode,
  type UnionNode,
} from "../schema/nodes.js";
import { hasKeys, same } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import { blankValue, isBlank } from "../values/tree/blank.js";
import { chooseBranch } from "../values/tree/branches.js";
import { markEdited, setValue } from "../values/tree/content.js";
import { assign, setSection } from "../values/tree/edit.js";
import { branchOf, variantsOf, writable, type Field } from "../values/tree/field.js";
import { pathOf } from "../values/tree/find.js";
import { inputOf } from "../values/tree/input.js";
import { createRow, load } from "../values/tree/load.js";
import { CHOICE, KEYS, unescapeKey } from "../values/tree/names.js";
import { changeRows } from "../values/tree/rows.js";
import { isSecret } from "../values/tree/secrets.js";
import { echoedAs } from "../values/wire/echo.js";
import { EXTRAS } from "../values/wire/note.js";
import { readPosted, unifyBreaks } from "../values/wire/posted-text.js";
import type { Meter } from "./limits.js";
import { Posted, type Post } from "./posted.js";

const NOTHING = new Posted();

/** What was posted for a child. A form that we did not render writes a key such as `db.host` as it is. */
function postedFor(child: Field, posted: Posted): Posted {
  const unescaped = (): Posted | undefined =>
    child.key
      ?.split(/[.[\]]+/)
      .filter(Boolean)
      .reduce<Posted | undefined>((at, segment) => at?.children.get(segment), posted);
  return posted.children.get(child.segment) ?? (child.key ? unescaped() : undefined) ?? NOTHING;
}

/** A new row is so, and need not be loaded twice. */
const isEmptySection = ({ key, present, given, defaulted }: Field): boolean =>
  key !== undefined && present && !given && !defaulted;

/** What is posted replaces a section's default, though a union's tag stays. */
function emptySection(field: Field): void {
  const constants = field.children.flatMap(({ node, key, value }) =>
    node.kind === "constant" && field.present && (!node.optional || field.key === undefined) ? [[key, value]] : [],
  );
  load(field, Object.fromEntries(constants));
}

/** Fills fields in from a post, as a person would have. It follows the schema, so a name that is not in it is never looked at. */
export class PostLoader {
  private readonly meter: Meter;
  private readonly whole: boolean;
  /** A browser has posted our page by itself. */
  private readonly native: boolean;

  constructor(meter: Meter, { whole, locale }: Post) {
    this.meter = meter;
    this.whole = whole;
    this.native = !whole && locale !== undefined;
  }

  load(field: Field, posted: Posted): void {
    const shown = posted.showedDefault && field.defaulted ? { input: inputOf(field) } : undefined;
    this.fill(field, posted);
    if (shown && same(shown.input, inputOf(field))) load(field, undefined);
  }

  private fill(field: Field, posted: Posted): void {
    const { node } = field;
    if (!isContainer(node)) return this.loadLeaf(field, posted);
    if (node.kind === "union") return this.loadUnion(field, node, posted);
    if (posted.exact) load(field, posted.exact.value);
    if (node.kind === "object") this.loadObject(field, posted);
    else if (node.kind === "record") this.loadRecord(field, node, posted);
    else this.loadRows(field, posted);
  }

  private loadLeaf(field: Field, { values, exact }: Posted, owner?: FieldNode): void {
    const { node } = field;
    const last = values.at(-1);
    const asShown = typeof last === "string" && unifyBreaks(last) === exact?.shown;
    if (this.native && typeof last === "string" && node.kind !== "constant") {
      // With no control of ours, it came from a button or an input of the app's, which speaks for this post alone.
      if (exact?.shown === null || isUnseen(node)) echoedAs.set(field, undefined);
      // The page must not come back with the old secret in place of a new one.
      else if (exact && isSecret(field) && !(asShown && last)) echoedAs.set(field, "");
    }
    if (exact && (last === undefined || asShown)) return load(field, exact.value);
    // The note tells that there was a saved value, which a blank now clears.
    if (field.base.source !== exact?.value) writable(field).base = { ...field.base, source: exact?.value };

    if (last === undefined) {
      const unticked =
        !this.whole &&
        (node.widget === "checkbox" || node.widget === "switch") &&
        !isUnseen(node) &&
        !node.meta.disabled;
      if (unticked && !isBlank(field)) assign(field, node.kind === "boolean" ? false : undefined);
      return;
    }
    // A hidden "false" before a checkbox is an old idiom. Of any other two answers, neither can be preferred.
    if (node.kind !== "boolean" && values.some((value) => value !== last))
      setValue(field, [...values], undefined, node.kind === "custom" ? undefined : "text");
    else if (typeof last !== "string") assign(field, last);
    else {
      if (node.widget === "json") this.meter.measureJson(last);
      const reading = readPosted(node, last, field.tree.region, owner, node.kind === "date" ? exact?.value : undefined);
      if (reading.kind === "value" && typeof reading.value === "object" && node.widget === "json")
        this.meter.measureRead(reading.value, node.path.length, field.name.length);
      if (reading.kind === "unreadable") setValue(field, last, last, reading.reason);
      else if (reading.kind === "value") setValue(field, reading.value, last);
      else if (node.kind !== "constant" || node.nullable) setValue(field, blankValue(node, field.given), last);
    }
    markEdited(field);
  }

  private loadObject(field: Field, posted: Posted): void {
    const anything = posted.children.size > 0;
    if (!anything && (this.whole || !field.present || isUnseen(field.node))) return;
    if (anything && !isEmptySection(field)) emptySection(field);
    const varying = field.children.filter(({ node }) => variantsOf(node));
    for (const child of field.children)
      if (!variantsOf(child.node)) this.load(child, child.key === undefined ? posted : postedFor(child, posted));
    // These go last, so that their text is read as the type that the others call for.
    for (const child of varying) {
      variantsOf(child.node)?.update(child);
      this.load(child, postedFor(child, posted));
    }

    const extras = posted.children.get(EXTRAS)?.exact?.value;
    if (hasKeys(extras)) writable(field).extras = extras;
    if (
      canBeAbsent(field.node) &&
      !this.whole &&
      !hasKeys(posted.exact?.value) &&
      field.children.every((child) => isBlank(child) || child.defaulted)
    )
      setSection(field, false);
  }

  private loadUnion(field: Field, node: UnionNode, posted: Posted): void {
    const chooser = field.children[0]!;
    const answer = postedFor(chooser, posted);
    const text = answer.values.at(-1);
    if (posted.exact && !answer.exact && !text) return load(field, posted.exact.value);

    const reading = typeof text === "string" ? readPosted(node.chooser, text, field.tree.region) : undefined;
    if (answer.exact && (text === undefined || text === answer.exact.shown)) this.choose(field, answer.exact.value);
    else if (reading) this.choose(field, reading.kind === "value" ? reading.value : undefined);
    else if (node.chooser.widget === "switch" && !this.whole && (field.present || posted.children.size))
      this.choose(field, false);
    else if (node.tag === undefined && posted !== NOTHING) this.choose(field, likeliestBranch(node, posted));
    if (reading?.kind === "unreadable") setValue(chooser, text, undefined, "type");

    const branch = branchOf(field);
    if (branch) this.load(branch, posted);
  }

  private choose(union: Field, value: unknown): void {
    union.known?.clear();
    chooseBranch(union, value, false);
    markEdited(union);
  }

  private loadRows(field: Field, posted: Posted): void {
    const { node } = field;
    const item = rowNodeOf(node);
    const numbered = [...posted.children]
      .filter(([segment]) => /^\d+$/.test(segment))
      .sort(([a], [b]) => Number(a) - Number(b));
    this.meter.check("maxRows", Number(numbered.at(-1)?.[0] ?? -1) + 1);
    // Checkboxes, a file input and `tags[]` post one name for every row.
    const repeated = posted.values.filter((value) => value !== "" || !node.widget || node.widget === "checkboxes");
    const unticked =
      node.widget === "checkboxes" &&
      !this.whole &&
      posted.exact?.shown !== null &&
      !isUnseen(node) &&
      !node.meta.disabled &&
      field.children.length > 0;
    if (!numbered.length && !repeated.length && !unticked) return;

    const noted = new Set(field.children.map((row) => anyText(row.value)));
    const fixed = fixedCount(node);
    const further = numbered.filter(([segment]) => Number(segment) >= fixed).map(([, row]) => row);
    const unnumbered = repeated.map((value) => Object.assign(new Posted(), { values: [value] }));
    // A body parser makes the same array of `at[0]` and `at[1]` as of one name twice.
    const positions = numbered.length ? [] : unnumbered.splice(0, fixed);
    for (const row of unnumbered) further.push(row);
    this.meter.add("maxRows", further.length);
    const kept = posted.exact && !numbered.length && node.widget !== "checkboxes" ? field.children : [];
    if (node.kind === "tuple") load(field, []);

    const rows = item ? further.map(() => createRow(field, item, undefined)) : [];
    changeRows(field, [...(node.kind === "tuple" ? field.children : kept), ...rows]);
    field.children
      .slice(0, fixed)
      .forEach((position, index) => this.load(position, positions[index] ?? postedFor(position, posted)));
    rows.forEach((row, index) =>
      repeated.length && !isContainer(row.node)
        ? this.loadLeaf(row, further[index]!, node)
        : this.load(row, further[index]!),
    );
    // Boxes that are ticked as they were give the list as it was, in its own order.
    const ticked = new Set(rows.map((row) => anyText(row.value)));
    if (posted.exact?.shown === "" && ticked.size === noted.size && [...ticked].every((value) => noted.has(value)))
      load(field, posted.exact.value);
  }

  private loadRecord(field: Field, node: RecordNode, posted: Posted): void {
    const keys = posted.children.get(KEYS);
    const segments = [...new Set([...(keys?.children.keys() ?? []), ...posted.children.keys()])].filter(
      (segment) => segment !== KEYS && segment !== CHOICE,
    );
    if (!segments.length) return;
    this.meter.add("maxRows", segments.length);

    // A key that is typed becomes part of every name under it.
    const prefix = pathOf(field).join(".").length;
    const rows = segments.map((segment) => {
      const row = createRow(field, itemNodeOf(node, unescapeKey(segment)), undefined);
      const keyField = row.keyField!;
      const { values = [], exact } = keys?.children.get(segment) ?? {};
      const typed = typeof values[0] === "string" ? values[0] : undefined;
      const text = typed ?? unescapeKey(segment);
      this.meter.checkName(prefix + Math.max(typed?.length ?? 0, anyText(exact?.value).length));
      const reading = readPosted(keyField.node, text, field.tree.region);
      if (exact && (typed === undefined || typed === exact.shown)) load(keyField, exact.value);
      else if (reading.kind === "unreadable") setValue(keyField, text, text, reading.reason);
      else load(keyField, reading.kind === "value" ? reading.value : typed === undefined ? text : undefined);
      return row;
    });
    changeRows(field, rows);
    for (const row of rows) variantsOf(row.node)?.update(row);
    rows.forEach((row, index) => this.load(row, posted.children.get(segments[index]!) ?? NOTHING));
  }
}

/** For a post that does not say which branch of an untagged union it means: the one with most of its names. */
function likeliestBranch({ branches }: UnionNode, { children, values }: Posted): unknown {
  const keys = [...children].flatMap(([key, child]) =>
    child.children.size || child.values.some((value) => value !== "") ? unescapeKey(key) : [],
  );
  const scores = branches.map(({ node }) =>
    isContainer(node)
      ? keys.filter((key) => nodesAtKey(node, key).length).length + (node.kind === "list" && values.length > 1 ? 2 : 0)
      : Math.min(values.length, 1),
  );
  const best = Math.max(...scores);
  return best ? branches[scores.indexOf(best)]?.value : undefined;
}
