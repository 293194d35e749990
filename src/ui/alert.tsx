import { cva, cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { withRef } from "./react-version.js";

const alertVariants = cva(
  "sf:box-border sf:grid sf:gap-1.5 sf:rounded-lg sf:border sf:border-solid sf:px-4 sf:py-3 sf:text-sm sf:wrap-anywhere " +
    "sf:text-foreground sf:focus-visible:ring-3 sf:focus-visible:outline-hidden",
  {
    variants: {
      variant: {
        default: "sf:border-border sf:ring-ring/50",
        destructive: "sf:border-destructive sf:ring-destructive/40 sf:*:data-[slot=alert-title]:text-destructive",
      },
    },
    defaultVariants: { variant: "default" },
  },
);

/** The props of `Alert`. */
export interface AlertProps extends ComponentProps<"div"> {
  /** `destructive` is for errors. */
  variant?: "default" | "destructive";
}

/** A message that is announced at once. Give it `role="status"` for one that can wait. */
export const Alert = /* @__PURE__ */ withRef(function Alert({ className, variant, ...props }: AlertProps): ReactNode {
  return <div role="alert" data-slot="alert" className={alertVariants({ variant, className })} {...props} />;
});

/** An `Alert`'s first line. */
export const AlertTitle = /* @__PURE__ */ withRef(function AlertTitle({
  className,
  ...props
}: ComponentProps<"div">): ReactNode {
  return <div data-slot="alert-title" className={cx("sf:font-semibold", className)} {...props} />;
});

/** An `Alert`'s body. */
export const AlertDescription = /* @__PURE__ */ withRef(function AlertDescription({
  className,
  ...props
}: ComponentProps<"div">): ReactNode {
  return (
    <div
      data-slot="alert-description"
      className={cx("sf:grid sf:justify-items-start sf:gap-1.5", className)}
      {...props}
    />
  );
});
