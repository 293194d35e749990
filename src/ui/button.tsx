import { cva } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { focusRing } from "./control-styles.js";
import { withRef } from "./react-version.js";

const buttonVariants = cva(
  "sf:m-0 sf:box-border sf:inline-flex sf:max-w-full sf:shrink-0 sf:cursor-pointer sf:items-center sf:justify-center sf:gap-2 " +
    "sf:rounded-md sf:border sf:border-solid sf:font-[inherit] sf:text-sm sf:font-medium sf:wrap-anywhere sf:[&_svg]:shrink-0 sf:motion-safe:transition-[background-color] " +
    `sf:disabled:cursor-not-allowed sf:disabled:opacity-50 sf:aria-disabled:cursor-default ${focusRing}`,
  {
    variants: {
      variant: {
        default: "sf:border-transparent sf:bg-primary sf:text-primary-foreground sf:hover:bg-primary/90",
        destructive: "sf:border-transparent sf:bg-destructive sf:text-background sf:hover:bg-destructive/90",
        outline: "sf:border-border sf:bg-control sf:text-foreground sf:shadow-xs sf:hover:bg-accent",
        secondary: "sf:border-transparent sf:bg-muted sf:text-foreground sf:hover:bg-muted/80",
        ghost:
          "sf:border-transparent sf:bg-transparent sf:text-foreground sf:hover:bg-accent sf:aria-disabled:opacity-30",
        link: "sf:border-transparent sf:bg-transparent sf:text-primary sf:underline sf:underline-offset-4",
      },
      size: {
        default: "sf:min-h-9 sf:px-4 sf:py-1",
        sm: "sf:min-h-8 sf:px-3 sf:py-1",
        lg: "sf:min-h-10 sf:px-6 sf:py-1",
        icon: "sf:size-9 sf:p-0",
        "icon-sm": "sf:size-8 sf:p-0",
        "icon-xs": "sf:size-6 sf:p-0",
      },
    },
    defaultVariants: { variant: "default", size: "default" },
  },
);

/** The props of `Button`. */
export interface ButtonProps extends ComponentProps<"button"> {
  /** How it looks. */
  variant?: "default" | "destructive" | "outline" | "secondary" | "ghost" | "link";
  /** The `icon` sizes are square. */
  size?: "default" | "sm" | "lg" | "icon" | "icon-sm" | "icon-xs";
}

/** A native button. */
export const Button = /* @__PURE__ */ withRef(function Button({
  className,
  variant,
  size,
  ...props
}: ButtonProps): ReactNode {
  return <button data-slot="button" className={buttonVariants({ variant, size, className })} {...props} />;
});
