"use client";

import { cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { textBox } from "./control-styles.js";
import { useFieldControl } from "./field-context.js";
import { withRef } from "./react-version.js";

const STYLE = `${textBox} sf:h-9 sf:py-1 sf:[&[readonly]]:bg-muted`;

/** A one-line text box. */
export const Input = /* @__PURE__ */ withRef(function Input({
  className,
  ...props
}: ComponentProps<"input">): ReactNode {
  return <input data-slot="input" className={cx(STYLE, className)} {...useFieldControl(props)} />;
});
