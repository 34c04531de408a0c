// Choosing integers and items. Each draws exactly what CPython draws, so that a seed gives the same results.

import { chargeList, type Integer, numbers, spend, type Value } from "../../../../index.js";
import {
  asInteger,
  binaryOperators,
  call1,
  dictType,
  equals,
  floorDivide,
  getItem,
  IndexError,
  intType,
  isInstance,
  len,
  lessThan,
  raise,
  setItem,
  toArray,
  toFloat,
  toIndex,
  toInteger,
  typeError,
  typeOf,
  valueError,
} from "../../kernel/index.js";
import { add, multiply, subtract } from "../../types/numbers/int-arithmetic.js";
import { reprInteger } from "../../types/numbers/int-text.js";
import type { Source } from "./twister.js";

/** Python 3.11 still takes a whole float here. */
function boundOf(value: Value, what: string): Integer {
  if (numbers.isInteger(value)) return value;
  const whole = asInteger(value);
  if (whole !== undefined) return whole;
  const truncated = toInteger(call1(intType, value));
  return equals(truncated, value) ? truncated : valueError(`non-integer ${what} for randrange()`);
}

export function randrange(source: Source, from: Value, to: Value = null, by: Value = 1): Integer {
  const start = boundOf(from, "arg 1");
  if (to === null) {
    if (by !== 1) typeError("Missing a non-None stop argument");
    return start > 0 ? source.below(start) : valueError("empty range for randrange()");
  }
  const stop = boundOf(to, "stop");
  const step = boundOf(by, "step");
  const width = subtract(stop, start);
  if (step === 1) {
    if (width <= 0) valueError(`empty range for randrange() (${[start, stop, width].map(reprInteger).join(", ")})`);
    return add(start, source.below(width));
  }
  if (step === 0) valueError("zero step for randrange()");
  const count = floorDivide(add(width, add(step, step > 0 ? -1 : 1)), step);
  return count > 0 ? add(start, multiply(step, source.below(count))) : valueError("empty range for randrange()");
}

export function choice(source: Source, sequence: Value): Value {
  const size = len(sequence);
  return size === 0 ? raise(IndexError, "Cannot choose from an empty sequence") : getItem(sequence, source.below(size));
}

export function shuffle(source: Source, items: Value): null {
  for (let i = len(items) - 1; i > 0; i--) {
    spend(1);
    const j = source.below(i + 1) as number;
    const [drawn, last] = [getItem(items, j), getItem(items, i)];
    setItem(items, i, drawn);
    setItem(items, j, last);
  }
  return null;
}

function runningTotals(weights: Value): Value[] {
  const totals = toArray(weights);
  for (let i = 1; i < totals.length; i++) totals[i] = binaryOperators["+"].apply(totals[i - 1]!, totals[i]!);
  return totals;
}

/** The first place whose total is above `target`, or else the last. */
function placeAbove(totals: readonly Value[], target: Value): number {
  let [low, high] = [0, totals.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lessThan(target, totals[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function listOf(count: number, make: (index: number) => Value): Value[] {
  const length = Math.max(count, 0);
  chargeList(length);
  const items: Value[] = [];
  for (let i = 0; i < length; i++) {
    spend(1);
    items.push(make(i));
  }
  return items;
}

/** `count` different places below `size`: from a shrinking pool if it is small, or else by drawing again. */
function distinctPlaces(source: Source, size: number, count: number): Value[] {
  if (count < 0 || count > size) valueError("Sample larger than population or is negative");
  const poolLimit = 21 + (count > 5 ? 4 ** Math.ceil(Math.log2(3 * count) / 2) : 0);
  if (size <= poolLimit) {
    const pool = listOf(size, (i) => i);
    return listOf(count, (i) => {
      const j = source.below(size - i) as number;
      const place = pool[j]!;
      pool[j] = pool[size - i - 1]!;
      return place;
    });
  }
  chargeList(4 * count);
  const taken = new Set<Integer>();
  while (taken.size < count) {
    spend(1);
    taken.add(source.below(size));
  }
  return [...taken];
}

export function sample(source: Source, population: Value, k: Value, counts: Value = null): Value[] {
  if (isInstance(population, dictType) || typeOf(population).lookup("__getitem__") === undefined)
    typeError("Population must be a sequence.  For dicts or sets, use sorted(d).");
  const size = len(population);
  if (counts === null) return distinctPlaces(source, size, toIndex(k)).map((place) => getItem(population, place));
  const totals = runningTotals(counts);
  if (totals.length !== size) valueError("The number of counts does not match the population");
  const total = asInteger(getItem(totals, -1)) ?? typeError("Counts must be integers");
  if (total <= 0) valueError("Total of counts must be greater than zero");
  const places = distinctPlaces(source, Number(total), toIndex(k));
  return places.map((place) => getItem(population, placeAbove(totals, place)));
}

export function choices(
  source: Source,
  population: Value,
  weights: Value = null,
  cumulative: Value = null,
  k: Value = 1,
): Value[] {
  const size = len(population);
  if (weights === null && cumulative === null)
    return listOf(toIndex(k), () => getItem(population, Math.floor(source.random() * size)));
  if (weights !== null && cumulative !== null) typeError("Cannot specify both weights and cumulative weights");
  if (numbers.isInteger(weights))
    typeError(`The number of choices must be a keyword argument: k=${reprInteger(weights)}`);
  const totals = weights === null ? toArray(cumulative) : runningTotals(weights);
  if (totals.length !== size) valueError("The number of weights does not match the population");
  const total = toFloat(getItem(totals, -1));
  if (total <= 0) valueError("Total of weights must be greater than zero");
  if (!Number.isFinite(total)) valueError("Total of weights must be finite");
  return listOf(toIndex(k), () => getItem(population, placeAbove(totals, numbers.float(source.random() * total))));
}
