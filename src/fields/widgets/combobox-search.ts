import type { Choice } from "./choices.js";

/** Text without case or accents, so that "zurich" finds "Zürich". */
export const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{Diacritic}/gu, "")
    .toLowerCase()
    .trim();

const foldedLabels = new WeakMap<readonly Choice[], string[]>();

/** The choices that hold every word of a query, those that start with it first. */
export function search(choices: Choice[], query: string): Choice[] {
  const wanted = fold(query);
  if (!wanted) return choices;
  const labels = foldedLabels.get(choices) ?? choices.map(({ label }) => fold(label));
  foldedLabels.set(choices, labels);
  const words = wanted.split(/\s+/);
  const starting = choices.filter((_, index) => labels[index]!.startsWith(wanted));
  return [
    ...starting,
    ...choices.filter(
      (_, index) => !labels[index]!.startsWith(wanted) && words.every((word) => labels[index]!.includes(word)),
    ),
  ];
}
