import type { Language } from "../messages/language.js";
import { numberInWords, sizeInWords } from "../validation/quantities.js";
import { hasKeys } from "../values/plain.js";

/** How much a submission may hold. Past any of these it is refused at once, with status 413. */
export interface Limits {
  /** Of the body, files included. Default 10 MB. */
  maxBytes: number;
  /** Posted names, or values in JSON. Default 10,000. */
  maxEntries: number;
  /** In all lists together, and the highest row number. Default 10,000. */
  maxRows: number;
  /** Keys in one path. Default 32. */
  maxDepth: number;
}

export const DEFAULT_LIMITS: Limits = { maxBytes: 10 * 1024 * 1024, maxEntries: 10_000, maxRows: 10_000, maxDepth: 32 };

/** A request that is refused whole, before the schema sees it. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Counts a submission against the limits, and throws a `Refusal` that names the first one it passes. */
export class Meter {
  readonly limits: Limits;
  private readonly language: Language;
  private readonly used = { maxBytes: 0, maxEntries: 0, maxRows: 0 };

  constructor(limits: Limits, language: Language) {
    this.limits = limits;
    this.language = language;
  }

  check(limit: keyof Limits, amount: number): void {
    const max = this.limits[limit];
    if (amount <= max) return;
    const { language } = this;
    const words = {
      maxBytes: "bodyTooLarge",
      maxEntries: "tooManyEntries",
      maxRows: "tooManyRows",
      maxDepth: "tooDeep",
    } as const;
    throw new Refusal(
      413,
      language.messages[words[limit]](limit === "maxBytes" ? sizeInWords(max, language) : numberInWords(max, language)),
    );
  }

  add(limit: keyof Meter["used"], amount: number): void {
    this.check(limit, (this.used[limit] += amount));
  }

  /** Counts a parsed value. */
  measure(value: unknown, depth = 0): void {
    this.check("maxDepth", depth);
    const isList = Array.isArray(value) || value instanceof Set || value instanceof Map;
    if (isList) this.add("maxRows", Array.isArray(value) ? value.length : value.size);
    const parts = isList ? [...(value as unknown[]).values()] : hasKeys(value) ? Object.values(value) : [];
    if (!parts.length) this.add("maxEntries", 1);
    if (typeof value === "string" || value instanceof Blob)
      this.add("maxBytes", typeof value === "string" ? value.length : value.size);
    for (const part of parts) this.measure(part, depth + 1);
  }

  malformed(format: string): Refusal {
    return new Refusal(400, this.language.messages.malformed(format));
  }

  unsupported(): Refusal {
    return new Refusal(415, this.language.messages.unsupportedType);
  }
}
