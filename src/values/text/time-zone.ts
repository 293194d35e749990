import { remembered } from "./remembered.js";

const DAY = 86_400_000;
const WEEK = "SunMonTueWedThuFriSat";

/** Hermes cannot write a zone's offset, so it is worked out from the clock. A weekday is the same in every calendar. */
const clockOf = /* @__PURE__ */ remembered(
  (timeZone: string | undefined) =>
    new Intl.DateTimeFormat("en-US", {
      timeZone,
      weekday: "short",
      hour: "numeric",
      minute: "numeric",
      second: "numeric",
      hour12: false,
    }),
);

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export function offsetAt(instant: number, timeZone: string | undefined): number {
  const [weekday, hours, minutes, seconds] = clockOf(timeZone).format(instant).match(/\w+/g)!;
  const wall = new Date(instant);
  const days = ((WEEK.indexOf(weekday) / 3 - wall.getUTCDay() + 8) % 7) - 1;
  return wall.setUTCHours(Number(hours) % 24, Number(minutes), Number(seconds)) + days * DAY - instant;
}

/** What a zone's clocks read at an instant, as `2026-03-01T09:30:00.000`. */
export const wallClock = (instant: number, timeZone: string | undefined): string =>
  new Date(instant + offsetAt(instant, timeZone)).toISOString().slice(0, -1);

/**
 * When a zone's clocks read `wall`, given as if it were UTC. A time that clocks skip has no instant. One that they
 * show twice gives the first.
 */
export function instantAt(wall: number, timeZone: string | undefined): number | undefined {
  const candidates = [wall - DAY, wall + DAY].map((near) => wall - offsetAt(near, timeZone));
  return candidates.sort((a, b) => a - b).find((instant) => instant + offsetAt(instant, timeZone) === wall);
}
