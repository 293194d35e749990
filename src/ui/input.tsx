"use client";

import { cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { textBox } from "./control-styles.js";
import { useFieldControl } from "./field-context.js";
import { withRef } from "./react-version.js";

const STYLE = `${textBox} sf:h-9 sf:py-1 sf:[&[readonly]]:bg-muted`;

/** WebKit greys an empty date's digits by mixing them with the background, and never has a date match `:focus-visible`. */
const DATED =
  "sf:bg-background! sf:focus-within:ring-3 sf:focus-within:outline-hidden " +
  "sf:not-aria-invalid:focus-within:border-ring sf:not-aria-invalid:focus-within:ring-ring/50";

/** A one-line text input. */
export const Input = /* @__PURE__ */ withRef(function Input({
  className,
  ...props
}: ComponentProps<"input">): ReactNode {
  return (
    <input
      data-slot="input"
      className={cx(STYLE, /date|time|month|week/.test(props.type ?? "") && !props.readOnly && DATED, className)}
      {...useFieldControl(props)}
    />
  );
});
