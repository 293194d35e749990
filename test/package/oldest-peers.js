import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { copyProject, manifest, run, scratch } from "./workspace.js";

const folder = scratch();

test("the oldest React, react-hook-form and Zod in the peer ranges pass the unit tests", async () => {
  const oldest = Object.entries(manifest.peerDependencies).map(([name, range]) => [name, range.replace("^", "")]);
  await copyProject(folder);
  const wanted = oldest.map((peer) => peer.join("@"));
  await run(folder, "npm", "install", "--ignore-scripts", "--save-exact", "--save-dev", "--force", ...wanted);
  for (const [name, version] of oldest)
    assert.equal(JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"))).version, version);
  assert.match(await run(folder, "npx", "vitest", "run", "--project=unit", "--reporter=dot"), /Tests +\d+ passed/);
});
