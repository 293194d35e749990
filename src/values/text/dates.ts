import type { DateNode } from "../../schema/nodes.js";
import type { Reading } from "./numbers.js";
import { instantAt, offsetAt, wallClock } from "./time-zone.js";

const DAY = 86_400_000;
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/;
const UNREADABLE = { kind: "unreadable", reason: "text" } as const;

/** What the control asks for. A `Date` or an ISO datetime can be picked as a day or as a moment. */
export function partOf({ format, widget }: DateNode): "date" | "time" | "datetime" {
  if (format === "date" || format === "time") return format;
  if (widget === "calendar") return "date";
  return widget === "date" || widget === "datetime" ? widget : format === "Date" ? "date" : "datetime";
}

/** The instant that a value stands for. A bare day is UTC midnight; a time with no zone is in `timeZone`. */
function instantOf(value: unknown, timeZone: string | undefined): Reading<number> {
  if (value instanceof Date || typeof value === "number") {
    const year = new Date(value).getUTCFullYear();
    return year >= 0 && year <= 9999 ? { kind: "value", value: Number(value) } : UNREADABLE;
  }
  const [, day, time, zone] = (typeof value === "string" && ISO.exec(value)) || [];
  const wall = Date.parse(`${day}T${time ?? "00:00"}Z`);
  // Date.parse rolls 30 February over into March.
  if (Number.isNaN(wall) || !new Date(wall).toISOString().startsWith(day!)) return UNREADABLE;
  const instant = zone ? Date.parse(`${day}T${time}${zone}`) : time ? instantAt(wall, timeZone) : wall;
  if (instant === undefined) return { kind: "unreadable", reason: "skippedTime" };
  return Number.isNaN(instant) ? UNREADABLE : { kind: "value", value: instant };
}

export const dayOf = (instant: number, timeZone: string | undefined): string =>
  (instant % DAY === 0 ? new Date(instant).toISOString() : wallClock(instant, timeZone)).slice(0, 10);

/** `09:30` or `09:30:15.250`, with exactly the digits that the schema wants. */
function withPrecision(time: string, precision: number | undefined): string {
  if (precision === undefined) return time;
  const [clock = "", fraction = ""] = time.split(".");
  const full = `${clock.length === 5 ? `${clock}:00` : clock}.${fraction.padEnd(Math.max(precision, 0), "0")}`;
  const length = precision < 0 ? 5 : precision === 0 ? 8 : 9 + precision;
  // Digits that are not zero stay, so that the schema refuses them rather than their being cut.
  return /[1-9]/.test(full.slice(length)) ? time : full.slice(0, length);
}

function isoDateTime(node: DateNode, instant: number, timeZone: string | undefined): string {
  const offset = node.zone === "utc" || partOf(node) === "date" ? 0 : offsetAt(instant, timeZone);
  // ISO offsets have no seconds, which some zones had before standard time.
  const shift = node.zone === "offset" && offset % 60_000 ? 0 : offset;
  const [day, time = ""] = new Date(instant + shift).toISOString().slice(0, -1).split("T");
  const zone =
    node.zone === "local"
      ? ""
      : shift
        ? (shift < 0 ? "-" : "+") + new Date(Math.abs(shift)).toISOString().slice(11, 16)
        : "Z";
  return `${day}T${withPrecision(zone === "Z" ? time : time.replace(".000", ""), node.precision)}${zone}`;
}

/** Reads what a native input, or an app, gives for a date into the form that the schema wants. */
export function readDate(node: DateNode, given: unknown, timeZone: string | undefined): Reading<Date | string> {
  if (node.format === "time") {
    return typeof given === "string" && TIME.test(given)
      ? { kind: "value", value: withPrecision(given, node.precision) }
      : UNREADABLE;
  }
  const instant = instantOf(given, timeZone);
  if (instant.kind !== "value") return instant;
  if (node.format === "Date") return { kind: "value", value: new Date(instant.value) };
  return {
    kind: "value",
    value: node.format === "date" ? dayOf(instant.value, timeZone) : isoDateTime(node, instant.value, timeZone),
  };
}

/** A loaded `Date` that has a time of day, moved to a picked day. It keeps that time on the zone's clocks. */
export function onAnotherDay(
  node: DateNode,
  day: string,
  loaded: unknown,
  timeZone: string | undefined,
): Reading<Date> | undefined {
  const [before, picked] = [instantOf(loaded, timeZone), instantOf(day, timeZone)];
  if (
    node.format !== "Date" ||
    day.length !== 10 ||
    before.kind !== "value" ||
    picked.kind !== "value" ||
    before.value % DAY === 0
  )
    return undefined;
  const wall = Date.parse(`${day}${wallClock(before.value, timeZone).slice(10)}Z`);
  // A time that the clocks skip on that day is an hour later there.
  const instant = instantAt(wall, timeZone) ?? instantAt(wall + DAY / 24, timeZone);
  return instant === undefined ? undefined : { kind: "value", value: new Date(instant) };
}

/** What the native input shows for a value, or `undefined` if it cannot show it. */
export function dateText(node: DateNode, value: unknown, timeZone: string | undefined): string | undefined {
  const part = partOf(node);
  if (part === "time")
    return typeof value === "string" && TIME.test(value) ? value.slice(0, 8).replace(/(?<=:\d\d):00$/, "") : undefined;
  const instant = instantOf(value, timeZone);
  if (instant.kind !== "value") return undefined;
  if (part === "datetime") return wallClock(instant.value, timeZone).slice(0, 16);
  return typeof value === "string" && !ISO.exec(value)?.[3] ? value.slice(0, 10) : dayOf(instant.value, timeZone);
}
