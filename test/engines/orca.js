// Starts the Orca screen reader with no sound, and reads what it says from its log.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { writeFiles } from "../package/workspace.js";
import { until } from "./serve.js";

const QUIET = {
  enableKeyEcho: false,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
  enableBraille: false,
  enableSound: false,
};

export async function startOrca() {
  const home = homedir();
  if (process.env.XDG_RUNTIME_DIR !== join(home, "run"))
    throw new Error("Run this through on-display.sh. It writes Orca's settings, and must not replace yours.");
  writeFiles(home, {
    ".libao": "default_driver=null",
    ".config/speech-dispatcher/speechd.conf": [
      'AudioOutputMethod "libao"',
      'AddModule "dummy" "sd_dummy" ""',
      "DefaultModule dummy",
      "",
    ].join("\n"),
    ".local/share/orca/user-settings.conf": {
      general: QUIET,
      profiles: { default: { profile: ["Default", "default"] } },
      pronunciations: {},
      keybindings: {},
    },
    // Otherwise the log lags behind the speech.
    ".local/share/orca/orca-customizations.py":
      "from orca import debug\ndebug.debugFile.reconfigure(line_buffering=True)\n",
  });
  Object.assign(process.env, { GNOME_ACCESSIBILITY: "1", ACCESSIBILITY_ENABLED: "1" });

  const path = join(home, "orca.log");
  const log = () => (existsSync(path) ? readFileSync(path, "utf8") : "");
  const children = [spawn("speech-dispatcher", ["--run-single", "--timeout", "0"], { stdio: "ignore" })];
  await sleep(1000);
  children.push(spawn("orca", ["--debug-file", path], { stdio: "ignore" }));
  await until(() => log().includes("SPEECH OUTPUT"), "Orca", 60);

  let from = 0;
  const said = () =>
    [
      ...log()
        .slice(from)
        .matchAll(/SPEECH OUTPUT: '(.*?)' ?(\{|voice=|$)/gm),
    ]
      .map(([, words]) => words.trim())
      .join(" | ");
  return {
    /** What has been said since the last call, once each of `awaited` is in it and Orca has fallen still. */
    async listen(awaited = []) {
      await until(() => awaited.every((words) => said().includes(words)), "speech", 12).catch(() => {});
      for (let length = -1, turns = 0; length !== (length = log().length) && turns < 20; turns++) await sleep(700);
      const words = said();
      from = log().length;
      return words;
    },
    stop: () => children.forEach((child) => child.kill("SIGKILL")),
  };
}
