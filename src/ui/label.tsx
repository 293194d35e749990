"use client";

import { Root } from "@radix-ui/react-label";
import { cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";

/** A control's label. */
export function Label({ className, ...props }: ComponentProps<"label">): ReactNode {
  return (
    <Root
      data-slot="label"
      className={cx("sf:w-fit sf:text-sm sf:font-medium sf:wrap-anywhere sf:text-foreground", className)}
      {...props}
    />
  );
}
