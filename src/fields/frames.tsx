import type { ComponentProps, ReactNode } from "react";
import { Icon } from "../ui/icon.js";
import type { Binding } from "./binding.js";
import type { Kit } from "./kit.js";

/*
 * What surrounds a control. These are functions rather than components, which spares React a node for each field.
 */

function labelText({ label, marker, kit }: Binding): ReactNode {
  if (marker !== "optional") return label;
  return (
    <>
      {label} <span className="sf:font-normal sf:text-muted-foreground">{kit.language.messages.optional}</span>
    </>
  );
}

/** An empty `label` asks for none to be seen. The field still needs a name. */
const unseenIf = ({ field }: Binding): string | undefined => (field.node.meta.label === "" ? "sf:sr-only!" : undefined);

/** A spinner and what is being waited for. */
export const waiting = (text: string): ReactNode => (
  <>
    <Icon name="spinner" className="sf:motion-safe:animate-spin" />
    {text}
  </>
);

/** What went wrong, and a button to try again. */
export const retrying = (text: string, retry: () => void, { ui, language }: Kit): ReactNode => (
  <>
    <span className="sf:text-destructive">{text} </span>
    <ui.Button type="button" variant="outline" size="sm" onClick={retry}>
      {language.messages.retry}
    </ui.Button>
  </>
);

export const hintOf = ({ hint, id, kit: { ui } }: Binding): ReactNode =>
  hint && <ui.FieldDescription id={`${id}-hint`}>{hint}</ui.FieldDescription>;

export function statusOf(binding: Binding): ReactNode {
  const { errors, checking, note, id } = binding;
  const { ui, language } = binding.kit;
  if (!errors.length && !checking && !note) return null;
  return (
    <>
      {checking && (
        <div
          id={`${id}-checking`}
          role="status"
          className="sf:flex sf:items-center sf:gap-1.5 sf:text-sm sf:text-muted-foreground"
        >
          {waiting(language.messages.checking)}
        </div>
      )}
      {errors.length > 0 && (
        // shadcn's own FieldError is an alert unless told otherwise, and the summary is to be the only one.
        <ui.FieldError id={`${id}-error`} role={undefined}>
          {errors.length === 1 ? errors[0] : errors.map((message) => <div key={message}>{message} </div>)}
        </ui.FieldError>
      )}
      {note}
    </>
  );
}

const WIRED = { "data-wired": "" };

/** Radix's toggles are buttons, and shorter than ours. This puts them level with their label. */
const LEVEL = "sf:[&>button]:mt-1";

/** A label above a control. */
export function stacked(binding: Binding, control: ReactNode, labelId?: string): ReactNode {
  const { ui } = binding.kit;
  return (
    <ui.Field {...WIRED}>
      <ui.FieldLabel id={labelId} htmlFor={binding.id} className={unseenIf(binding)}>
        {labelText(binding)}
      </ui.FieldLabel>
      {control}
      {hintOf(binding)}
      {statusOf(binding)}
    </ui.Field>
  );
}

/** A label beside a checkbox or switch. */
export function beside(binding: Binding, control: ReactNode): ReactNode {
  const { ui } = binding.kit;
  return (
    <ui.Field {...WIRED} orientation="horizontal" className={LEVEL}>
      {control}
      <ui.FieldContent>
        <ui.FieldLabel htmlFor={binding.id} className={unseenIf(binding)}>
          {labelText(binding)}
        </ui.FieldLabel>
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
  const { id, kit } = binding;
  const { ui } = kit;
  return (
    <ui.FieldSet id={id} tabIndex={-1} aria-describedby={binding.describedBy()} {...props}>
      <ui.FieldLegend id={`${id}-label`} variant={variant} className={unseenIf(binding)}>
        {labelText(binding)}
      </ui.FieldLegend>
      {binding.hint && <div className="sf:-mt-2">{hintOf(binding)}</div>}
      {statusOf(binding)}
      {content}
    </ui.FieldSet>
  );
}

/** One checkbox or radio button of a group, with its label. */
export function optionRow({ kit: { ui } }: Binding, id: string, label: string, control: ReactNode): ReactNode {
  return (
    <ui.Field {...WIRED} key={id} orientation="horizontal" className={LEVEL}>
      {control}
      <ui.FieldLabel htmlFor={id} className="sf:pt-0.5 sf:font-normal!">
        {label}
      </ui.FieldLabel>
    </ui.Field>
  );
}
