"use client";

import { useState, type ReactNode } from "react";
import { DayPicker, type ClassNames, type PropsBase } from "react-day-picker";
import type { Language } from "../../messages/language.js";
import { focusRing } from "../../ui/control-styles.js";
import { Icon } from "../../ui/icon.js";
import { wallClock } from "../../values/text/time-zone.js";
import type { Field } from "../../values/tree/field.js";
import { afterPicking, canPick, dayIn } from "./day-picks.js";

const BUTTON = `sf:m-0 sf:box-border sf:flex sf:cursor-pointer sf:items-center sf:justify-center sf:rounded-md sf:border sf:border-solid sf:border-transparent sf:bg-transparent sf:p-0 sf:font-[inherit] sf:text-inherit ${focusRing}`;
const SELECT = `sf:m-0 sf:box-border sf:h-8 sf:min-w-0 sf:cursor-pointer sf:rounded-md sf:border sf:border-solid sf:border-transparent sf:bg-popover sf:px-1 sf:py-0 sf:font-[inherit] sf:text-sm sf:font-medium sf:text-foreground sf:field-sizing-content sf:hover:bg-accent ${focusRing}`;
const END = "sf:*:bg-primary! sf:*:text-primary-foreground! sf:forced-colors:*:underline";

const CLASSES: Partial<ClassNames> = {
  months: "sf:relative",
  dropdowns: "sf:flex sf:max-w-47 sf:gap-0.5",
  nav: "sf:pointer-events-none sf:*:pointer-events-auto sf:*:aria-disabled:opacity-30 sf:absolute sf:inset-x-0 sf:top-0 sf:flex sf:justify-between",
  button_previous: `${BUTTON} sf:size-8 sf:rotate-90 sf:hover:bg-accent sf:rtl:-rotate-90`,
  button_next: `${BUTTON} sf:size-8 sf:-rotate-90 sf:hover:bg-accent sf:rtl:rotate-90`,
  month_caption: "sf:flex sf:h-8 sf:items-center sf:justify-center sf:font-medium",
  month_grid: "sf:mt-2 sf:border-separate sf:border-spacing-x-0 sf:border-spacing-y-0.5",
  weekday: "sf:p-0 sf:pb-1 sf:text-center sf:text-xs sf:font-normal sf:text-muted-foreground",
  day: "sf:p-0",
  day_button: `${BUTTON} sf:size-9 sf:tabular-nums sf:enabled:hover:bg-accent sf:disabled:cursor-not-allowed sf:disabled:opacity-40`,
  today: "sf:*:border-input!",
  range_start: `sf:rounded-s-md sf:bg-muted ${END}`,
  range_middle: "sf:bg-muted",
  range_end: `sf:rounded-e-md sf:bg-muted ${END}`,
};

// The picker works in the runtime's own zone, so a day is its local noon.
const toDate = (day: string | undefined): Date | undefined => (day ? new Date(`${day}T12:00`) : undefined);
const toDay = (date: Date): string =>
  [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part, index) => String(part).padStart(index ? 2 : 4, "0"))
    .join("-");

type WeekInfo = { firstDay: number } | undefined;
function firstWeekday(tag: string): PropsBase["weekStartsOn"] {
  const locale = new Intl.Locale(tag) as Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo: WeekInfo };
  return (((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? (tag === "en-US" ? 7 : 1)) % 7) as 0;
}

const YEAR = 31_556_952_000;

/** The months to offer: those within the fields' limits, or else a lifetime either way, and always those in use. */
function monthsOf(
  fields: readonly Field[],
  today: Date,
  chosen: Date[],
): Pick<PropsBase, "defaultMonth" | "startMonth" | "endMonth"> {
  const limit = ({ node }: Field, end: "min" | "max"): number | undefined => {
    const instant = node.kind === "date" ? node[end] : undefined;
    return instant === undefined ? undefined : toDate(new Date(instant).toJSON().slice(0, 10))!.getTime() || undefined;
  };
  const [min, max] = [limit(fields[0]!, "min"), limit(fields.at(-1)!, "max")];
  const nearest = Math.min(Math.max(+(chosen[0] ?? today), min ?? -Infinity), max ?? Infinity);
  const inUse = [nearest, ...chosen.map(Number)];
  return {
    defaultMonth: new Date(nearest),
    startMonth: new Date(
      Math.min(...inUse, Math.max(min ?? Math.min(nearest, +today) - 120 * YEAR, nearest - 200 * YEAR)),
    ),
    endMonth: new Date(
      Math.max(...inUse, Math.min(max ?? Math.max(nearest, +today) + 50 * YEAR, nearest + 200 * YEAR)),
    ),
  };
}

interface MonthProps {
  /** One field, or the first and last of a range. */
  fields: readonly Field[];
  /** Each field's day as ISO. The last of a range may be "", and still to come. */
  onPick(days: readonly string[]): void;
  language: Language;
}

export function Month({ fields, onPick, language: { locale, timeZone, messages } }: MonthProps): ReactNode {
  const days = fields.map(dayIn);
  const [first, last] = days;
  const [today] = useState(() => toDate(wallClock(Date.now(), timeZone).slice(0, 10))!);
  const pick = (date: Date): void => onPick(afterPicking(toDay(date), fields));
  const nameOf = (part: string): string => new Intl.DisplayNames(locale, { type: "dateTimeField" }).of(part)!;
  const say =
    (options: Intl.DateTimeFormatOptions) =>
    (date: Date): string =>
      date.toLocaleDateString(locale, { ...options, calendar: "gregory" });
  const month = say({ month: "long", year: "numeric" });
  const shared: PropsBase = {
    autoFocus: true,
    lang: locale,
    dir: messages.dir,
    today,
    captionLayout: "dropdown",
    ...monthsOf(
      fields,
      today,
      days.flatMap((day) => toDate(day) ?? []),
    ),
    weekStartsOn: firstWeekday(locale),
    disabled: (date) => !canPick(toDay(date), fields),
    classNames: days.length > 1 ? CLASSES : { ...CLASSES, selected: END },
    components: COMPONENTS,
    formatters: {
      formatCaption: month,
      formatMonthDropdown: say({ month: "long" }),
      formatYearDropdown: (date) => String(date.getFullYear()),
      formatWeekdayName: say({ weekday: /^ar\b/.test(locale) ? "narrow" : "short" }),
      formatDay: (date) => date.getDate().toLocaleString(locale),
    },
    labels: {
      labelGrid: month,
      labelMonthDropdown: () => nameOf("month"),
      labelYearDropdown: () => nameOf("year"),
      labelWeekday: say({ weekday: "long" }),
      labelDayButton: say({ dateStyle: "full" }),
      labelPrevious: () => messages.previousMonth,
      labelNext: () => messages.nextMonth,
    },
  };
  if (days.length < 2) return <DayPicker {...shared} mode="single" required selected={toDate(first)} onSelect={pick} />;
  return (
    <DayPicker
      {...shared}
      mode="range"
      selected={{ from: toDate(first || last), to: toDate(last || first) }}
      onSelect={(_, date) => pick(date)}
    />
  );
}

const COMPONENTS: PropsBase["components"] = {
  Chevron: () => <Icon name="chevron" />,
  Dropdown: ({ options = [], value, onChange, "aria-label": label }) => (
    <select aria-label={label} value={value} onChange={onChange} className={SELECT}>
      {options.map((option) => (
        <option key={option.value} value={option.value} disabled={option.disabled}>
          {option.label}
        </option>
      ))}
    </select>
  ),
};
