"use client";

import { cx } from "class-variance-authority";
import type { ReactNode } from "react";
import { toggleInput, toggleMark, toggleTarget } from "./control-styles.js";
import { Icon } from "./icon.js";
import { withRef } from "./react-version.js";
import { useToggleProps, type ToggleProps } from "./toggle-props.js";

const MARK =
  `${toggleMark} sf:size-4 sf:justify-center sf:rounded-[4px] sf:border-input sf:bg-control sf:text-primary-foreground ` +
  "sf:*:invisible sf:peer-checked:border-primary sf:peer-checked:bg-primary sf:peer-checked:*:visible";

/** A native checkbox, restyled. */
export const Checkbox = /* @__PURE__ */ withRef(function Checkbox({ className, ...props }: ToggleProps): ReactNode {
  return (
    <span data-slot="checkbox" className={cx(toggleTarget, className)}>
      <input className={toggleInput} {...useToggleProps(props)} />
      <span className={MARK}>
        <Icon name="check" width={14} height={14} strokeWidth={2} />
      </span>
    </span>
  );
});
