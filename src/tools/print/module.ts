import type { $ZodType } from "zod/v4/core";
import { assertZod4, checksOf, lazyInner } from "../../schema/internals.js";
import { capitalize, wordsOf } from "../../schema/words.js";
import { indented, property } from "./literal.js";
import { printMetadata, printOne } from "./one-schema.js";
import { survey } from "./survey.js";
import type { Parts } from "./types.js";

/** Declares the schemas that need a name, each before the one that uses it. */
class Declarations {
  readonly lines: string[] = [];
  private readonly constants: ReadonlySet<$ZodType>;
  private readonly standalone: boolean;
  private readonly names = new Map<$ZodType, string>();
  private readonly taken = new Set<string>();
  private readonly declared = new Set<$ZodType>();
  /** What was just printed uses a constant that has no value yet, so it must be put off by a getter or a `z.lazy`. */
  private early = false;

  constructor(constants: ReadonlySet<$ZodType>, standalone: boolean) {
    this.standalone = standalone;
    this.constants = constants;
  }

  private nameAfter(key: string): string {
    const words = wordsOf(key).filter((word) => /^[a-z][a-z\d]*$/i.test(word));
    const stem = [...words, "schema"].map((word, index) => (index ? capitalize(word) : word.toLowerCase())).join("");
    let name = stem;
    for (let nth = 2; this.taken.has(name); nth++) name = stem + nth;
    this.taken.add(name);
    return name;
  }

  /** Prints something, and wraps it if it has to be put off. */
  private guarded(print: () => string, later: (source: string) => string, now = (source: string) => source): string {
    const outer = this.early;
    this.early = false;
    const source = print();
    const wrap = this.early ? later : now;
    this.early = outer;
    return wrap(source);
  }

  private partsOf(owner: $ZodType, ownKey: string): Parts {
    return {
      standalone: this.standalone,
      part: (schema) => this.use(schema, ownKey),
      field: (schema, key) =>
        this.guarded(
          () => this.use(schema, key),
          (source) => `get ${property(key)}() {\n${indented(`return ${source};`)}\n}`,
          (source) => `${property(key)}: ${source}`,
        ),
      // TypeScript infers a type through a getter but not through `z.lazy`, so one that adds nothing is left out.
      deferred: () => {
        const inner = (): string => this.use(lazyInner(owner), ownKey);
        return checksOf(owner).length || printMetadata(owner, this.standalone)
          ? this.guarded(inner, lazy, lazy)
          : inner();
      },
    };
  }

  private use(schema: $ZodType, key: string): string {
    if (!this.constants.has(schema) && !this.names.has(schema)) return printOne(schema, this.partsOf(schema, key));
    if (!this.names.has(schema)) this.declare(schema, key);
    this.early ||= !this.declared.has(schema);
    return this.names.get(schema)!;
  }

  declare(schema: $ZodType, key: string): void {
    const name = this.nameAfter(key);
    this.names.set(schema, name);
    this.lines.push(`const ${name} = ${this.guarded(() => printOne(schema, this.partsOf(schema, key)), lazy)};`);
    this.declared.add(schema);
  }
}

const lazy = (source: string): string => `z.lazy(() => ${source})`;

/** A schema's imports and constants, of which the last is `schema`. */
export function declarationsOf(schema: $ZodType, standalone: boolean): { imports: string[]; lines: string[] } {
  const { constants, usesFormRegistry } = survey(schema, standalone);
  const declarations = new Declarations(constants, standalone);
  declarations.declare(schema, "");
  const registry = usesFormRegistry ? ['import { formRegistry } from "schemaform/core";'] : [];
  return { imports: [...registry, 'import * as z from "zod";'], lines: declarations.lines };
}

/**
 * Returns the source of a module that exports `schema`. It throws for a function, such as a refinement, and names its
 * path.
 */
export function printSchema(schema: $ZodType): string {
  assertZod4(schema, "`schema`");
  const { imports, lines } = declarationsOf(schema, false);
  return `${[imports.join("\n"), ...lines.slice(0, -1), `export ${lines.at(-1)}`].join("\n\n")}\n`;
}
