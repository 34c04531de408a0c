// Equality, order and membership.
//
// Lists and records are equal when no path into them leads to a difference. The
// walk keeps a work list, so depth is safe, and enters each pair only once, so a
// cycle ends it and shared parts are not compared again.

import { allocate, Callable, fail, HostRecord, spend, strings, type Value } from "../../index.js";
import { compareInstants } from "./dates/iso.js";
import {
  CHARACTERS_PER_STEP,
  chargeList,
  chargeReading,
  chargeSearch,
  describe,
  isNumber,
  isNumeric,
  LongNumber,
  mismatch,
} from "./values.js";

const BYTES_PER_PAIR = 256;

function refuseIncomparable(value: Value): void {
  if (Number.isNaN(value) || value instanceof Callable) fail(`cannot compare ${describe(value)}`);
}

function isContainer(value: Value): value is Value[] | HostRecord {
  return Array.isArray(value) || value instanceof HostRecord;
}

export function equal(a: Value, b: Value): boolean {
  return isShortText(b) && typeof a === "string" ? a === b : equalInGeneral(a, b);
}

/** Whether a value is text that is free to compare, and too short to be an instant. */
function isShortText(value: unknown): value is string {
  return typeof value === "string" && value.length < CHARACTERS_PER_STEP;
}

function equalInGeneral(a: Value, b: Value): boolean {
  if (typeof a === "string" && typeof b === "string") {
    chargeReading(Math.min(a.length, b.length));
    return a === b || compareInstants(a, b) === 0;
  }
  if (isContainer(a) && isContainer(b)) return equalContainers(a, b);
  refuseIncomparable(a);
  refuseIncomparable(b);
  if (a instanceof LongNumber) return isNumeric(b) && a.compare(b) === 0;
  return b instanceof LongNumber ? equal(b, a) : a === b;
}

function equalContainers(first: Value, second: Value): boolean {
  const entered = new Map<object, Set<object>>();
  const pending: [Value, Value][] = [[first, second]];
  for (const [a, b] of drain(pending)) {
    if (!isContainer(a) || !isContainer(b)) {
      if (!equal(a, b)) return false;
      continue;
    }
    const partners = entered.get(identityOf(a)) ?? new Set<object>();
    if (partners.has(identityOf(b))) continue;
    allocate(BYTES_PER_PAIR);
    entered.set(identityOf(a), partners.add(identityOf(b)));
    if (!pairParts(a, b, pending)) return false;
  }
  return true;
}

function* drain<Item>(stack: Item[]): Generator<Item> {
  while (stack.length > 0) yield stack.pop()!;
}

/** A host object gets a new view each time that it is read. */
function identityOf(value: Value[] | HostRecord): object {
  return Array.isArray(value) ? value : value.target;
}

/** Adds the pairs of matching parts to `pending`, unless the shapes differ. */
function pairParts(a: Value[] | HostRecord, b: Value[] | HostRecord, pending: [Value, Value][]): boolean {
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    chargeList(2 * a.length);
    for (let i = a.length - 1; i >= 0; i--) pending.push([a[i]!, b[i]!]);
    return true;
  }
  const keys = new Set([...a.keys(), ...b.keys()]);
  chargeList(2 * keys.size);
  for (const key of keys) {
    const [left, right] = [a.get(key), b.get(key)];
    if (left !== undefined && right !== undefined) pending.push([left, right]);
    else if (left !== right) return false;
  }
  return true;
}

/** Negative if `a` comes first, zero if neither does. */
export function order(user: string, a: Value, b: Value): number {
  if (typeof a === "string" && typeof b === "string") return compareInstants(a, b) ?? strings.compare(a, b);
  if (isNumber(a) && isNumber(b)) return a < b ? -1 : a > b ? 1 : 0;
  if (a instanceof LongNumber && isNumeric(b)) return a.compare(b);
  return isNumber(a) && b instanceof LongNumber ? -b.compare(a) : mismatch(user, "two numbers or two texts", a, b);
}

export function positionIn(list: readonly Value[], item: Value): number {
  for (let i = 0; i < list.length; i++) {
    spend(1);
    if (equal(list[i]!, item)) return i;
  }
  return -1;
}

export function contains(user: string, whole: Value, item: Value): boolean {
  return Array.isArray(whole) ? positionIn(whole, item) >= 0 : hasPart(user, whole, item);
}

function hasPart(user: string, whole: Value, item: Value): boolean {
  if (typeof whole !== "string" && !(whole instanceof HostRecord)) mismatch(user, "a list, text or a record", whole);
  if (typeof item !== "string") mismatch(user, `text to look for in ${describe(whole)}`, item);
  if (whole instanceof HostRecord) return whole.get(item) !== undefined;
  chargeSearch(whole, item);
  return whole.includes(item);
}
