import type { CSSProperties } from "react";

/*
 * In a long form Chromium is told to skip the style and layout of what is off screen. All of it stays in the page, for
 * find-in-page, autofill and screen readers. Firefox gives a skipped control no name, so no other browser is told:
 * `[data-far]` in styles.css.
 */

/** Below these sizes there is nothing to gain. */
export const MANY_ROWS = 20;
export const MANY_FIELDS = 50;

/** Fields are skipped this many together. */
export const BATCH = 25;

/** `height` is a guess in pixels, used until the element has been on screen once. */
export const skipsOffScreen = (height: number): { "data-far": ""; style: CSSProperties } => ({
  "data-far": "",
  style: { containIntrinsicBlockSize: `auto ${height}px` },
});
