import type { FormButtonProps } from "./widget-props.js";

/** Sized by a class, because an app's older shadcn Button has no `icon-sm` or `icon-xs`. */
const iconButton = (className: string): FormButtonProps => ({
  type: "button",
  variant: "ghost",
  size: "icon",
  className,
});

export const ICON_BUTTON = iconButton("sf:size-8!");
export const SMALL_ICON_BUTTON = iconButton("sf:size-6!");
