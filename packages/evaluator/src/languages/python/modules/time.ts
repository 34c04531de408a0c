// Clocks and calendar time. The time zone is always UTC, so that a program learns nothing of where it runs.

import { currentRealm, finish, numbers, spend, type Task, type Value } from "../../../index.js";
import {
  asFloat,
  chargeText,
  type Members,
  namespace,
  OverflowError,
  raise,
  Tuple,
  toIndex,
  toText,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { structSequence } from "./struct-sequence.js";

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const MONTHS = "January February March April May June July August September October November December";
const DAY_MS = 86_400_000;
const SHORTHANDS: Readonly<Record<string, string>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

function toMilliseconds(seconds: Value): number {
  const length = asFloat(seconds) ?? typeError(`'${typeName(seconds)}' object cannot be interpreted as an integer`);
  if (Number.isNaN(length)) valueError("Invalid value NaN (not a number)");
  if (Math.abs(length) > 8e12) raise(OverflowError, "timestamp out of range for platform time_t");
  return length * 1000;
}

function* sleep(seconds: Value): Task {
  const ms = toMilliseconds(seconds);
  if (ms < 0) valueError("sleep length must be non-negative");
  yield* currentRealm().sleep(ms);
  return null;
}

/** A clock in seconds and in nanoseconds, which reads zero at `origin`. */
function clock(name: string, origin: number): Members {
  const read = (): number => currentRealm().now() - origin;
  return {
    [`${name}()`]: () => numbers.float(read() / 1000),
    [`${name}_ns()`]: () => numbers.integer(BigInt(Math.round(read() * 1000)) * 1000n),
  };
}

function dateAt(seconds: Value = null): Date {
  return new Date(Math.floor(seconds === null ? currentRealm().now() : toMilliseconds(seconds)));
}

function dateOf(fields: Value | undefined): Date {
  if (fields === undefined) return dateAt();
  const tuple = unwrap(fields);
  if (!(tuple instanceof Tuple && tuple.items.length === 9)) typeError("Tuple or struct_time argument required");
  const [year, month, day, hour, minute, second] = tuple.items.map(toIndex) as [number, number, ...number[]];
  spend(4);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour!, minute, second);
  return Number.isNaN(date.getTime()) ? raise(OverflowError, "time argument out of range") : date;
}

function fieldsOf(date: Date): number[] {
  spend(6);
  const newYear = new Date(date).setUTCMonth(0, 1);
  return [
    ...[date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()],
    ...[date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()],
    ...[(date.getUTCDay() + 6) % 7, (date.getTime() - newYear) / DAY_MS + 1, 0],
  ];
}

function formatDate(pattern: string, date: Date): string {
  spend(8);
  chargeText(32 * pattern.length);
  const [year, month, day, hour, minute, second, , dayOfYear] = fieldsOf(date);
  const padded = (value: number | undefined, width: number = 2, fill: string = "0"): string =>
    String(value).padStart(width, fill);
  const [dayName, monthName] = [DAYS.split(" ")[date.getUTCDay()]!, MONTHS.split(" ")[month! - 1]!];
  const directives: Readonly<Record<string, string>> = {
    Y: String(year),
    y: padded(year! % 100),
    m: padded(month),
    d: padded(day),
    e: padded(day, 2, " "),
    j: padded(dayOfYear, 3),
    H: padded(hour),
    I: padded(hour! % 12 || 12),
    M: padded(minute),
    S: padded(second),
    p: hour! < 12 ? "AM" : "PM",
    A: dayName,
    a: dayName.slice(0, 3),
    B: monthName,
    b: monthName.slice(0, 3),
    w: String(date.getUTCDay()),
    Z: "UTC",
    z: "+0000",
    "%": "%",
  };
  const expand = (text: string, table: Readonly<Record<string, string>>): string =>
    text.replace(/%(.)/g, (whole, letter: string) => table[letter] ?? whole);
  return expand(expand(pattern, SHORTHANDS), directives);
}

export function timeModule(): Map<string, Value> {
  const started = currentRealm().now();
  const structTime = structSequence(
    "time",
    "struct_time",
    "tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst",
  );
  const breakDown = (seconds?: Value): Value => structTime(...fieldsOf(dateAt(seconds)));
  return namespace({
    ...clock("time", 0),
    ...clock("monotonic", started),
    ...clock("perf_counter", started),
    ...clock("process_time", started),
    "sleep(seconds, /)": { run: (seconds: Value) => finish(sleep(seconds)), task: sleep },
    "gmtime(seconds=, /)": breakDown,
    "localtime(seconds=, /)": breakDown,
    "mktime(fields, /)": (fields: Value) => numbers.float(dateOf(fields).getTime() / 1000),
    "strftime(format, fields=, /)": (pattern: Value, fields?: Value) =>
      formatDate(toText(pattern, "strftime() argument 1"), dateOf(fields)),
    "asctime(fields=, /)": (fields?: Value) => formatDate("%c", dateOf(fields)),
    "ctime(seconds=, /)": (seconds?: Value) => formatDate("%c", dateAt(seconds)),
    timezone: 0,
    daylight: 0,
    tzname: new Tuple(["UTC", "UTC"]),
  });
}
