import { remembered } from "./remembered.js";

const DAY = 86_400_000;
const formatOf = /* @__PURE__ */ remembered(
  (timeZone: string | undefined) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }),
);

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export function offsetAt(instant: number, timeZone: string | undefined): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+−-])(\d+):?(\d+)?:?(\d+)?/.exec(formatOf(timeZone).format(instant)) ?? [];
  return (sign && sign !== "+" ? -1 : 1) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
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
