import type { Choice } from "./choices.js";

/** Options under their headings, in the order that the headings first appear. Those with none come under `undefined`. */
export function byGroup(choices: readonly Choice[]): [string | undefined, Choice[]][] {
  const groups = new Map<string | undefined, Choice[]>();
  for (const choice of choices) {
    const group = groups.get(choice.group) ?? [];
    groups.set(choice.group, group);
    group.push(choice);
  }
  return [...groups];
}
