import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { runs } from "../support/arbitrary-schema";
import { DomDriver } from "./dom-driver";
import { EXAMPLES } from "./examples";
import { run } from "./run";
import { scenario } from "./spec";

const settings = runs(150);

/** How often each of these must happen, at the least, in 100 runs. */
const FLOORS = {
  submit: 50,
  invalid: 15,
  failedOnServer: 1,
  autosave: 25,
  autosaveChecked: 12,
  save: 2,
  draftChecked: 0.5,
  draftKeyChange: 5,
  reactKeyChange: 25,
  unmount: 10,
  reset: 10,
  refetch: 12,
  row: 12,
  onSuccess: 10,
};

const play = (drawn, tally?) => run(drawn, new DomDriver(), tally ?? (() => undefined));

// Code that is fetched on demand would otherwise arrive in the middle of a run, which then could not be repeated.
beforeAll(async () => {
  await play({
    form: {
      fields: [{ kind: "text", info: true, mask: true }, { kind: "creatable" }, { kind: "upload", preview: true }],
      groups: "tabs",
    },
    actions: [],
  });
  await vi.dynamicImportSettled();
});

test.each(Object.entries(EXAMPLES))("%s", (_, example) => play(example));

test.runIf(process.env.PROPERTY_EXAMPLE)("the scenario in PROPERTY_EXAMPLE", () =>
  play(JSON.parse(process.env.PROPERTY_EXAMPLE)),
);

// The time limit leaves room to shrink a failure.
test(
  "a generated form keeps the laws through a random run",
  { timeout: 600_000 + settings.numRuns * 1000 },
  async () => {
    const counts = {};
    const tally = (name) => void (counts[name] = (counts[name] ?? 0) + 1);
    await fc.assert(
      fc.asyncProperty(scenario, (drawn) => play(drawn, tally)),
      settings,
    );

    if (settings.numRuns < 150) return;
    for (const [name, floor] of Object.entries(FLOORS))
      expect(counts[name] ?? 0, name).toBeGreaterThanOrEqual((floor * settings.numRuns) / 100);
  },
);
