// The built-ins that call back. Each is a task, so that a callback can wait for the host.
//
// Suspending a generator costs more than most callbacks do. So each task takes a flag, `pauses`, and where the run
// cannot pause in it anyway, it makes its calls directly and runs to its end at once.

import {
  allocate,
  Callable,
  chargeList,
  invoke,
  type Native,
  native,
  numbers,
  spend,
  type Task,
  type Value,
} from "../../../index.js";
import { order } from "../operators.js";
import { isInt32 } from "../values.js";
import { arrayFor, functionFor } from "./arguments.js";

/** From this length on, small integers are sorted in a typed array, which calls no comparison. */
const TYPED_SORT = 32;

function isTrue(value: Value): boolean {
  return value !== false && value !== null;
}

function callWith(call: Callable, a: Value): Value {
  return call.direct & (1 << 1) ? call.entry(a) : invoke(call, [a]);
}

function callWithTwo(call: Callable, a: Value, b: Value): Value {
  return call.direct & (1 << 2) ? call.entry(a, b) : invoke(call, [a, b]);
}

type Work = (pauses: boolean, list: Value, second: Value, third: Value) => Task;

function calling(name: string, arity: number | [number, number], work: Work): Native {
  return native(name, (list, second, third) => work(false, list, second, third).next().value as Value, {
    arity,
    task: (list, second, third) => work(true, list, second, third),
  });
}

/** The first item for which the truth of `test` is `wanted`, if there is one. */
function* search(pauses: boolean, name: string, list: Value, test: Value, wanted: boolean): Task<Value | undefined> {
  const call = functionFor(name, test);
  const items = arrayFor(name, list);
  for (let i = 0; i < items.length; i++) {
    const item = items[i]!;
    spend(1);
    if (isTrue(pauses ? yield { call, args: [item] } : callWith(call, item)) === wanted) return item;
  }
  return undefined;
}

function* map(pauses: boolean, name: string, list: Value, change: Value): Task<Value[]> {
  const call = functionFor(name, change);
  const items = arrayFor(name, list);
  allocate(8 * items.length);
  const results = new Array<Value>(items.length);
  let count = 0;
  for (; count < items.length; count++) {
    spend(1);
    allocate(8);
    results[count] = pauses ? yield { call, args: [items[count]!] } : callWith(call, items[count]!);
  }
  // The callback may have shortened the list.
  if (count < results.length) results.length = count;
  return results;
}

/** Whether a comparison puts its first operand first: it is a number as `a - b` would be, or a boolean as `a < b`. */
function isBefore(verdict: Value): boolean {
  if (typeof verdict === "boolean") return verdict;
  return numbers.isNumeric(verdict) ? numbers.compare(verdict, 0) < 0 : isTrue(verdict);
}

/** A stable bottom-up merge sort, which overwrites `items`. */
function* mergeSort(pauses: boolean, items: Value[], call: Callable): Task<Value[]> {
  const { length } = items;
  let from = items;
  let to = items.slice();
  for (let width = 1; width < length; width *= 2) {
    spend(length / 8);
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      for (let at = start, left = start, right = middle; at < end; at++) {
        spend(1);
        let rightFirst = left === middle;
        if (!rightFirst && right < end) {
          const a = from[right]!;
          const b = from[left]!;
          rightFirst = isBefore(pauses ? yield { call, args: [a, b] } : callWithTwo(call, a, b));
        }
        to[at] = from[rightFirst ? right++ : left++]!;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

function* sort(pauses: boolean, list: Value, by?: Value): Task {
  chargeList(2 * arrayFor("sort", list).length);
  const items = (list as Value[]).slice();
  if (by !== undefined && !functionFor("sort", by).accepts(1)) return yield* mergeSort(pauses, items, by as Callable);
  const keys = by === undefined ? items : yield* map(pauses, "sort", items, by);
  spend((items.length * Math.log2(items.length + 1)) / 2);
  if (by !== undefined) return [...items.keys()].sort((a, b) => order(keys[a]!, keys[b]!)).map((index) => items[index]);
  if (items.length < TYPED_SORT || !items.every(isInt32)) return items.sort(order);
  const sorted = Int32Array.from(items).sort();
  for (let i = 0; i < items.length; i++) items[i] = sorted[i]!;
  return items;
}

/** The book's order is list, start, function; JavaScript's is list, function, start. Both work. */
function* reduce(pauses: boolean, list: Value, second: Value, third?: Value): Task {
  const call = functionFor("reduce", third instanceof Callable ? third : second);
  const items = arrayFor("reduce", list);
  let total = third instanceof Callable ? second : third;
  for (let i = 0; i < items.length; i++) {
    const item = items[i]!;
    spend(1);
    if (total === undefined) total = item;
    else total = pauses ? yield { call, args: [total, item] } : callWithTwo(call, total, item);
  }
  return total ?? null;
}

export const functional: readonly Native[] = [
  calling("map", 2, (pauses, list, change) => map(pauses, "map", list, change)),
  calling("filter", 2, function* (pauses, list, test) {
    chargeList(2 * arrayFor("filter", list).length);
    const items = (list as Value[]).slice();
    const verdicts = yield* map(pauses, "filter", items, test);
    return items.filter((_, index) => isTrue(verdicts[index]!));
  }),
  calling("reduce", [2, 3], reduce),
  calling("sort", [1, 2], sort),
  calling("find", 2, function* (pauses, list, test) {
    return (yield* search(pauses, "find", list, test, true)) ?? null;
  }),
  calling("any", 2, function* (pauses, list, test) {
    return (yield* search(pauses, "any", list, test, true)) !== undefined;
  }),
  calling("all", 2, function* (pauses, list, test) {
    return (yield* search(pauses, "all", list, test, false)) === undefined;
  }),
];
