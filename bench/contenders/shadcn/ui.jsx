// Components of the kind that a shadcn app has: Tailwind classes, merged at each render, with cva and Radix's label.
// They have no transitions, whose frames would count against them.
import { Root as Label } from "@radix-ui/react-label";
import { cva } from "class-variance-authority";
import { clsx } from "clsx";
import { twMerge } from "tailwind-merge";

export const cn = (...classes) => twMerge(clsx(classes));

export const RING =
  "outline-none focus-visible:border-ring focus-visible:ring-3 focus-visible:ring-ring/50 disabled:opacity-50 aria-invalid:border-destructive aria-invalid:ring-destructive/20";
export const BOX = `w-full rounded-md border border-input px-3 text-sm shadow-xs placeholder:text-muted-foreground ${RING}`;

export const styled = (Element, slot, classes) =>
  function Part({ className, ...props }) {
    return <Element data-slot={slot} className={cn(classes, className)} {...props} />;
  };

export const Input = styled("input", "input", `h-9 min-w-0 py-1 ${BOX}`);
export const FieldGroup = styled("div", "field-group", "@container flex w-full flex-col gap-6");
export const FieldLabel = styled(Label, "field-label", "flex w-fit items-center gap-2 text-sm font-medium select-none");

const field = cva("flex w-full gap-2 data-[invalid=true]:text-destructive", {
  variants: { orientation: { vertical: "flex-col *:w-full", horizontal: "flex-row items-center" } },
});

export const Field = ({ orientation = "vertical", className, ...props }) => (
  <div role="group" data-slot="field" className={cn(field({ orientation }), className)} {...props} />
);

export const FieldError = ({ id, error }) =>
  error && (
    <div id={`${id}-error`} role="alert" data-slot="field-error" className={cn("text-sm text-destructive")}>
      {error.message}
    </div>
  );

const button = cva(`inline-flex h-9 items-center justify-center gap-2 rounded-md px-4 text-sm font-medium ${RING}`, {
  variants: { variant: { default: "bg-primary text-primary-foreground hover:bg-primary/90", outline: "border" } },
});

export const Button = ({ variant = "default", className, ...props }) => (
  <button data-slot="button" className={cn(button({ variant }), className)} {...props} />
);
