import type { CSSProperties } from "react";

/*
 * In a long form the browser is told to skip the style and layout of what is off screen. All of it stays in the page,
 * for find-in-page, autofill and screen readers. The style is inline so that it works with any stylesheet, or none.
 */

/** Below these sizes there is nothing to gain. */
export const MANY_ROWS = 20;
export const MANY_FIELDS = 50;

/** Fields are skipped this many together. */
export const BATCH = 25;

/** `height` is a guess in pixels, used until the element has been on screen once. */
export const skipsOffScreen = (height: number): CSSProperties => ({
  contentVisibility: "auto",
  containIntrinsicBlockSize: `auto ${height}px`,
});

/** Skipping also clips, which must not cut a focus ring or an open list. */
export const UNCLIPPED = "sf:focus-within:[content-visibility:visible]!";
