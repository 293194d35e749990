import type { $ZodType, input } from "zod/v4/core";
import type { Answers, FieldMeta } from "./meta.js";

/** Values that have no parts of their own. */
export type Atom =
  string | number | bigint | boolean | symbol | null | undefined | Date | Blob | ((...args: never[]) => unknown);

/** A value in which every key, at any depth, may be missing. */
export type DeepPartial<Value> = Value extends Atom
  ? Value
  : Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? Value
    : unknown extends Value
      ? Value
      : Value extends readonly (infer Item)[]
        ? readonly DeepPartial<Item>[]
        : { [Key in keyof Value]?: DeepPartial<Value[Key]> };

/** One key and everything under it. Past eight levels any path is accepted, which keeps recursive schemas cheap. */
export type PathsUnder<Key extends string, Value, Row extends string, Depth extends unknown[]> = Value extends Atom
  ? Key
  : unknown extends Value
    ? Key | `${Key}.${string}`
    : Depth["length"] extends 8
      ? Key | `${Key}.${string}`
      : Key | `${Key}.${PathsOf<Value, Row, [...Depth, 0]>}`;

/** The dotted paths in a value, with `Row` in the place of each row. */
export type PathsOf<Value, Row extends string, Depth extends unknown[] = []> = Value extends Atom
  ? never
  : Value extends readonly (infer Item)[]
    ? number extends Value["length"]
      ? PathsUnder<Row, Item, Row, Depth> | (keyof Value & `${number}`)
      : { [Key in keyof Value & `${number}`]: PathsUnder<Key, Value[Key], Row, Depth> }[keyof Value & `${number}`]
    : Value extends ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>
      ? PathsUnder<Row, Item, Row, Depth>
      : string extends keyof Value
        ? | PathsUnder<Row extends "*" ? Row : string, Value[string & keyof Value], Row, Depth>
          | DeclaredPaths<Value, Row, Depth>
        : number extends keyof Value
          ? PathsUnder<Row, Value[number & keyof Value], Row, Depth>
          : { [Key in keyof Value & (string | number)]-?: PathsUnder<`${Key}`, Value[Key], Row, Depth> }[keyof Value &
              (string | number)];

/** The paths under the keys that a loose object declares beside its index signature. */
export type DeclaredPaths<Value, Row extends string, Depth extends unknown[]> = PathsOf<
  { [Key in keyof Value as string extends Key ? never : number extends Key ? never : Key]: Value[Key] },
  Row,
  Depth
>;

/** A path in a schema, with `*` for a row: `"items.*.price"`. */
export type FieldPath<Schema extends $ZodType> =
  unknown extends input<Schema> ? string : PathsOf<input<Schema>, "*"> & string;

/** The form's values while it is being filled in. */
export type FormValues<Schema extends $ZodType> = unknown extends input<Schema> ? Answers : DeepPartial<input<Schema>>;

/** The type of the `fields` prop: metadata by path. The empty path is the form itself. */
export type FieldOverrides<Schema extends $ZodType> = {
  readonly [Path in FieldPath<Schema> | ""]?: FieldMeta<FormValues<Schema>>;
};

/** A dotted name in a schema, with a number or a key for a row: `"items.0.price"`. */
export type FieldName<Schema extends $ZodType> =
  unknown extends input<Schema>
    ? string
    : [input<Schema>] extends [readonly unknown[]]
      ? PathsOf<{ items: input<Schema> }, `${number}`>
      : PathsOf<input<Schema>, `${number}`> & string;

/** The type of the value at a dotted name. */
export type ValueAt<Value, Name extends string> = unknown extends Value
  ? unknown
  : Value extends Atom
    ? never
    : Name extends keyof Value
      ? Value[Name]
      : Name extends `${infer Key}.${infer Rest}`
        ? ValueAt<ValueAt<Value, Key>, Rest>
        : Value extends readonly (infer Item)[] | ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>
          ? Name extends "items"
            ? Value
            : Item
          : never;
