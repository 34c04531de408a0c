// `_date_fields`: checking and reading the fields of a date and time, for the library's `datetime`.
//
// Each function takes only the usual, valid case. CPython's code does the rest, and raises the errors.

import { allocate, spend, type Value } from "../../../index.js";
import { namespace, Tuple, unitAt } from "../kernel/index.js";

const MONTH_DAYS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function isIn(value: Value | undefined, least: number, most: number): value is number {
  return typeof value === "number" && (value | 0) === value && value >= least && value <= most;
}

function isDate(year: Value, month: Value, day: Value): boolean {
  if (!isIn(year, 1, 9999) || !isIn(month, 1, 12)) return false;
  const hasLeapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return isIn(day, 1, hasLeapDay ? 29 : MONTH_DAYS[month]!);
}

function isTime(hour: Value, minute: Value, second: Value, microsecond: Value, fold: Value): boolean {
  return (
    isIn(hour, 0, 23) && isIn(minute, 0, 59) && isIn(second, 0, 59) && isIn(microsecond, 0, 999_999) && isIn(fold, 0, 1)
  );
}

/** The directives, in the order of `datetime`'s arguments, and how many digits each has in full. */
const DIRECTIVES = "YmdHMSf";
const WIDTHS = [4, 2, 2, 2, 2, 2, 6];
const FRACTION = 6;
const PERCENT = 37;
const LONGEST_FORMAT = 64;

/** The seven arguments of a `datetime`, if `text` has the format's own characters and numbers of full width. */
function read(text: Value, format: Value): Value {
  if (typeof text !== "string" || typeof format !== "string" || format.length > LONGEST_FORMAT) return null;
  spend(3);
  allocate(128);
  const fields: [number, number, number, number, number, number, number] = [1900, 1, 1, 0, 0, 0, 0];
  let seen = 0;
  let at = 0;
  for (let i = 0; i < format.length; i++) {
    if (at === text.length) return null;
    if (unitAt(format, i) !== PERCENT) {
      if (unitAt(format, i) !== unitAt(text, at++)) return null;
      continue;
    }
    const field = DIRECTIVES.indexOf(format[++i] ?? "%");
    if (field < 0 || seen & (1 << field)) return null;
    seen |= 1 << field;
    let value = 0;
    let missing = WIDTHS[field]!;
    for (; missing > 0 && at < text.length && isIn(unitAt(text, at), 48, 57); missing--)
      value = 10 * value + unitAt(text, at++) - 48;
    if (missing > (field === FRACTION ? 5 : 0)) return null;
    for (; missing > 0; missing--) value *= 10;
    fields[field] = value;
  }
  const isValid = isDate(fields[0], fields[1], fields[2]) && isTime(fields[3], fields[4], fields[5], 0, 0);
  return isValid && at === text.length ? new Tuple(fields) : null;
}

/** The usual forms of ISO 8601 without an offset: by their length, and then those with a fraction. */
function isoFormat(length: number, separator: string): string {
  if (length === 10) return "%Y-%m-%d";
  if (separator === " ") return length === 19 ? "%Y-%m-%d %H:%M:%S" : "%Y-%m-%d %H:%M:%S.%f";
  return length === 19 ? "%Y-%m-%dT%H:%M:%S" : "%Y-%m-%dT%H:%M:%S.%f";
}

/** The members of `_date_fields`. */
export function dateFieldsModule(): Map<string, Value> {
  return namespace({
    "is_date(year, month, day, /)": isDate,
    "is_time(hour, minute, second, microsecond, fold, /)": isTime,
    "read(text, format, /)": read,
    "read_iso(text, /)": (text: Value) =>
      typeof text === "string" ? read(text, isoFormat(text.length, text[10] ?? "")) : null,
  });
}
