// The lazy built-ins: `map`, `filter`, `zip`, `enumerate`, `reversed`, and `iter` with a sentinel.
// Each has a direct `next`, and the same as a `task` for when it may have to wait for the host.

import {
  allocate,
  Coroutine,
  type Integer,
  numbers,
  type Stepper,
  spend,
  strings,
  type Task,
  type Value,
} from "../../../index.js";
import {
  apply,
  attempt,
  Bytes,
  call1,
  call2,
  callSpecial,
  equals,
  getItem,
  IndexError,
  isCallable,
  isRaised,
  iteratorBehind,
  iteratorType,
  len,
  type Members,
  PyIterator,
  type PyType,
  pairOf,
  type Recipe,
  StopIteration,
  stepperOf,
  Tuple,
  toIndex,
  toInteger,
  truthy,
  typeError,
  typeName,
  typeOf,
  valueError,
} from "../kernel/index.js";
import { subscriptable } from "../types/alias.js";

type Step = Task<Value | undefined>;

/** A `StopIteration` from a callback ends the iteration, as it would from `__next__`. */
function endOn(error: unknown): undefined {
  if (isRaised(error, StopIteration)) return undefined;
  throw error;
}

class MapIterator extends PyIterator {
  constructor(
    private readonly func: Value,
    private readonly sources: readonly Stepper[],
  ) {
    super();
  }

  get type(): PyType {
    return mapType;
  }

  next(): Value | undefined {
    const { sources } = this;
    spend(sources.length);
    const first = sources[0]!.next();
    if (first === undefined) return undefined;
    try {
      if (sources.length === 1) return call1(this.func, first);
      if (sources.length === 2) {
        const second = sources[1]!.next();
        return second === undefined ? undefined : call2(this.func, first, second);
      }
      const args = [first];
      for (let i = 1; i < sources.length; i++) {
        const item = sources[i]!.next();
        if (item === undefined) return undefined;
        args.push(item);
      }
      return apply(this.func, args);
    } catch (error) {
      return endOn(error);
    }
  }

  override *task(): Step {
    spend(1);
    const args: Value[] = [];
    for (const next of this.sources) {
      const item: Value | undefined = yield { next };
      if (item === undefined) return undefined;
      args.push(item);
      if (args.length > 1) spend(1);
    }
    try {
      return yield { apply: this.func, args };
    } catch (error) {
      return endOn(error);
    }
  }

  override reduce(): Recipe {
    return { maker: mapType, args: [this.func, ...this.sources.map(iteratorBehind)] };
  }
}

class FilterIterator extends PyIterator {
  constructor(
    private readonly test: Value,
    private readonly source: Stepper,
  ) {
    super();
  }

  get type(): PyType {
    return filterType;
  }

  next(): Value | undefined {
    try {
      for (let item = this.source.next(); item !== undefined; item = this.source.next()) {
        spend(1);
        if (truthy(this.test === null ? item : call1(this.test, item))) return item;
      }
      return undefined;
    } catch (error) {
      return endOn(error);
    }
  }

  override *task(): Step {
    const next = this.source;
    try {
      for (let item: Value | undefined = yield { next }; item !== undefined; item = yield { next }) {
        spend(1);
        if (truthy(this.test === null ? item : yield { apply: this.test, args: [item] })) return item;
      }
      return undefined;
    } catch (error) {
      return endOn(error);
    }
  }

  override reduce(): Recipe {
    return { maker: filterType, args: [this.test, iteratorBehind(this.source)] };
  }
}

function uneven(index: number, how: "shorter" | "longer"): never {
  valueError(`zip() argument ${index + 1} is ${how} than argument${index === 1 ? " 1" : `s 1-${index}`}`);
}

class ZipIterator extends PyIterator {
  constructor(
    private readonly sources: readonly Stepper[],
    private strict: boolean,
  ) {
    super();
    if (sources.some(mayWait)) this.task = this.waitingNext;
  }

  get type(): PyType {
    return zipType;
  }

  next(): Value | undefined {
    const { sources } = this;
    const items = this.newRow();
    for (let i = 0; i < sources.length; i++) {
      const item = sources[i]!.next();
      if (item === undefined) return this.end(i);
      items[i] = item;
    }
    return items.length === 0 ? undefined : new Tuple(items);
  }

  override nextPair(pair: Value[]): Value | undefined {
    const { sources } = this;
    if (sources.length !== 2) return this.next();
    const first = sources[0]!.next();
    if (first === undefined) return this.end(0);
    const second = sources[1]!.next();
    return second === undefined ? this.end(1) : pairOf(first, second, pair);
  }

  private *waitingNext(): Step {
    const items = this.newRow();
    for (const [index, next] of this.sources.entries()) {
      const item: Value | undefined = yield { next };
      if (item === undefined) return this.end(index);
      items[index] = item;
    }
    return new Tuple(items);
  }

  private newRow(): Value[] {
    const { length } = this.sources;
    spend(length >> 2);
    allocate(64 + 8 * length);
    return new Array(length);
  }

  private end(exhausted: number): undefined {
    if (!this.strict) return undefined;
    if (exhausted > 0) uneven(exhausted, "shorter");
    const longer = this.sources.findIndex((source, index) => index > 0 && source.next() !== undefined);
    return longer < 0 ? undefined : uneven(longer, "longer");
  }

  override reduce(): Recipe {
    return { maker: zipType, args: this.sources.map(iteratorBehind), state: this.strict || undefined };
  }

  override restore(state: Value): void {
    this.strict = truthy(state);
  }
}

/** Whether a step may run guest code. */
function mayWait(source: Stepper): boolean {
  return source.task !== undefined || source instanceof Coroutine;
}

class Enumerator extends PyIterator {
  constructor(
    private readonly source: Stepper,
    private index: Integer,
  ) {
    super();
    if (mayWait(source)) this.task = this.waitingNext;
  }

  get type(): PyType {
    return enumerateType;
  }

  next(): Value | undefined {
    return this.pair(this.source.next());
  }

  override nextPair(pair: Value[]): Value | undefined {
    return this.pair(this.source.next(), pair);
  }

  private *waitingNext(): Step {
    return this.pair(yield { next: this.source });
  }

  private pair(item: Value | undefined, pair?: Value[]): Value | undefined {
    if (item === undefined) return undefined;
    const { index } = this;
    this.index = typeof index === "number" && index < 2 ** 30 ? index + 1 : (numbers.add(index, 1) as Integer);
    if (pair === undefined) allocate(80);
    return pairOf(index, item, pair);
  }

  override reduce(): Recipe {
    return { maker: enumerateType, args: [iteratorBehind(this.source), this.index] };
  }
}

class Reverser extends PyIterator {
  constructor(
    private readonly sequence: Value,
    public left: number,
  ) {
    super();
  }

  get type(): PyType {
    return reversedType;
  }

  next(): Value | undefined {
    if (this.left === 0) return undefined;
    const index = --this.left;
    const { sequence } = this;
    if (sequence instanceof Tuple) return sequence.items[index];
    if (typeof sequence === "string") return strings.at(sequence, index);
    if (sequence instanceof Bytes && index < sequence.itemCount()) return sequence.itemAt(index);
    const item = attempt(IndexError, () => getItem(sequence, index));
    if (item === undefined) this.left = 0;
    return item;
  }

  override reduce(): Recipe {
    return { maker: reversedType, args: [this.sequence], state: this.left - 1 };
  }

  override restore(state: Value): void {
    this.left = Math.min(Math.max(toIndex(state) + 1, 0), len(this.sequence));
  }
}

function reversed(sequence: Value): Value {
  const own = callSpecial(sequence, "__reversed__");
  if (own !== undefined) return own;
  const type = typeOf(sequence);
  if (type.lookup("__reversed__") === null || type.lookup("__getitem__") === undefined)
    typeError(`'${typeName(sequence)}' object is not reversible`);
  return new Reverser(sequence, len(sequence));
}

export class CallableIterator extends PyIterator {
  private isDone = false;

  constructor(
    private readonly func: Value,
    private readonly sentinel: Value,
  ) {
    super();
    if (!isCallable(func)) typeError("iter(v, w): v must be callable");
  }

  get type(): PyType {
    return callableIteratorType;
  }

  next(): Value | undefined {
    return this.isDone ? undefined : this.check(attempt(StopIteration, () => apply(this.func, [])));
  }

  override *task(): Step {
    try {
      return this.isDone ? undefined : this.check(yield { apply: this.func, args: [] });
    } catch (error) {
      return this.check(endOn(error));
    }
  }

  private check(item: Value | undefined): Value | undefined {
    spend(1);
    this.isDone = item === undefined || equals(item, this.sentinel);
    return this.isDone ? undefined : item;
  }

  override reduce(): Recipe {
    return { args: this.isDone ? [[]] : [this.func, this.sentinel] };
  }
}

function steppers(iterables: readonly Value[], from: number = 0): Stepper[] {
  allocate(64 + 64 * iterables.length);
  spend(iterables.length - from);
  const all = new Array<Stepper>(iterables.length - from);
  for (let i = 0; i < all.length; i++) all[i] = stepperOf(iterables[from + i]!);
  return all;
}

const callableIteratorType: PyType = iteratorType("callable_iterator");

export const mapType: PyType = iteratorType(
  "map",
  (): Members => ({
    "new(*args)": (args: Value[]) =>
      args.length < 2
        ? typeError("map() must have at least two arguments.")
        : new MapIterator(args[0]!, steppers(args, 1)),
  }),
);

export const filterType: PyType = iteratorType(
  "filter",
  (): Members => ({
    "new(function, iterable, /)": (test: Value, iterable: Value) => new FilterIterator(test, steppers([iterable])[0]!),
  }),
);

export const zipType: PyType = iteratorType(
  "zip",
  (): Members => ({
    "new(*iterables, strict=)": (iterables: Value[], strict: Value = false) =>
      new ZipIterator(steppers(iterables), truthy(strict)),
  }),
);

export const enumerateType: PyType = iteratorType(
  "enumerate",
  (): Members => ({
    ...subscriptable(),
    "new(iterable, start=)": (iterable: Value, start: Value = 0) =>
      new Enumerator(steppers([iterable])[0]!, toInteger(start)),
  }),
);

export const reversedType: PyType = iteratorType(
  "reversed",
  (): Members => ({
    "new(sequence, /)": reversed,
    "__length_hint__()": (self: Reverser) => self.left,
  }),
);
