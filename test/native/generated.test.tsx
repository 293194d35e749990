import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { EXAMPLES } from "../generated/examples";
import { run } from "../generated/run";
import { scenario } from "../generated/spec";
import { NativeDriver } from "./native-driver";

// Some of the test's own refinements clone their input, as an app that has a polyfill may.
globalThis.structuredClone = (value) => JSON.parse(JSON.stringify(value));

const numRuns = Number(process.env.PROPERTY_RUNS ?? 80);

/** The same scenarios as on the web, without the two props that a phone has no use for. */
const play = ({ form, actions }, tally = () => undefined) =>
  run({ form: { ...form, warnOnLeave: undefined, size: undefined }, actions }, new NativeDriver(), tally);

test.each(Object.entries(EXAMPLES))("%s", (_, example) => play(example));

test(
  "a generated form keeps the laws through a random run",
  async () => {
    const counts = {};
    const tally = (name) => void (counts[name] = (counts[name] ?? 0) + 1);
    await fc.assert(
      fc.asyncProperty(scenario, (drawn) => play(drawn, tally)),
      { numRuns, seed: Number(process.env.PROPERTY_SEED ?? 1), endOnFailure: !process.env.PROPERTY_RUNS },
    );
    for (const name of ["submit", "invalid", "autosave", "row", "refetch"])
      expect(counts[name]).toBeGreaterThan(numRuns / 20);
  },
  600_000 + numRuns * 1000,
);
