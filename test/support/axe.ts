import axe from "axe-core";
import { expect } from "vitest";

export async function expectAccessible() {
  const { violations } = await axe.run(document.body, {
    runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
  });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`).join("\n")).toBe("");
}
