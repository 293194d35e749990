import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { env } from "./env";

/** A file among the example's data, which is made at run time and is no part of the build. */
export function dataFile(name: string) {
  mkdirSync(env.DATA_DIR, { recursive: true });
  return join(/* turbopackIgnore: true */ env.DATA_DIR, name);
}

/** The secret from the environment, or else one that is made once and kept, so that the example needs no set-up. */
export function authSecret() {
  if (env.BETTER_AUTH_SECRET) return env.BETTER_AUTH_SECRET;
  const file = dataFile("secret");
  if (!existsSync(file)) writeFileSync(file, randomBytes(32).toString("hex"), { mode: 0o600 });
  return readFileSync(file, "utf8");
}
