"use client";

import { useState, type ReactNode } from "react";
import { widget } from "../../headless/widget-table.js";
import { isUnseen } from "../../schema/nodes.js";
import { useFieldSignal } from "../../state/signal.js";
import { Icon } from "../../ui/icon.js";
import { dayText, writeDay } from "../../values/text/days.js";
import type { Field } from "../../values/tree/field.js";
import { childAt } from "../../values/tree/find.js";
import { Binding, type Bound } from "../binding.js";
import { infoOf } from "../field-label.js";
import { grouped, hintOf, stacked, statusOf } from "../frames.js";
import { ICON_BUTTON } from "../icon-button.js";
import { onDemand } from "../on-demand.js";
import { Popover, usePopoverReady } from "../popover.js";
import { useHydrated } from "../use-hydrated.js";
import { dayIn } from "./day-picks.js";
import { textProps, type TextProps } from "./text-props.js";

const useMonth = /* @__PURE__ */ onDemand(() => import("./calendar-month.js"));

const endsOf = (field: Field): Field[] | undefined =>
  field.node.kind === "object" ? [...field.node.fields.keys()].map((key) => childAt(field, key)!) : undefined;

const isShown = ({ leftOut, node }: Field): boolean => !leftOut && !isUnseen(node);

/** The props of a box for a day in the locale's digits. Until it has hydrated it holds ISO, which any server reads. */
function dayProps(binding: Binding, hydrated: boolean): TextProps {
  const { field, kit } = binding;
  const { locale, messages } = kit.language;
  const props = { autoComplete: "off", ...textProps(binding) };
  if (!hydrated) return props;
  return {
    ...props,
    value: field.text ?? dayText(props.value, locale),
    placeholder: dayText(props.placeholder ?? "", locale) || writeDay(messages.dayParts, locale),
  };
}

/** A button that opens a month to pick from. Typing works without it, so it is there only once its code is. */
function Picker({ binding }: Bound): ReactNode {
  const { field, kit, id, label } = binding;
  const { ui, store, language } = kit;
  const Month = useMonth()?.Month;
  const all = endsOf(field) ?? [field];
  useFieldSignal(all[0]!);
  useFieldSignal(all.at(-1)!);
  usePopoverReady();
  const [open, setOpen] = useState(false);
  if (!Month) return null;
  const name = language.messages.pickDay(label);
  const fields = all.filter((each) => isShown(each) && !new Binding(each, kit).locked);

  const pick = (days: readonly string[]): void => {
    for (const [index, each] of fields.entries())
      if (days[index] !== dayIn(each) || each.unreadable)
        new Binding(each, kit).type(dayText(days[index]!, language.locale));
    if (days.includes("")) return;
    setOpen(false);
    store.host.byId(`${id}-picker`)?.focus();
    binding.leave();
  };

  return (
    <>
      <ui.Button
        {...ICON_BUTTON}
        id={`${id}-picker`}
        className={`${ICON_BUTTON.className} sf:-ms-10.5! sf:me-0.5! sf:mb-0.5! sf:self-end`}
        aria-label={name}
        aria-haspopup="dialog"
        aria-expanded={open}
        disabled={!fields.length}
        onClick={() => setOpen(!open)}
      >
        <Icon name="calendar" strokeWidth={1} />
      </ui.Button>
      {open && fields.length > 0 && (
        <Popover anchor={`${id}-picker`} label={name} align="end" onClose={() => setOpen(false)}>
          <Month fields={fields} onPick={pick} language={language} />
        </Popover>
      )}
    </>
  );
}

function CalendarWidget({ binding }: Bound): ReactNode {
  const { ui } = binding.kit;
  const props = dayProps(binding, useHydrated());
  return stacked(
    binding,
    <div className="sf:flex sf:flex-wrap sf:gap-2" onBlur={(event) => binding.leaveGroup(event)}>
      <ui.Input
        {...binding.withInputProps({
          type: "text",
          ...props,
          onBlur: undefined,
          className: "sf:w-0! sf:flex-1 sf:pe-10!",
        })}
      />
      <Picker binding={binding} />
    </div>,
  );
}

/** One end of a range. It is a field of its own, but for its error, which the range shows. */
function RangeEnd({ field, binding: range }: Bound & { field: Field }): ReactNode {
  const { kit } = range;
  const { ui, store } = kit;
  const hydrated = useHydrated();
  useFieldSignal(field);
  if (!isShown(field)) return null;
  const own = new Binding(field, kit);
  const invalid = store.shownErrors
    .problemsAt(range.field)
    .some((problem) => [field, range.field].includes(problem.field));
  return (
    <div className="sf:flex sf:min-w-0 sf:flex-1 sf:basis-0 sf:flex-col sf:nth-2:basis-4 sf:gap-1">
      <div className="sf:flex sf:h-4 sf:items-center sf:gap-1">
        <ui.FieldLabel htmlFor={own.id} className="sf:text-xs! sf:font-normal! sf:text-muted-foreground!">
          {field.node.meta.labelContent ?? own.label}
        </ui.FieldLabel>
        {infoOf(own)}
      </div>
      <ui.Input
        {...own.withInputProps({
          type: "text",
          ...dayProps(own, hydrated),
          "aria-invalid": invalid || undefined,
          "aria-describedby":
            [invalid && `${range.id}-error`, own.describedBy()].filter(Boolean).join(" ") || undefined,
          onBlur: undefined,
        })}
      />
      {hintOf(own)}
      {statusOf(own)}
    </div>
  );
}

function DateRangeWidget({ binding }: Bound): ReactNode {
  return grouped(
    binding,
    <div className="sf:flex sf:flex-wrap sf:items-start sf:gap-2 sf:[&>button]:mt-5.5! sf:[&>button]:self-start! sf:[&>div:has(+button)>input]:pe-9!">
      {endsOf(binding.field)!.map((end) => (
        <RangeEnd key={end.id} field={end} binding={binding} />
      ))}
      <Picker binding={binding} />
    </div>,
    "label",
    { className: "sf:[&>legend]:mb-1!", onBlur: (event) => binding.leaveGroup(event) },
  );
}

/** The `calendar` widget. */
export const calendarWidget = /* @__PURE__ */ widget(["calendar"], CalendarWidget);
/** The `dateRange` widget. */
export const dateRangeWidget = /* @__PURE__ */ widget(["dateRange"], DateRangeWidget);
