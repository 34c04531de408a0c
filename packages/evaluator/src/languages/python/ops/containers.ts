// Building, indexing and searching containers.

import {
  allocate,
  chargeList,
  type Native,
  native,
  type Specialise,
  type Stepper,
  spend,
  strings,
  type Task,
  type Value,
} from "../../../index.js";
import {
  canPause,
  Dict,
  deleteItem,
  dictType,
  drain,
  EMPTY_TUPLE,
  equals,
  findAttribute,
  Instance,
  ITER,
  isGenerator,
  isIterable,
  isSame,
  iterate,
  payloadFor,
  Slice,
  setAttribute,
  stepperOf,
  Tuple,
  toArray,
  typeError,
  typeName,
  typeOf,
} from "../kernel/index.js";
import { updateDict } from "../types/dict.js";
import { DictIterator } from "../types/dict-views.js";
import { constantSetOf, PySet, SetIterator, setOf } from "../types/set.js";
import { CharacterIterator } from "../types/str.js";
import { chooseSearch, isMember } from "./subscripts.js";

export { readItem, writeItem } from "./subscripts.js";

export const removeItem: Native = native("del []", deleteItem);

type Steps = readonly Value[] | Stepper;

/** The kernel's `iterate`, with direct paths for strings, sets and dictionaries. */
export function stepsOf(iterable: Value): Steps {
  if (typeof iterable === "string") return new CharacterIterator(strings.read(iterable));
  if (Array.isArray(iterable)) return iterable;
  const payload = iterable instanceof Instance ? payloadFor(iterable, ITER) : undefined;
  if (Array.isArray(payload) || payload instanceof Tuple) return iterate(payload);
  if (iterable instanceof PySet) return new SetIterator(iterable);
  return iterable instanceof Dict && iterable.type === dictType ? new DictIterator(iterable, "key") : iterate(iterable);
}

const stepsOfList = (list: Value): Steps => (Array.isArray(list) ? list : stepsOf(list));
const stepsOfTuple = (tuple: Value): Steps => (tuple instanceof Tuple ? tuple.iterate() : stepsOf(tuple));
const stepsOfGenerator = (generator: Value): Steps => (isGenerator(generator) ? generator : stepsOf(generator));

/** The `specialise` of `stepsOf`. */
const chooseSteps: Specialise = (iterable) => {
  if (Array.isArray(iterable)) return stepsOfList;
  return iterable instanceof Tuple ? stepsOfTuple : isGenerator(iterable) ? stepsOfGenerator : undefined;
};

export const itemsOf: Native = native("iterate", stepsOf, { specialise: chooseSteps });
export const isIdentical: Native = native("is", isSame);

export const removeAttribute: Native = native("del .", (object: Value, name: string) => {
  setAttribute(object, name, undefined);
  return null;
});

function* search(item: Value, iterable: Value): Task {
  const next = stepperOf(iterable);
  for (let other: Value | undefined = yield { next }; other !== undefined; other = yield { next }) {
    spend(1);
    if (equals(other, item)) return true;
  }
  return false;
}

export const isIn: Native = native("in", isMember, {
  specialise: chooseSearch,
  task: (item, container) =>
    canPause(container) && typeOf(container).lookup("__contains__") === undefined ? search(item, container) : undefined,
});

export const makeSlice: Native = native("slice", (start, stop, step) => new Slice(start, stop, step));
export const makeTuple: Native = native("tuple", (items: Value[]) =>
  items.length === 0 ? EMPTY_TUPLE : new Tuple(items),
);
export const makeSet: Native = native("set", (items: Value[]) => setOf(items));
export const makeConstantSet: Native = native("set", (items: Value[]) => constantSetOf(items));

export const append: Native = native(
  "append",
  (list: Value[], item: Value) => {
    allocate(16);
    list.push(item);
    return list;
  },
  // V8 inlines `push` only where it has seen few kinds of array.
  { inline: (js, _, list, item) => js`${allocate}(16),${list}.push(${item}),${list}` },
);

export const addToSet: Native = native("add", (set: PySet, item: Value) => {
  set.add(item);
  return set;
});

function pushAll(list: Value[], items: readonly Value[]): Value[] {
  if (list.length === 0) return items as Value[];
  chargeList(items.length);
  for (const item of items) list.push(item);
  return list;
}

/** A copy of up to three items, as a wrapper's `*args` often are. A literal is much quicker to make than a slice. */
function fewItems(items: readonly Value[]): Value[] {
  const { length } = items;
  chargeList(length);
  return length === 0
    ? []
    : length === 1
      ? [items[0]!]
      : length === 2
        ? [items[0]!, items[1]!]
        : [items[0]!, items[1]!, items[2]!];
}

function* pushDrained(list: Value[], iterable: Value): Task {
  return pushAll(list, yield* drain(iterable));
}

/** `(list, iterable, context?)`, which gives a list with the items added. `blame` starts the error's message. */
export function spreader(blame: (context: Value) => string): Native {
  const run = (list: Value[], iterable: Value, context: Value): Value[] => {
    if (iterable instanceof Tuple && iterable.items.length <= 3) return pushAll(list, fewItems(iterable.items));
    if (!isIterable(iterable)) typeError(`${blame(context)} after * must be an iterable, not ${typeName(iterable)}`);
    return pushAll(list, toArray(iterable));
  };
  return native("*", run, {
    arity: [2, 3],
    task: (list: Value[], iterable: Value) => (canPause(iterable) ? pushDrained(list, iterable) : undefined),
  });
}

export const extend: Native = spreader(() => "Value");

/** From keys and values by turns. */
export function dictFrom(items: readonly Value[]): Dict {
  spend(items.length / 16);
  const dict = new Dict();
  for (let i = 0; i < items.length; i += 2) dict.set(items[i]!, items[i + 1]!);
  return dict;
}

export const makeDict: Native = native("dict", dictFrom);

/** A display whose keys are a few constant names, from those and its values. */
export const makeRecord: Native = native("dict", (names: Value[], values: Value[]) => Dict.record(names, values));

export function hasKeys(value: Value): boolean {
  return value instanceof Dict || findAttribute(value, "keys") !== undefined;
}

export const mergeDict: Native = native("**", (dict: Dict, mapping: Value) => {
  if (!hasKeys(mapping)) typeError(`'${typeName(mapping)}' object is not a mapping`);
  updateDict(dict, mapping);
  return dict;
});
