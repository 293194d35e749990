import type { $ZodType } from "zod/v4/core";
import { describeSchema, type DescribeOptions } from "../../schema/describe.js";
import { quoted } from "../print/literal.js";
import { declarationsOf } from "../print/module.js";
import { printByHand } from "./by-hand.js";
import type { Printing } from "./printing.js";
import { printWithLayout } from "./with-layout.js";

/** The options of `printForm`. */
export interface PrintFormOptions<Schema extends $ZodType = $ZodType> extends Pick<DescribeOptions<Schema>, "fields"> {
  /**
   * `"layout"`, the default, is a `<SchemaForm>` with a `<SchemaField>` for each field. `"plain"` and `"shadcn"` are
   * react-hook-form alone, on native controls or on your `components/ui`.
   */
  style?: "layout" | "plain" | "shadcn";
  /** The component's name. Defaults to `MyForm`. */
  name?: string;
  /** The module and export to import the schema from. Without it, the schema is printed too, as `printSchema` does. */
  schemaImport?: { from: string; name: string };
  /** Called for each thing that the printed form cannot carry over. Defaults to `console.warn`. */
  onIgnored?(message: string): void;
}

/** Returns the source of a module that exports one form component, which takes `onSubmit` and `defaultValues`. */
export function printForm<Schema extends $ZodType>(schema: Schema, options: PrintFormOptions<Schema> = {}): string {
  const { style = "layout", name = "MyForm", schemaImport, fields = {}, onIgnored = console.warn } = options;
  const isName = (text: string): boolean => /^[\p{L}_$][\p{L}\d_$]*$/u.test(text);
  if (!["layout", "plain", "shadcn"].includes(style) || !isName(name) || !isName(schemaImport?.name ?? "schema"))
    throw new Error(
      'schemaform: printForm takes a `style` of "layout", "plain" or "shadcn", and names that are identifiers.',
    );

  const notes = new Set<string>();
  const printing: Printing = {
    root: describeSchema(schema, { fields }),
    name,
    note: ({ path }, message) => notes.add(`${path.join(".") || "The form"}: ${message}`),
  };
  const { imports, body } = style === "layout" ? printWithLayout(printing, fields) : printByHand(printing, style);
  const own = schemaImport
    ? { imports: [importOf(schemaImport)], lines: [] }
    : declarationsOf(schema, style !== "layout");
  const all = [...new Set([...imports, ...own.imports])];
  // Packages come first, then the app's aliases, then relative paths.
  const sourceOf = (line: string): string =>
    line
      .slice(line.lastIndexOf(" from ") + 7)
      .replace(/^@\//, "~")
      .replace(/^\./, "~~");
  all.sort((a, b) => (sourceOf(a) < sourceOf(b) ? -1 : 1));
  notes.forEach((note) => onIgnored(note));
  return `${['"use client";', all.join("\n"), ...own.lines, ...body].join("\n\n")}\n`;
}

const importOf = ({ from, name }: { from: string; name: string }): string =>
  `import ${name === "default" ? "schema" : name === "schema" ? "{ schema }" : `{ ${name} as schema }`} from ${quoted(from)};`;
