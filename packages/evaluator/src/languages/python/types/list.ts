import { allocate, chargeList, type Stepper, spend, type Task, type Value } from "../../../index.js";
import {
  ArrayIterator,
  asInteger,
  builtinNamed,
  type Implementation,
  IndexError,
  implement,
  isIterable,
  iterate,
  listType,
  type Members,
  NotImplemented,
  opaque,
  PyIterator,
  type PyType,
  placeOf,
  type Recipe,
  raise,
  rangeOf,
  repr,
  reprOnce,
  Slice,
  toArray,
  toIndex,
  typeError,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { subscriptable } from "./alias.js";
import {
  compareItems,
  comparisonMethods,
  countedIteratorType,
  countItem,
  FEW,
  findItem,
  joinItems,
  repeatItems,
  reserve,
  showItems,
  sliceItems,
  withCount,
} from "./sequence.js";
import { sortedBy, sorting } from "./sort.js";

const ITEMS_MOVED_PER_STEP = 128;
const ASSIGNMENT_OUT_OF_RANGE = "list assignment index out of range";

const listIteratorType = countedIteratorType("list_iterator");
const reverseIteratorType = countedIteratorType("list_reverseiterator");

class ReverseIterator extends PyIterator {
  left: number;

  constructor(private readonly list: readonly Value[]) {
    super();
    this.left = list.length;
  }

  get type(): PyType {
    return reverseIteratorType;
  }

  next(): Value | undefined {
    if (this.left > this.list.length) this.left = 0;
    return this.left > 0 ? this.list[--this.left] : undefined;
  }

  override reduce(): Recipe {
    return {
      maker: builtinNamed("reversed")!,
      args: [this.left > 0 ? (this.list as Value[]) : []],
      state: this.left - 1,
    };
  }

  override restore(state: Value): void {
    this.left = Math.min(Math.max(toIndex(state) + 1, 0), this.list.length);
  }
}

function append(list: Value[], item: Value): null {
  allocate(12);
  list.push(item);
  return null;
}

function appendAll(list: Value[], items: readonly Value[]): void {
  const { length } = items;
  reserve(length);
  for (let i = 0; i < length; i++) list.push(items[i]!);
}

function extendList(list: Value[], iterable: Value): null {
  const source = iterate(iterable);
  if (Array.isArray(source)) {
    appendAll(list, source);
    return null;
  }
  const items = source as Stepper & { readonly left?: number };
  allocate(0, 8 * (items.left ?? 0));
  for (let item = items.next(); item !== undefined; item = items.next()) {
    spend(1);
    append(list, item);
  }
  return null;
}

/** Replaces `count` items from `start` on. */
export function splice(list: Value[], start: number, count: number, items: readonly Value[]): void {
  if (count === items.length && start + count <= list.length) {
    spend(count / 8);
    for (let i = 0; i < count; i++) list[start + i] = items[i]!;
    return;
  }
  const from = Math.min(start, list.length);
  const tail = Math.min(start + count, list.length);
  const moved = list.length - tail;
  const shift = from + items.length - tail;
  reserve(items.length);
  spend(moved / 8);
  if (moved > 4 * FEW && items.length <= 4 * FEW) return void list.splice(from, tail - from, ...items);
  // The array grows by pushing, since setting its length would leave it holey and slow.
  for (let i = 0; i < shift; i++) list.push(items[i]!);
  if (shift > 0) for (let i = tail + moved - 1; i >= tail; i--) list[i + shift] = list[i]!;
  else for (let i = tail; i < tail + moved; i++) list[i + shift] = list[i]!;
  for (let i = 0; i < items.length; i++) list[from + i] = items[i]!;
  list.length = from + items.length + moved;
}

function removeAt(list: Value[], index: number): Value {
  spend((list.length - index) / ITEMS_MOVED_PER_STEP);
  if (list.length - index > FEW || index >= list.length) return index === 0 ? list.shift()! : list.splice(index, 1)[0]!;
  const item = list[index]!;
  for (let i = index + 1; i < list.length; i++) list[i - 1] = list[i]!;
  list.pop();
  return item;
}

export function insertAt(list: Value[], index: number, item: Value): null {
  allocate(12);
  spend(Math.max(list.length - index, 0) / ITEMS_MOVED_PER_STEP);
  if (list.length - index > FEW) list.splice(index, 0, item);
  else {
    let at = list.push(item) - 1;
    for (; at > index; at--) list[at] = list[at - 1]!;
    list[at] = item;
  }
  return null;
}

/** The place of `key`, by the length that the list has once a guest's `__index__` has run. */
function placeIn(list: readonly Value[], key: Value, outOfRange?: string): number {
  return placeOf(asInteger(key) ?? key, list.length, "list", outOfRange);
}

function assignSlice(list: Value[], slice: Slice, value: Value): void {
  if (!isIterable(value))
    typeError(slice.step === null ? "can only assign an iterable" : "must assign iterable to extended slice");
  const items = toArray(value);
  const { start, step, count } = rangeOf(slice, list.length);
  if (step === 1) splice(list, start, count, items);
  else if (items.length !== count)
    valueError(`attempt to assign sequence of size ${items.length} to extended slice of size ${count}`);
  else for (let i = 0; i < count; i++) if (start + i * step < list.length) list[start + i * step] = items[i]!;
}

function deleteSlice(list: Value[], slice: Slice): void {
  const { start, step, count } = rangeOf(slice, list.length);
  if (count === 0) return;
  if (step === 1 && list.length - start > FEW) {
    spend((list.length - start) / 16);
    return void list.splice(start, count);
  }
  const lowest = step > 0 ? start : start + (count - 1) * step;
  const end = lowest + count * Math.abs(step);
  spend(Math.max(list.length - lowest, 0) / 16);
  let kept = Math.min(lowest, list.length);
  for (let i = lowest; i < list.length; i++) if (i >= end || (i - lowest) % step !== 0) list[kept++] = list[i]!;
  list.length = kept;
}

function pop(list: Value[], at: Value | undefined): Value {
  const index = at === undefined ? -1 : toIndex(at);
  if (list.length === 0) raise(IndexError, "pop from empty list");
  return index === -1 ? list.pop()! : removeAt(list, placeOf(index, list.length, "pop"));
}

/** Ends a sort. The list was empty meanwhile, so that guest code could not disturb it. */
function refill(list: Value[], items: readonly Value[], isSorted: boolean): void {
  const wasChanged = list.length > 0;
  if (wasChanged) list.length = 0;
  for (let i = 0; i < items.length; i++) list.push(items[i]!);
  if (wasChanged && isSorted) valueError("list modified during sort");
}

function sort(list: Value[], key: Value = null, reverse: Value = false): null {
  const descending = toIndex(reverse) !== 0;
  const items = list.splice(0);
  let sorted: Value[] | undefined;
  try {
    sorted = sortedBy(items, key, descending);
  } finally {
    refill(list, sorted ?? items, sorted !== undefined);
  }
  return null;
}

function* sortPausing(list: Value[], key: Value = null, reverse: Value = false): Task {
  const descending = toIndex(reverse) !== 0;
  const items = list.splice(0);
  let sorted: Value[] | undefined;
  try {
    sorted = yield* sorting(items, key, descending);
  } finally {
    refill(list, sorted ?? items, sorted !== undefined);
  }
  return null;
}

function repeat(list: Value[], times: Value): Value {
  return withCount(times, (count) => repeatItems(list, count));
}

function operators(): Members {
  return {
    ...comparisonMethods((self: Value[], other, symbol) => {
      const items = unwrap(other);
      return Array.isArray(items) ? compareItems(self, items, symbol) : NotImplemented;
    }),
    __hash__: null,
    "__repr__()": (self: Value[]) => reprOnce(self, "[...]", () => `[${showItems(self)}]`),
    "__len__()": (self: Value[]) => self.length,
    "__iter__()": (self: Value[]) => new ArrayIterator(listIteratorType, self),
    "__reversed__()": (self: Value[]) => new ReverseIterator(self),
    "__contains__(item, /)": (self: Value[], item: Value) => findItem(self, item) >= 0,
    "__getitem__(key, /)": (self: Value[], key: Value) =>
      key instanceof Slice ? sliceItems(self, key) : self[placeIn(self, key)]!,
    "__setitem__(key, value, /)": opaque((self: Value[], key: Value, value: Value) => {
      if (key instanceof Slice) assignSlice(self, key, value);
      else self[placeIn(self, key, ASSIGNMENT_OUT_OF_RANGE)] = value;
      return null;
    }),
    "__delitem__(key, /)": (self: Value[], key: Value) => {
      if (key instanceof Slice) deleteSlice(self, key);
      else removeAt(self, placeIn(self, key, ASSIGNMENT_OUT_OF_RANGE));
      return null;
    },
    "__add__(other, /)": (self: Value[], other: Value) => {
      const items = unwrap(other);
      return Array.isArray(items) ? joinItems(self, items) : NotImplemented;
    },
    "__iadd__(other, /)": (self: Value[], other: Value) => {
      extendList(self, unwrap(other) === self ? self : other);
      return self;
    },
    "__mul__(times, /)": repeat,
    "__rmul__(times, /)": repeat,
    "__imul__(times, /)": (self: Value[], times: Value) =>
      withCount(times, (count) => {
        if (count === 0) self.length = 0;
        else appendAll(self, repeatItems(self, count - 1));
        return self;
      }),
  };
}

export function implementList(): void {
  implement(listType, () => ({
    ...subscriptable(),
    "new(iterable=, /)": { run: (iterable: Value = []) => toArray(iterable), drains: 0 },
    "__init__(iterable=, /)": {
      run: (self: Value[], iterable: Value = []) => {
        self.length = 0;
        return extendList(self, iterable);
      },
      drains: 1,
    },
    ...operators(),
    "append(item, /)": {
      run: append,
      opaque: true,
      steps: 0,
      inline: (js, _, list, ...items) =>
        items.length === 1 ? js`${allocate}(12),${list}.push(${items}),null` : undefined,
    } satisfies Implementation,
    "extend(iterable, /)": {
      run: (self: Value[], iterable: Value) => extendList(self, unwrap(iterable) === self ? self : iterable),
      drains: 1,
    },
    "insert(index, item, /)": (self: Value[], at: Value, item: Value) => {
      const index = toIndex(at);
      return insertAt(self, index < 0 ? Math.max(index + self.length, 0) : index, item);
    },
    "pop(index=, /)": {
      run: pop,
      inline: (js, general, list, ...index) =>
        index.length > 0 ? undefined : js`${list}.length>0?${list}.pop():${general}`,
    } satisfies Implementation,
    "remove(item, /)": (self: Value[], item: Value) => {
      const index = findItem(self, item);
      if (index < 0) valueError("list.remove(x): x not in list");
      removeAt(self, index);
      return null;
    },
    "clear()": (self: Value[]) => {
      self.length = 0;
      return null;
    },
    "index(item, start=, stop=, /)": (self: Value[], item: Value, start?: Value, stop?: Value) => {
      const index = findItem(self, item, start, stop);
      return index < 0 ? valueError(`${repr(item)} is not in list`) : index;
    },
    "count(item, /)": countItem,
    "copy()": (self: Value[]) => {
      chargeList(self.length);
      return self.slice();
    },
    "reverse()": (self: Value[]) => {
      spend(self.length / 16);
      self.reverse();
      return null;
    },
    "sort(*, key=, reverse=)": { run: sort, task: sortPausing },
  }));
}
