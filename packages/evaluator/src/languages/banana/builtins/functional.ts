// The built-ins that call back. Each is a task, so that a callback can wait for the host.

import {
  allocate,
  Callable,
  chargeList,
  type Native,
  native,
  numbers,
  spend,
  type Task,
  type Value,
} from "../../../index.js";
import { order } from "../operators.js";
import { arrayFor, functionFor } from "./arguments.js";

function isTrue(value: Value): boolean {
  return value !== false && value !== null;
}

/** The first item for which the truth of `test` is `wanted`, if there is one. */
function* search(name: string, list: Value, test: Value, wanted: boolean): Task<Value | undefined> {
  const call = functionFor(name, test);
  for (const item of arrayFor(name, list)) {
    spend(1);
    if (isTrue(yield { call, args: [item] }) === wanted) return item;
  }
  return undefined;
}

function* map(name: string, list: Value, change: Value): Task<Value[]> {
  const call = functionFor(name, change);
  const results: Value[] = [];
  for (const item of arrayFor(name, list)) {
    spend(1);
    allocate(16);
    results.push(yield { call, args: [item] });
  }
  return results;
}

/** A stable bottom-up merge sort. `compare` gives a number as `a - b` would, or a boolean as `a < b` would. */
function* mergeSort(items: Value[], compare: Callable): Task<Value[]> {
  let from = items;
  for (let width = 1; width < items.length; width *= 2) {
    const to: Value[] = [];
    chargeList(items.length);
    for (let start = 0; start < items.length; start += 2 * width) {
      const middle = Math.min(start + width, items.length);
      const end = Math.min(middle + width, items.length);
      for (let left = start, right = middle; to.length < end; ) {
        spend(1);
        const verdict =
          left < middle && right < end ? yield { call: compare, args: [from[right]!, from[left]!] } : left === middle;
        const rightFirst = numbers.isNumeric(verdict) ? numbers.compare(verdict, 0) < 0 : isTrue(verdict);
        to.push(from[rightFirst ? right++ : left++]!);
      }
    }
    from = to;
  }
  return from;
}

function* sort(list: Value, by?: Value): Task {
  chargeList(2 * arrayFor("sort", list).length);
  const items = [...(list as Value[])];
  if (by !== undefined && !functionFor("sort", by).accepts(1)) return yield* mergeSort(items, by as Callable);
  const keys = by === undefined ? items : yield* map("sort", items, by);
  spend((items.length * Math.log2(items.length + 1)) / 2);
  return [...items.keys()].sort((a, b) => order(keys[a]!, keys[b]!)).map((index) => items[index]);
}

/** The book's order is list, start, function; JavaScript's is list, function, start. Both work. */
function* reduce(list: Value, second: Value, third?: Value): Task {
  const [start, combine] = third instanceof Callable ? [second, third] : [third, second];
  const call = functionFor("reduce", combine);
  let total = start;
  for (const item of arrayFor("reduce", list)) {
    spend(1);
    total = total === undefined ? item : yield { call, args: [total, item] };
  }
  return total ?? null;
}

export const functional: readonly Native[] = [
  native.task("map", (list, change) => map("map", list, change)),
  native.task("filter", function* (list, test) {
    chargeList(2 * arrayFor("filter", list).length);
    const items = [...(list as Value[])];
    const verdicts = yield* map("filter", items, test);
    return items.filter((_, index) => isTrue(verdicts[index]!));
  }),
  native.task("reduce", reduce, { arity: [2, 3] }),
  native.task("sort", sort, { arity: [1, 2] }),
  native.task("find", function* (list, test) {
    return (yield* search("find", list, test, true)) ?? null;
  }),
  native.task("any", function* (list, test) {
    return (yield* search("any", list, test, true)) !== undefined;
  }),
  native.task("all", function* (list, test) {
    return (yield* search("all", list, test, false)) === undefined;
  }),
];
