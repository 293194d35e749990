// Exports the Expo example through Metro and Hermes, from the packed tarball. Run after `npm run build`.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { copyProject, manifest, ROOT, run, scratch } from "../package/workspace.js";

const folder = scratch();
const app = join(folder, "examples/expo");
Object.assign(process.env, { EXPO_OFFLINE: "1", EXPO_NO_TELEMETRY: "1", CI: "1" });
await copyProject(folder);
await run(ROOT, "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
await run(app, "npm", "install", join(folder, `${manifest.name}-${manifest.version}.tgz`));

test("the app compiles", () => run(app, "npx", "tsc"));

test("it exports as Hermes bytecode, with the shared schema and nothing of the web's", async () => {
  await run(app, "npm", "run", "export", "--", "--source-maps");
  for (const platform of ["android", "ios"]) {
    const output = join(app, "dist/_expo/static/js", platform);
    const read = (ending) =>
      readFileSync(
        join(
          output,
          readdirSync(output).find((name) => name.endsWith(ending)),
        ),
      );
    assert.equal(read(".hbc").subarray(0, 8).toString("hex"), "c61fbc03c103191f");
    const { sources } = JSON.parse(read(".map"));
    const matching = (pattern) => sources.filter((source) => pattern.test(source));
    assert.equal(matching(/next\/lib\/schemas\.ts$|schemaform\/dist\/(native|schema\/meta)\.js$/).length, 3);
    assert.deepEqual(matching(/node_modules\/(react-dom|@radix-ui)|schemaform\/dist\/(dom|fields|form)\/|\.css$/), []);
  }
});
