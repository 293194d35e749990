"use client";

import type { ComponentProps } from "react";
import { useFieldControl } from "./field-context.js";

/** The props of `Checkbox` and `Switch`: a native checkbox's, and shadcn's `onCheckedChange`. */
export interface ToggleProps extends Omit<ComponentProps<"input">, "type" | "children"> {
  /** Called with the new state. */
  onCheckedChange?(checked: boolean): void;
}

export function useToggleProps({ onChange, onCheckedChange, ...props }: ToggleProps): ComponentProps<"input"> {
  return useFieldControl<ComponentProps<"input">>({
    ...props,
    type: "checkbox",
    onChange(event) {
      onChange?.(event);
      onCheckedChange?.(event.target.checked);
    },
  });
}
