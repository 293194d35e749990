import type { Language } from "../messages/language.js";
import { sizeInWords } from "../validation/quantities.js";
import { hasKeys } from "../values/objects.js";
import { anyText } from "../values/text/text.js";

/** How much a submission may hold. Past any of these it is refused at once, with status 413. */
export interface Limits {
  /** The largest body, including files, whatever `Content-Length` says. Defaults to 10 MB. */
  maxBytes: number;
  /** The most posted names or JSON values, including those in a JSON field's text. Defaults to 10,000. */
  maxEntries: number;
  /** The most rows in all arrays together, and the highest row number. Defaults to 10,000. */
  maxRows: number;
  /** The most keys in one path. Defaults to 32. */
  maxDepth: number;
}

/** A path's characters. Each error repeats its whole path. */
const MAX_NAME = 4096;
/** Fields, with the containers around them and the blanks beside them, for each entry that is allowed. */
const FIELDS_PER_ENTRY = 5;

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

  private fields = 0;

  constructor(limits: Limits, language: Language) {
    this.limits = limits;
    this.language = language;
  }

  /** A meter with the same limits that has counted nothing. */
  fresh(): Meter {
    return new Meter(this.limits, this.language);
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
      language.messages[words[limit]](
        limit === "maxBytes" ? sizeInWords(max, language) : max.toLocaleString(language.locale),
      ),
    );
  }

  /** Counts what is built for a submission, which may be far more than it holds: `{}` is a whole row of blanks. */
  readonly spend = (fields: number): void => this.check("maxEntries", (this.fields += fields) / FIELDS_PER_ENTRY);

  checkName(length: number): void {
    if (length > MAX_NAME)
      throw new Refusal(413, this.language.messages.nameTooLong(MAX_NAME.toLocaleString(this.language.locale)));
  }

  /** Counts JSON by its marks before it is parsed. `overhead` is how many values or levels it may take to write one. */
  measureJson(text: string, overhead = 1): void {
    let [depth, deepest, commas] = [0, 0, 0];
    const [maxDepth, maxCommas] = [(this.limits.maxDepth + 1) * overhead, this.limits.maxEntries * overhead];
    for (let at = 0; at < text.length && deepest <= maxDepth && commas <= maxCommas; at++) {
      const char = text[at];
      if (char === ",") commas++;
      else if (char === "[" || char === "{") deepest = Math.max(deepest, ++depth);
      else if (char === "]" || char === "}") depth--;
      else if (char === '"') while (++at < text.length && text[at] !== '"') if (text[at] === "\\") at++;
    }
    this.check("maxDepth", deepest / overhead - 1);
    this.check("maxEntries", commas / overhead);
  }

  add(limit: keyof Meter["used"], amount: number): void {
    this.check(limit, (this.used[limit] += amount));
  }

  /** Counts a parsed value. */
  measure(value: unknown, depth = 0, name = 0): void {
    this.check("maxDepth", depth);
    this.checkName(name);
    let parts = 0;
    if (typeof value !== "object" || value === null) this.add("maxBytes", typeof value === "string" ? value.length : 0);
    else if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
      this.add("maxRows", (parts = Array.isArray(value) ? value.length : value.size));
      for (const [key, part] of value.entries()) {
        if (value instanceof Map && typeof key === "object") this.measure(key, depth + 1, name);
        this.measure(part, depth + 1, name + (value instanceof Map ? anyText(key).length : 1));
      }
    } else if (value instanceof Blob) this.add("maxBytes", value.size);
    else if (hasKeys(value)) {
      const keys = Object.keys(value);
      parts = keys.length;
      for (const key of keys) this.measure(value[key], depth + 1, name + key.length + 1);
    }
    if (!parts) this.add("maxEntries", 1);
  }

  /** Counts what has been read from text whose bytes are counted already. */
  measureRead(value: unknown, depth: number, name: number): void {
    const { maxBytes } = this.used;
    this.used.maxBytes = 0;
    this.measure(value, depth, name);
    this.used.maxBytes = maxBytes;
  }

  /** The app has handed over less than the request had, or something else. */
  missing(what: "noBody" | "filesMissing" | "alreadyRead" | "notABody"): Refusal {
    return new Refusal(400, this.language.messages[what]);
  }

  /** A body parser has kept only the start of an answer. */
  cutShort(): Refusal {
    return new Refusal(413, this.language.messages.tooLargeToSend);
  }

  tooDeep(levels: number): Refusal {
    return new Refusal(413, this.language.messages.tooDeep(levels.toLocaleString(this.language.locale)));
  }

  malformed(format: string): Refusal {
    return new Refusal(400, this.language.messages.malformed(format));
  }

  unsupported(): Refusal {
    return new Refusal(415, this.language.messages.unsupportedType);
  }
}
