// The built-ins that consume an iterable.

import { Coroutine, numbers, type Stepper, spend, type Task, type Value } from "../../../index.js";
import {
  Bytes,
  binaryOperators,
  bindAttribute,
  call1,
  callSpecial,
  canPause,
  compare,
  drain,
  faultFor,
  type Implementation,
  Instance,
  isIterator,
  iter,
  iterate,
  type Members,
  newException,
  StopIteration,
  stepperOf,
  stepThrough,
  Tuple,
  toArray,
  toInteger,
  truthy,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { compareItems } from "../types/sequence.js";
import { sortedBy, sorting } from "../types/sort.js";
import { CallableIterator } from "./iterators.js";

function add(total: Value, item: Value): Value {
  if (typeof total === "number" && typeof item === "number") {
    const sum = total + item;
    // A whole sum is an `int` only if both are.
    if (!Number.isInteger(sum) || (Number.isSafeInteger(sum) && Number.isInteger(item) && Number.isInteger(total)))
      return sum;
  }
  return binaryOperators["+"].apply(total, item);
}

function checkStart(start: Value): Value {
  const inner = unwrap(start);
  if (typeof inner === "string") typeError("sum() can't sum strings [use ''.join(seq) instead]");
  if (inner instanceof Bytes) typeError(`sum() can't sum ${typeName(inner)} [use b''.join(seq) instead]`);
  return start;
}

function sum(iterable: Value, start: Value = 0): Value {
  let total = checkStart(start);
  const source = iterate(iterable);
  if (!Array.isArray(source)) {
    const items = source as Stepper;
    for (let item = items.next(); item !== undefined; item = items.next()) {
      spend(1);
      total = add(total, item);
    }
    return total;
  }
  let i = 0;
  if (typeof total === "number") {
    // The leading numbers are added with no box for each sum.
    let double = total;
    let isFloat = !Number.isInteger(total);
    for (; i < source.length; i++) {
      const item: Value = source[i];
      const term = item instanceof numbers.Float ? item.value : item;
      if (typeof term !== "number") break;
      if (typeof item !== "number" || !Number.isInteger(item)) isFloat = true;
      else if (!isFloat && Math.abs(double + term) > Number.MAX_SAFE_INTEGER) break;
      double += term;
    }
    spend(i);
    total = isFloat ? numbers.float(double) : double;
  }
  for (; i < source.length; i++) {
    spend(1);
    total = add(total, source[i]);
  }
  return total;
}

function* summing(iterable: Value, start: Value = 0): Task {
  let total = checkStart(start);
  const next = stepperOf(iterable);
  for (let item: Value | undefined = yield { next }; item !== undefined; item = yield { next }) {
    spend(1);
    total = add(total, item);
  }
  return total;
}

/** `any`, which stops at the first true item, or `all`, which stops at the first false one. */
function quantifier(stopsAt: boolean): Members[string] {
  function* searching(next: Stepper): Task {
    for (let item: Value | undefined = yield { next }; item !== undefined; item = yield { next }) {
      spend(1);
      if (truthy(item) === stopsAt) return stopsAt;
    }
    return !stopsAt;
  }
  return {
    run: (iterable: Value) => {
      const items = stepperOf(iterable);
      for (let item = items.next(); item !== undefined; item = items.next()) {
        spend(1);
        if (truthy(item) === stopsAt) return stopsAt;
      }
      return !stopsAt;
    },
    task: (iterable: Value) => (canPause(iterable) ? searching(stepperOf(iterable)) : undefined),
  };
}

/** `min` or `max`. */
function extreme(name: string, symbol: "<" | ">"): Implementation {
  const beats = (a: Value, b: Value): boolean => {
    if (typeof a === "number" && typeof b === "number") return symbol === "<" ? a < b : a > b;
    const x = a instanceof numbers.Float ? a.value : a;
    const y = b instanceof numbers.Float ? b.value : b;
    if (typeof x === "number" && typeof y === "number") return symbol === "<" ? x < y : x > y;
    return truthy(
      a instanceof Tuple && b instanceof Tuple ? compareItems(a.items, b.items, symbol) : compare(a, b, symbol),
    );
  };
  const bestOf = (items: readonly Value[]): Value => {
    let best = items[0]!;
    for (let i = 1; i < items.length; i++) {
      const item = items[i]!;
      spend(1);
      if (beats(item, best)) best = item;
    }
    return best;
  };
  const candidates = (args: Value[], fallback: Value | undefined): Stepper => {
    if (args.length === 0) typeError(`${name} expected at least 1 argument, got 0`);
    if (args.length > 1 && fallback !== undefined)
      typeError(`Cannot specify a default for ${name}() with multiple positional arguments`);
    return stepperOf(args.length === 1 ? args[0]! : args);
  };
  const settle = (best: Value | undefined, fallback: Value | undefined): Value => {
    if (best !== undefined) return best;
    return fallback === undefined ? valueError(`${name}() arg is an empty sequence`) : fallback;
  };
  function* choosing(next: Stepper, key: Value, fallback: Value | undefined): Task {
    let best: Value | undefined;
    let bestRank: Value = null;
    for (let item: Value | undefined = yield { next }; item !== undefined; item = yield { next }) {
      spend(1);
      const rank: Value = key === null ? item : yield { apply: key, args: [item] };
      if (best === undefined || beats(rank, bestRank)) [best, bestRank] = [item, rank];
    }
    return settle(best, fallback);
  }
  return {
    run: (args: Value[], key: Value = null, fallback?: Value) => {
      if (args.length === 2 && key === null && fallback === undefined)
        return beats(args[1]!, args[0]!) ? args[1]! : args[0]!;
      const list = args.length === 1 ? args[0] : fallback === undefined && args;
      if (key === null && Array.isArray(list) && list.length > 0) return bestOf(list);
      const items = candidates(args, fallback);
      let best: Value | undefined;
      let bestRank: Value = null;
      for (let item = items.next(); item !== undefined; item = items.next()) {
        spend(1);
        const rank = key === null ? item : call1(key, item);
        if (best !== undefined && !beats(rank, bestRank)) continue;
        best = item;
        bestRank = rank;
      }
      return settle(best, fallback);
    },
    task: (args: Value[], key: Value = null, fallback?: Value) =>
      key !== null || (args.length === 1 && canPause(args[0]))
        ? choosing(candidates(args, fallback), key, fallback)
        : undefined,
    inline(js, general, ...args) {
      if (args.length !== 2) return undefined;
      const [a, b] = args;
      const wins = symbol === "<" ? js`${b}<${a}` : js`${b}>${a}`;
      return js`typeof ${a}==="number"&&typeof ${b}==="number"?${wins}?${b}:${a}:${general}`;
    },
  };
}

function* sortingAll(iterable: Value, key: Value, reverse: Value): Task {
  const items = canPause(iterable) ? yield* drain(iterable) : toArray(iterable);
  return yield* sorting(items, key, toInteger(reverse) !== 0);
}

function sorted(iterable: Value, key: Value = null, reverse: Value = false): Value {
  return sortedBy(toArray(iterable), key, toInteger(reverse) !== 0);
}

/** What `next` gives, or raises, for the outcome of a step. */
function stepped(iterator: Value, wasLive: boolean, item: Value | undefined, fallback: Value | undefined): Value {
  if (item !== undefined) return item;
  if (fallback !== undefined) return fallback;
  const result = wasLive ? (iterator as Coroutine).result : null;
  throw faultFor(result === null ? newException(StopIteration) : newException(StopIteration, result));
}

function isLiveGenerator(iterator: Value): boolean {
  return iterator instanceof Coroutine && iterator.state !== "done";
}

function* advancing(iterator: Value, fallback?: Value): Task {
  if (fallback === undefined && iterator instanceof Instance && isIterator(iterator))
    return yield { apply: bindAttribute(iterator.type.lookup("__next__")!, iterator, iterator.type), args: [] };
  const wasLive = isLiveGenerator(iterator);
  return stepped(iterator, wasLive, yield { next: stepThrough(iterator) }, fallback);
}

function next(iterator: Value, fallback?: Value): Value {
  // A guest's own `StopIteration` goes on as it is.
  if (fallback === undefined && iterator instanceof Instance && isIterator(iterator))
    return callSpecial(iterator, "__next__") as Value;
  const wasLive = isLiveGenerator(iterator);
  return stepped(iterator, wasLive, stepThrough(iterator).next(), fallback);
}

export function reductions(): Members {
  return {
    "iter(object, sentinel=, /)": (object: Value, sentinel?: Value) =>
      sentinel === undefined ? iter(object) : new CallableIterator(object, sentinel),
    "next(iterator, default=, /)": {
      run: next,
      task: (iterator: Value, fallback?: Value) => (canPause(iterator) ? advancing(iterator, fallback) : undefined),
    },
    "sum(iterable, /, start=)": {
      run: sum,
      task: (iterable: Value, start?: Value) => (canPause(iterable) ? summing(iterable, start) : undefined),
    },
    "any(iterable, /)": quantifier(true),
    "all(iterable, /)": quantifier(false),
    "min(*args, key=, default=)": extreme("min", "<"),
    "max(*args, key=, default=)": extreme("max", ">"),
    "sorted(iterable, /, *, key=, reverse=)": {
      run: sorted,
      task: (iterable: Value, key: Value = null, reverse: Value = false) =>
        key !== null || canPause(iterable) ? sortingAll(iterable, key, reverse) : undefined,
    },
  };
}
