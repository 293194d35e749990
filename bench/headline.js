import assert from "node:assert/strict";
import { median, printTable } from "./harness.js";

const FORMS = { "10 text fields": ["", 10], "8 mixed fields": ["-mixed", 8] };
const CONTENDERS = ["shadcn", "schemaform", "lite"];
const WORK = { fields: 10 };

/** Two fresh pages: one that mounts its form as it loads, and one that is told to once it is quiet. */
async function visit(harness, contender, fields) {
  const loading = await harness.open(contender, true, WORK);
  const usable = await loading.cpu(loading.load);
  assert.ok((await loading.ask("count", "label")) >= fields);
  await loading.page.close();

  const { page, ask, cpu } = await harness.open(contender, true);
  await ask("prepare", WORK);
  const mount = await cpu(() => ask("mount"));
  await ask("aim", "submit");
  const submit = await cpu(() => ask("click"));
  assert.equal(await ask("count", "[id$=-error]"), fields, `${contender} shows its errors`);
  await page.close();
  return { Mount: mount, "From navigation until usable": usable, "A failed submit": submit };
}

async function addRow(harness, contender) {
  const { page, ask, cpu } = await harness.open(contender, contender !== "plain");
  await ask("prepare", { rows: 250 });
  await ask("mount");
  await ask("aim", "add");
  const { total } = await cpu(() => ask("click"));
  assert.equal(await ask("count", "input"), 1004);
  await page.close();
  return total;
}

/** Small styled pages against shadcn by hand, and a new row against plain inputs. */
export async function headline(harness, { rounds }) {
  const samples = {};
  const added = { plain: [], schemaform: [] };
  for (let round = 0; round < rounds; round++) {
    for (const [form, [suffix, fields]] of Object.entries(FORMS))
      for (const name of CONTENDERS.map((_, index) => CONTENDERS[(index + round) % CONTENDERS.length]))
        for (const [measure, { total }] of Object.entries(await visit(harness, name + suffix, fields)))
          ((samples[`${measure}, ${form}`] ??= {})[name] ??= []).push(total);
    for (const name in added) added[name].push(await addRow(harness, name));
  }
  const rowOf = (measure, byName, names) => {
    const [theirs, ...ours] = names.map((name) => median(byName[name]));
    return [measure, theirs, ...ours.map((ms) => `${ms.toFixed(1)} (${(ms / theirs).toFixed(2)} ×)`)];
  };
  printTable(
    `Main-thread CPU ms, median of ${rounds}`,
    ["Measure", "shadcn by hand", "schemaform", "lite"],
    Object.keys(samples)
      .sort()
      .map((measure) => rowOf(measure, samples[measure], CONTENDERS)),
  );
  printTable(
    "A long field array",
    ["Measure", "Plain inputs", "schemaform"],
    [rowOf("Add a row to 250", added, Object.keys(added))],
  );
}
