import * as z from "zod/v4";
import type { $ZodType } from "zod/v4/core";
import { defOf, fromBag, hasTrait, type Def, type DefOf } from "../../schema/internals.js";
import { fixedKeysOf, stringboolOf } from "../../schema/zod-versions.js";
import { same } from "../../values/objects.js";
import { bracketed, literal, Unprintable } from "./literal.js";
import { call, paramsOf, sameCode } from "./params.js";

/** How a type prints the schemas in it. */
export interface Parts {
  /** `key` is added to the path that an error names. */
  part(schema: $ZodType, key?: string): string;
  /** One entry of an object's shape. */
  field(schema: $ZodType, key: string): string;
  /** The inside of a `z.lazy`. */
  deferred(): string;
  /** Leaves out what is in `formRegistry`, so that the source imports nothing of ours. */
  standalone?: boolean;
}

type Printer<Type extends Def["type"]> = (def: DefOf<Type>, parts: Parts, schema: $ZodType) => string;

const zod = (name: string, args: string[], def: object, said: string[]): string =>
  call(`z.${name}`, [...args, ...paramsOf(def, said)]);

const plain = (def: Def): string =>
  zod(`${"coerce" in def && def.coerce ? "coerce." : ""}${def.type}`, [], def, ["coerce"]);

const wrapper = (def: Def & { innerType: $ZodType }, parts: Parts): string =>
  parts.part(def.innerType) + call(`.${def.type}`, paramsOf(def, ["innerType"]));

function withDefault(def: DefOf<"default" | "prefault">, parts: Parts): string {
  const value: unknown = def.defaultValue;
  // Zod hides whether a default is a function. Only one that is gives two readings that differ, or two Dates.
  if (value instanceof Date ? value !== def.defaultValue : !same(value, def.defaultValue))
    throw new Unprintable("a default that is a function");
  return parts.part(def.innerType) + call(`.${def.type}`, [literal(value)]);
}

function stringbool(def: DefOf<"pipe">, schema: $ZodType): string {
  const usual = new Map(Object.entries(stringboolOf(z.stringbool())!));
  const settings = Object.entries(stringboolOf(schema)!).filter(([key, value]) => !same(value, usual.get(key)));
  return zod("stringbool", [], { ...Object.fromEntries(settings), error: def.error }, []);
}

const refused = (what: string) => (): never => {
  throw new Unprintable(what);
};

export const PRINTERS: { [Type in Def["type"]]: Printer<Type> } = {
  string: plain,
  number: plain,
  bigint: plain,
  boolean: plain,
  date: plain,
  file: plain,
  symbol: plain,
  null: plain,
  undefined: plain,
  void: plain,
  nan: plain,
  never: plain,
  any: plain,
  unknown: plain,
  literal: (def) => zod("literal", [literal(def.values.length === 1 ? def.values[0] : def.values)], def, ["values"]),
  enum(def) {
    const listed = Object.entries(def.entries).every(([key, value]) => key === value);
    return zod("enum", [literal(listed ? Object.keys(def.entries) : def.entries)], def, ["entries"]);
  },
  template_literal(def, parts) {
    const pieces = def.parts.map((piece) => (typeof piece === "object" && piece ? parts.part(piece) : literal(piece)));
    return zod("templateLiteral", [bracketed("[", pieces)], def, ["parts"]);
  },

  object(def, parts) {
    const fields = Object.entries(def.shape).map(([key, schema]) => parts.field(schema, key));
    const rest = def.catchall && parts.part(def.catchall, "*");
    const name = rest === "z.never()" ? "strictObject" : rest === "z.unknown()" ? "looseObject" : "object";
    const object = zod(name, [bracketed("{", fields, true)], def, ["shape", "catchall"]);
    return rest && name === "object" ? object + call(".catchall", [rest]) : object;
  },
  array: (def, parts) => zod("array", [parts.part(def.element, "*")], def, ["element"]),
  set: (def, parts) => zod("set", [parts.part(def.valueType, "*")], def, ["valueType"]),
  tuple(def, parts) {
    const items = def.items.map((item, index) => parts.part(item, String(index)));
    return zod("tuple", [bracketed("[", items), ...(def.rest ? [parts.part(def.rest, "*")] : [])], def, [
      "items",
      "rest",
    ]);
  },
  record(def, parts) {
    const name = fixedKeysOf(def)?.partial ? "partialRecord" : def.mode === "loose" ? "looseRecord" : "record";
    const said = ["keyType", "valueType", "partial", "mode"];
    // The oldest Zod 4 writes a partial record as one whose key may also be `never`.
    const key = parts.part(def.keyType).replace(/^z\.union\(\[\s*(.*),\s*z\.never\(\),?\s*\]\)$/s, "$1");
    return zod(name, [key, parts.part(def.valueType, "*")], def, said);
  },
  map: (def, parts) =>
    zod("map", [parts.part(def.keyType), parts.part(def.valueType, "*")], def, ["keyType", "valueType"]),
  union(def, parts) {
    const options = bracketed(
      "[",
      def.options.map((option) => parts.part(option)),
    );
    const said = ["options", "discriminator", "inclusive"];
    if ("discriminator" in def) return zod("discriminatedUnion", [literal(def.discriminator), options], def, said);
    return zod(def.inclusive === false ? "xor" : "union", [options], def, said);
  },
  intersection: (def, parts) => call("z.intersection", [parts.part(def.left), parts.part(def.right)]),
  lazy: (_, parts) => parts.deferred(),

  optional: (def, parts, schema) =>
    hasTrait(schema, "$ZodExactOptional") ? `${parts.part(def.innerType)}.exactOptional()` : wrapper(def, parts),
  nullable: wrapper,
  nonoptional: wrapper,
  readonly: wrapper,
  success: (def, parts) => call("z.success", [parts.part(def.innerType)]),
  promise: (def, parts) => call("z.promise", [parts.part(def.innerType)]),
  default: withDefault,
  prefault: withDefault,
  catch(def, parts) {
    const model = defOf(z.string().catch("")) as DefOf<"catch">;
    if (!sameCode(def.catchValue, model.catchValue)) throw new Unprintable("a catch that is a function");
    return parts.part(def.innerType) + call(".catch", [literal(def.catchValue(undefined as never))]);
  },
  pipe(def, parts, schema) {
    if (stringboolOf(schema)) return stringbool(def, schema);
    if (def.transform) throw new Unprintable("a codec");
    return parts.part(def.in) + call(".pipe", [parts.part(def.out)]);
  },
  custom(def, _, schema) {
    const type = fromBag(schema, "Class") as { name: string } | undefined;
    if (!type || (globalThis as Record<string, unknown>)[type.name] !== type) throw new Unprintable("a custom type");
    // `instanceof` takes no bare message.
    const params = paramsOf(def, ["fn", "abort"])
      .filter((text) => text !== `"Input not instance of ${type.name}"`)
      .map((text) => (text.startsWith("{") ? text : `{ error: ${text} }`));
    return call("z.instanceof", [type.name, ...params]);
  },
  transform: refused("a transform"),
  function: refused("a function"),
};
