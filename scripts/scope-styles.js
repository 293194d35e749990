// Tailwind registers its --tw-* variables for the whole page, and names its keyframes as an app might.
// This gives them our own names, and puts their initial values where they are read.
import { readFileSync, writeFileSync } from "node:fs";

const PATH = "dist/styles.css";
const initial = new Map();
const css = readFileSync(PATH, "utf8")
  .replace(/@layer properties\{.*?\}\}\}/s, "")
  .replace(/@property (--tw-[\w-]+)\{([^}]*)\}/g, (_, name, body) => {
    // A bare 0 is a length in a registration, but not inside calc().
    initial.set(name, /initial-value:([^;]*)/.exec(body)?.[1].replace(/^0$/, "0px"));
    return "";
  })
  .replace(/var\((--tw-[\w-]+)\)/g, (read, name) => (initial.get(name) ? `var(${name},${initial.get(name)})` : read))
  .replaceAll("--tw-", "--sf-tw-")
  .replace(/(@keyframes |animation:[^;}]*?)\bspin\b/g, "$1sf-spin");
writeFileSync(PATH, css);
