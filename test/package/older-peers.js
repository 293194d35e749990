import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PEERS, specs } from "./apps.js";
import { copyProject, run, scratch } from "./workspace.js";

/** These are about `z.fromJSONSchema`, and about React Compiler's output for React 19. */
const NOT_ON_THE_OLDEST = ["form/json-schema.test.tsx", "playground/**", "form/react-compiler.test.tsx"];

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
    // The type tests compile the source, which apps never do. install.js compiles an app on these versions.
    const options = ["--project=unit", "--reporter=dot", "--typecheck.enabled=false"];
    const excluded = age === "oldest" ? NOT_ON_THE_OLDEST.map((file) => `--exclude=test/${file}`) : [];
    assert.match(await run(folder, "npx", "vitest", "run", ...options, ...excluded), /Tests +\d+ passed/);
  });
