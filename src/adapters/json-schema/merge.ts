import { accepts } from "./check.js";
import { innerOf, partsOf, TYPES, type Rules, type Subschema } from "./keywords.js";

const butNull = <Item>(items: Item[], none: Item): Item[] =>
  items.length > 1 ? items.filter((each) => each !== none) : items;

/** What several schemas that all apply to one value say together. */
export class Merged {
  readonly schemas: readonly Subschema[];
  readonly parts: readonly Rules[];

  constructor(schemas: readonly Subschema[]) {
    this.schemas = schemas;
    this.parts = [...new Set(schemas.flatMap(partsOf))];
  }

  /** The outermost part's word for a keyword. */
  first<Value>(keyword: string): Value | undefined {
    return this.parts.find((part) => part[keyword] !== undefined)?.[keyword] as Value | undefined;
  }

  all<Value>(keyword: string): Value[] {
    return this.parts.flatMap((part) => (part[keyword] === undefined ? [] : [part[keyword] as Value]));
  }

  /** The values that every `enum` lists, and that the other keywords allow. `null` is left to `nullable`. */
  get values(): unknown[] | undefined {
    const values = this.first<unknown[]>("enum")?.filter(
      (value, index, all) => all.indexOf(value) === index && this.parts.every((part) => accepts(part, value)),
    );
    return values && butNull(values, null);
  }

  /** Whether it says, in any of the ways to say so, that the value can be `null`. */
  get nullable(): boolean {
    const saysSo = (part: Rules): unknown => part.orNull ?? (part.type?.includes("null") || part.enum?.includes(null));
    return this.parts.some(saysSo) && this.schemas.every((schema) => accepts(schema, null));
  }

  /** The types that are stated, or else those that the keywords are for. `undefined` is any. */
  get types(): string[] | undefined {
    const stated = this.all<string[]>("type");
    const allows = (types: string[], type: string): boolean =>
      types.includes(type) || (type === "integer" && types.includes("number"));
    if (stated.length) {
      const types = butNull(
        TYPES.filter((type) => stated.every((each) => allows(each, type))),
        "null",
      );
      return types.includes("number") ? types.filter((type) => type !== "integer") : types;
    }
    const keywords = this.parts.flatMap((part) => Object.keys(part).filter((key) => part[key] !== undefined));
    const [type] = IMPLIED.find(([, pattern]) => keywords.some((keyword) => pattern.test(keyword))) ?? [];
    return type ? [type] : undefined;
  }

  /** Each property's schemas, in the order that they are first named: a `$ref`'s before those beside it. */
  get properties(): Map<string, Subschema[]> {
    const found = new Map<string, Subschema[]>();
    const inOrder = (part: Rules): Rules[] => [
      ...innerOf(part).flatMap((inner) => (typeof inner === "object" ? inOrder(inner) : [])),
      part,
    ];
    for (const { properties = {} } of new Set(this.parts.flatMap(inOrder)))
      for (const [key, schema] of Object.entries(properties)) found.set(key, [schema, ...(found.get(key) ?? [])]);
    return found;
  }

  /** Those of the `declared` properties that it narrows to a list of values. */
  tagsAmong(declared: ReadonlyMap<string, unknown>): [string, Subschema[]][] {
    return [...this.properties].filter(([key, schemas]) => declared.has(key) && new Merged(schemas).values);
  }

  get required(): string[] {
    return this.all<string[]>("required").flat();
  }

  get unions(): Subschema[][] {
    return this.parts.flatMap(({ oneOf, anyOf, orNull }) =>
      (orNull === undefined ? [oneOf, anyOf] : []).filter((each) => each !== undefined),
    );
  }

  /** The keys that must be absent. */
  get forbidden(): string[] {
    /** The keys of which a test asks only that one is present. */
    const keysOf = (test: Subschema): string[] => {
      if (typeof test !== "object" || Object.values(test).filter((each) => each !== undefined).length > 2) return [];
      if (test.anyOf ?? test.allOf?.length === 1) return (test.anyOf ?? test.allOf)!.flatMap(keysOf);
      return test.required?.length === 1 ? test.required : [];
    };
    return [
      ...this.all<Subschema>("not").flatMap(keysOf),
      ...[...this.properties].flatMap(([key, all]) => (all.includes(false) ? key : [])),
    ];
  }
}

const IMPLIED: [string, RegExp][] = [
  ["object", /^(required|dependent.*|.*[pP]roperties)$/],
  ["array", /[iI]tems$/],
  ["string", /Length$|^(pattern|format|look)$/],
  ["number", /imum$|^multipleOf$/],
];
