import type { $ZodType } from "zod/v4/core";

/** What a data file describes. */
export interface Source {
  /** Such as "OpenAPI" or "Prisma". */
  kind: string;
  /** The operations or models that it offers. */
  names: string[];
  /** The one that was read. */
  name?: string | undefined;
  /** In plain Zod, which can be printed. */
  schema: $ZodType;
  /** For a JSON Schema, the same through the adapter, which keeps what Zod has no words for. */
  adapted?: () => $ZodType;
  /** A sample's own values, and how many scalars they hold. */
  sample?: { value: unknown; count: number };
  /** What was read in a way that the writer may not expect, or was left out. */
  notes: string[];
}

/** Picks one of a file's operations or models. It may throw. */
export type Choose = (names: string[], kind: "operation" | "model") => string;
