// Reading fields and items. The optional forms give `null` for what is not there.

import { suggest } from "@patois/lexer";
import { fail, HostRecord, type Native, native, strings, type Value } from "../../index.js";
import { describe, didYouMean, excerpt } from "./values.js";

/** The operators that read a field or an item. */
export interface Readers {
  readonly part: Native;
  readonly optionalPart: Native;
}

type FieldFinder = (record: HostRecord, name: string) => Value | undefined;

function find(whole: Value, key: Value): Value | undefined {
  if (typeof whole === "string" || Array.isArray(whole)) {
    const length = typeof whole === "string" ? strings.count(whole) : whole.length;
    if (key === "length") return length;
    if (typeof key === "number" && Number.isInteger(key)) {
      const index = key < 0 ? key + length : key;
      if (index < 0 || index >= length) return undefined;
      return typeof whole === "string" ? strings.at(whole, index) : whole[index];
    }
    if (typeof key !== "string") fail(`an index must be a whole number, got ${describe(key)}`);
  }
  fail(`cannot read ${describeKey(key)} of ${describe(whole)}`);
}

function describeKey(key: Value): string {
  return typeof key === "string" ? `field '${excerpt(key)}'` : `item ${describe(key)}`;
}

function missing(whole: Value, key: Value): never {
  if (whole instanceof HostRecord) {
    const exposed = whole.members?.names ?? [];
    fail(`undefined ${describeKey(key)}`, ...didYouMean(suggest(key as string, [...whole.keys(), ...exposed])));
  }
  fail(`index ${key} is out of range: the length is ${find(whole, "length")}`);
}

function usable(value: Value, key: Value): Value {
  return Number.isNaN(value) ? refuseNaN(key) : value;
}

function refuseNaN(key: Value): never {
  fail(`${describeKey(key)} is NaN`);
}

/** The readers that look for a record's fields with `field`, and for the length of a list or text with `fold`. */
export function readersOf(field: FieldFinder, fold: (name: string) => string): Readers {
  const item = (whole: Value, key: Value): Value | undefined =>
    find(whole, typeof key === "string" && fold(key) === "length" ? "length" : key);
  const read = (whole: Value, key: Value): Value | undefined =>
    whole instanceof HostRecord && typeof key === "string" ? field(whole, key) : item(whole, key);
  return {
    part: native("part", (whole, key) => {
      const value = read(whole, key);
      return value === undefined ? missing(whole, key) : usable(value, key);
    }),
    optionalPart: native("optional part", (whole, key) =>
      whole === null ? null : usable(read(whole, key) ?? null, key),
    ),
  };
}
