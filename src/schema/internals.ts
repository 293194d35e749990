import type { $ZodType, $ZodTypes } from "zod/v4/core";

export type Def = $ZodTypes["_zod"]["def"];
export type DefOf<Type extends Def["type"]> = Extract<Def, { type: Type }>;

/** The union of what Zod's check definitions hold. */
export interface CheckDef {
  check: string;
  format?: string;
  minimum?: number;
  maximum?: number;
  length?: number;
  size?: number;
  value?: number | bigint | Date;
  inclusive?: boolean;
  mime?: string[];
  precision?: number | null;
  offset?: boolean;
  local?: boolean;
  path?: PropertyKey[];
  fn?: unknown;
  tx?: unknown;
  error?: unknown;
  pattern?: RegExp;
  when?: (payload: never) => boolean;
}

export interface Check {
  _zod: { def: CheckDef; check(payload: never): unknown };
}

export const defOf = (schema: $ZodType): Def => (schema as $ZodTypes)._zod.def;

export const defOfCheck = (check: { _zod: { def: object } }): CheckDef => check._zod.def as CheckDef;

/** The values of an enum or a literal, through any wrappers. */
export const acceptedValues = (schema: $ZodType): ReadonlySet<unknown> | undefined => schema._zod.values;

export const hasTrait = (schema: $ZodType, trait: string): boolean => schema._zod.traits.has(trait);

/** A schema's checks. `z.email()` and `z.int()` are their own first check, unlike `z.string().email()`. */
export function checksOf(schema: $ZodType): readonly Check[] {
  const checks = (schema._zod.def.checks ?? []) as unknown as Check[];
  return "check" in schema._zod.def ? [schema as unknown as Check, ...checks] : checks;
}

export const lazyInner = (schema: $ZodType): $ZodType => (schema._zod as unknown as { innerType: $ZodType }).innerType;

/** Facts that Zod keeps beside a definition. Copies made by `.refine()` and `.meta()` leave them on their parent. */
export function fromBag(schema: $ZodType | undefined, key: string): unknown {
  return schema && (schema._zod.bag[key] ?? fromBag(schema._zod.parent, key));
}

/** How each other kind of schema is known, and the entry that takes it. */
const OTHERS: [
  fits: (schema: Record<string, { vendor?: string } | undefined>) => unknown,
  kind: string,
  name: string,
  entry: string,
][] = [
  [(schema) => schema._def, "a Zod 3 schema", "fromZod3", "zod3"],
  [(schema) => schema.__isYupSchema__, "a Yup schema", "fromYup", "yup"],
  [(schema) => schema["~standard"]?.vendor === "valibot", "a Valibot schema", "fromValibot", "valibot"],
  [(schema) => schema["~standard"], "a Standard Schema", "fromStandardSchema", "standard-schema"],
  [(schema) => schema.openapi ?? schema.swagger, "an OpenAPI document", "fromOpenApi", "json-schema"],
  [(schema) => schema.$schema ?? schema.properties ?? schema.type, "a JSON Schema", "fromJsonSchema", "json-schema"],
];

export const isZod4 = (schema: unknown): schema is $ZodType =>
  typeof schema === "object" && schema !== null && "_zod" in schema;

export function assertZod4(schema: unknown, where: string): asserts schema is $ZodType {
  if (isZod4(schema)) return;
  const [, kind, name, entry] = OTHERS.find(([fits]) => fits(Object(schema) as never)) ?? [];
  throw new Error(
    kind
      ? `schemaform: ${where} is ${kind}. Pass it through ${name}, from "schemaform/${entry}".`
      : `schemaform: ${where} is not a Zod schema. Pass one such as z.object({ … }).`,
  );
}
