"use client";

import { useState, type ChangeEvent, type ReactNode } from "react";
import type { ObjectNode } from "../../schema/nodes.js";
import { passesBuiltIns } from "../../schema/run-steps.js";
import { Icon } from "../../ui/icon.js";
import { dayText, writeDay } from "../../values/text/days.js";
import { readText, valueText } from "../../values/text/text.js";
import type { Field } from "../../values/tree/field.js";
import { childAt } from "../../values/tree/find.js";
import { Binding, type Bound } from "../binding.js";
import { grouped, stacked } from "../frames.js";
import { ICON_BUTTON } from "../icon-button.js";
import { onDemand } from "../on-demand.js";
import { Popover, usePopoverReady } from "../popover.js";
import { useHydrated } from "../use-hydrated.js";
import { widget } from "./table.js";
import { textProps, type TextProps } from "./text-props.js";

const useMonth = /* @__PURE__ */ onDemand(() => import("./calendar-month.js"));

/** A field's answer as an ISO day, or "". */
const dayOf = ({ node, value, unreadable, tree }: Field): string =>
  unreadable ? "" : (/^\d{4}-\d\d-\d\d$/.exec(valueText(node, value, tree.region))?.[0] ?? "");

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

interface PickerProps extends Bound {
  /** One field, or the first and last of a range. */
  days: readonly Field[];
}

/** A button that opens a month to pick from. Typing works without it, so it is there only once its code is. */
function Picker({ binding, days }: PickerProps): ReactNode {
  const { kit, id, label } = binding;
  const { ui, store, language } = kit;
  const Month = useMonth()?.Month;
  usePopoverReady();
  const [open, setOpen] = useState(false);
  if (!Month) return null;
  const name = language.messages.pickDay(label);
  const { node } = days[0]!;

  const pick = (picked: readonly string[]): void => {
    binding.edit((edit) =>
      days.forEach((day, index) => edit.typeText(day, dayText(picked[index] ?? "", language.locale))),
    );
    if (picked.length < days.length) return;
    setOpen(false);
    store.host.byId(`${id}-picker`)?.focus();
    binding.leave();
  };
  const allows = (day: string): boolean => {
    const reading = readText(node, day, language);
    return reading.kind === "value" && passesBuiltIns(node.schema, reading.value);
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
        disabled={binding.locked}
        onClick={() => setOpen(!open)}
      >
        <Icon name="calendar" strokeWidth={1} />
      </ui.Button>
      {open && (
        <Popover anchor={`${id}-picker`} label={name} align="end" onClose={() => setOpen(false)}>
          <Month days={days.map(dayOf)} allows={allows} onPick={pick} language={language} />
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
      <Picker binding={binding} days={[binding.field]} />
    </div>,
  );
}

function DateRangeWidget({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { ui, store } = kit;
  const hydrated = useHydrated();
  const days = [...(field.node as ObjectNode).fields.keys()].map((key) => childAt(field, key)!);
  const wrong = store.shownErrors.problemsAt(field).map((problem) => problem.field);

  const box = (day: Field): ReactNode => {
    const own = new Binding(day, kit);
    const invalid = wrong.includes(day) || wrong.includes(field);
    return (
      <div key={day.id} className="sf:flex sf:min-w-0 sf:flex-1 sf:basis-24 sf:flex-col sf:gap-1">
        <ui.FieldLabel htmlFor={own.id} className="sf:text-xs! sf:font-normal! sf:text-muted-foreground!">
          {own.label}
        </ui.FieldLabel>
        <ui.Input
          {...own.withInputProps({
            type: "text",
            ...dayProps(own, hydrated),
            "aria-invalid": invalid || undefined,
            "aria-describedby": invalid ? `${id}-error` : undefined,
            onChange: (event: ChangeEvent<HTMLInputElement>) =>
              binding.edit((edit) => edit.typeText(day, event.target.value)),
            onBlur: undefined,
          })}
        />
      </div>
    );
  };

  return grouped(
    binding,
    <div className="sf:flex sf:flex-wrap sf:items-end sf:gap-2">
      {days.map(box)}
      <Picker binding={binding} days={days} />
    </div>,
    "label",
    { className: "sf:[&>legend]:mb-1!", onBlur: (event) => binding.leaveGroup(event) },
  );
}

/** The `calendar` widget. */
export const calendarWidget = /* @__PURE__ */ widget(["calendar"], CalendarWidget);
/** The `dateRange` widget. */
export const dateRangeWidget = /* @__PURE__ */ widget(["dateRange"], DateRangeWidget);
