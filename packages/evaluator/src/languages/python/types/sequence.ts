// What lists, tuples and deques have in common.

import { chargeList, spend, strings, type Value } from "../../../index.js";
import {
  ArrayIterator,
  asInteger,
  type Comparison,
  chargeText,
  compare,
  equalKeys,
  iteratorType,
  lessThan,
  type Members,
  MemoryError,
  NotImplemented,
  OverflowError,
  type PyType,
  raise,
  rangeOf,
  repr,
  type Slice,
  satisfies,
  Tuple,
  typeError,
} from "../kernel/index.js";

/** Engines end the process, rather than throw, not far above this. */
const LONGEST = 2 ** 26;

/** Up to about this many items, a loop is quicker than a call of the engine's own routine. */
export const FEW = 32;

/** Charges for a sequence whose length a guest chose. */
export function reserve(length: number): void {
  chargeList(length);
  if (length > LONGEST) raise(MemoryError);
}

/** The six comparison methods, from one function. */
export function comparisonMethods<Self>(decide: (self: Self, other: Value, symbol: Comparison) => Value): Members {
  return {
    "__eq__(other, /)": (self: Self, other: Value) => decide(self, other, "=="),
    "__ne__(other, /)": (self: Self, other: Value) => decide(self, other, "!="),
    "__lt__(other, /)": (self: Self, other: Value) => decide(self, other, "<"),
    "__le__(other, /)": (self: Self, other: Value) => decide(self, other, "<="),
    "__gt__(other, /)": (self: Self, other: Value) => decide(self, other, ">"),
    "__ge__(other, /)": (self: Self, other: Value) => decide(self, other, ">="),
  };
}

/** Where two sequences first differ, or -1 if one begins the other. */
function firstDifference(a: readonly Value[], b: readonly Value[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (i % 8 === 7) spend(1);
    const item = a[i]!;
    const other = b[i]!;
    if (typeof item === "number" && typeof other === "number" && item === other) continue;
    // A guest's `__eq__` may have shortened either.
    if (!equalKeys(item, other)) return i < a.length && i < b.length ? i : -1;
  }
  return -1;
}

export function compareItems(a: readonly Value[], b: readonly Value[], symbol: Comparison): Value {
  const isEquality = symbol === "==" || symbol === "!=";
  const at = isEquality && a.length !== b.length ? -1 : firstDifference(a, b);
  if (at < 0) return satisfies(a.length - b.length, symbol);
  return isEquality ? symbol === "!=" : compare(a[at]!, b[at]!, symbol);
}

/** `lessThan`, with quick paths for what is usually sorted. */
export function precedes(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  if (typeof a === "string" && typeof b === "string") return strings.compare(a, b) < 0;
  if (a instanceof Tuple && b instanceof Tuple) return itemsPrecede(a.items, b.items);
  // Only lists with a first number to tell them apart, since a list may hold itself.
  if (Array.isArray(a) && Array.isArray(b) && typeof a[0] === "number" && typeof b[0] === "number") {
    if (a[0] < b[0]) return true;
    if (a[0] > b[0]) return false;
  }
  return lessThan(a, b);
}

function itemsPrecede(a: readonly Value[], b: readonly Value[]): boolean {
  if (a.length > 0 && b.length > 0) {
    const first = a[0];
    const other = b[0];
    if (typeof first === "number" && typeof other === "number") {
      if (first < other) return true;
      if (first > other) return false;
    }
  }
  const at = firstDifference(a, b);
  return at < 0 ? a.length < b.length : precedes(a[at]!, b[at]!);
}

/** A bound of `index`, within a sequence. */
function boundOf(bound: Value, length: number): number {
  const index = Number(asInteger(bound) ?? typeError("slice indices must be integers or have an __index__ method"));
  return index < 0 ? Math.max(index + length, 0) : index;
}

/** The first place of `item`, or -1. */
export function findItem(items: readonly Value[], item: Value, start?: Value, stop?: Value): number {
  const from = start === undefined ? 0 : boundOf(start, items.length);
  const to = stop === undefined ? Number.POSITIVE_INFINITY : boundOf(stop, items.length);
  for (let i = from; i < to && i < items.length; i++) {
    if (i % 4 === 3) spend(1);
    if (equalKeys(items[i]!, item)) return i;
  }
  return -1;
}

export function countItem(items: readonly Value[], item: Value): number {
  let count = 0;
  for (let i = 0; i < items.length; i++) {
    if (i % 4 === 3) spend(1);
    if (equalKeys(items[i]!, item)) count++;
  }
  return count;
}

export function sliceItems(items: readonly Value[], slice: Slice): Value[] {
  const { length } = items;
  const { start, step, count } = rangeOf(slice, length);
  // A guest's `__index__` may have changed the list.
  if (items.length !== length) return sliceItems(items, slice);
  return pickItems(items, start, step, count);
}

/** A new array of `count` items, from `start` on and `step` apart. */
export function pickItems(items: readonly Value[], start: number, step: number, count: number): Value[] {
  chargeList(count);
  if (step === 1) return items.slice(start, start + count);
  // Copying any items first makes an array of the right length and kind, with no holes.
  const picked = items.slice(0, count);
  for (let i = 0; i < count; i++) picked[i] = items[start + i * step]!;
  return picked;
}

export function joinItems(a: readonly Value[], b: readonly Value[]): Value[] {
  reserve(a.length + b.length);
  if (a.length + b.length > FEW) return a.concat(b);
  const joined = new Array<Value>(a.length + b.length);
  for (let i = 0; i < a.length; i++) joined[i] = a[i]!;
  for (let i = 0; i < b.length; i++) joined[a.length + i] = b[i]!;
  return joined;
}

/** The result of `use` for the count in `sequence * times`, or `NotImplemented` if that is no count. */
export function withCount(times: Value, use: (count: number) => Value): Value {
  const count = asInteger(times);
  if (count === undefined) return NotImplemented;
  if (typeof count === "bigint" && BigInt.asIntN(64, count) !== count)
    raise(OverflowError, "cannot fit 'int' into an index-sized integer");
  return use(Math.max(Number(count), 0));
}

export function repeatItems(items: readonly Value[], count: number): Value[] {
  const length = items.length * count;
  reserve(length);
  const repeated = new Array<Value>(length);
  if (items.length === 1 && length > FEW) return repeated.fill(items[0]!);
  for (let i = 0, from = 0; i < length; i++) {
    repeated[i] = items[from]!;
    if (++from === items.length) from = 0;
  }
  return repeated;
}

/** The items as `show` gives them, with commas between. */
export function showItems<Item extends Value>(items: readonly Item[], show: (item: Item) => string = repr): string {
  const parts: string[] = [];
  for (let i = 0; i < items.length; i++) {
    const part = show(items[i]!);
    spend(1);
    chargeText(part.length + 2);
    parts.push(part);
  }
  return parts.join(", ");
}

/** The class of an iterator that knows how many items are `left`. */
export function countedIteratorType(name: string, module?: string): PyType {
  const hint = (self: ArrayIterator | { readonly left: number }): number =>
    Math.max(self instanceof ArrayIterator ? self.items.length - self.index : self.left, 0);
  return iteratorType(name, () => ({ "__length_hint__()": hint }), { final: true, module: module ?? "builtins" });
}
