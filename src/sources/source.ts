import type { $ZodType } from "zod/v4/core";

/** A schema that was read from a data file. */
export interface Source {
  /** In plain Zod, which can be printed. */
  schema: $ZodType;
  /** For a JSON Schema, the same through the adapter, which keeps what Zod has no words for. */
  adapted?: () => $ZodType;
  /** A sample's own values, and how many scalars they hold. */
  sample?: { value: unknown; count: number };
  /** What was read in a way that the writer may not expect, or was left out. */
  notes: string[];
}

/** An operation or a model of a file, or else the whole file. */
export interface Part {
  kind?: "operation" | "model";
  name?: string;
  read(): Source;
}

export interface DataFile {
  /** Such as "OpenAPI" or "Prisma". */
  format: string;
  /** There is at least one. Those of the first one's kind are offered by default. */
  parts: Part[];
}
