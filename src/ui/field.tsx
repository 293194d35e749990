"use client";

import { cva, cx } from "class-variance-authority";
import { useContext, useCallback, useId, useMemo, useState, type ComponentProps, type ReactNode } from "react";
import { labelText } from "./control-styles.js";
import { FieldContext, useFieldPart, type FieldPart } from "./field-context.js";
import { withRef } from "./react-version.js";

const ORIENTATIONS = {
  vertical: "sf:flex sf:min-w-0 sf:flex-col sf:gap-2",
  horizontal: "sf:flex sf:min-w-0 sf:items-start sf:gap-2",
};

/** The props of `Field`. */
export interface FieldProps extends ComponentProps<"div"> {
  /** `horizontal` puts the control beside its label, as for a checkbox. */
  orientation?: "vertical" | "horizontal";
}

/** One input with its label, description and error, which it connects by id. */
export const Field = /* @__PURE__ */ withRef(function Field({
  className,
  orientation = "vertical",
  ...props
}: FieldProps): ReactNode {
  const field = <div data-slot="field" className={cx(ORIENTATIONS[orientation], className)} {...props} />;
  // A generated field brings its own ids, and a form may have thousands.
  return "data-wired" in props ? field : <Wiring>{field}</Wiring>;
});

function Wiring({ children }: { children: ReactNode }): ReactNode {
  const id = useId();
  const [parts, setParts] = useState<readonly FieldPart[]>([]);
  const register = useCallback((part: FieldPart) => {
    setParts((others) => [...others, part]);
    return () => setParts((all) => all.filter((other) => other !== part));
  }, []);
  return (
    <FieldContext.Provider value={useMemo(() => ({ id, parts, register }), [id, parts, register])}>
      {children}
    </FieldContext.Provider>
  );
}

/** The label of the `Field`'s control. */
export const FieldLabel = /* @__PURE__ */ withRef(function FieldLabel({
  className,
  ...props
}: ComponentProps<"label">): ReactNode {
  // Not `Label`, whose Radix layers would be paid for by every field of a long form.
  return (
    <label
      data-slot="field-label"
      htmlFor={useContext(FieldContext)?.id}
      className={cx(labelText, className)}
      {...props}
    />
  );
});

/** Stacks a label, description and error beside a horizontal `Field`'s control. */
export const FieldContent = /* @__PURE__ */ withRef(function FieldContent({
  className,
  ...props
}: ComponentProps<"div">): ReactNode {
  return (
    <div
      data-slot="field-content"
      className={cx("sf:flex sf:min-w-0 sf:flex-1 sf:flex-col sf:gap-1 sf:pt-0.5", className)}
      {...props}
    />
  );
});

/** Help text, which is read out as the input's description. */
export const FieldDescription = /* @__PURE__ */ withRef(function FieldDescription({
  className,
  ...props
}: ComponentProps<"p">): ReactNode {
  const id = useFieldPart("description", props.id === undefined);
  return (
    <p
      id={id}
      data-slot="field-description"
      className={cx("sf:m-0 sf:text-sm sf:wrap-anywhere sf:text-muted-foreground", className)}
      {...props}
    />
  );
});

/** The props of `FieldError`. */
export interface FieldErrorProps extends ComponentProps<"div"> {
  /** Shown when there are no children. */
  errors?: readonly ({ message?: string } | undefined)[];
}

/** An error, which is read out as the input's description. It is not an alert, because the summary announces errors. */
export const FieldError = /* @__PURE__ */ withRef(function FieldError({
  className,
  errors,
  children,
  ...props
}: FieldErrorProps): ReactNode {
  const messages = children ? [] : [...new Set(errors?.flatMap((error) => error?.message ?? []))];
  const content = children ?? (messages.length ? messages.map((message) => <div key={message}>{message}</div>) : null);
  const id = useFieldPart("error", Boolean(content) && props.id === undefined);
  if (!content) return null;
  return (
    <div
      id={id}
      data-slot="field-error"
      className={cx("sf:text-sm sf:wrap-anywhere sf:text-destructive", className)}
      {...props}
    >
      {content}
    </div>
  );
});

/** A stack of fields. */
export const FieldGroup = /* @__PURE__ */ withRef(function FieldGroup({
  className,
  ...props
}: ComponentProps<"div">): ReactNode {
  return (
    <div data-slot="field-group" className={cx("sf:flex sf:min-w-0 sf:flex-col sf:gap-5", className)} {...props} />
  );
});

/** Fields that belong together, named by a `FieldLegend`. */
export const FieldSet = /* @__PURE__ */ withRef(function FieldSet({
  className,
  ...props
}: ComponentProps<"fieldset">): ReactNode {
  return (
    <fieldset
      data-slot="field-set"
      className={cx(
        "sf:m-0 sf:flex sf:min-w-0 sf:flex-col sf:gap-3 sf:rounded-xs sf:border-0 sf:p-0 sf:outline-offset-4 sf:outline-ring",
        className,
      )}
      {...props}
    />
  );
});

const legendVariants = cva("sf:float-none sf:w-auto sf:p-0 sf:wrap-anywhere sf:text-foreground", {
  variants: {
    variant: { legend: "sf:mb-3 sf:text-base sf:font-semibold", label: "sf:mb-2 sf:text-sm sf:font-medium" },
  },
  defaultVariants: { variant: "legend" },
});

/** The props of `FieldLegend`. */
export interface FieldLegendProps extends ComponentProps<"legend"> {
  /** `label` looks like a single field's label. */
  variant?: "legend" | "label";
}

/** The name of a `FieldSet`. */
export const FieldLegend = /* @__PURE__ */ withRef(function FieldLegend({
  className,
  variant,
  ...props
}: FieldLegendProps): ReactNode {
  return <legend data-slot="field-legend" className={legendVariants({ variant, className })} {...props} />;
});
