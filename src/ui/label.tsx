"use client";

import { Root } from "@radix-ui/react-label";
import { cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { labelText } from "./control-styles.js";

/** A control's label. */
export function Label({ className, ...props }: ComponentProps<"label">): ReactNode {
  return <Root data-slot="label" className={cx(labelText, className)} {...props} />;
}
