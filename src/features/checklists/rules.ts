import {
  attempt,
  checksOf,
  hasKeys,
  labelOf,
  pathText,
  type Field,
  type FieldNode,
  type Language,
  type SingleCheck,
} from "../../feature-api/core.js";

type Def = SingleCheck["def"];

/** The refinements that have turned out to be async, which are left to the form's own validation. */
const slow = new WeakSet<object>();

function wordsFor(def: Def, label: string, { messages, translate }: Language): string | undefined {
  const said =
    typeof def.error === "function"
      ? attempt("error", () => (def.error as (issue: object) => unknown)(def))
      : def.error;
  const own = hasKeys(said) ? said.message : said;
  if (typeof own === "string") return translate(own);
  if (def.check === "min_length") return messages.minLength(label, def.minimum!);
  if (def.check === "max_length") return messages.maxLength(label, def.maximum!);
  return def.check === "length_equals" ? messages.exactLength(label, def.length!) : undefined;
}

/** A string's checks that have words, each with whether a text meets it. An empty text meets none. */
export function rulesFor(
  node: FieldNode,
  text: string,
  label: string,
  language: Language,
): { words: string; isMet: boolean }[] {
  const payload = { value: text, issues: [] };
  return checksOf(node).flatMap(({ def, run }) => {
    // A step such as `trim()` changes what the later checks see.
    if (def.check === "overwrite") {
      attempt("overwrite", () => run(payload));
      return [];
    }
    const words = wordsFor(def, label, language);
    if (!words || slow.has(def.fn ?? def) || def.fn?.constructor.name === "AsyncFunction") return [];
    const own = { value: payload.value, issues: [] };
    const result = text && attempt("refine", () => run(own) ?? true);
    if (!(result instanceof Promise)) return { words, isMet: Boolean(result) && !own.issues.length };
    result.catch(() => undefined);
    slow.add(def.fn ?? def);
    return [];
  });
}

export const checklistOf = (field: Field, language: Language): ReturnType<typeof rulesFor> =>
  rulesFor(field.node, typeof field.value === "string" ? field.value : "", labelOf(field, language), language);

export function checkChecklist({ kind, meta, path }: FieldNode): void {
  if (meta.checklist && kind !== "string")
    throw new Error(`schemaform: the \`checklist\` of ${pathText(path)} needs a string.`);
}
