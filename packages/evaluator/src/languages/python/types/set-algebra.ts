// Operations on sets. Which operand is walked decides the order of the result, so each choice is CPython's.

import { spend, type Value } from "../../../index.js";
import { Dict, dictType, forEach, stepperOf, unwrap } from "../kernel/index.js";
import { PySet } from "./set-table.js";

export function asSet(value: Value): PySet | undefined {
  const inner = unwrap(value);
  return inner instanceof PySet ? inner : undefined;
}

export function toSet(iterable: Value): PySet {
  return asSet(iterable) ?? new PySet().update(iterable);
}

export function copySet(set: PySet): PySet {
  return new PySet(set.type).update(set);
}

function asPlainDict(value: Value): Dict | undefined {
  return value instanceof Dict && value.type === dictType ? value : undefined;
}

export function isSubset(a: PySet, b: PySet): boolean {
  return a.size <= b.size && !a.sift(b, false);
}

/** Whether `test` holds for some item. It reads no further than it must. */
export function anyItem(iterable: Value, test: (item: Value) => boolean): boolean {
  const items = stepperOf(iterable);
  for (let item = items.next(); item !== undefined; item = items.next()) {
    spend(1);
    if (test(item)) return true;
  }
  return false;
}

export function isDisjoint(set: PySet, iterable: Value): boolean {
  if (iterable instanceof PySet)
    return !(iterable.size > set.size ? set.sift(iterable, true) : iterable.sift(set, true));
  return !anyItem(iterable, (item) => set.has(item));
}

export function intersection(set: PySet, iterable: Value): PySet {
  const other = asSet(iterable);
  if (other === set) return copySet(set);
  const result = new PySet(set.type);
  if (other === undefined) forEach(iterable, (item) => set.has(item) && result.add(item));
  else {
    spend(Math.min(set.size, other.size) >> 2);
    if (other.size > set.size) set.sift(other, true, result);
    else other.sift(set, true, result);
  }
  return result;
}

export function subtract(set: PySet, iterable: Value): PySet {
  spend(1);
  const other = asSet(iterable);
  if (other === set) set.clear();
  else if (other === undefined) forEach(iterable, (item) => set.delete(item));
  else {
    const walked = other.size >> 3 > set.size ? intersection(set, other) : other;
    walked.each((key, low, high) => set.deleteHashed(key, low, high));
  }
  set.tidy();
  return set;
}

export function difference(set: PySet, iterable: Value): PySet {
  const other = asSet(iterable) ?? asPlainDict(iterable);
  if (other === undefined || set.size >> 2 > other.size) return subtract(copySet(set), iterable);
  const result = new PySet(set.type);
  if (other instanceof PySet) set.sift(other, false, result);
  else set.each((key, low, high) => other.has(key) || result.addHashed(key, low, high));
  return result;
}

/** The symmetric difference, in place. */
export function toggle(set: PySet, iterable: Value): PySet {
  if (asSet(iterable) === set) set.clear();
  else if (asPlainDict(iterable)) forEach(iterable, (key) => set.delete(key) || set.add(key));
  else toSet(iterable).each((key, low, high) => set.deleteHashed(key, low, high) || set.addHashed(key, low, high));
  return set;
}

export function symmetricDifference(set: PySet, iterable: Value): PySet {
  return toggle(new PySet(set.type).update(iterable), set);
}
