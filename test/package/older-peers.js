import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PEERS, specs } from "./apps.js";
import { copyProject, run, scratch } from "./workspace.js";

const folder = scratch();
await copyProject(folder);

for (const [age, versions] of Object.entries(PEERS))
  test(`the ${age} React, react-hook-form and Zod pass the unit tests`, async () => {
    // Forced, since tools that only the tests use have peer ranges of their own.
    await run(
      folder,
      "npm",
      "install",
      "--ignore-scripts",
      "--save-exact",
      "--save-dev",
      "--force",
      ...specs(versions),
    );
    for (const [name, version] of Object.entries(versions))
      assert.equal(JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"))).version, version);
    process.env.OLDER_PEERS = age;
    assert.match(await run(folder, "npx", "vitest", "run", "--project=unit", "--reporter=dot"), /Tests +\d+ passed/);
  });
