import { accepts } from "./check.js";
import { partsOf, TYPES, type Rules, type Subschema } from "./keywords.js";

/** What several schemas that all apply to one value say together. */
export class Merged {
  readonly parts: readonly Rules[];

  constructor(schemas: readonly Subschema[]) {
    this.parts = [...new Set(schemas.flatMap(partsOf))];
  }

  /** The outermost part's word for a keyword. */
  first<Value>(keyword: string): Value | undefined {
    return this.parts.find((part) => part[keyword] !== undefined)?.[keyword] as Value | undefined;
  }

  all<Value>(keyword: string): Value[] {
    return this.parts.flatMap((part) => (part[keyword] === undefined ? [] : [part[keyword] as Value]));
  }

  /** The values that every `enum` lists, and that the other keywords allow. */
  get values(): unknown[] | undefined {
    return this.first<unknown[]>("enum")?.filter(
      (value, index, all) => all.indexOf(value) === index && this.parts.every((part) => accepts(part, value)),
    );
  }

  /** The types that are stated, or else those that the keywords are for. `undefined` is any. */
  get types(): string[] | undefined {
    const stated = this.all<string[]>("type");
    const allows = (types: string[], type: string): boolean =>
      types.includes(type) || (type === "integer" && types.includes("number"));
    if (stated.length) {
      const types = TYPES.filter((type) => stated.every((each) => allows(each, type)));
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
      ...(part.allOf ?? []).flatMap((inner) => (typeof inner === "object" ? inOrder(inner) : [])),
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
    return [...this.all<Subschema[]>("oneOf"), ...this.all<Subschema[]>("anyOf")];
  }
}

const IMPLIED: [string, RegExp][] = [
  ["object", /^(required|dependent.*|.*[pP]roperties)$/],
  ["array", /[iI]tems$/],
  ["string", /Length$|^(pattern|format|look)$/],
  ["number", /imum$|^multipleOf$/],
];
