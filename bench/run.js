// usage: npm run bench -- [all|headline|compare|growth|refetch|leaks|server|types|cli ...] [--rounds N] [--only CONTENDERS] [--sizes SIZES]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { cli } from "./cli.js";
import { compare } from "./compare.js";
import { growth, leaks, refetch } from "./growth.js";
import { startHarness } from "./harness.js";
import { headline } from "./headline.js";
import { server } from "./server.js";
import { types } from "./types.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string" }, only: { type: "string" }, sizes: { type: "string" } },
});
const options = { ...values, rounds: Number(values.rounds ?? 7) };
const parts = {
  headline,
  compare,
  growth,
  refetch,
  leaks,
  server,
  types: () => types(options),
  cli: () => cli(options),
};

const harness = await startHarness();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Chromium ${harness.version}`);
try {
  for (const name of positionals[0] === "all" ? Object.keys(parts) : positionals.length ? positionals : ["headline"])
    await parts[name](harness, options);
} finally {
  await harness.close();
}
