// A stable sort that asks only `<`: natural runs, lengthened by binary insertion and then merged in pairs.
// Up to 63 items, it makes the same comparisons as CPython. Tim Peters, "listsort.txt", 2002.

import { chargeList, numbers, spend, strings, type Task, type Value } from "../../../index.js";
import { call1, Instance, Tuple, tupleType, unitAt, unitCount, unwrap } from "../kernel/index.js";
import { precedes } from "./sequence.js";

const FEW_KEYS = 24;
/** At most this many of a tuple's leading items are turned into numbers. */
const MAX_COLUMNS = 4;
/** So many ASCII characters fit in a double. */
const PREFIX = 7;

/** Numbers that are in the order of some keys. Unless the column is exact, equal numbers may stand for unequal keys. */
interface Column {
  readonly ranks: readonly number[];
  readonly isExact: boolean;
}

/** Each key as a double, if all are numbers that have an exact one. For text, it is made of the first few characters. */
function columnOf(keys: readonly (Value | undefined)[]): Column | undefined {
  const isText = typeof keys[0] === "string";
  const ranks = new Array<number>(keys.length);
  // Every column is then an array of doubles to the engine.
  ranks[0] = 0.5;
  let isExact = true;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    let rank = 0;
    if (isText) {
      if (typeof key !== "string") return undefined;
      const length = unitCount(key);
      if (length > PREFIX) {
        strings.flatten(key);
        isExact = false;
      }
      for (let at = 0, unit = 0; at < PREFIX; at++) {
        // What follows a character beyond ASCII must not decide the order.
        if (unit < 128) unit = at < length ? Math.min(unitAt(key, at) + 1, 128) : 0;
        if (unit === 128) isExact = false;
        rank = 129 * rank + unit;
      }
    } else {
      const double = typeof key === "object" && key instanceof numbers.Float ? key.value : key;
      if (typeof double !== "number" || Number.isNaN(double)) return undefined;
      rank = double;
    }
    ranks[i] = rank;
  }
  return { ranks, isExact };
}

/** Compares keys by their indices. Numbers, text and the leading items of tuples are compared as columns of doubles. */
class Keys {
  private readonly lead: readonly number[] | undefined;
  private readonly rest: (readonly number[])[] = [];
  /** Whether keys that are equal in every column are equal. */
  private readonly isWhole: boolean;

  constructor(private readonly keys: readonly Value[]) {
    const first = keys[0];
    const areTuples = keys.length > FEW_KEYS / 2 && keys.every((key) => key instanceof Tuple);
    let column = areTuples ? this.itemsAt(0) : keys.length > 3 ? columnOf(keys) : undefined;
    this.lead = column?.ranks;
    const width = areTuples ? (first as Tuple).items.length : 1;
    let count = 1;
    for (; column?.isExact && count < width && count < MAX_COLUMNS; count++) {
      column = this.itemsAt(count);
      if (column !== undefined) this.rest.push(column.ranks);
    }
    this.isWhole =
      column?.isExact === true && (!areTuples || keys.every((key) => (key as Tuple).items.length === count));
  }

  private itemsAt(place: number): Column | undefined {
    const { keys } = this;
    const items = new Array<Value | undefined>(keys.length);
    for (let i = 0; i < keys.length; i++) {
      const row = (keys[i] as Tuple).items;
      if (place >= row.length) return undefined;
      items[i] = row[place];
    }
    return columnOf(items);
  }

  less(a: number, b: number): boolean {
    const { lead } = this;
    return lead !== undefined && lead[a] !== lead[b] ? lead[a]! < lead[b]! : this.breakTie(a, b);
  }

  private breakTie(a: number, b: number): boolean {
    const { rest } = this;
    for (let i = 0; i < rest.length; i++) {
      const column = rest[i]!;
      if (column[a] !== column[b]) return column[a]! < column[b]!;
    }
    return !this.isWhole && precedes(this.keys[a]!, this.keys[b]!);
  }

  /** How long a run is made by insertion. Short runs move fewer items, but a guest's `__lt__` could tell. */
  get runLimit(): number {
    return this.isWhole ? 16 : 64;
  }
}

function shortestRun(length: number, limit: number): number {
  let run = length;
  while (run >= limit) run = (run + 1) >> 1;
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
    spend(end - start < 16 ? 1 : 2);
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

/** `spare` is room for a copy of the left run. */
function merge(order: number[], spare: number[], start: number, middle: number, end: number, keys: Keys): void {
  if (!keys.less(order[middle]!, order[middle - 1]!)) return;
  for (let i = start; i < middle; i++) spare[i] = order[i]!;
  for (let i = start, j = middle, to = start; i < middle; to++) {
    if ((to & 63) === 0) spend(16);
    order[to] = j < end && keys.less(order[j]!, spare[i]!) ? order[j++]! : spare[i++]!;
  }
}

function sortIndices(order: number[], keys: Keys): void {
  const { length } = order;
  const run = shortestRun(length, keys.runLimit);
  const bounds = [0];
  for (let start = 0; start < length; bounds.push(start))
    start = makeRun(order, start, Math.min(start + run, length), keys);
  if (bounds.length <= 2) return;
  const spare = order.slice();
  const last = bounds.length - 1;
  for (let width = 1; width < last; width *= 2) {
    for (let i = 0; i + width < last; i += 2 * width)
      merge(order, spare, bounds[i]!, bounds[i + width]!, bounds[Math.min(i + 2 * width, last)]!, keys);
  }
}

/** Equal numbers cannot be told apart, so the engine's unstable sort will do. */
function sortNumbers(items: readonly number[], reverse: boolean): Value[] {
  spend((items.length * Math.log2(items.length)) / 8);
  const result = items.slice();
  let ordered = 1;
  while (ordered < items.length && items[ordered - 1]! <= items[ordered]!) ordered++;
  if (ordered === items.length) return reverse ? result.reverse() : result;
  const sorted = (items.every(isSmall) ? new Int32Array(items) : new Float64Array(items)).sort();
  if (reverse) sorted.reverse();
  for (let i = 0; i < result.length; i++) result[i] = (sorted[i]! | 0) === sorted[i] ? sorted[i]! | 0 : sorted[i]!;
  return result;
}

/** Named tuples of one class are sorted as the tuples inside them, unless the class has its own `<`. */
function plainKeys(keys: readonly Value[]): readonly Value[] {
  const first = keys[0];
  const isTuple = first instanceof Instance && first.type.lookup("__lt__") === tupleType.lookup("__lt__");
  return isTuple &&
    keys.every((key) => key instanceof Instance && key.type === first.type && key.payload instanceof Tuple)
    ? keys.map(unwrap)
    : keys;
}

/** An insertion sort of a few 32-bit integers or strings, or `undefined` if the keys are anything else. */
function sortFew(items: readonly Value[], keys: readonly Value[], reverse: boolean): Value[] | undefined {
  if (typeof keys[0] === "object") return undefined;
  const isText = typeof keys[0] === "string";
  const ranks = new Array<number>(keys.length);
  const sorted = items.slice();
  let hasWords = false;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    if (isText ? typeof key !== "string" || key === "" || unitCount(key) > 256 : !isSmall(key)) return undefined;
    const code = isText ? unitAt(key as string, 0) : (key as number);
    if (isText && unitCount(key as string) > 1) hasWords = true;
    const rank = reverse ? ~code : code;
    let at = i;
    for (; at > 0 && rank < ranks[at - 1]!; at--) {
      ranks[at] = ranks[at - 1]!;
      sorted[at] = sorted[at - 1]!;
    }
    // Strings are ranked by their first units, which must then decide.
    if (hasWords && (code >= 0xd800 || (at > 0 && ranks[at - 1] === rank))) return undefined;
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
  const sorted = items.slice();
  for (let i = 0; i < sorted.length; i++) sorted[i] = items[packed[i]! & (PLACES - 1)]!;
  return sorted;
}

/** A new array of `items` in the order of `keys`. Guest code must not be able to change either. */
export function sortValues(items: readonly Value[], keys: readonly Value[] = items, reverse: boolean = false): Value[] {
  chargeList(3 * items.length);
  if (items.length <= FEW_KEYS) {
    const sorted = sortFew(items, keys, reverse);
    if (sorted !== undefined) return sorted;
  }
  if (keys === items && items.length > FEW_KEYS && items.every(Number.isFinite))
    return sortNumbers(items as number[], reverse);
  if (items.length > FEW_KEYS && items.length <= PLACES && keys.every(isSmall))
    return sortByIntegers(items, keys, reverse);
  // Reversing before and after keeps equal items in their order.
  const last = items.length - 1;
  const order = new Array<number>(items.length);
  for (let i = 0; i <= last; i++) order[i] = reverse ? last - i : i;
  sortIndices(order, new Keys(plainKeys(keys)));
  const sorted = items.slice();
  for (let i = 0; i <= last; i++) sorted[reverse ? last - i : i] = items[order[i]!]!;
  return sorted;
}

/** `key` is a function, or `None`. */
export function sortedBy(items: readonly Value[], key: Value, reverse: boolean): Value[] {
  if (key === null) return sortValues(items, items, reverse);
  chargeList(items.length);
  const keys = new Array<Value>(items.length);
  for (let i = 0; i < keys.length; i++) {
    spend(1);
    keys[i] = call1(key, items[i]!);
  }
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
