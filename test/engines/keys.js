// Every widget by real keys, in three engines. Run after `npm run build`, through on-display.sh.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { scratch, writeFiles } from "../package/workspace.js";
import * as engines from "./engines.js";
import { serve, until } from "./serve.js";

const address = await serve();
const folder = scratch();
writeFiles(folder, { "hello.txt": "hello" });

for (const [name, launch] of Object.entries(engines))
  test(name, async (t) => {
    const { visit, run, press, attach, close } = await launch();
    t.after(close);

    async function keys(text) {
      // WebKit does not move on from a date's part by itself.
      for (const [key, named] of text.replaceAll("|", name === "webkit" ? "{ArrowRight}" : "").matchAll(/\{(\w+)\}|./g))
        await press(named ?? key);
    }
    /** Opens a form, and tabs into its first control. */
    async function open(form) {
      await visit(`${address}?${form}`);
      await until(() => run(`!!document.querySelector("form") && !document.querySelector("[aria-busy]")`), "the form");
      await run(`document.querySelector("#before").focus()`);
      await press("Tab");
    }
    /** Presses Submit, and gives the answer, or else the error. */
    async function submit() {
      await run(`document.querySelector("[type=submit]").focus()`);
      await press("Enter");
      const outcome = `"submitted" in window ? { answer: submitted } : document.querySelector("[data-slot=field-error]")?.textContent`;
      await until(() => run(`"submitted" in window || document.activeElement.type !== "submit"`), "the outcome");
      return run(outcome);
    }

    await open("text");
    for (const [widget, { keys: typing, typed }] of Object.entries(JSON.parse(await run("JSON.stringify(WIDGETS)"))))
      await t.test(widget, async () => {
        await open(widget);
        await (typing ? keys(typing) : attach(join(folder, "hello.txt")));
        assert.deepEqual(await submit(), { answer: typing ? typed : "hello.txt" });
      });

    await t.test("Backspace in a saved date clears one part, which is refused until it is typed again", async () => {
      await open("savedDate");
      await keys("{Backspace}");
      assert.equal(await submit(), "Answer must be a complete, real date");
      await open("savedDate");
      await keys("{Backspace}04");
      assert.deepEqual(await submit(), { answer: "2024-04-15" });
    });

    await t.test("a year of two digits is not the year 24", async () => {
      await open("date");
      await keys("03|15|24");
      const outcome = await submit();
      // WebKit may complete such a year itself, in sight.
      if (outcome.answer !== "2024-03-15") assert.equal(outcome, "Answer must have a year of four digits");
    });

    await t.test("a focused date has a ring, and a background for its empty digits to be greyed by", async () => {
      await open("date");
      const style = await run(
        `(({ boxShadow, backgroundColor }) => ({ boxShadow, backgroundColor }))(getComputedStyle(document.activeElement))`,
      );
      assert.match(style.boxShadow, /0px 0px 0px 3px/);
      assert.doesNotMatch(style.backgroundColor, /, 0\)$/);
    });

    await t.test("tabbing into a formatted number selects it, so that typing replaces it", async () => {
      await open("money");
      await keys("1.05");
      assert.deepEqual(await submit(), { answer: 1.05 });
    });

    await t.test("Chromium alone skips what is off screen", async () => {
      await open("long");
      const skips = await run(`getComputedStyle(document.querySelector("[data-far]")).contentVisibility === "auto"`);
      assert.equal(skips, name === "chromium");
    });
  });
