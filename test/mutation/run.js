// Breaks a seeded sample of the core's guards and calls, one at a time, and lists those that no unit test notices.
// usage: npm run test:mutation -- [COUNT [SEED]] | [src/FILE:LINE:COLUMN ...]
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { FOLDERS, mutantsOf } from "./mutants.js";

/** A mutant gets its quickest tests, up to this many milliseconds of them, so the score is a lower bound. */
const BUDGET = 25_000;

const named = process.argv.slice(2).filter((word) => word.startsWith("src/"));
const [count = 60, seed = 1] = named.length ? [] : process.argv.slice(2);

const vitest = (args, env, timeout) =>
  spawnSync("node", ["node_modules/vitest/vitest.mjs", "run", "--config", "test/mutation/vitest.config.js", ...args], {
    env: { ...process.env, ...env },
    stdio: "ignore",
    timeout,
  });

const all = readdirSync("src", { recursive: true })
  .map((name) => resolve("src", name))
  .filter((path) => FOLDERS.test(path) && path.endsWith(".ts"))
  .flatMap((path) => mutantsOf(path, readFileSync(path, "utf8")));
const rank = ({ id }) => createHash("sha1").update(`${seed} ${id}`).digest("hex");
const sample = named.length
  ? all.filter(({ id }) => named.some((word) => id === word || id.startsWith(`${word}:`)))
  : all.toSorted((a, b) => rank(a).localeCompare(rank(b))).slice(0, count);

const log = join(mkdtempSync(join(tmpdir(), "mutation-")), "tests.jsonl");
vitest([], { MUTATION_LOG: log });
const tests = readFileSync(log, "utf8").trim().split("\n").map(JSON.parse);
tests.sort((a, b) => a.ms - b.ms);

let killed = 0;
for (const { id, code, forced } of sample) {
  let spent = 0;
  const chosen = tests.filter(
    ({ reached, ms }) => reached.includes(id) && (!spent || spent + ms < BUDGET) && (spent += ms + 1),
  );
  const names = chosen.map(({ name }) => name.replace(/[^\w ]/g, ".")).join("|");
  const files = new Set(chosen.map(({ file }) => file));
  const dies =
    chosen.length > 0 && vitest([...files, "--bail=1", "-t", `(${names})$`], { MUTANT: id }, 240_000).status !== 0;
  if (dies) killed++;
  else
    console.log(
      `${id} ${forced === undefined ? "not called" : `always ${forced}`}, ${chosen.length} tests: ${code.slice(0, 100)}`,
    );
}
console.log(`The tests noticed ${killed} of ${sample.length} mutants, out of ${all.length} in all.`);
