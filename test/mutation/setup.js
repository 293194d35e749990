// Turns one mutant on, or records the tests in which each would make a difference.
import { appendFileSync } from "node:fs";
import { afterEach, beforeEach } from "vitest";

const { MUTANT, MUTATION_LOG } = process.env;
const reached = new Set();
let uses = 0;

function isOn(id) {
  if (MUTATION_LOG) reached.add(id);
  if (id === MUTANT && ++uses > 3e6) throw new Error("The mutant loops.");
  return id === MUTANT;
}

globalThis.guard = (id, forced, value) => (Boolean(value) !== forced && isOn(id) ? forced : value);
globalThis.skipsCall = isOn;

beforeEach(() => {
  reached.clear();
  uses = 0;
});
afterEach(({ task: { file, name, result } }) => {
  if (!MUTATION_LOG || result?.state === "fail") return;
  const test = { file: file.filepath, name, ms: Date.now() - result.startTime, reached: [...reached] };
  appendFileSync(MUTATION_LOG, `${JSON.stringify(test)}\n`);
});
