// `strftime` in the C locale, with glibc's directives and flags.

import { spend } from "../../../index.js";
import { chargeText } from "../kernel/index.js";

/** The fields of a `struct_time`, in its order. Monday is weekday 0, and the year's first day is day 1. */
export type TimeFields = readonly [
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  weekday: number,
  dayOfYear: number,
  isDst: number,
];

const DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const DIRECTIVE = /%([-_0^#]*)(\d{0,3})[EO]?([A-Za-z%])/g;
const SHORTHANDS: Readonly<Record<string, string>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

/** Seconds since 1970, or NaN if that is out of range. A field that overflows carries into the next. */
export function secondsOf([year, month, day, hour, minute, second]: TimeFields): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.setUTCHours(hour, minute, second) / 1000;
}

function daysIn(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 366 : 365;
}

/** A week belongs to the year that holds its Thursday. */
function isoWeek([year, , , , , , weekday, dayOfYear]: TimeFields): [year: number, week: number] {
  const thursday = dayOfYear - weekday + 3;
  if (thursday < 1) return [year - 1, Math.ceil((thursday + daysIn(year - 1)) / 7)];
  return thursday > daysIn(year) ? [year + 1, 1] : [year, Math.ceil(thursday / 7)];
}

/** Text, or a number with its usual width and padding. */
type Piece = string | readonly [value: number, width: number, fill?: string];

const lastTwo = (year: number): Piece => [((year % 100) + 100) % 100, 2];

/** What each directive stands for. */
const PIECES: Readonly<Record<string, (fields: TimeFields, zone: string) => Piece>> = {
  a: (fields) => DAYS[fields[6]]!.slice(0, 3),
  A: (fields) => DAYS[fields[6]]!,
  b: (fields) => MONTHS[fields[1] - 1]!.slice(0, 3),
  B: (fields) => MONTHS[fields[1] - 1]!,
  C: (fields) => [Math.floor(fields[0] / 100), 1],
  d: (fields) => [fields[2], 2],
  e: (fields) => [fields[2], 2, " "],
  g: (fields) => lastTwo(isoWeek(fields)[0]),
  G: (fields) => [isoWeek(fields)[0], 1],
  H: (fields) => [fields[3], 2],
  I: (fields) => [fields[3] % 12 || 12, 2],
  j: (fields) => [fields[7], 3],
  k: (fields) => [fields[3], 2, " "],
  l: (fields) => [fields[3] % 12 || 12, 2, " "],
  m: (fields) => [fields[1], 2],
  M: (fields) => [fields[4], 2],
  n: () => "\n",
  p: (fields) => (fields[3] < 12 ? "AM" : "PM"),
  P: (fields) => (fields[3] < 12 ? "am" : "pm"),
  s: (fields) => [secondsOf(fields), 1],
  S: (fields) => [fields[5], 2],
  t: () => "\t",
  u: (fields) => [fields[6] + 1, 1],
  U: (fields) => [Math.floor((fields[7] + 6 - ((fields[6] + 1) % 7)) / 7), 2],
  V: (fields) => [isoWeek(fields)[1], 2],
  w: (fields) => [(fields[6] + 1) % 7, 1],
  W: (fields) => [Math.floor((fields[7] + 6 - fields[6]) / 7), 2],
  y: (fields) => lastTwo(fields[0]),
  Y: (fields) => [fields[0], 1],
  z: () => "+0000",
  Z: (_, zone) => zone,
  "%": () => "%",
};

/** Fills in a pattern's directives. One that is unknown stays as it is. */
export function formatTime(pattern: string, fields: TimeFields, zone: string = "UTC"): string {
  spend(12);
  chargeText(pattern.length);
  const expand = (text: string): string =>
    text.replace(DIRECTIVE, (whole, flags: string, width: string, letter: string) => {
      spend(letter === "s" ? 6 : 2);
      chargeText(zone.length + Number(width) + 32);
      const piece = letter in SHORTHANDS ? expand(SHORTHANDS[letter]!) : PIECES[letter]?.(fields, zone);
      if (piece === undefined) return whole;
      const [value, usual, fill = "0"] = typeof piece === "string" ? [piece, 0, " "] : piece;
      const padding = flags.includes("0") ? "0" : /[-_]/.test(flags) ? " " : fill;
      const padded = String(value).padStart(Math.max(Number(width), flags.includes("-") ? 0 : usual), padding);
      if (flags.includes("#") && "pZ".includes(letter)) return padded.toLowerCase();
      return /[#^]/.test(flags) ? padded.toUpperCase() : padded;
    });
  return expand(pattern);
}
