import { Label } from "@radix-ui/react-label";
import type { ComponentProps } from "react";

export const Field = ({ orientation, ...props }: ComponentProps<"div"> & { orientation?: "horizontal" }) => (
  <div data-orientation={orientation} {...props} />
);
export const FieldContent = (props: ComponentProps<"div">) => <div {...props} />;
export const FieldDescription = (props: ComponentProps<"p">) => <p {...props} />;
export const FieldError = (props: ComponentProps<"div">) => <div role="alert" {...props} />;
export const FieldLabel = Label;
export const FieldLegend = (props: ComponentProps<"legend">) => <legend {...props} />;
export const FieldSet = (props: ComponentProps<"fieldset">) => <fieldset {...props} />;
