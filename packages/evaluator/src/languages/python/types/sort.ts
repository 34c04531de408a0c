// A stable sort that asks only `<`: natural runs, lengthened by binary insertion and then merged in pairs.
// Up to 63 items, it makes the same comparisons as CPython. Tim Peters, "listsort.txt", 2002.

import { chargeList, numbers, spend, type Task, type Value } from "../../../index.js";
import { call1, Instance, Tuple, tupleType, unwrap } from "../kernel/index.js";
import { precedes } from "./sequence.js";

const FEW_KEYS = 24;
const SURROGATE = /[\ud800-\udfff]/;
/** At most this many of a tuple's leading items are turned into numbers. */
const MAX_COLUMNS = 4;

/** Whether JavaScript's `<` orders `key` as Python's does, and quickly. */
function isPlainText(key: Value | undefined): key is string {
  return typeof key === "string" && key.length < 128 && !SURROGATE.test(key);
}

/** The rank of each key, if all are text and most are repeats. */
function rankText(keys: readonly (Value | undefined)[]): number[] | undefined {
  const ranks = new Map<Value | undefined, number>();
  for (const key of keys) {
    if (typeof key !== "string" || key.length >= 128) return undefined;
    if (ranks.set(key, 0).size > keys.length / 4) return undefined;
  }
  const distinct = [...ranks.keys()];
  if (!distinct.every(isPlainText)) return undefined;
  spend(distinct.length);
  for (const [rank, key] of distinct.sort().entries()) ranks.set(key, rank);
  return keys.map((key) => ranks.get(key)!);
}

/** Each key as a double, if all are numbers that have an exact one. */
function toDoubles(keys: readonly (Value | undefined)[]): number[] | undefined {
  const doubles: number[] = [];
  for (const key of keys) {
    const double = key instanceof numbers.Float ? key.value : key;
    if (typeof double !== "number" || Number.isNaN(double)) return undefined;
    doubles.push(double);
  }
  return doubles;
}

/** Compares keys by their indices. Numbers, and the leading items of many tuples, are compared as columns of doubles. */
class Keys {
  private readonly columns: number[][] = [];
  /** Whether keys that are equal in every column are equal. */
  private readonly isWhole: boolean;
  private readonly areText: boolean;

  constructor(private readonly keys: readonly Value[]) {
    const { columns } = this;
    const doubles = toDoubles(keys);
    this.isWhole = doubles !== undefined;
    this.areText = keys.every(isPlainText);
    if (doubles !== undefined) columns.push(doubles);
    else if (keys.length > FEW_KEYS && keys.every((key) => key instanceof Tuple)) {
      while (columns.length < MAX_COLUMNS) {
        const items = keys.map((key) => key.items[columns.length]);
        const column = toDoubles(items) ?? rankText(items);
        if (column === undefined) break;
        columns.push(column);
      }
      this.isWhole = keys.every((key) => key.items.length === columns.length);
    }
  }

  less(a: number, b: number): boolean {
    const { columns, keys } = this;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!;
      if (column[a] !== column[b]) return column[a]! < column[b]!;
    }
    if (this.isWhole) return false;
    return this.areText ? (keys[a] as string) < (keys[b] as string) : precedes(keys[a]!, keys[b]!);
  }
}

function shortestRun(length: number): number {
  let run = length;
  while (run >= 64) run = Math.ceil(run / 2);
  return run;
}

/** Puts a run in order from `start` on, at least up to `goal`, and returns its end. */
function makeRun(order: number[], start: number, goal: number, keys: Keys): number {
  let end = start + 1;
  if (end === order.length) return end;
  const descends = keys.less(order[end]!, order[start]!);
  for (end++; end < order.length && keys.less(order[end]!, order[end - 1]!) === descends; end++) spend(1);
  for (let i = start, j = end - 1; descends && i < j; i++, j--) {
    const first = order[i]!;
    order[i] = order[j]!;
    order[j] = first;
  }
  for (; end < goal; end++) {
    spend(2);
    const item = order[end]!;
    let low = start;
    for (let high = end; low < high; ) {
      const middle = (low + high) >>> 1;
      if (keys.less(item, order[middle]!)) high = middle;
      else low = middle + 1;
    }
    for (let i = end; i > low; i--) order[i] = order[i - 1]!;
    order[low] = item;
  }
  return end;
}

function merge(order: number[], start: number, middle: number, end: number, keys: Keys): void {
  if (!keys.less(order[middle]!, order[middle - 1]!)) return;
  const left = order.slice(start, middle);
  for (let i = 0, j = middle, to = start; i < left.length; to++) {
    if (to % 64 === 0) spend(16);
    order[to] = j < end && keys.less(order[j]!, left[i]!) ? order[j++]! : left[i++]!;
  }
}

function sortIndices(order: number[], keys: Keys): void {
  const run = shortestRun(order.length);
  let bounds = [0];
  for (let start = 0; start < order.length; bounds.push(start))
    start = makeRun(order, start, Math.min(start + run, order.length), keys);
  while (bounds.length > 2) {
    for (let i = 2; i < bounds.length; i += 2) merge(order, bounds[i - 2]!, bounds[i - 1]!, bounds[i]!, keys);
    bounds = bounds.filter((bound, i) => i % 2 === 0 || bound === order.length);
  }
}

/** Equal numbers cannot be told apart, so the engine's unstable sort will do. */
function sortNumbers(items: readonly number[], reverse: boolean): Value[] {
  spend((items.length * Math.log2(items.length)) / 8);
  const sorted = new Float64Array(items).sort();
  if (reverse) sorted.reverse();
  return items.map((_, i) => ((sorted[i]! | 0) === sorted[i] ? sorted[i]! | 0 : sorted[i]!));
}

/** Named tuples of one class are sorted as the tuples inside them, unless the class has its own `<`. */
function plainKeys(keys: readonly Value[]): readonly Value[] {
  const [first] = keys;
  const isTuple = first instanceof Instance && first.type.lookup("__lt__") === tupleType.lookup("__lt__");
  return isTuple &&
    keys.every((key) => key instanceof Instance && key.type === first.type && key.payload instanceof Tuple)
    ? keys.map(unwrap)
    : keys;
}

/** An insertion sort of a few 32-bit integers or single characters, or `undefined` if the keys are anything else. */
function sortFew(items: readonly Value[], keys: readonly Value[], reverse: boolean): Value[] | undefined {
  const isText = typeof keys[0] === "string";
  const ranks = new Array<number>(keys.length);
  const sorted = items.slice();
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    if (isText ? typeof key !== "string" || key.length !== 1 : !isSmall(key)) return undefined;
    const code = isText ? (key as string).charCodeAt(0) : (key as number);
    const rank = reverse ? ~code : code;
    let at = i;
    for (; at > 0 && rank < ranks[at - 1]!; at--) {
      ranks[at] = ranks[at - 1]!;
      sorted[at] = sorted[at - 1]!;
    }
    ranks[at] = rank;
    sorted[at] = items[i]!;
  }
  spend(keys.length);
  return sorted;
}

const PLACES = 2 ** 21;

function isSmall(key: Value): key is number {
  return typeof key === "number" && (key | 0) === key;
}

/** Packs each 32-bit key and its item's place into one double, so that the engine's sort of numbers is stable. */
function sortByIntegers(items: readonly Value[], keys: readonly number[], reverse: boolean): Value[] {
  spend((items.length * Math.log2(items.length)) / 8);
  const packed = new Float64Array(items.length);
  for (let i = 0; i < items.length; i++) packed[i] = (reverse ? -keys[i]! : keys[i]!) * PLACES + i;
  packed.sort();
  return items.map((_, i) => items[packed[i]! & (PLACES - 1)]!);
}

/** A new array of `items` in the order of `keys`. Guest code must not be able to change either. */
export function sortValues(items: readonly Value[], keys: readonly Value[] = items, reverse: boolean = false): Value[] {
  chargeList(3 * items.length);
  if (items.length <= FEW_KEYS) {
    const sorted = sortFew(items, keys, reverse);
    if (sorted !== undefined) return sorted;
  }
  if (keys === items && items.length > 64 && items.every((item): item is number => Number.isFinite(item)))
    return sortNumbers(items, reverse);
  if (items.length > 64 && items.length <= PLACES && keys.every(isSmall)) return sortByIntegers(items, keys, reverse);
  // Reversing before and after keeps equal items in their order.
  const order = items.map((_, i) => (reverse ? items.length - 1 - i : i));
  sortIndices(order, new Keys(plainKeys(keys)));
  if (reverse) order.reverse();
  return order.map((i) => items[i]!);
}

/** `key` is a function, or `None`. */
export function sortedBy(items: readonly Value[], key: Value, reverse: boolean): Value[] {
  if (key === null) return sortValues(items, items, reverse);
  chargeList(items.length);
  const keys = items.map((item) => {
    spend(1);
    return call1(key, item);
  });
  return sortValues(items, keys, reverse);
}

/** `sortedBy`, for a key function that may wait for the host. */
export function* sorting(items: readonly Value[], key: Value, reverse: boolean): Task<Value[]> {
  if (key === null) return sortValues(items, items, reverse);
  chargeList(items.length);
  const keys: Value[] = [];
  for (const item of items) {
    spend(1);
    keys.push(yield { apply: key, args: [item] });
  }
  return sortValues(items, keys, reverse);
}
