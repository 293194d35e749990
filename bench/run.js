// usage: npm run bench -- [compare|growth|refetch|leaks|server|types|cli ...] [--rounds N] [--only CONTENDERS] [--sizes SIZES]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { cli } from "./cli.js";
import { compare } from "./compare.js";
import { growth, leaks, refetch } from "./growth.js";
import { startHarness } from "./harness.js";
import { server } from "./server.js";
import { types } from "./types.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "9" }, only: { type: "string" }, sizes: { type: "string" } },
});
const options = { ...values, rounds: Number(values.rounds) };
const parts = { compare, growth, refetch, leaks, server, types: () => types(options), cli: () => cli(options) };

const harness = await startHarness();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Chromium ${harness.version}`);
try {
  for (const name of positionals.length ? positionals : Object.keys(parts)) await parts[name](harness, options);
} finally {
  await harness.close();
}
