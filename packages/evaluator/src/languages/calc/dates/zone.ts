import { spend } from "../../../index.js";
import { DAY } from "./iso.js";

const OFFSET = /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/;

/** A call of an `Intl` formatter takes about as long as this many steps. */
export const STEPS_TO_FORMAT = 20;

/** A time zone, as the milliseconds by which its clocks are ahead of UTC at an instant. */
export type Zone = (instant: number) => number;

/** The zone with an IANA name, or UTC. An unknown name is a `RangeError`. */
export function zoneNamed(timeZone: string = "UTC"): Zone {
  if (timeZone === "UTC") return () => 0;
  const formatter = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
  return (instant) => {
    spend(STEPS_TO_FORMAT);
    const [, sign = "+", hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(formatter.format(instant)) ?? [];
    return ((+hours * 60 + +minutes) * 60 + +seconds) * (sign === "+" ? 1000 : -1000);
  };
}

/**
 * The instant at which a zone's clocks read `wall`. If they read so twice, it is the earlier one. If they skip that
 * time, it moves later by the length of the gap. RFC 5545 and JavaScript's `Date` have the same rules.
 */
export function instantAt(zone: Zone, wall: number): number {
  const before = zone(wall - DAY);
  if (zone(wall - before) === before) return wall - before;
  const after = zone(wall + DAY);
  return wall - (zone(wall - after) === after ? after : before);
}
