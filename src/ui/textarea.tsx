"use client";

import { cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { textBox } from "./control-styles.js";
import { useFieldControl } from "./field-context.js";
import { withRef } from "./react-version.js";

const STYLE = `${textBox} sf:field-sizing-content sf:max-h-96 sf:print:max-h-none sf:min-h-20 sf:resize-y sf:py-2 sf:[&[readonly]]:bg-muted`;

/** A multi-line input that grows with its text. */
export const Textarea = /* @__PURE__ */ withRef(function Textarea({
  className,
  ...props
}: ComponentProps<"textarea">): ReactNode {
  return <textarea data-slot="textarea" className={cx(STYLE, className)} {...useFieldControl(props)} />;
});
