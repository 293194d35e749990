import type { ComponentProps } from "react";

export const Button = ({ variant, ...props }: ComponentProps<"button"> & { variant?: "outline" }) => (
  <button data-variant={variant} {...props} />
);
