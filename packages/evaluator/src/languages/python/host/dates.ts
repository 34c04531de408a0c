// The option `dates: "datetime"`, under which a host `Date` is an aware `datetime`, and the other way round.

import { currentRealm, type Value } from "../../../index.js";
import { importModule } from "../importer/import.js";
import { apply, callMethod, getAttribute, type Instance, OverflowError, raise, toIndex } from "../kernel/index.js";
import { isLibraryInstance } from "./library-types.js";
import { secondsOf, type TimeFields } from "./time-format.js";

/** A host's date as a `datetime` in UTC, or `undefined` if it takes the default form. */
export function dateFromHost(date: Date): Value | undefined {
  if (currentRealm().dates !== "datetime" || Number.isNaN(date.getTime())) return undefined;
  const module = importModule("datetime");
  return apply(getAttribute(module, "datetime"), [
    ...[date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()],
    ...[date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds(), date.getUTCMilliseconds() * 1000],
    getAttribute(module, "UTC"),
  ]);
}

function partsOf(object: Value, names: string): number[] {
  return names.split(" ").map((name) => toIndex(getAttribute(object, name)));
}

function instantOf(datetime: Instance): Date {
  const wall = partsOf(datetime, "year month day hour minute second microsecond");
  // A naive datetime is in local time, which in a sandbox is UTC.
  const offset = callMethod(datetime, "utcoffset");
  const [days = 0, seconds = 0, micros = 0] = offset === null ? [] : partsOf(offset, "days seconds microseconds");
  const whole = secondsOf(wall as unknown as TimeFields) - days * 86_400 - seconds;
  const date = new Date(whole * 1000 + Math.floor((wall[6]! - micros) / 1000));
  return Number.isNaN(date.getTime()) ? raise(OverflowError, "date value out of range") : date;
}

/** A `datetime` as a `Date` or as ISO text, a `date` or a `time` as ISO text, and otherwise `undefined`. */
export function dateToHost(instance: Instance): Date | string | undefined {
  const is = (name: string): boolean => isLibraryInstance(instance, "datetime", name);
  if (currentRealm().dates === "datetime" && is("datetime")) return instantOf(instance);
  const text = is("date") || is("time") ? callMethod(instance, "isoformat") : null;
  return typeof text === "string" ? text : undefined;
}
