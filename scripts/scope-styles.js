// Tailwind registers its --tw-* variables for the whole page, and names its keyframes as an app might.
// This gives them our own names, and puts their initial values where they are read.
// It also writes the same rules in no cascade layer.
import { readFileSync, writeFileSync } from "node:fs";
import postcss from "postcss";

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

const sheet = postcss.parse(css);
// Tailwind gives each color-mix() a fallback for browsers that are too old for our colours anyway.
sheet.walkAtRules("supports", (supports) => {
  if (!supports.params.includes("color-mix")) return;
  const fallback = supports.prev();
  if (supports.nodes.length === 1 && fallback?.selector === supports.first.selector) {
    supports.walkDecls((mixed) => void fallback.walkDecls(mixed.prop, (plain) => void (plain.value = mixed.value)));
    supports.remove();
  } else supports.replaceWith(supports.nodes);
});
writeFileSync(PATH, sheet.toString());

sheet.walkAtRules("layer", (layer) => void layer.replaceWith(layer.nodes ?? []));
writeFileSync("dist/unlayered.css", sheet.toString());
