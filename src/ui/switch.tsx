"use client";

import { cx } from "class-variance-authority";
import type { ReactNode } from "react";
import { toggleInput, toggleMark, toggleTarget } from "./control-styles.js";
import { withRef } from "./react-version.js";
import { useToggleProps, type ToggleProps } from "./toggle-props.js";

const TRACK =
  `${toggleMark} sf:h-4.5 sf:w-8 sf:rounded-full sf:border-transparent sf:bg-input sf:peer-checked:bg-primary ` +
  "sf:peer-checked:*:ms-3.5";
const THUMB =
  "sf:size-4 sf:rounded-full sf:bg-background sf:motion-safe:transition-[margin] sf:forced-colors:bg-[CanvasText]";

/** An on and off switch, on a native checkbox. */
export const Switch = /* @__PURE__ */ withRef(function Switch({ className, ...props }: ToggleProps): ReactNode {
  return (
    <span data-slot="switch" className={cx(toggleTarget, className)}>
      {/* eslint-disable-next-line jsx-a11y/role-has-required-aria-props -- a native checkbox states this itself */}
      <input role="switch" className={toggleInput} {...useToggleProps(props)} />
      <span className={TRACK}>
        <span className={THUMB} />
      </span>
    </span>
  );
});
