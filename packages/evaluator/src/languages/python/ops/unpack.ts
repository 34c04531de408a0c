// Taking an iterable apart for `a, b = ...` and `a, *b = ...`.

import { type Native, native, spend, type Task, type Value } from "../../../index.js";
import {
  canPause,
  drain,
  Instance,
  isIterable,
  stepperOf,
  Tuple,
  toArray,
  tupleType,
  typeError,
  typeName,
  unwrap,
  valueError,
} from "../kernel/index.js";

function checkIterable(value: Value): Value {
  return isIterable(value) ? value : typeError(`cannot unpack non-iterable ${typeName(value)} object`);
}

/** Keeps the outcome of a step, and says whether to take another. It reads one item more than it wants, and no further. */
function keep(items: Value[], item: Value | undefined, count: number): boolean {
  if (item !== undefined) {
    spend(1);
    if (items.push(item) > count) valueError(`too many values to unpack (expected ${count})`);
  } else if (items.length < count) valueError(`not enough values to unpack (expected ${count}, got ${items.length})`);
  return item !== undefined;
}

function take(iterable: Value, count: number): Value[] {
  const source = stepperOf(checkIterable(iterable));
  const items: Value[] = [];
  while (keep(items, source.next(), count));
  return items;
}

function* taking(iterable: Value, count: number): Task<Value[]> {
  const next = stepperOf(iterable);
  const items: Value[] = [];
  while (keep(items, yield { next }, count));
  return items;
}

/** Whether a value is of a subclass of `tuple`, such as a named tuple, that iterates as a tuple does. */
function isPlainTuple(value: Value): boolean {
  return value instanceof Instance && value.type.lookup("__iter__") === tupleType.lookup("__iter__");
}

function exactly(iterable: Value, count: number): readonly Value[] {
  const whole = isPlainTuple(iterable) ? unwrap(iterable) : iterable;
  const items = whole instanceof Tuple ? whole.items : whole;
  return Array.isArray(items) && items.length === count ? items : take(iterable, count);
}

const pausing = {
  task: (iterable: Value, count: number): Task | undefined =>
    canPause(iterable) ? taking(checkIterable(iterable), count) : undefined,
};

/** Gives an array of exactly `count` items, which may be the list itself. */
export const unpack: Native = native("unpack", exactly, {
  ...pausing,
  inline: (js, general, iterable, count) =>
    js`Array.isArray(x=${iterable} instanceof ${Tuple}?${iterable}.items:${iterable})&&x.length===${count}?x:${general}`,
});

export const unpackCopy: Native = native(
  "unpack",
  (iterable: Value, count: number) => exactly(iterable, count).slice(),
  {
    ...pausing,
    inline: (js, general, iterable, count) =>
      js`${iterable} instanceof ${Tuple}&&(x=${iterable}.items).length===${count}?x:${general}`,
  },
);

/** `(items, index)`, for an array that an unpacking gave. Only a class's own namespace could have shortened it. */
export const unpacked: Native = native("[]", (items: Value[], index: number) => items[index] ?? null, {
  inline: (js, _general, items, index) => js`${items}[${index}]??null`,
});

/** Makes `items` exactly `count` long, by gathering those from `star` on into a list. */
export function gather(items: Value[], count: number, star: number): Value[] {
  if (items.length < count - 1)
    valueError(`not enough values to unpack (expected at least ${count - 1}, got ${items.length})`);
  spend(1 + items.length / 8);
  items.splice(star, 0, items.splice(star, items.length - count + 1));
  return items;
}

function* gatherDrained(iterable: Value, count: number, star: number): Task {
  return gather(yield* drain(iterable), count, star);
}

export const unpackAround: Native = native(
  "unpack*",
  (iterable: Value, count: number, star: number) => gather(toArray(checkIterable(iterable)), count, star),
  {
    task: (iterable: Value, count: number, star: number) =>
      canPause(iterable) ? gatherDrained(iterable, count, star) : undefined,
  },
);
