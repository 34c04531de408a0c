// Functions of dates, which are ISO text. They read an instant on the calendar and clock of the language's time zone.

import { currentRealm, fail, type Native, native, spend, type Value } from "../../../index.js";
import { formatDate } from "../dates/format.js";
import { DAY, type Moment, midnight, monthLength, readIso } from "../dates/iso.js";
import { instantAt, type Zone, zoneNamed } from "../dates/zone.js";
import type { CalcOptions } from "../options.js";
import { asInteger, asText, chargeText, describe, mismatch } from "../values.js";

const LAST_YEAR = 9999;
const DATE_LENGTH = "2024-03-01".length;
const STEPS_TO_WRITE = 4;
const DAY_OR_MONTH_FIRST = /^(0?[1-9]|1[0-2])([/.-])(0?[1-9]|1[0-2])\2(\d\d|\d{4})$/;

function inRange(user: string, time: number): Date {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  return year >= 1 && year <= LAST_YEAR ? date : fail(`'${user}' works only in the years 1 to ${LAST_YEAR}`);
}

function writeInstant(user: string, time: number): string {
  spend(STEPS_TO_WRITE);
  chargeText(3 * DATE_LENGTH);
  return inRange(user, time).toISOString();
}

function writeDate(user: string, wall: number): string {
  return writeInstant(user, wall).slice(0, DATE_LENGTH);
}

function refuseText(text: string): never {
  const [, first = "", , second = "", year = ""] = DAY_OR_MONTH_FIRST.exec(text) ?? [];
  if (+first === +second || year.length < 4) {
    const fault = year === "" ? `cannot read ${describe(text)} as a date` : `the date ${describe(text)} is ambiguous`;
    fail(fault, 'write the year first, as in "2024-03-31" or "2024-03-31T09:30:00Z"');
  }
  const iso = (month: string, day: string): string => `"${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}"`;
  fail(`the date ${describe(text)} is ambiguous`, `write ${iso(second, first)} or ${iso(first, second)}`);
}

function asMoment(user: string, value: Value): Moment {
  if (typeof value !== "string") mismatch(user, "a date as ISO text", value);
  const moment = readIso(value) ?? refuseText(asText(user, value));
  if (Number.isNaN(moment.wall)) fail(`there is no such date or time as ${describe(value)}`);
  inRange(user, moment.wall);
  return moment;
}

function wallIn(zone: Zone, { wall, offset }: Moment): number {
  return offset === undefined ? wall : wall - offset + zone(wall - offset);
}

function dateOf(...parts: [Value, Value, Value]): string {
  const [year, month, day] = parts.map((part) => asInteger("date", part)) as [number, number, number];
  inRange("date", midnight(year, 1, 1));
  if (month < 1 || month > 12) fail(`there is no month ${month}`, "the order is date(year, month, day)");
  const wall = midnight(year, month, day);
  if (Number.isNaN(wall)) fail(`month ${month} of ${year} has no day ${day}`);
  return writeDate("date", wall);
}

/** A day that the new month lacks becomes its last. */
function addMonths(wall: number, count: number): number {
  const date = new Date(wall);
  const months = 12 * date.getUTCFullYear() + date.getUTCMonth() + count;
  const year = Math.floor(months / 12);
  const month = months - 12 * year;
  return date.setUTCFullYear(year, month, Math.min(date.getUTCDate(), monthLength(year, month + 1)));
}

/** A function that moves a date on the calendar, and keeps its time of day. */
function mover(name: string, zone: Zone, move: (wall: number, count: number) => number): Native {
  return native(name, (value, by) => {
    const moment = asMoment(name, value);
    const count = asInteger(name, by);
    const wall = inRange(name, move(wallIn(zone, moment), count)).getTime();
    if (moment.offset === undefined) return writeDate(name, wall) + asText(name, value).replace(/^.\d+-..-../, "");
    // A move of nothing must not turn the second 02:30 of an autumn night into the first.
    const text = writeInstant(name, count === 0 ? moment.wall - moment.offset : instantAt(zone, wall));
    return text.replace("Z", `${String(moment.nanoseconds).padStart(6, "0").replace(/0+$/, "")}Z`);
  });
}

/** The date functions for a time zone and a locale. */
export function dateFunctions({ timeZone, locale = "en" }: CalcOptions): readonly Native[] {
  const zone = zoneNamed(timeZone);
  const wallOf = (user: string, value: Value): number => wallIn(zone, asMoment(user, value));
  const dayNumber = (value: Value): number => Math.floor(wallOf("days", value) / DAY);
  const reader = (name: string, read: (date: Date) => number): Native =>
    native(name, (value) => read(new Date(wallOf(name, value))));
  const date = (first: Value, month?: Value, day?: Value): string => {
    if (month === undefined) return writeDate("date", wallOf("date", first));
    return day === undefined ? fail("'date' needs a year, a month and a day") : dateOf(first, month, day);
  };
  const format = (value: Value, how: Value = "medium"): string =>
    formatDate(inRange("formatDate", wallOf("formatDate", value)), asText("formatDate", how), locale);
  const today = (): string => {
    const now = currentRealm().now();
    return writeDate("today", now + zone(now));
  };
  return [
    native("date", date, { arity: [1, 3] }),
    native("today", today),
    native("now", () => writeInstant("now", currentRealm().now())),
    reader("year", (at) => at.getUTCFullYear()),
    reader("month", (at) => at.getUTCMonth() + 1),
    reader("day", (at) => at.getUTCDate()),
    reader("weekday", (at) => at.getUTCDay() || 7),
    reader("hour", (at) => at.getUTCHours()),
    reader("minute", (at) => at.getUTCMinutes()),
    native("days", (from, to) => -dayNumber(from) + dayNumber(to)),
    mover("addDays", zone, (wall, count) => wall + count * DAY),
    mover("addMonths", zone, addMonths),
    native("formatDate", format, { arity: [1, 2] }),
  ];
}
