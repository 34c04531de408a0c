// Iteration. Inside the runtime an iterator is a `Stepper`, which returns `undefined` in place of `StopIteration`.

import {
  allocate,
  Coroutine,
  chargeList,
  type Stepper,
  spend,
  strings,
  type Task,
  type Value,
} from "../../../index.js";
import { bindAttribute } from "./attributes.js";
import { Builtin } from "./builtin.js";
import { builtinNamed } from "./builtin-names.js";
import { callFound } from "./call.js";
import { attempt, IndexError, isRaised, raise, StopIteration, typeError } from "./errors.js";
import { defineType, type Members } from "./implement.js";
import { callUnless } from "./optional-call.js";
import { GET_ITEM, getItem, toIndex } from "./protocols.js";
import { Instance, PyObject, type PyType, Special } from "./type.js";
import { isGenerator, type TypeOptions, typeName, typeOf, unwrap } from "./types.js";
import { unitAt } from "./units.js";
import { EMPTY_TUPLE, Tuple } from "./values.js";

const NEXT = new Special("__next__");
export const ITER: Special = new Special("__iter__");
/** V8 makes a longer array slow if it is made at its full length. */
const MAX_AT_ONCE = 2 ** 24;

/** A built-in iterator. One that can run guest code should have a `task` too, so that the code can wait for the host. */
export abstract class PyIterator extends PyObject implements Stepper {
  abstract next(): Value | undefined;
  task?(): Task<Value | undefined>;
  /** `next` for a caller that only takes the item apart. In place of a new tuple of two, it may fill and return `pair`. */
  nextPair?(pair: Value[]): Value | undefined;
  /** Exhausts an iterator that knows how many items are `left` into a new array, if it has a quick way to. */
  takeAll?(): Value[] | undefined;
  /** For `pickle` and `copy`: what to call, with which arguments, and any state to give the result. */
  reduce?(): Recipe;
  /** Takes the state that `reduce` gave. */
  restore?(state: Value): void;
}

/** Two items in the array that `nextPair` was given, or in a new tuple if there is none. */
export function pairOf(first: Value, second: Value, pair: Value[] | undefined): Value {
  if (pair === undefined) return new Tuple([first, second]);
  pair[0] = first;
  pair[1] = second;
  return pair;
}

/** How to make an iterator again. The function is `iter` unless one is given. */
export interface Recipe {
  readonly maker?: Value;
  readonly args: readonly Value[];
  readonly state?: Value | undefined;
}

function reduceIterator(whole: Value): Tuple {
  const self = unwrap(whole) as PyIterator;
  spend(2);
  const { maker, args, state } = self.reduce?.() ?? typeError(`cannot pickle '${typeName(whole)}' object`);
  const func = maker === self.type ? typeOf(whole) : (maker ?? builtinNamed("iter") ?? null);
  return new Tuple([func, new Tuple(args), ...(state === undefined ? [] : [state])]);
}

/** The recipe for an iterator whose place is all in its own fields: a list of what a copy of it has still to give. */
export function remainderOf(iterator: PyIterator): Recipe {
  return { args: [toArray(Object.assign(Object.create(Object.getPrototypeOf(iterator)), iterator))] };
}

/** The Python iterator behind what `stepperOf` gave. */
export function iteratorBehind(stepper: Stepper): Value {
  return stepper instanceof GuestStepper ? stepper.iterator : stepper;
}

function orStop(item: Value | undefined): Value {
  return item === undefined ? raise(StopIteration) : item;
}

/** The class of a kind of `PyIterator`. */
export function iteratorType(name: string, members?: () => Members, options?: TypeOptions): PyType {
  const all = (): Members => ({
    "__iter__()": (self: PyIterator) => self,
    "__next__()": {
      run: (self: PyIterator) => orStop(self.next()),
      *task(self: PyIterator): Task {
        return orStop(yield { next: self });
      },
    },
    "__reduce__()": { run: reduceIterator, raw: true },
    "__setstate__(state, /)": (self: PyIterator, state: Value) => {
      if (self.restore === undefined) typeError(`'${self.type.name}' object has no state to set`);
      self.restore(state);
      return null;
    },
    ...members?.(),
  });
  return defineType(name, all, options);
}

/** An iterator made of one function. */
export class SimpleIterator extends PyIterator {
  constructor(
    readonly type: PyType,
    readonly next: () => Value | undefined,
  ) {
    super();
  }
}

/** Iterates over an array, which may be mutated during the iteration. */
export class ArrayIterator extends PyIterator {
  index = 0;

  constructor(
    readonly type: PyType,
    public items: readonly Value[],
  ) {
    super();
  }

  next(): Value | undefined {
    if (this.index < this.items.length) return this.items[this.index++];
    this.items = [];
    return undefined;
  }

  /** Only a list's iterator may hand out its array, which is the list itself. */
  override reduce(): Recipe {
    const isList = this.type.name === "list_iterator";
    return { args: [isList ? (this.items as Value[]) : new Tuple(toArray(this.items))], state: this.index };
  }

  override restore(state: Value): void {
    this.index = Math.min(Math.max(toIndex(state), 0), this.items.length);
  }
}

let sequenceIteratorType: PyType | undefined;

function plainIteratorType(): PyType {
  sequenceIteratorType ??= iteratorType("iterator");
  return sequenceIteratorType;
}

const isStop = (error: unknown): boolean => isRaised(error, StopIteration);
const endsSequence = (error: unknown): boolean => isRaised(error, IndexError) || isStop(error);

/** The sequence protocol, for an object with no `__iter__`: calls `__getitem__` with 0, 1, 2... until `IndexError`. */
class IndexIterator extends PyIterator {
  readonly type: PyType = plainIteratorType();
  private index = 0;

  /** `sequence` becomes `undefined` once the iterator is exhausted. */
  constructor(private sequence: Value | undefined) {
    super();
  }

  next(): Value | undefined {
    const { sequence, index } = this;
    if (sequence === undefined) return undefined;
    const method = sequence instanceof Instance ? sequence.type.special(GET_ITEM) : undefined;
    const item = method
      ? callUnless(endsSequence, method, sequence, index)
      : attempt(StopIteration, () => attempt(IndexError, () => getItem(sequence, index)));
    if (item === undefined) this.sequence = undefined;
    else this.index++;
    return item;
  }

  override reduce(): Recipe {
    return this.sequence === undefined ? { args: [EMPTY_TUPLE] } : { args: [this.sequence], state: this.index };
  }

  override restore(state: Value): void {
    this.index = Math.max(toIndex(state), 0);
  }
}

/** Steps an iterator that guest code defined. */
class GuestStepper implements Stepper {
  constructor(readonly iterator: Value) {}

  next(): Value | undefined {
    const method = typeOf(this.iterator).special(NEXT);
    return method === undefined || method === null ? undefined : callUnless(isStop, method, this.iterator);
  }

  *task(): Task<Value | undefined> {
    const type = typeOf(this.iterator);
    try {
      return yield { apply: bindAttribute(type.lookup("__next__")!, this.iterator, type), args: [] };
    } catch (error) {
      if (isRaised(error, StopIteration)) return undefined;
      throw error;
    }
  }
}

export function isIterator(value: Value): boolean {
  return value instanceof PyIterator || isGenerator(value) || typeOf(value).special(NEXT) !== undefined;
}

export function isIterable(value: Value): boolean {
  if (Array.isArray(value) || value instanceof Tuple || value instanceof PyIterator) return true;
  const type = typeOf(value);
  const method = type.special(ITER);
  return method === undefined ? type.lookup("__getitem__") !== undefined : method !== null;
}

/** Python's `iter`. */
export function iter(iterable: Value): Value {
  if (iterable instanceof PyIterator || isGenerator(iterable)) return iterable;
  if (!isIterable(iterable)) typeError(`'${typeName(iterable)}' object is not iterable`);
  const method = typeOf(iterable).special(ITER);
  if (method === undefined) return new IndexIterator(iterable);
  const iterator = callFound(method, iterable);
  return isIterator(iterator) ? iterator : typeError(`iter() returned non-iterator of type '${typeName(iterator)}'`);
}

/** Steps something that is already an iterator. */
export function stepThrough(iterator: Value): Stepper {
  if (iterator instanceof PyIterator || isGenerator(iterator)) return iterator;
  return isIterator(iterator)
    ? new GuestStepper(iterator)
    : typeError(`'${typeName(iterator)}' object is not an iterator`);
}

/** An iterable's items, as `ir.each` takes them. An array is borrowed: the caller must not change or keep it. */
export function iterate(iterable: Value): readonly Value[] | Stepper {
  if (iterable instanceof Tuple) return iterable.items;
  if (Array.isArray(iterable) || iterable instanceof PyIterator) return iterable;
  if (iterable instanceof PyObject && iterable.iterate !== undefined) return iterable.iterate();
  const type = typeOf(iterable);
  // A built-in's own method needs no check of its receiver.
  const method = type.isHeap || iterable instanceof Instance ? undefined : type.special(ITER);
  const isOwn = method instanceof Builtin && method.owner === type && method.unchecked !== undefined;
  return stepThrough(isOwn ? method.unchecked!.run(iterable) : iter(iterable));
}

export function stepperOf(iterable: Value): Stepper {
  const items = iterate(iterable);
  return Array.isArray(items) ? new ArrayIterator(plainIteratorType(), items) : (items as Stepper);
}

/** Visits each item, at a step apiece. */
export function forEach(iterable: Value, visit: (item: Value) => void): void {
  const items = iterate(iterable);
  if (Array.isArray(items)) {
    for (let i = 0; i < items.length; i++) {
      spend(1);
      visit(items[i]!);
    }
    return;
  }
  for (let item = (items as Stepper).next(); item !== undefined; item = (items as Stepper).next()) {
    spend(1);
    visit(item);
  }
}

/** A new array of an iterable's items. */
export function toArray(iterable: Value): Value[] {
  if (typeof iterable === "string" && strings.count(iterable) === iterable.length) {
    allocate(48 + 32 * iterable.length);
    spend(iterable.length / 2);
    const characters = new Array<Value>(iterable.length);
    for (let i = 0; i < characters.length; i++) characters[i] = String.fromCharCode(unitAt(iterable, i));
    return characters;
  }
  const items = iterate(iterable);
  if (Array.isArray(items)) {
    chargeList(items.length);
    return items.slice();
  }
  const stepper = items as PyIterator & { readonly left?: number };
  // Where the length is known, as for a range, a list that would pass the memory limit is refused before it is built.
  if (stepper.left !== undefined) {
    allocate(0, 8 * stepper.left);
    const rest = stepper.left < MAX_AT_ONCE ? stepper.takeAll?.() : undefined;
    if (rest !== undefined) return rest;
  }
  const list: Value[] = [];
  for (let item = stepper.next(); item !== undefined; item = stepper.next()) {
    spend(1);
    allocate(16);
    list.push(item);
  }
  return list;
}

/** Whether walking `value` may run guest code, which may wait for the host. */
export function canPause(value: Value | undefined): boolean {
  if (value instanceof PyIterator) return value.task !== undefined;
  return value instanceof Coroutine || (value instanceof Instance && isIterator(value));
}

/** `toArray` as a task. */
export function* drain(iterable: Value): Task<Value[]> {
  const next = stepperOf(iterable);
  const list: Value[] = [];
  for (let item: Value | undefined = yield { next }; item !== undefined; item = yield { next }) {
    spend(1);
    allocate(16);
    list.push(item);
  }
  return list;
}
