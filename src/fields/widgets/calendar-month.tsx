"use client";

import type { ReactNode } from "react";
import { DayPicker, type ClassNames, type PropsBase } from "react-day-picker";
import type { Language } from "../../messages/language.js";
import { focusRing } from "../../ui/control-styles.js";
import { Icon } from "../../ui/icon.js";

const BUTTON = `sf:m-0 sf:box-border sf:flex sf:cursor-pointer sf:items-center sf:justify-center sf:rounded-md sf:border sf:border-solid sf:border-transparent sf:bg-transparent sf:p-0 sf:font-[inherit] sf:text-inherit ${focusRing}`;
const END = "sf:*:bg-primary! sf:*:text-primary-foreground! sf:forced-colors:*:underline";

const CLASSES: Partial<ClassNames> = {
  months: "sf:relative",
  nav: "sf:absolute sf:inset-x-0 sf:top-0 sf:flex sf:justify-between",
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

interface MonthProps {
  /** As ISO, or "": one day, or the first and last of a range. */
  days: readonly string[];
  allows(day: string): boolean;
  /** A range whose last day is still to come has its first alone. */
  onPick(days: readonly string[]): void;
  language: Language;
}

export function Month({ days, allows, onPick, language: { locale, messages } }: MonthProps): ReactNode {
  const [first, last] = days;
  const say =
    (options: Intl.DateTimeFormatOptions) =>
    (date: Date): string =>
      date.toLocaleDateString(locale, { ...options, calendar: "gregory" });
  const month = say({ month: "long", year: "numeric" });
  const shared: PropsBase = {
    autoFocus: true,
    lang: locale,
    dir: messages.dir,
    defaultMonth: toDate(first || last),
    weekStartsOn: firstWeekday(locale),
    disabled: (date) => !allows(toDay(date)),
    classNames: days.length > 1 ? CLASSES : { ...CLASSES, selected: END },
    components: COMPONENTS,
    formatters: {
      formatCaption: month,
      formatWeekdayName: say({ weekday: /^ar\b/.test(locale) ? "narrow" : "short" }),
      formatDay: (date) => date.getDate().toLocaleString(locale),
    },
    labels: {
      labelGrid: month,
      labelWeekday: say({ weekday: "long" }),
      labelDayButton: say({ dateStyle: "full" }),
      labelPrevious: () => messages.previousMonth,
      labelNext: () => messages.nextMonth,
    },
  };
  if (days.length < 2)
    return (
      <DayPicker
        {...shared}
        mode="single"
        required
        selected={toDate(first)}
        onSelect={(date) => onPick([toDay(date)])}
      />
    );
  return (
    <DayPicker
      {...shared}
      mode="range"
      selected={{ from: toDate(first), to: toDate(last || first) }}
      // A pick ends a range that has only begun, and otherwise begins another.
      onSelect={(_, date) => onPick(first && !last ? [first, toDay(date)].sort() : [toDay(date)])}
    />
  );
}

const COMPONENTS: PropsBase["components"] = { Chevron: () => <Icon name="chevron" /> };
