import {
  Counter,
  chargeList,
  type Integer,
  type Native,
  native,
  numbers,
  type Snippet,
  spend,
  type Value,
} from "../../../index.js";
import {
  apply,
  asInteger,
  equals,
  getItem,
  getter,
  hash,
  IndexError,
  implement,
  iterate,
  NotImplemented,
  OverflowError,
  PyIterator,
  PyObject,
  type PyType,
  quickPlace,
  type Recipe,
  raise,
  rangeType,
  repr,
  Slice,
  Tuple,
  toInteger,
  typeError,
  typeName,
  valueError,
} from "../kernel/index.js";
import { countedIteratorType, showItems } from "./sequence.js";
import { sliceIndices } from "./slice.js";

const add = numbers.add as (a: Integer, b: Integer) => Integer;
const subtract = numbers.subtract as typeof add;
const multiply = numbers.multiply as typeof add;

const rangeIteratorType = countedIteratorType("range_iterator");
const longIteratorType = countedIteratorType("longrange_iterator");

class RangeIterator extends PyIterator {
  declare private item: number;
  declare private readonly step: number;
  declare left: number;

  constructor(start: number, step: number, length: number) {
    super();
    this.item = start;
    this.step = step;
    this.left = length;
  }

  get type(): PyType {
    return rangeIteratorType;
  }

  next(): Value | undefined {
    if (this.left === 0) return undefined;
    const { item } = this;
    this.left--;
    this.item = item + this.step;
    return item;
  }

  override takeAll(): Value[] {
    chargeList(this.left);
    const all = new Array<Value>(this.left);
    for (let i = 0; i < all.length; i++) all[i] = this.next()!;
    return all;
  }

  override reduce(): Recipe {
    const { item, step, left } = this;
    return { args: [apply(rangeType, [item, add(item, multiply(step, left)), step])] };
  }
}

/** For a range with a part too large for a double. */
class LongIterator extends PyIterator {
  private index = 0;

  constructor(private readonly range: Range) {
    super();
  }

  get type(): PyType {
    return longIteratorType;
  }

  get left(): number {
    return Math.min(Number(this.range.length) - this.index, Number.MAX_SAFE_INTEGER);
  }

  next(): Value | undefined {
    return this.index < this.range.length ? this.range.at(this.index++) : undefined;
  }

  override reduce(): Recipe {
    return { args: [getItem(this.range, new Slice(this.index, null, null))] };
  }
}

class Range extends PyObject {
  readonly length: Integer;

  constructor(
    readonly start: Integer,
    readonly stop: Integer,
    readonly step: Integer,
  ) {
    super();
    if (typeof start === "bigint") spend(numbers.words(start) / 16);
    if (step > 0 ? start >= stop : start <= stop) this.length = 0;
    else if (step === 1) this.length = subtract(stop, start);
    else this.length = add(numbers.quotient(add(subtract(stop, start), step > 0 ? -1 : 1), step), 1);
  }

  get type(): PyType {
    return rangeType;
  }

  at(index: Integer): Integer {
    return add(this.start, multiply(index, this.step));
  }

  override itemCount(): number | undefined {
    return typeof this.length === "number" ? this.length : undefined;
  }

  override itemAt(key: Value): Value | undefined {
    const place = typeof this.length === "number" ? quickPlace(key, this.length) : -1;
    return place < 0 ? undefined : this.at(place);
  }

  override holds(item: Value): boolean | undefined {
    const { start, stop, step } = this;
    return step === 1 && Number.isInteger(item) ? start <= (item as number) && (item as number) < stop : undefined;
  }

  override iterate(): PyIterator {
    const { start, stop, step, length } = this;
    return typeof start === "number" &&
      typeof stop === "number" &&
      typeof step === "number" &&
      typeof length === "number"
      ? new RangeIterator(start, step, length)
      : new LongIterator(this);
  }
}

function construct(first: Value, stop?: Value, step: Value = 1): Range {
  if (stop === undefined) return new Range(0, toInteger(first), 1);
  return new Range(toInteger(first), toInteger(stop), toInteger(step) || valueError("range() arg 3 must not be zero"));
}

/** Within this bound, the span of a range is exact. */
function isModest(value: Value): value is number {
  return Number.isInteger(value) && Math.abs(value as number) < 2 ** 52;
}

const lazyRange = native(
  "range",
  (first: Value, stop?: Value, step: Value = 1) => {
    const from = stop === undefined ? 0 : first;
    const to = stop === undefined ? first : stop;
    if (isModest(from) && isModest(to) && isModest(step) && step !== 0) return new Counter(from, to, step);
    return apply(rangeType, [from, to, step]);
  },
  {
    arity: [1, 3],
    inline(js, general, ...args) {
      const step = args[2]?.constant ?? (args.length < 3 ? 1 : 0);
      if (!isModest(step) || step === 0) return undefined;
      const [from, to] = args.length === 1 ? [0, args[0]] : args;
      const isSmall = (bound: unknown): Snippet => js`typeof ${bound}==="number"&&(${bound}|0)===${bound}`;
      return js`${isSmall(from)}&&${isSmall(to)}?new ${Counter}(${from},${to},${step}):${general}`;
    },
  },
);

/** For `for i in range(n)`: swaps `range` for a function that makes only the counter, if it is the built-in. */
export const withoutRange: Native = native("range", (callee) => (callee === rangeType ? lazyRange : callee), {
  inline: (js, _, callee) => js`${callee}===${rangeType}?${lazyRange}:${callee}`,
  predict: () => lazyRange,
});

/** What a loop walks, where it may be given such a counter. */
export const itemsOrCounter: Native = native(
  "iterate",
  (value) => (value instanceof Counter ? value : iterate(value)),
  {
    inline: (js, general, value) => js`${value} instanceof ${Counter}?${value}:${general}`,
  },
);

function indexIn(range: Range, item: Value): Integer | undefined {
  if (numbers.isInteger(item) || typeof item === "boolean") {
    const offset = subtract(toInteger(item), range.start);
    const index = numbers.quotient(offset, range.step);
    return numbers.remainder(offset, range.step) === 0 && index >= 0 && index < range.length ? index : undefined;
  }
  for (let index = 0; index < range.length; index++) {
    spend(1);
    if (equals(range.at(index), item)) return index;
  }
  return undefined;
}

function subscript(range: Range, key: Value): Value {
  if (key instanceof Slice) {
    const [start, stop, step] = sliceIndices(key, range.length);
    return new Range(range.at(start), range.at(stop), multiply(range.step, step));
  }
  const index = asInteger(key) ?? typeError(`range indices must be integers or slices, not ${typeName(key)}`);
  const place = index < 0 ? add(index, range.length) : index;
  return place >= 0 && place < range.length ? range.at(place) : raise(IndexError, "range object index out of range");
}

function reverse(range: Range): PyIterator {
  const { start, stop, step, length } = range;
  if (isModest(start) && isModest(stop) && isModest(step) && isModest(length))
    return new RangeIterator(start + (length - 1) * step, -step, length);
  return (subscript(range, new Slice(null, null, -1)) as Range).iterate();
}

/** What ranges with the same items share. */
function essence({ length, start, step }: Range): Tuple {
  return new Tuple([length, length > 0 ? start : null, length > 1 ? step : null]);
}

export function implementRange(): void {
  implement(rangeType, () => ({
    "new(first, stop=, step=, /)": construct,
    start: getter((self: Range) => self.start),
    stop: getter((self: Range) => self.stop),
    step: getter((self: Range) => self.step),
    "__eq__(other, /)": (self: Range, other: Value) =>
      other instanceof Range ? equals(essence(self), essence(other)) : NotImplemented,
    "__hash__()": (self: Range) => hash(essence(self)),
    "__repr__()": ({ start, stop, step }: Range) =>
      `range(${showItems(step === 1 ? [start, stop] : [start, stop, step])})`,
    "__reduce__()": ({ start, stop, step }: Range) => new Tuple([rangeType, new Tuple([start, stop, step])]),
    "__bool__()": (self: Range) => self.length > 0,
    "__len__()": (self: Range) =>
      self.length < 2 ** 63 ? self.length : raise(OverflowError, "Python int too large to convert to C ssize_t"),
    "__iter__()": (self: Range) => self.iterate(),
    "__reversed__()": reverse,
    "__contains__(item, /)": (self: Range, item: Value) => indexIn(self, item) !== undefined,
    "__getitem__(key, /)": subscript,
    "count(item, /)": (self: Range, item: Value) => Number(indexIn(self, item) !== undefined),
    "index(item, /)": (self: Range, item: Value) =>
      indexIn(self, item) ??
      valueError(numbers.isInteger(item) ? `${repr(item)} is not in range` : "sequence.index(x): x not in sequence"),
  }));
}
