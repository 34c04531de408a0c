import type { Value } from "../../../index.js";
import { readIso } from "./iso.js";

function isDate(value: Value | undefined): boolean {
  return typeof value === "string" && readIso(value) !== undefined;
}

/** Hints for an operator that refused its operands because they are dates. */
export function dateHints(operator: string, [left, right]: readonly Value[]): string[] {
  if ((operator !== "-" && operator !== "+") || !isDate(left)) return [];
  if (isDate(right)) return ["for the days from one date to another, write days(from, to)"];
  const count = operator === "-" ? "-n" : "n";
  return typeof right === "number"
    ? [`to move a date, write addDays(date, ${count}) or addMonths(date, ${count})`]
    : [];
}
