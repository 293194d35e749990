import { composeStories, setProjectAnnotations } from "@storybook/react-vite";
import { describe, expect, onTestFinished, test } from "vitest";
import preview from "../../.storybook/preview";

setProjectAnnotations(preview);

/** What a browser's translator does: it swaps each text node for elements of its own. */
function translate(form) {
  const texts = document.createTreeWalker(form, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (texts.nextNode()) nodes.push(texts.currentNode);
  for (const node of nodes)
    if (node.data.trim() && !node.parentElement.closest("font, textarea, option, style, [translate=no]"))
      node.replaceWith(Object.assign(document.createElement("font"), { textContent: node.data }));
}

const files = Object.values(import.meta.glob("../../stories/*.stories.tsx", { eager: true }));

describe.each(files.map((file) => [file.default.title, file]))("%s, translated", (_, file) => {
  test.each(Object.entries(composeStories(file)))("%s survives a press of each kind of button", async (_, Story) => {
    await Story.run();
    const forms = () => [...document.querySelectorAll("[data-slot=schema-form]")];
    const pressed = new Set();
    const kindOf = (button) => (button.ariaLabel ?? button.textContent).replace(/\d+/g, "");
    const next = () =>
      [
        ...document.querySelectorAll("[data-slot=schema-form] :is(button, [type=checkbox], [type=radio]):enabled"),
      ].findLast((button) => !pressed.has(kindOf(button)));
    const faults = [];
    const note = (event) => faults.push(event.message);
    addEventListener("error", note);
    onTestFinished(() => removeEventListener("error", note));
    for (let button; (button = next()) && pressed.size < 12;) {
      pressed.add(kindOf(button));
      forms().forEach(translate);
      button.click();
      await new Promise((done) => setTimeout(done, 30));
    }
    // React's own reports of a fault fail the test too.
    expect(faults).toEqual([]);
  });
});
