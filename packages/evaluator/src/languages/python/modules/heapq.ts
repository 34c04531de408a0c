// Binary heaps in lists. An item that replaces the root sinks to a leaf and rises from there, as in CPython, so a printed
// heap is the same. Knuth, The Art of Computer Programming, section 5.2.3, exercise 18.

import { allocate, finish, spend, type Task, type Value } from "../../../index.js";
import {
  canPause,
  costing,
  drain,
  type Implementation,
  IndexError,
  namespace,
  RuntimeError,
  raise,
  toArray,
  toIndex,
  typeError,
  typeName,
  unwrap,
} from "../kernel/index.js";
import { precedes } from "../types/sequence.js";
import { sorting } from "../types/sort.js";
import { withDeferred } from "./deferred.js";

/** Which item is at the root. */
type Order = "min" | "max";

function heapFor(what: string, value: Value): Value[] {
  const heap = unwrap(value);
  return Array.isArray(heap)
    ? heap
    : typeError(`${what} must be list, not ${value === null ? "None" : typeName(value)}`);
}

function comesFirst(heap: readonly Value[], a: number, b: number, order: Order): boolean {
  const { length } = heap;
  const verdict = order === "min" ? precedes(heap[a]!, heap[b]!) : precedes(heap[b]!, heap[a]!);
  return heap.length === length ? verdict : raise(RuntimeError, "list changed size during iteration");
}

function swap(heap: Value[], a: number, b: number): void {
  const item = heap[a]!;
  heap[a] = heap[b]!;
  heap[b] = item;
}

function rise(heap: Value[], from: number, top: number, order: Order): void {
  for (let at = from; at > top && comesFirst(heap, at, (at - 1) >> 1, order); at = (at - 1) >> 1)
    swap(heap, at, (at - 1) >> 1);
}

function sink(heap: Value[], top: number, order: Order): void {
  spend(2);
  let at = top;
  for (let child = 2 * at + 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && !comesFirst(heap, child, child + 1, order)) child++;
    swap(heap, at, child);
    at = child;
  }
  rise(heap, at, top, order);
}

function checkFilled(heap: readonly Value[]): void {
  if (heap.length === 0) raise(IndexError, "index out of range");
}

function replace(heap: Value[], item: Value, order: Order): Value {
  checkFilled(heap);
  const root = heap[0]!;
  heap[0] = item;
  sink(heap, 0, order);
  return root;
}

function pop(heap: Value[], order: Order): Value {
  checkFilled(heap);
  const last = heap.pop()!;
  return heap.length === 0 ? last : replace(heap, last, order);
}

function heapify(heap: Value[], order: Order): null {
  for (let top = (heap.length >> 1) - 1; top >= 0; top--) sink(heap, top, order);
  return null;
}

function selection(largest: boolean): Implementation {
  function* task(count: Value, iterable: Value, key: Value = null): Task {
    const wanted = toIndex(count);
    if (wanted <= 0) return [];
    const items = canPause(iterable) ? yield* drain(iterable) : toArray(iterable);
    return (yield* sorting(items, key, largest)).slice(0, wanted);
  }
  return { run: (count: Value, iterable: Value, key?: Value) => finish(task(count, iterable, key)), task };
}

export function heapqModule(): Map<string, Value> {
  const members = namespace(
    {
      "heappush(heap, item, /)": (list: Value, item: Value) => {
        const heap = heapFor("heappush() argument 1", list);
        allocate(12);
        rise(heap, heap.push(item) - 1, 0, "min");
        return null;
      },
      "heappop(heap, /)": (list: Value) => pop(heapFor("heappop() argument", list), "min"),
      "heapreplace(heap, item, /)": (list: Value, item: Value) =>
        replace(heapFor("heapreplace() argument 1", list), item, "min"),
      "heappushpop(heap, item, /)": (list: Value, item: Value) => {
        const heap = heapFor("heappushpop() argument 1", list);
        return heap.length > 0 && precedes(heap[0]!, item) ? replace(heap, item, "min") : item;
      },
      "heapify(heap, /)": (list: Value) => heapify(heapFor("heapify() argument", list), "min"),
      "_heappop_max(heap, /)": (list: Value) => pop(heapFor("_heappop_max() argument", list), "max"),
      "_heapreplace_max(heap, item, /)": (list: Value, item: Value) =>
        replace(heapFor("_heapreplace_max() argument 1", list), item, "max"),
      "_heapify_max(heap, /)": (list: Value) => heapify(heapFor("_heapify_max() argument", list), "max"),
      "nlargest(n, iterable, key=)": costing(6, selection(true)),
      "nsmallest(n, iterable, key=)": costing(6, selection(false)),
    },
    0,
  );
  return withDeferred("heapq", members, { merge: "_heapq_merge" });
}
