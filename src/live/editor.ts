import { chooseBranch } from "../values/tree/branches.js";
import { markEdited, setBase, setRemoved, setValue, show } from "../values/tree/content.js";
import { assign, markUnreadable, setSection, typeText } from "../values/tree/edit.js";
import { createRow, load, openSection, readContent } from "../values/tree/load.js";
import { put } from "../values/tree/put.js";
import { addRow, changeRows, moveRow, removeRow } from "../values/tree/rows.js";
import { markGiven, merge } from "./merge.js";
import { setOwnMeta } from "./retarget.js";

/** Every operation that changes a field. A form's gate hands them to a write, and nothing else can reach them. */
export const EDITOR = {
  assign,
  typeText,
  markUnreadable,
  setSection,
  chooseBranch,
  put,
  addRow,
  removeRow,
  moveRow,
  createRow,
  changeRows,
  setOwnMeta,
  // The parts that those are made of, for laying one set of values over another.
  load,
  merge,
  show,
  readContent,
  setValue,
  setBase,
  setRemoved,
  markEdited,
  markGiven,
  openSection,
};

export type Editor = typeof EDITOR;
