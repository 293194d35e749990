import { cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { Addon } from "../headless/base-binding.js";
import type { Option } from "../schema/meta.js";
import { Icon } from "../ui/icon.js";
import type { Binding } from "./binding.js";
import { infoOf, labelElement, labelText, unseenIf } from "./field-label.js";
import type { Kit } from "./kit.js";
import { columnsOf, isCell } from "./placement.js";

/*
 * What surrounds a control. These are functions rather than components, which spares React a node for each field.
 */

function withAddon(binding: Binding, control: ReactNode): ReactNode {
  const { field, kit, disabled } = binding;
  if (!field.node.meta.addon) return control;
  return (
    <div className="sf:flex sf:flex-wrap sf:items-start sf:gap-2">
      <div className="sf:flex sf:min-w-0 sf:flex-1 sf:basis-36 sf:flex-col sf:gap-2">{control}</div>
      <fieldset
        role="none"
        data-slot="field-addon"
        disabled={disabled || kit.readOnly}
        className="sf:m-0 sf:flex sf:min-h-9 sf:min-w-0 sf:items-center sf:gap-2 sf:border-0 sf:p-0"
      >
        <Addon binding={binding} />
      </fieldset>
    </div>
  );
}

/** A spinner and what is being waited for. */
export const waiting = (text: string): ReactNode => (
  <>
    <Icon name="spinner" className="sf:motion-safe:animate-spin" />
    <span>{text}</span>
  </>
);

/** What went wrong, and a button to try again. */
export const retrying = (text: string, retry: () => void, { ui, language }: Kit): ReactNode => (
  <>
    <span className="sf:text-destructive">{`${text} `}</span>
    <ui.Button type="button" variant="outline" size="sm" onClick={retry}>
      {language.messages.retry}
    </ui.Button>
  </>
);

export const hintOf = ({ field, hint, id, kit: { ui } }: Binding): ReactNode =>
  Boolean(hint) && (
    <ui.FieldDescription id={`${id}-hint`} className={isCell(field) ? "sf:tabular:sr-only!" : undefined}>
      {hint}
    </ui.FieldDescription>
  );

export function statusOf(binding: Binding): ReactNode {
  const { errors, checking, note, id } = binding;
  const { ui, language } = binding.kit;
  const error = errors.length > 0 && (
    // shadcn's own FieldError is an alert unless told otherwise, and the summary is to be the only one.
    <ui.FieldError id={`${id}-error`} role={undefined}>
      {errors.length === 1 ? errors[0] : errors.map((message) => <div key={message}>{`${message} `}</div>)}
    </ui.FieldError>
  );
  if (!checking && !note) return error;
  return (
    <>
      {checking && (
        <div id={`${id}-checking`} className="sf:flex sf:items-center sf:gap-1.5 sf:text-sm sf:text-muted-foreground">
          {waiting(language.messages.checking)}
        </div>
      )}
      {error}
      {note}
    </>
  );
}

const WIRED = { "data-wired": "" };

/** Radix's toggles are buttons, and shorter than ours. This puts them level with their label. */
const LEVEL = "sf:[&>button]:mt-1";

const CARD =
  "sf:relative sf:box-border sf:rounded-lg sf:border sf:border-solid sf:border-border sf:p-3 sf:has-aria-invalid:border-destructive";
/** Makes all of a card the label's target, but for what else can be pressed in it. */
const FILLS_CARD = "sf:cursor-pointer sf:after:absolute sf:after:inset-0";
const ABOVE_LABEL = "sf:[&_:is(a,button,[role=dialog])]:relative sf:[&_:is(a,button)]:z-1";

/** A label above a control, or before it. */
export function stacked(binding: Binding, control: ReactNode, labelId?: string): ReactNode {
  const { ui } = binding.kit;
  const { node, parent } = binding.field;
  const { orientation, className } = node.meta;
  const box = withAddon(binding, control);
  const hint = hintOf(binding);
  const status = statusOf(binding);
  const column = (classes: string): ReactNode => (
    <div className={`${classes} sf:flex sf:min-w-0 sf:flex-col sf:gap-2`}>
      {box}
      {hint}
      {status}
    </div>
  );
  if (orientation !== "horizontal") {
    // In columns the label and the rest each take a row of the grid.
    const inColumns = parent && (columnsOf(parent) || parent.node.meta.groups || parent.node.kind === "tuple");
    return (
      <ui.Field {...WIRED} data-stacked={inColumns ? "" : undefined} className={className}>
        {labelElement(binding, labelId)}
        {inColumns ? column("sf:row-[2]") : box}
        {!inColumns && hint}
        {!inColumns && status}
      </ui.Field>
    );
  }
  return (
    <ui.Field
      {...WIRED}
      orientation="horizontal"
      className={cx("sf:flex-wrap! sf:items-baseline! sf:gap-x-4!", className)}
    >
      <div className="sf:flex sf:shrink-0 sf:basis-36">{labelElement(binding, labelId)}</div>
      {column("sf:flex-1 sf:basis-56")}
    </ui.Field>
  );
}

/** A label beside a checkbox or switch. */
export function beside(binding: Binding, control: ReactNode): ReactNode {
  const { ui } = binding.kit;
  const { meta, widget } = binding.field.node;
  const isCard = meta.variant === "card";
  const card = isCard && `${CARD} ${ABOVE_LABEL} ${widget === "switch" ? "sf:flex-row-reverse! sf:gap-4!" : ""}`;
  return (
    <ui.Field {...WIRED} orientation="horizontal" className={cx(LEVEL, card, meta.className)}>
      {control}
      <ui.FieldContent>
        {withAddon(binding, labelElement(binding, undefined, isCard ? FILLS_CARD : undefined))}
        {hintOf(binding)}
        {statusOf(binding)}
      </ui.FieldContent>
    </ui.Field>
  );
}

/** A fieldset: a section, or with `variant` "label" one question with several controls. */
export function grouped(
  binding: Binding,
  content: ReactNode,
  variant: "legend" | "label",
  props?: ComponentProps<"fieldset">,
): ReactNode {
  const { id, kit, field } = binding;
  const { ui } = kit;
  const info = infoOf(binding);
  // An error goes below what it is about, but below a section's fields it would read as the last one's.
  const holdsFields = !field.node.widget && field.children.length > 0 && field.present;
  return (
    <ui.FieldSet
      id={id}
      tabIndex={-1}
      aria-describedby={binding.describedBy()}
      // The button in the legend is no part of the name.
      aria-labelledby={info && !props?.role ? `${id}-label` : undefined}
      {...props}
      className={cx(props?.className, field.node.meta.className) || undefined}
    >
      <ui.FieldLegend id={info ? undefined : `${id}-label`} variant={variant} className={unseenIf(binding)}>
        {info ? (
          <span className="sf:flex sf:flex-wrap sf:items-center sf:gap-1">
            <span id={`${id}-label`}>{labelText(binding)}</span>
            {info}
          </span>
        ) : (
          labelText(binding)
        )}
      </ui.FieldLegend>
      {Boolean(binding.hint) && <div className="sf:-mt-2">{hintOf(binding)}</div>}
      {holdsFields && statusOf(binding)}
      {withAddon(binding, content)}
      {!holdsFields && statusOf(binding)}
    </ui.FieldSet>
  );
}

/** One checkbox or radio button of a group, with its label. A description has the control's id, then `-about`. */
export function optionRow({ field, kit: { ui } }: Binding, id: string, option: Option, control: ReactNode): ReactNode {
  const { label, icon, description } = option;
  const isCard = field.node.meta.variant === "card";
  const className = cx(
    LEVEL,
    isCard &&
      `${CARD} sf:has-[:checked,[aria-checked=true]]:border-primary sf:has-[:checked,[aria-checked=true]]:bg-muted/60`,
  );
  return (
    <ui.Field {...WIRED} key={id} orientation="horizontal" className={className}>
      {control}
      <ui.FieldContent className="sf:gap-0.5!">
        <ui.FieldLabel
          htmlFor={id}
          className={cx(isCard ? FILLS_CARD : "sf:font-normal!", icon ? "sf:flex sf:items-center sf:gap-1.5" : "")}
        >
          {icon ? (
            <>
              <span aria-hidden className="sf:flex">
                {icon}
              </span>
              <span>{label}</span>
            </>
          ) : (
            label
          )}
        </ui.FieldLabel>
        {description && <ui.FieldDescription id={`${id}-about`}>{description}</ui.FieldDescription>}
      </ui.FieldContent>
    </ui.Field>
  );
}
