import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after } from "node:test";
import { promisify } from "node:util";

export const ROOT = resolve(import.meta.dirname, "../..");
export const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
export const bin = (name) => join(ROOT, "node_modules/.bin", name);

/** Runs a program, and gives what it printed. If it fails, the error has all of that. */
export async function run(cwd, program, ...args) {
  const env = { ...process.env, NO_COLOR: "1", npm_config_audit: "false", npm_config_prefer_offline: "true" };
  try {
    const { stdout, stderr } = await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1e8 });
    return stdout + stderr;
  } catch (cause) {
    throw new Error(`${program} ${args.join(" ")}\n${cause.stdout}\n${cause.stderr}`, { cause });
  }
}

/** A folder outside the checkout, which goes when the tests end. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "schemaform-"));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** Copies the project as it stands, without what git ignores. */
export async function copyProject(folder) {
  const files = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0"))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
}
