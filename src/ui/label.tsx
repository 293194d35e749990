"use client";

import { Root } from "@radix-ui/react-label";
import { cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { labelText } from "./control-styles.js";
import { withRef } from "./react-version.js";

/** A control's label. */
export const Label = /* @__PURE__ */ withRef(function Label({
  className,
  ...props
}: ComponentProps<"label">): ReactNode {
  return <Root data-slot="label" className={cx(labelText, className)} {...props} />;
});
