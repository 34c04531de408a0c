// Products, permutations and combinations. Each keeps an array of indices, and steps it to its successor in
// lexicographic order. Knuth, The Art of Computer Programming, volume 4A, sections 7.2.1.1 to 7.2.1.3.

import { allocate, chargeList, spend, type Task, type Value } from "../../../../index.js";
import {
  canPause,
  drain,
  PyIterator,
  type PyType,
  pairOf,
  Tuple,
  toArray,
  toIndex,
  valueError,
} from "../../kernel/index.js";
import { toolType } from "./lazy.js";

interface Odometer {
  /** The first arrangement. */
  readonly indices: number[];
  /** How many of the indices make up a result. */
  readonly length: number;
  /** What the indices choose from, in turn. */
  readonly pools: readonly (readonly Value[])[];
  /** Steps `indices`, unless they are the last arrangement. */
  advance(indices: number[]): boolean;
}

class Arrangements extends PyIterator {
  private isStarted = false;

  /** With no odometer, there are no more results. */
  constructor(
    readonly type: PyType,
    private odometer: Odometer | undefined,
  ) {
    super();
  }

  next(): Value | undefined {
    return this.nextPair(undefined);
  }

  override nextPair(pair: Value[] | undefined): Value | undefined {
    if (this.isStarted && !this.odometer?.advance(this.odometer.indices)) this.odometer = undefined;
    if (this.odometer === undefined) return undefined;
    this.isStarted = true;
    const { indices, length, pools } = this.odometer;
    // A long tuple costs more for each item than a short one.
    spend(length > 32 ? indices.length / 3 : indices.length >> 3);
    allocate(64 + 8 * length);
    if (length === 2) return pairOf(pools[0]![indices[0]!]!, pools[1 % pools.length]![indices[1]!]!, pair);
    const items: Value[] = new Array(length);
    for (let place = 0, pool = 0; place < length; place++) {
      items[place] = pools[pool]![indices[place]!]!;
      if (++pool === pools.length) pool = 0;
    }
    return new Tuple(items);
  }
}

function ascending(length: number, stride: number): number[] {
  chargeList(length);
  const indices: number[] = [];
  for (let place = 0; place < length; place++) indices.push(place * stride);
  return indices;
}

function productOf(iterables: Value[], repeat: Value = 1): Arrangements {
  const times = toIndex(repeat);
  if (times < 0) valueError("repeat argument cannot be negative");
  const pools = times === 0 ? [] : iterables.map(toArray);
  if (pools.some((pool) => pool.length === 0)) return new Arrangements(product, undefined);
  const length = pools.length * times;
  const advance = (indices: number[]): boolean => {
    for (let place = length - 1; place >= 0; place--) {
      if (++indices[place]! < pools[place % pools.length]!.length) return true;
      indices[place] = 0;
    }
    return false;
  };
  return new Arrangements(product, { indices: ascending(length, 0), length, pools, advance });
}

export const product: PyType = toolType("product", () => ({
  "new(*iterables, repeat=)": {
    run: productOf,
    *task(iterables: Value[], repeat?: Value): Task {
      const pools: Value[] = [];
      for (const iterable of iterables) pools.push(canPause(iterable) ? yield* drain(iterable) : iterable);
      return productOf(pools, repeat);
    },
  },
}));

function selections(
  name: string,
  parameters: string,
  odometerFor: (pool: readonly Value[], length: number) => Odometer | undefined,
): PyType {
  const run = (iterable: Value, r: Value = null): Arrangements => {
    const pool = toArray(iterable);
    const length = r === null && parameters.endsWith("=") ? pool.length : toIndex(r);
    if (length < 0) valueError("r must be non-negative");
    return new Arrangements(type, odometerFor(pool, length));
  };
  const type: PyType = toolType(name, () => ({ [`new(${parameters})`]: { run, drains: 0 } }));
  return type;
}

/** Each index is at least `gap` more than the one before. */
function increasing(pool: readonly Value[], length: number, gap: number): Odometer | undefined {
  if (length > 0 && (length - 1) * gap >= pool.length) return undefined;
  const advance = (indices: number[]): boolean => {
    let place = length - 1;
    while (place >= 0 && indices[place] === pool.length - 1 - (length - 1 - place) * gap) place--;
    if (place < 0) return false;
    for (indices[place]!++; ++place < length; ) indices[place] = indices[place - 1]! + gap;
    return true;
  };
  return { indices: ascending(length, gap), length, pools: [pool], advance };
}

export const combinations: PyType = selections("combinations", "iterable, r", (pool, length) =>
  increasing(pool, length, 1),
);

export const combinationsWithReplacement: PyType = selections(
  "combinations_with_replacement",
  "iterable, r",
  (pool, length) => increasing(pool, length, 0),
);

function swap(indices: number[], a: number, b: number): void {
  const first = indices[a]!;
  indices[a] = indices[b]!;
  indices[b] = first;
}

function reverseFrom(indices: number[], start: number): void {
  for (let low = start, high = indices.length - 1; low < high; low++, high--) swap(indices, low, high);
}

export const permutations: PyType = selections("permutations", "iterable, r=", (pool, length) => {
  if (length > pool.length) return undefined;
  const advance = (indices: number[]): boolean => {
    // With the unused indices in descending order, the next full permutation differs within the first `length`.
    spend((indices.length - length) / 16);
    reverseFrom(indices, length);
    let pivot = indices.length - 2;
    while (pivot >= 0 && indices[pivot]! > indices[pivot + 1]!) pivot--;
    if (pivot < 0) return false;
    let successor = indices.length - 1;
    while (indices[successor]! < indices[pivot]!) successor--;
    swap(indices, pivot, successor);
    reverseFrom(indices, pivot + 1);
    return true;
  };
  return { indices: ascending(pool.length, 1), length, pools: [pool], advance };
});
