import { startServer, stopServer } from "./stand-in-server.js";

/** What a browser test asks of Playwright, which runs outside the page. */
export const commands = {
  startServer,
  stopServer,
  emulateMedia: ({ page }, media) => page.emulateMedia(media),

  /** A slow click: the button is held for a moment, without the pointer following the element. */
  async pressAndHold({ page, iframe }, selector) {
    const box = await iframe.locator(selector).boundingBox();
    await page.mouse.move(box.x + box.width / 2, box.y + 4);
    await page.mouse.down();
    await page.waitForTimeout(150);
    await page.mouse.up();
  },

  /** Calls a method of Playwright's on an element in the playground's frame, which the page itself cannot reach. */
  inSandbox({ iframe }, role, name, method, ...args) {
    const element = iframe.frameLocator("iframe").getByRole(role, { name });
    return element[method](...args);
  },

  async drag({ page, iframe }, from, to) {
    const [start, end] = [await iframe.locator(from).boundingBox(), await iframe.locator(to).boundingBox()];
    const x = start.x + start.width / 2;
    await page.mouse.move(x, start.y + start.height / 2);
    await page.mouse.down();
    await page.mouse.move(x, end.y + end.height / 2, { steps: 20 });
    await page.waitForTimeout(200);
    await page.mouse.up();
  },

  /** Types through an input method: `steps` are shown in turn, then `text` is committed. */
  async compose({ page }, steps, text) {
    const session = await page.context().newCDPSession(page);
    for (const step of steps) {
      await session.send("Input.imeSetComposition", {
        text: step,
        selectionStart: step.length,
        selectionEnd: step.length,
      });
    }
    await session.send("Input.insertText", { text });
  },
};
