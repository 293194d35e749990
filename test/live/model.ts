/*
 * What docs/guides/saved-data.md promises, for one order, written without the library. Every row has a token that the form
 * never sees, so the model always knows which record is which. A cell is "title", "by", a branch's key, or "<token>.name".
 */
export const BRANCHES = { card: "holder", cash: "till" };
export const COLUMNS = ["name", "size"];

export class Model {
  base = new Map();
  edits = new Map();
  /** The tokens that the app has given, in order. */
  listed = [];
  added = new Set();
  removed = new Set();
  moved = false;
  ids = new Map();
  save;

  constructor(record) {
    for (const key of Object.values(BRANCHES)) this.base.set(key, "");
    this.receive(record);
  }

  value = (cell) => this.edits.get(cell) ?? this.base.get(cell) ?? "";
  rows = () => [...new Set([...this.listed, ...this.added])].filter((token) => !this.removed.has(token));
  cells = () => [
    "title",
    "note",
    "by",
    BRANCHES[this.value("by")],
    ...this.rows().flatMap((token) => COLUMNS.map((key) => `${token}.${key}`)),
  ];
  isEdited = (token) =>
    COLUMNS.some(
      (key) => this.edits.has(`${token}.${key}`) && this.value(`${token}.${key}`) !== this.base.get(`${token}.${key}`),
    );

  /** An edit that equals its base has ended, unless a running save carries that cell. */
  tidy() {
    for (const [cell, value] of this.edits)
      if (value === (this.base.get(cell) ?? "") && !this.save?.sent.has(cell)) this.edits.delete(cell);
  }

  edit(cell, value) {
    this.edits.set(cell, value);
    this.tidy();
  }

  remove(token) {
    const isKnown = this.listed.includes(token) || this.save?.added.has(token);
    this.added.delete(token);
    if (isKnown) this.removed.add(token);
  }

  receive({ title, note, pay, rows }) {
    const shown = this.value("by");
    const branchEdited = this.value(BRANCHES[shown]) !== (this.base.get(BRANCHES[shown]) ?? "");
    if (shown && pay.by !== shown && branchEdited) this.edits.set("by", shown);
    const tokens = rows.map(({ token }) => token);
    for (const token of this.listed)
      if (!tokens.includes(token) && !this.removed.has(token) && this.isEdited(token)) this.added.add(token);
    for (const token of tokens) this.added.delete(token);
    for (const token of this.removed)
      if (!tokens.includes(token) && !this.save?.added.has(token)) this.removed.delete(token);
    this.listed = tokens;

    for (const [cell, value] of Object.entries({ title, note, ...pay })) this.base.set(cell, value);
    for (const row of rows) {
      this.ids.set(row.token, row.id);
      for (const key of COLUMNS) this.base.set(`${row.token}.${key}`, row[key]);
    }
    this.tidy();
  }

  beginSave() {
    const edited = this.cells().filter((cell) => this.edits.has(cell));
    this.save = {
      sent: new Map(edited.map((cell) => [cell, this.value(cell)])),
      was: new Map(this.base),
      added: new Set(this.added),
      removed: new Set(this.removed),
      /** Values have arrived that were read after the server stored it. */
      answered: false,
    };
  }

  endSave(succeeded) {
    const { sent, was, added, removed, answered } = this.save;
    this.save = undefined;
    if (succeeded) {
      const shown = this.value("by");
      for (const [cell, value] of sent) {
        if (this.base.get(cell) === was.get(cell)) this.base.set(cell, value);
        if (this.edits.get(cell) === value) this.edits.delete(cell);
      }
      if (this.edits.has(BRANCHES[shown])) this.edits.set("by", shown);
      if (!answered) {
        this.listed = [...new Set([...this.listed, ...added])].filter((token) => !removed.has(token));
        for (const token of added) this.added.delete(token);
        for (const token of removed) this.removed.delete(token);
      }
    }
    // A base that came to equal an edit while its save ran may have been an optimistic one.
    for (const [cell, value] of succeeded ? [] : sent)
      if (this.base.get(cell) === value) this.base.set(cell, was.get(cell));
    for (const token of this.removed) if (!this.listed.includes(token)) this.removed.delete(token);
    this.tidy();
  }
}
