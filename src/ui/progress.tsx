import { cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { withRef } from "./react-version.js";

/** The props of `Progress`. */
export interface ProgressProps extends ComponentProps<"div"> {
  /** From 0 to 100. */
  value?: number;
}

/** A bar that fills. Name it with `aria-label`. */
export const Progress = /* @__PURE__ */ withRef(function Progress({
  className,
  value,
  ...props
}: ProgressProps): ReactNode {
  return (
    <div
      role="progressbar"
      aria-valuenow={value}
      data-slot="progress"
      className={cx("sf:h-1.5 sf:overflow-hidden sf:rounded-full sf:bg-primary/15 sf:forced-colors:outline", className)}
      {...props}
    >
      <div
        className="sf:h-full sf:bg-primary sf:motion-safe:transition-[width] sf:forced-colors:bg-[CanvasText]"
        style={{ width: `${value ?? 0}%` }}
      />
    </div>
  );
});
