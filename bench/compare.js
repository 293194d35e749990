import assert from "node:assert/strict";
import { median, printTable } from "./harness.js";

const CONTENDERS = {
  "Plain inputs": ["plain"],
  "By hand": ["by-hand"],
  schemaform: ["schemaform"],
  "schemaform, styled": ["schemaform", true],
  "lite, styled": ["lite", true],
  AutoForm: ["autoform"],
  RJSF: ["rjsf"],
};
const WORK = {
  "10 fields": { fields: 10 },
  "100 fields": { fields: 100 },
  "1,000 fields": { fields: 1000 },
  "250 rows": { rows: 250 },
  "100 fields, inline": { fields: 100, inline: true },
};
const KEYS = 12;

/** One visit: a fresh page, and each measure in turn. Every step is checked, so that no contender wins by doing nothing. */
async function visit(harness, contender, work) {
  const { page, ask, cpu } = await harness.open(...contender);
  const inputs = work.fields ?? work.rows * 4;
  const press = async (what) => (await ask("aim", what), cpu(() => ask("click")));
  const results = {};

  await ask("prepare", work);
  results.Mount = await cpu(() => ask("mount"));
  assert.equal(await ask("count", "input"), inputs);
  if (work.rows) {
    results["Add a row"] = await press("add");
    assert.equal(await ask("count", "input"), inputs + 4);
    results["Remove the first row"] = await press("remove");
    assert.equal(await ask("count", "input"), inputs);
  }
  if (!work.inline) results["A failed submit"] = await press("submit");
  assert.ok(
    work.inline || (await ask("count", "[id$=-error], .error-detail")) >= inputs - 4,
    `${contender} shows its errors`,
  );

  await ask("aim", "middle");
  await page.keyboard.press("a");
  const keys = await cpu(async () => {
    for (let key = 0; key < KEYS; key++) await page.keyboard.press("a", { delay: 60 });
  });
  assert.ok((await page.evaluate(() => document.activeElement.value.length)) > KEYS);
  const key = Object.fromEntries(Object.entries(keys).map(([part, ms]) => [part, ms / KEYS]));
  if (work.inline) assert.ok(Number(await page.locator("output").textContent()) > KEYS, "the parent renders");
  await page.close();
  return work.inline ? { "A key while the parent renders": key } : { ...results, "A key, with errors": key };
}

export async function compare(harness, { rounds, only, sizes }) {
  const names = Object.keys(CONTENDERS).filter((name) => !only || new RegExp(only, "i").test(name));
  const samples = {};
  for (let round = 0; round < rounds; round++) {
    for (const [size, work] of Object.entries(WORK)) {
      if (sizes && !new RegExp(sizes).test(size)) continue;
      // Each round starts with another contender, so that a slow spell of the machine falls on all alike.
      for (const name of names.map((_, index) => names[(index + round) % names.length])) {
        if (work.inline && !/hand|schemaform/.test(name)) continue;
        for (const [measure, result] of Object.entries(await visit(harness, CONTENDERS[name], work))) {
          ((samples[`${measure}, ${size}`] ??= {})[name] ??= []).push(result);
        }
      }
    }
  }

  const of = (byName, name, part = "total") => median((byName[name] ?? [{}]).map((result) => result[part]));
  const ratio = (byName, name) => `${(of(byName, "schemaform, styled") / of(byName, name)).toFixed(2)} ×`;
  const parts = (byName, name) =>
    byName[name] ? `${of(byName, name, "style").toFixed(1)} + ${of(byName, name, "layout").toFixed(1)}` : "";
  const measures = Object.entries(samples).sort(([a], [b]) => a.split(",")[0].localeCompare(b.split(",")[0]));
  printTable(
    `Main-thread CPU ms, median of ${rounds}`,
    ["Measure", ...names, "To by hand", "To plain"],
    measures.map(([measure, byName]) => [
      measure,
      ...names.map((name) => of(byName, name) ?? ""),
      ratio(byName, "By hand"),
      byName["Plain inputs"] ? ratio(byName, "Plain inputs") : "",
    ]),
  );
  printTable(
    "Of which style + layout",
    ["Measure", ...names],
    measures.map(([measure, byName]) => [measure, ...names.map((name) => parts(byName, name))]),
  );
}
