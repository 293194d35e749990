import assert from "node:assert/strict";
import { median, printTable } from "./harness.js";

async function visit(harness, work) {
  const { page, ask, cpu, heap } = await harness.open("schemaform", true);
  await ask("prepare", work);
  const before = await heap();
  const { total: mount } = await cpu(() => ask("mount"));
  const held = (await heap()) - before;
  await ask("aim", "submit");
  await cpu(() => ask("click"));
  await ask("aim", "first");
  await ask("keyScript", 100);
  const key = await ask("keyScript", 300);
  await page.close();
  return [mount, held, key];
}

/** Ten times the form should cost at most twelve times as much to mount and hold, and twice as much for a key. */
export async function growth(harness, { rounds }) {
  const rows = [];
  for (const loaded of [false, true]) {
    for (const [unit, small] of [
      ["fields", 1000],
      ["rows", 250],
    ]) {
      const samples = [[], []];
      for (let round = 0; round < Math.min(rounds, 5); round++) {
        for (const [index, size] of [small, small * 10].entries())
          samples[index].push(await visit(harness, { [unit]: size, loaded }));
      }
      const cells = [0, 1, 2].map((measure) => {
        const [few, many] = samples.map((each) => median(each.map((sample) => sample[measure])));
        return `${few.toPrecision(3)} → ${Number(many.toPrecision(3))} (${(many / few).toFixed(1)} ×)`;
      });
      rows.push([`${small} → ${small * 10} ${unit}${loaded ? ", with a rule, conditions and a draft" : ""}`, ...cells]);
    }
  }
  printTable("Growth", ["Form", "Mount, ms", "Heap, MB", "Script for a key with errors, ms"], rows);
}

export async function leaks(harness) {
  const { page, ask, heap } = await harness.open("schemaform");
  const heaps = [];
  for (let cycle = 1; cycle <= 120; cycle++) {
    await ask("prepare", { fields: 200, loaded: true });
    await ask("mount");
    await ask("aim", "first");
    await ask("keyScript", 3);
    await ask("aim", "submit");
    await ask("click");
    await ask("unmount");
    if (cycle % 50 !== 20) continue;
    // The last form's timers hold it until they have run.
    await page.waitForTimeout(2000);
    heaps.push(await heap());
  }
  await page.close();
  printTable(
    "Heap after mounting, typing in, submitting and unmounting a form, MB",
    ["20 times", "70 times", "120 times"],
    [heaps],
  );
}

/** New `values` in which one answer has changed. Ten times the form should cost at most twelve times as much. */
export async function refetch(harness) {
  const rows = [];
  for (const [name, unit, small, keyed] of [
    ["fields", "fields", 1000],
    ["rows with ids", "rows", 250, true],
    ["rows without ids", "rows", 250],
  ]) {
    const times = [];
    for (const size of [small, small * 10]) {
      const { page, ask } = await harness.open("schemaform");
      await ask("prepare", { [unit]: size, keyed, refetches: true });
      await ask("mount");
      const samples = [];
      for (let round = 0; round < 21; round++)
        samples.push(await page.evaluate((text) => window.refetch(text), `new ${round}`));
      assert.equal(await ask("count", "input[value='new 20']"), 1);
      times.push(median(samples));
      await page.close();
    }
    rows.push([`${small} → ${small * 10} ${name}`, ...times, `${(times[1] / times[0]).toFixed(1)} ×`]);
  }
  printTable("A refetch that changes one answer, script ms", ["Form", "Small", "Large", "Growth"], rows);
}
