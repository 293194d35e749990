import * as z from "zod";

/** Long enough that a field still has its error after the keys that are measured. */
export const MIN_LENGTH = 30;
export const TOO_SHORT = "x";
export const COLUMNS = ["a", "b", "c", "d"];

export const namesOf = (count) => Array.from({ length: count }, (_, index) => `f${index}`);
export const newRow = () => Object.fromEntries(COLUMNS.map((column) => [column, TOO_SHORT]));

const shapeOf = (names) => Object.fromEntries(names.map((name) => [name, z.string().min(MIN_LENGTH)]));

/** `work` is `{ fields }` or `{ rows }`. */
export const schemaOf = ({ fields }) =>
  z.object(fields ? shapeOf(namesOf(fields)) : { rows: z.array(z.object(shapeOf(COLUMNS))) });

export const valuesOf = ({ fields, rows }) =>
  fields
    ? Object.fromEntries(namesOf(fields).map((name) => [name, TOO_SHORT]))
    : { rows: Array.from({ length: rows }, newRow) };
