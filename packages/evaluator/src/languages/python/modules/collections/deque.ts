import { numbers, spend, type Value } from "../../../../index.js";
import {
  apply,
  asInteger,
  costing,
  defineType,
  EMPTY_TUPLE,
  findAttribute,
  forEach,
  getter,
  IndexError,
  iter,
  type Members,
  NotImplemented,
  opaque,
  PyIterator,
  PyObject,
  type PyType,
  placeOf,
  quickPlace,
  RuntimeError,
  raise,
  repr,
  reprOnce,
  Tuple,
  toIndex,
  toInteger,
  typeError,
  typeName,
  typeOf,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { subscriptable } from "../../types/alias.js";
import {
  compareItems,
  comparisonMethods,
  countedIteratorType,
  countItem,
  findItem,
  repeatItems,
  showItems,
  withCount,
} from "../../types/sequence.js";
import { Ring } from "./ring.js";

const UNBOUNDED = Number.POSITIVE_INFINITY;
const MUTATED = "deque mutated during iteration";

const forwardType = countedIteratorType("_deque_iterator", "_collections");
const backwardType = countedIteratorType("_deque_reverse_iterator", "_collections");

class DequeIterator extends PyIterator {
  left: number;
  private readonly changes: number;

  constructor(
    readonly type: PyType,
    private readonly ring: Ring,
  ) {
    super();
    this.left = ring.size;
    this.changes = ring.changes;
  }

  next(): Value | undefined {
    const { ring } = this;
    if (ring.changes !== this.changes) {
      this.left = 0;
      raise(RuntimeError, MUTATED);
    }
    if (this.left === 0) return undefined;
    return ring.get(this.type === forwardType ? ring.size - this.left-- : --this.left);
  }
}

class Deque extends PyObject {
  readonly ring: Ring = new Ring(UNBOUNDED);

  get type(): PyType {
    return dequeType;
  }

  override itemCount(): number {
    return this.ring.size;
  }

  override itemAt(key: Value): Value | undefined {
    const place = quickPlace(key, this.ring.size);
    return place < 0 ? undefined : this.ring.get(place);
  }

  override iterate(): DequeIterator {
    return new DequeIterator(forwardType, this.ring);
  }

  get maxlen(): number | null {
    return this.ring.limit === UNBOUNDED ? null : this.ring.limit;
  }
}

function extend(self: Deque, iterable: Value, side: "push" | "unshift" = "push"): Deque {
  forEach(unwrap(iterable) === self ? self.ring.items() : iterable, (item) => self.ring[side](item));
  return self;
}

function initialise(self: Deque, iterable: Value = EMPTY_TUPLE, maxlen: Value = null): Deque {
  const limit = maxlen === null ? UNBOUNDED : Number(asInteger(maxlen) ?? typeError("an integer is required"));
  if (limit < 0) valueError("maxlen must be non-negative");
  self.ring.limit = limit;
  self.ring.fill([]);
  return extend(self, iterable);
}

function copy(whole: Value): Value {
  const { maxlen } = unwrap(whole) as Deque;
  const made = apply(typeOf(whole), maxlen === null ? [whole] : [whole, maxlen]);
  if (!(unwrap(made) instanceof Deque)) typeError(`${typeName(whole)}() must return a deque, not ${typeName(made)}`);
  return made;
}

function repeatInPlace({ ring }: Deque, count: number): void {
  if (ring.size > 0) ring.fill(repeatItems(ring.items(), Math.min(count, Math.ceil(ring.limit / ring.size))));
}

function repeat(whole: Value, times: Value): Value {
  return withCount(times, (count) => {
    const made = copy(whole);
    repeatInPlace(unwrap(made) as Deque, count);
    return made;
  });
}

function concatenate(whole: Value, other: Value): Value {
  if (!(unwrap(other) instanceof Deque)) typeError(`can only concatenate deque (not "${typeName(other)}") to deque`);
  const made = copy(whole);
  extend(unwrap(made) as Deque, other);
  return made;
}

/** The result of `search` on the items, which a guest's `__eq__` must not change meanwhile. */
function searched({ ring }: Deque, search: (items: Value[]) => number, complaint: PyType = RuntimeError): number {
  const { changes } = ring;
  const result = search(ring.items());
  return ring.changes === changes ? result : raise(complaint, MUTATED);
}

function placeIn({ ring }: Deque, key: Value): number {
  const index = asInteger(key) ?? typeError(`sequence index must be integer, not '${typeName(key)}'`);
  return placeOf(index, ring.size, "deque");
}

function filled({ ring }: Deque): Ring {
  return ring.size > 0 ? ring : raise(IndexError, "pop from an empty deque");
}

function show(whole: Value): string {
  const self = unwrap(whole) as Deque;
  const bound = self.maxlen === null ? "" : `, maxlen=${self.maxlen}`;
  return reprOnce(self, "[...]", () => `${typeName(whole)}([${showItems(self.ring.items())}]${bound})`);
}

function reduce(whole: Value): Tuple {
  const { maxlen } = unwrap(whole) as Deque;
  spend(2);
  const args = new Tuple(maxlen === null ? [] : [EMPTY_TUPLE, maxlen]);
  return new Tuple([typeOf(whole), args, findAttribute(whole, "__dict__") ?? null, iter(whole)]);
}

/** A method that changes the deque and returns `None`. */
function change(act: (self: Deque, a: Value, b: Value) => void): (self: Deque, a: Value, b: Value) => null {
  return (self, a, b) => {
    act(self, a, b);
    return null;
  };
}

function operators(): Members {
  return {
    ...comparisonMethods((self: Deque, value, symbol) => {
      const other = unwrap(value);
      return other instanceof Deque ? compareItems(self.ring.items(), other.ring.items(), symbol) : NotImplemented;
    }),
    __hash__: null,
    "__repr__()": { run: show, raw: true },
    "__reduce__()": costing(3, { run: reduce, raw: true }),
    "__copy__()": { run: copy, raw: true },
    "__len__()": (self: Deque) => self.ring.size,
    "__iter__()": (self: Deque) => new DequeIterator(forwardType, self.ring),
    "__reversed__()": (self: Deque) => new DequeIterator(backwardType, self.ring),
    "__contains__(item, /)": (self: Deque, item: Value) => searched(self, (items) => findItem(items, item)) >= 0,
    "__getitem__(index, /)": (self: Deque, key: Value) => self.ring.get(placeIn(self, key)),
    "__setitem__(index, item, /)": change((self, key, item) => self.ring.set(placeIn(self, key), item)),
    "__delitem__(index, /)": change((self, key) => self.ring.removeAt(placeIn(self, key))),
    "__add__(other, /)": { run: concatenate, raw: true },
    "__iadd__(other, /)": extend,
    "__mul__(times, /)": { run: repeat, raw: true },
    "__rmul__(times, /)": { run: repeat, raw: true },
    "__imul__(times, /)": (self: Deque, times: Value) =>
      withCount(times, (count) => {
        repeatInPlace(self, count);
        return self;
      }),
  };
}

export const dequeType: PyType = defineType(
  "deque",
  () => ({
    "new(iterable=, maxlen=)": {
      run: (iterable?: Value, maxlen?: Value) => initialise(new Deque(), iterable, maxlen),
      drains: 0,
    },
    "__init__(iterable=, maxlen=)": { run: change(initialise), drains: 1 },
    ...operators(),
    ...subscriptable(),
    maxlen: getter((self: Deque) => self.maxlen),
    "append(item, /)": opaque((self: Deque, item: Value) => self.ring.push(item)),
    "appendleft(item, /)": opaque((self: Deque, item: Value) => self.ring.unshift(item)),
    "pop()": (self: Deque) => filled(self).pop(),
    "popleft()": (self: Deque) => filled(self).shift(),
    "extend(iterable, /)": { run: change((self, iterable) => extend(self, iterable)), drains: 1 },
    "extendleft(iterable, /)": { run: change((self, iterable) => extend(self, iterable, "unshift")), drains: 1 },
    "insert(index, item, /)": change(({ ring }, at, item) => {
      const index = toIndex(at);
      if (ring.size === ring.limit) raise(IndexError, "deque already at its maximum size");
      ring.insert(index < 0 ? Math.max(index + ring.size, 0) : index, item);
    }),
    "remove(item, /)": change((self, item) => {
      const index = searched(self, (items) => findItem(items, item), IndexError);
      self.ring.removeAt(index < 0 ? valueError(`${repr(item)} is not in deque`) : index);
    }),
    "index(item, start=, stop=, /)": costing(6, (self: Deque, item: Value, start?: Value, stop?: Value) => {
      const index = searched(self, (items) => findItem(items, item, start, stop));
      return index < 0 ? valueError(`${repr(item)} is not in deque`) : index;
    }),
    "count(item, /)": (self: Deque, item: Value) => searched(self, (items) => countItem(items, item)),
    "rotate(n=, /)": change(({ ring }, steps = 1) =>
      ring.rotate(Number(numbers.remainder(toInteger(steps), ring.size || 1))),
    ),
    "reverse()": change(({ ring }) => ring.fill(ring.items().reverse())),
    "clear()": change(({ ring }) => ring.fill([])),
    "copy()": { run: copy, raw: true },
  }),
  { module: "collections" },
);
