// Reading fields and items. The optional forms give `null` for what is not there.

import { suggest } from "@patois/lexer";
import { fail, HostRecord, native, strings, type Value } from "../../index.js";
import { describe, didYouMean, excerpt } from "./values.js";

function find(whole: Value, key: Value): Value | undefined {
  if (typeof key === "string" && whole instanceof HostRecord) return whole.get(key);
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
  return Number.isNaN(value) ? fail(`${describeKey(key)} is NaN`) : value;
}

export const part = native("part", (whole, key) => {
  const value = find(whole, key);
  return value === undefined ? missing(whole, key) : usable(value, key);
});

export const optionalPart = native("optional part", (whole, key) =>
  whole === null ? null : usable(find(whole, key) ?? null, key),
);
