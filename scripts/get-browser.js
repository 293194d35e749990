// Gets the browser tests a Chromium where there is none: Playwright's own, or else Debian's package.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "playwright";
import { launchOptions } from "../test/support/chromium.js";

const isThere = () => existsSync(launchOptions().executablePath ?? chromium.executablePath());
const run = (command, ...args) =>
  spawnSync(command, args, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } }).status ===
  0;
const asRoot = (...command) => (process.getuid?.() === 0 ? run(...command) : run("sudo", ...command));

/** Playwright's build needs system libraries that a bare machine lacks. */
const starts = () => spawnSync(chromium.executablePath(), ["--version"]).status === 0 || process.platform !== "linux";

if (!isThere() && !process.env.CHROMIUM_PATH) {
  console.log("The browser tests need Chromium, and none was found. Downloading Playwright's build.");
  const downloaded = run(process.execPath, "node_modules/playwright/cli.js", "install", "chromium") && starts();
  if (!downloaded && existsSync("/etc/debian_version")) {
    console.log("That did not work. Installing the chromium package with apt-get.");
    if (asRoot("apt-get", "update", "-qq"))
      asRoot("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-dejavu-core");
  }
}
if (!isThere()) {
  console.error("No Chromium was found. Install Chromium or Chrome, or set CHROMIUM_PATH to one.");
  process.exit(1);
}
