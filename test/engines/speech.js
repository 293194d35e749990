// What Orca says, in Firefox and in Chromium. Run after `npm run build`, through on-display.sh.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { chromium, firefox } from "./engines.js";
import { startOrca } from "./orca.js";
import { serve, until } from "./serve.js";

const address = await serve();
const orca = await startOrca();
after(orca.stop);

/** Chromium has these said as a description too, which Firefox does not. See docs/guides/accessibility.md. */
const twiceInChromium = (words) => ({ words, chromium: 2 });

/** Each step is what a person does, and then the words that Orca must say for it, each once. */
const SCENES = {
  "a refused submit": [
    "contact",
    ["Tab", "Name"],
    ["Return", "There is a problem", "Name is required", "Email is required"],
    ["Tab", "Name is required"],
    ["Return", "Name is required"],
    ["type Ada"],
    ["Tab", "Email is required"],
    ["Return", "Email is required"],
    ["type a@example.com"],
    ["Return", "Submitted"],
  ],
  "Enter in the only wrong field": [
    "contact",
    ["Tab"],
    ["type Ada"],
    ["Tab"],
    ["type nope"],
    ["Return", twiceInChromium("must be an email address")],
    ["Return", "must be an email address"],
  ],
  "an error on leaving a field": ["contact", ["Tab Tab"], ["type nope"], ["Tab", "Submit", "must be an email address"]],
  "an async rule": ["username", ["Tab"], ["type taken", twiceInChromium("That one is in use")], ["Tab", "City"]],
  rows: [
    "rows",
    ["focus [id$=-add]"],
    ["Return", "Line 3 added", "Item"],
    ["focus [aria-label='Move line 3 up']"],
    ["Return", "Line 3 moved to position 2 of 3"],
    ["Tab Tab"],
    ["Return", "Line 2 removed", "Bulb"],
  ],
  "a table": [
    "table",
    ["Tab", "table with 3 rows", "Line 1", "Lamp"],
    ["Tab", "Quantity entry"],
    ["Tab Tab Tab"],
    ["Tab", "Line 2", "Bulb"],
  ],
  tabs: ["tabs", ["Tab", "Person"], ["Right", "Address"], ["Left"], ["Tab", "Name"], ["Return", "City is required"]],
  "a combobox": [
    "combobox",
    ["Tab", "Answer"],
    ["Down", "Small"],
    ["Down", "Large"],
    ["Return"],
    ["Return", "Submitted"],
  ],
  "a wizard": [
    "wizard",
    ["focus [type=submit]"],
    ["Return", twiceInChromium("Delivery is required"), "Post"],
    ["space"],
    ["Return", "Where", "Step 2 of 2"],
  ],
  "a long form": ["long", ["focus [name=field110]", "Field 110"], ["focus [name='lines.50.item']", "Line 51", "Item"]],
};

for (const launch of [firefox, chromium])
  test(launch.name, async (t) => {
    const { visit, run, close } = await launch({ headless: false });
    t.after(close);

    async function act(step) {
      const [verb, rest] = step.split(/ (.*)/);
      if (verb === "focus") return run(`document.querySelector(${JSON.stringify(rest)}).focus()`);
      // Keys go to whatever window has focus, so that must be the page.
      assert.ok(await run("document.hasFocus()"), "the page has focus");
      execFileSync(
        "xdotool",
        verb === "type" ? ["type", "--delay", "80", rest] : ["key", "--delay", "400", ...step.split(" ")],
      );
    }

    for (const [title, [form, ...steps]] of Object.entries(SCENES))
      await t.test(title, async () => {
        await visit(`${address}?${form}`);
        await until(() => run(`!!document.querySelector("form")`), "the form");
        await orca.listen();
        // A real click takes focus from the address bar.
        const point = await run(`(({ x, y }) => [
          (window.mozInnerScreenX ?? screenX) + x + 30,
          (window.mozInnerScreenY ?? screenY + outerHeight - innerHeight) + y + 8,
        ])(document.querySelector("#before").getBoundingClientRect())`);
        execFileSync("xdotool", ["mousemove", ...point.map((each) => String(Math.round(each))), "click", "1"]);
        await until(() => run(`document.hasFocus() && document.activeElement.id === "before"`), "focus");
        await orca.listen();

        for (const [step, ...expected] of steps) {
          await act(step);
          const wanted = expected.map((each) => (typeof each === "string" ? { words: each } : each));
          const said = await orca.listen(wanted.map(({ words }) => words));
          t.diagnostic(`${step} → ${said}`);
          for (const { words, [launch.name]: most = 1 } of wanted) {
            const times = said.split(words).length - 1;
            assert.ok(times >= 1 && times <= most, `${step}: "${words}" was said ${times} times in: ${said}`);
          }
        }
      });
  });
