import type { Attribute, Block, Field, Model, Type, Value } from "@mrleebo/prisma-ast";
import * as z from "zod/v4";
import { Fault, MAX_DEPTH, TOO_DEEP } from "./parsed.js";
import { getSchema } from "./prisma-parser.js";
import type { DataFile, Part } from "./source.js";

const TOKENS = /"(?:[^"\\\n]|\\(?:["\\/bfnrt]|u[\da-f]{4}))*"|\/\/.*|\/\*[^]*?(?:\*\/|$)|[ \t]+|[^\w\n@.?,:=-]/giu;

/** The parser takes ASCII names alone, so other letters go through it under a code. */
const encoded = (letter: string): string => `U${letter.codePointAt(0)!.toString(16)}_U`;
const decoded = (name: string): string =>
  name.replace(/U([\da-f]+)_U/g, (_, code: string) => String.fromCodePoint(parseInt(code, 16)));

/** The parser skips characters that it does not know, stalls on an open string, and trips on block comments and trailing spaces. */
function prepared(text: string): string {
  let depth = 0;
  return text
    .replace(TOKENS, (token, offset: number) => {
      if (token.startsWith("/*")) return token.replace(/[^\n]/g, "") || " ";
      if (/^[ \t]/.test(token) || (token.length > 1 && /^["/]/.test(token))) return token;
      if (/\p{L}|\p{N}/u.test(token)) return encoded(token);
      if (!"{}[]()".includes(token))
        throw new Fault(
          text,
          offset,
          token === '"'
            ? "this string has no closing quote, or a wrong escape. Correct it"
            : `${JSON.stringify(token)} is not part of Prisma's syntax. Remove it`,
        );
      if ((depth += "{[(".includes(token) ? 1 : -1) > MAX_DEPTH) throw new Fault(text, offset, TOO_DEEP);
      return token;
    })
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n");
}

function blocksOf(text: string): Block[] {
  const source = prepared(text);
  try {
    return getSchema(`${source}\n`).list;
  } catch (error) {
    const { startLine, image } = (error as { token?: { startLine: number; image: string } }).token ?? {};
    const line = startLine || source.trimEnd().split("\n").length;
    const offset =
      text
        .split("\n")
        .slice(0, line - 1)
        .join("\n").length + Number(line > 1);
    const found = image?.trim() ? `"${decoded(image).slice(0, 30)}" is not expected here` : "something is missing here";
    throw new Fault(text, offset, `${found}. Run "prisma validate" to see why`);
  }
}

const attribute = ({ attributes = [] }: Field, name: RegExp, group?: string): Attribute | undefined =>
  attributes.find((each) => name.test(each.name) && each.group === group);

/** The first argument that has no name, or has the name "value". */
function argumentOf(attribute: Attribute | undefined): Value | undefined {
  const values =
    attribute?.args?.map(({ value }) => value as Value & { type?: string; key?: string; value?: Value }) ?? [];
  const found = values.find((each) => each.type !== "keyValue" || each.key === "value");
  return found?.type === "keyValue" ? found.value : found;
}

type Scalar = [schema: (field: Field) => z.ZodType, read: (source: string) => unknown];

const SCALARS: Record<string, Scalar> = {
  String: [stringOf, JSON.parse],
  Boolean: [() => z.boolean(), (source) => source === "true"],
  Int: [() => z.int(), Number],
  BigInt: [() => z.bigint(), (source) => BigInt(source.replaceAll('"', ""))],
  Float: [() => z.number(), Number],
  Decimal: [decimalOf, (source) => Number(source.replaceAll('"', ""))],
  DateTime: [() => z.date(), (source) => new Date(JSON.parse(source) as string)],
  Json: [() => z.unknown(), (source) => JSON.parse(JSON.parse(source) as string) as unknown],
};

function stringOf(field: Field): z.ZodType {
  if (attribute(field, /^(Uuid|UniqueIdentifier)$/, "db")) return z.uuid();
  const max = Number(argumentOf(attribute(field, /^(N?(Var)?Char|String)$/, "db")));
  const mayBeEmpty = field.optional || argumentOf(attribute(field, /^default$/)) === '""';
  const text = mayBeEmpty ? z.string() : z.string().min(1);
  return max > 0 ? text.max(max) : text;
}

/** The database would round away the digits that its column has no room for. Past these sizes, a number has none to lose. */
function decimalOf(field: Field): z.ZodType {
  const [precision = Infinity, scale = 0] =
    attribute(field, /^Decimal$/, "db")?.args?.map(({ value }) => Number(value)) ?? [];
  const limit = 10 ** (precision - scale);
  const number = limit <= 1e15 ? z.number().gt(-limit).lt(limit) : z.number();
  return precision < Infinity && scale <= 6 ? number.multipleOf(Number(`1e-${scale}`)) : number;
}

/** Prisma has a time of day as a `Date`, which in a form would ask for a day too. */
const isTime = (field: Field): boolean => attribute(field, /^Time(tz)?$/, "db") !== undefined;
const TIME: Scalar = [
  () => z.iso.time(),
  (source) => new Date(JSON.parse(source) as string).toISOString().slice(11, 19),
];

function widgetOf(field: Field): string | undefined {
  if (field.fieldType === "Json") return "json";
  if (field.array || isTime(field)) return undefined;
  if (field.fieldType === "DateTime") return attribute(field, /^Date$/, "db") ? undefined : "datetime";
  return attribute(field, /^(Medium|Long|N)?Text$/, "db") && "textarea";
}

function whyLeftOut(type: Field["fieldType"], block: Block | undefined): string {
  if (typeof type !== "string") return "a form has no input for an Unsupported type";
  return block || type === "Bytes"
    ? `a form has no input for the type ${decoded(type)}`
    : `${decoded(type)} is not defined in this file. If it is an enum, copy it here`;
}

/** What a user fills in of a model, in the model's order. */
function objectOf(
  model: Model | Type,
  blocks: readonly Block[],
  notes: string[],
  above: readonly Block[] = [],
): z.ZodType {
  const shape: [string, z.ZodType][] = [];
  let comments: string[] = [];
  for (const field of model.properties ?? []) {
    const said = [
      ...comments,
      ...(field.type === "comment" ? [field.text] : field.type === "field" && field.comment ? [field.comment] : []),
    ];
    comments = field.type === "comment" ? said : [];
    if (field.type !== "field") continue;
    const { fieldType: type } = field;
    const name = decoded(field.name);
    const given = argumentOf(attribute(field, /^default$/)) as string | { type: string; args?: string[] } | undefined;
    const block = blocks.find(
      (each) => "name" in each && each.name === type && each.type !== "generator" && each.type !== "datasource",
    );
    const isGenerated = typeof given === "object" && given.type === "function";
    if (
      isGenerated ||
      attribute(field, /^(updatedAt|ignore|relation)$/) ||
      block?.type === "model" ||
      block?.type === "view"
    )
      continue;

    const [scalar, read = decoded] = isTime(field)
      ? TIME
      : typeof type === "string" && Object.hasOwn(SCALARS, type)
        ? SCALARS[type]!
        : [];
    const members =
      block?.type === "enum"
        ? (block.enumerators ?? []).flatMap((each) => (each.type === "enumerator" ? decoded(each.name) : []))
        : [];
    const isNested = block?.type === "type" && !above.includes(block) && above.length < 6;
    let schema = isNested
      ? objectOf(block, blocks, notes, [...above, block])
      : members.length
        ? z.enum(members)
        : scalar?.(field);
    const at = `${decoded(model.name)}.${name}`;
    if (!schema) {
      notes.push(`${at} is left out, because ${whyLeftOut(type, block)}.`);
      continue;
    }
    if (isTime(field))
      notes.push(`${at} is a time, as text. Give it to Prisma as new Date("1970-01-01T" + time + "Z").`);
    if (field.array) schema = z.array(schema);
    if (field.optional) schema = schema.nullable();
    try {
      if (given !== undefined)
        schema = schema.default(typeof given === "string" ? read(given) : (given.args ?? []).map((each) => read(each)));
    } catch {
      throw new Error(`The default of ${at} is not of its type. Correct it.`);
    }
    if (field.optional && given === undefined) schema = schema.optional();
    const description = said.flatMap((line) => (line.startsWith("///") ? line.slice(3).trim() : [])).join(" ");
    const widget = widgetOf(field);
    shape.push([
      name,
      description || widget ? schema.meta({ ...(description && { description }), ...(widget && { widget }) }) : schema,
    ]);
  }
  return z.object(Object.fromEntries(shape));
}

/** Reads the models of a Prisma schema. */
export function readPrisma(text: string): DataFile {
  const blocks = blocksOf(text);
  const parts = blocks
    .filter((block) => block.type === "model")
    .map((model): Part => ({
      kind: "model",
      name: decoded(model.name),
      read() {
        const notes: string[] = [];
        return { schema: objectOf(model, blocks, notes), notes };
      },
    }));
  if (!parts.length) throw new Error("This Prisma schema has no model. Pass the file that has yours.");
  return { format: "Prisma", parts };
}
