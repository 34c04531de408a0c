// Reading ISO 8601 text. `Date.parse` will not do: it takes 30 February for a day in March, and guesses at other forms.

import { spend } from "../../../index.js";

/** The milliseconds in a day of UTC. */
export const DAY = 86_400_000;

const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/;
const SHORTEST_INSTANT = "2024-03-01T11:00Z".length;
const LONGEST = "+002024-03-01T11:00:00.000000000+01:00".length;
const COLON = 0x3a;
const STEPS_TO_READ = 3;

/** A date, a date with a local time, or an instant. */
export interface Moment {
  /** What the calendar and the clock read, as the milliseconds since 1970 at which they read so in UTC. */
  readonly wall: number;
  /** The nanoseconds past that millisecond. */
  readonly nanoseconds: number;
  /** The milliseconds by which the clock is ahead of UTC. Only an instant has an offset. */
  readonly offset: number | undefined;
}

/** The start of a day in UTC, or `NaN` if the calendar has no such day. Months count from 1. */
export function midnight(year: number, month: number, day: number): number {
  const date = new Date(0);
  // `Date.UTC` would move the years before 100 to the twentieth century.
  const time = date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? time : Number.NaN;
}

/** The number of days in a month. */
export function monthLength(year: number, month: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month, 0);
  return date.getUTCDate();
}

function clockTime(hour = "0", minute = "0", second = "0"): number {
  return +hour < 24 && +minute < 60 && +second < 60 ? ((+hour * 60 + +minute) * 60 + +second) * 1000 : Number.NaN;
}

/** What `text` says, or `undefined` if it is not ISO text. `wall` is `NaN` if there is no such day or time. */
export function readIso(text: string): Moment | undefined {
  const parts = text.length > LONGEST ? null : ISO.exec(text);
  if (parts === null) return undefined;
  spend(STEPS_TO_READ);
  const [, year, month, day, hour, minute, second, fraction = "", zone, sign, zoneHour, zoneMinute] = parts;
  const nanoseconds = +fraction.padEnd(9, "0");
  const offset = zone === undefined ? undefined : clockTime(zoneHour, zoneMinute) * (sign === "-" ? -1 : 1);
  const wall = midnight(+year!, +month!, +day!) + clockTime(hour, minute, second) + Math.floor(nanoseconds / 1e6);
  return { wall: Number.isNaN(offset) ? Number.NaN : wall, nanoseconds: nanoseconds % 1e6, offset };
}

/** Ordinary text fails this test, which looks only at its length and at the places of an instant's first colon. */
function mayBeInstant(text: string): boolean {
  const { length } = text;
  if (length < SHORTEST_INSTANT || length > LONGEST) return false;
  return text.charCodeAt(13) === COLON || text.charCodeAt(16) === COLON;
}

/** Negative if `a` is the earlier instant, zero if neither is, and `undefined` unless both texts are instants. */
export function compareInstants(a: string, b: string): number | undefined {
  if (!mayBeInstant(a) || !mayBeInstant(b)) return undefined;
  const first = readIso(a);
  const second = readIso(b);
  if (first?.offset === undefined || second?.offset === undefined) return undefined;
  const gap = first.wall - first.offset - (second.wall - second.offset);
  return Number.isNaN(gap) ? undefined : gap || first.nanoseconds - second.nanoseconds;
}
