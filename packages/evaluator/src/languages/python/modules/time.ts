// Clocks and calendar time. The time zone is always UTC, so that a program learns nothing of where it runs.

import { currentRealm, finish, numbers, spend, type Task, type Value } from "../../../index.js";
import { formatTime, secondsOf, type TimeFields } from "../host/time-format.js";
import { importModule } from "../importer/import.js";
import {
  apply,
  asFloat,
  callMethod,
  Dict,
  defineType,
  getAttribute,
  getter,
  Instance,
  type Members,
  namespace,
  OverflowError,
  type PyType,
  perSandbox,
  raise,
  repr,
  setAttribute,
  Tuple,
  toArray,
  toIndex,
  toText,
  tupleType,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../kernel/index.js";

const DAY_MS = 86_400_000;
const FIELDS = "tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst".split(" ");
/** The fields that are attributes but not items. */
const ZONE_FIELDS = ["tm_zone", "tm_gmtoff"];
/** For each field that `strftime` checks: its index, its name in errors and its greatest value. */
const RANGES = [
  [1, "month", 12],
  [2, "day of month", 31],
  [3, "hour", 23],
  [4, "minute", 59],
  [5, "seconds", 61],
  [7, "day of year", 366],
] as const;
const STEADY_CLOCKS = ["monotonic", "perf_counter", "process_time", "thread_time"];

/** The payload of a `struct_time`. */
class BrokenDownTime extends Tuple {
  constructor(
    items: Value[],
    readonly zone: readonly Value[],
  ) {
    super(items);
  }
}

function newStructTime(items: readonly Value[]): Instance {
  spend(4);
  return new Instance(structTime, new BrokenDownTime(items.slice(0, 9), [items[9] ?? null, items[10] ?? null]));
}

const structTime: PyType = defineType(
  "struct_time",
  () => ({
    "static __new__(cls, sequence, dict=)": (_: Value, sequence: Value, named: Value = null) => {
      const items = toArray(sequence);
      if (items.length < 9 || items.length > 11) {
        const bound = items.length < 9 ? "least 9" : "most 11";
        typeError(`time.struct_time() takes an at ${bound}-sequence (${items.length}-sequence given)`);
      }
      const zone = named instanceof Dict ? ZONE_FIELDS.map((name) => named.get(name) ?? null) : [];
      return newStructTime([...items, ...zone.slice(items.length - 9)]);
    },
    ...Object.fromEntries([
      ...FIELDS.map((name, index) => [name, getter((self: Tuple) => self.items[index] as Value)]),
      ...ZONE_FIELDS.map((name, index) => [name, getter((self: BrokenDownTime) => self.zone?.[index] ?? null)]),
    ]),
    n_fields: 11,
    n_sequence_fields: 9,
    n_unnamed_fields: 0,
    "__reduce__()": ({ items, zone = [] }: BrokenDownTime) =>
      new Tuple([structTime, new Tuple([new Tuple([...items, ...zone])])]),
    "__repr__()": ({ items }: Tuple) => {
      spend(FIELDS.length);
      return `time.struct_time(${FIELDS.map((name, index) => `${name}=${repr(items[index] ?? null)}`).join(", ")})`;
    },
  }),
  { module: "time", base: tupleType, final: true },
);

function toMilliseconds(seconds: Value): number {
  const length = asFloat(seconds) ?? typeError(`'${typeName(seconds)}' object cannot be interpreted as an integer`);
  if (Number.isNaN(length)) valueError("Invalid value NaN (not a number)");
  if (Math.abs(length) > 8e12) raise(OverflowError, "timestamp out of range for platform time_t");
  return length * 1000;
}

/** The time spent in `sleep`, which the processor's clocks leave out. */
const slept = perSandbox(() => ({ ms: 0 }));

function* sleep(seconds: Value): Task {
  const ms = toMilliseconds(seconds);
  if (ms < 0) valueError("sleep length must be non-negative");
  const before = currentRealm().now();
  yield* currentRealm().sleep(ms);
  slept().ms += currentRealm().now() - before;
  return null;
}

/** A clock in seconds and in nanoseconds, which reads zero at `origin`. */
function clock(name: string, origin: number): Members {
  const read = (): number => currentRealm().now() - origin - (name.endsWith("_time") ? slept().ms : 0);
  return {
    [`${name}()`]: () => numbers.float(read() / 1000),
    [`${name}_ns()`]: () => numbers.integer(BigInt(Math.round(read() * 1000)) * 1000n),
  };
}

function fieldsAt(seconds: Value = null): TimeFields {
  spend(6);
  const date = new Date(Math.floor(seconds === null ? currentRealm().now() : toMilliseconds(seconds)));
  const dayOfYear = (date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY_MS + 1;
  const day = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()] as const;
  return [
    ...day,
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    (date.getUTCDay() + 6) % 7,
    dayOfYear,
    0,
  ];
}

function readFields(time: Value, caller: string): TimeFields {
  const tuple = unwrap(time);
  if (!(tuple instanceof Tuple)) typeError("Tuple or struct_time argument required");
  if (tuple.items.length !== 9) typeError(`${caller}(): illegal time tuple argument`);
  spend(4);
  const fields = tuple.items.map(toIndex);
  if (fields.some((field) => field !== (field | 0))) raise(OverflowError, "time argument out of range");
  return fields as unknown as TimeFields;
}

/** The fields to format, by default the present ones. A zero stands for a field's least value. */
function checkedFields(time: Value | undefined, caller: string): TimeFields {
  if (time === undefined) return fieldsAt();
  const fields = readFields(time, caller);
  for (const [index, name, most] of RANGES) {
    if (fields[index] < 0 || fields[index] > most) valueError(`${name} out of range`);
  }
  const [year, month, day, hour, minute, second, weekday, dayOfYear, isDst] = fields;
  if (weekday < -1) valueError("day of week out of range");
  return [year, month || 1, day || 1, hour, minute, second, (weekday + 7) % 7, dayOfYear || 1, isDst];
}

function strftime(pattern: Value, time?: Value): string {
  const payload = unwrap(time ?? null);
  const zone = payload instanceof BrokenDownTime ? payload.zone[0] : null;
  const text = toText(pattern, "strftime() argument 1");
  return formatTime(text, checkedFields(time, "strftime"), typeof zone === "string" ? zone : undefined);
}

function mktime(time: Value): Value {
  const seconds = secondsOf(readFields(time, "mktime"));
  return Number.isNaN(seconds) ? raise(OverflowError, "mktime argument out of range") : numbers.float(seconds);
}

function clockInfo(name: Value): Value {
  const monotonic = STEADY_CLOCKS.includes(toText(name, "get_clock_info() argument 1"));
  if (!monotonic && name !== "time") valueError("unknown clock");
  const info = apply(getAttribute(importModule("types"), "SimpleNamespace"), []);
  const facts = { adjustable: !monotonic, implementation: "sandbox", monotonic, resolution: numbers.float(1e-6) };
  for (const [key, fact] of Object.entries(facts)) setAttribute(info, key, fact);
  return info;
}

/** The members of `time`. */
export function timeModule(): Map<string, Value> {
  const started = currentRealm().now();
  return namespace({
    ...clock("time", 0),
    ...Object.assign({}, ...STEADY_CLOCKS.map((name) => clock(name, started))),
    "get_clock_info(name, /)": clockInfo,
    "sleep(seconds, /)": { run: (seconds: Value) => finish(sleep(seconds)), task: sleep },
    "gmtime(seconds=, /)": (seconds?: Value) => newStructTime([...fieldsAt(seconds), "GMT", 0]),
    "localtime(seconds=, /)": (seconds?: Value) => newStructTime([...fieldsAt(seconds), "UTC", 0]),
    "mktime(fields, /)": mktime,
    "strftime(format, fields=, /)": strftime,
    "strptime(string, format=, /)": (text: Value, pattern: Value = "%a %b %d %H:%M:%S %Y") =>
      callMethod(importModule("_strptime"), "_strptime_time", text, pattern),
    "asctime(fields=, /)": (time?: Value) => formatTime("%c", checkedFields(time, "asctime")),
    "ctime(seconds=, /)": (seconds?: Value) => formatTime("%c", fieldsAt(seconds)),
    struct_time: structTime,
    _STRUCT_TM_ITEMS: 11,
    timezone: 0,
    altzone: 0,
    daylight: 0,
    tzname: new Tuple(["UTC", "UTC"]),
  });
}
