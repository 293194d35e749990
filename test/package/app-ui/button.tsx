import type { ComponentProps } from "react";

export const Button = ({ variant, ...props }: ComponentProps<"button"> & { variant?: string }) => (
  <button data-variant={variant} {...props} />
);
