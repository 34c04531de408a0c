import {
  allocate,
  Counter,
  chargeList,
  fail,
  type Native,
  native,
  spend,
  strings,
  Table,
  type Value,
} from "../../../index.js";
import { characters, keysOf } from "../iteration.js";
import { equals } from "../operators.js";
import { hashKey, isInt32 } from "../values.js";
import { arrayFor, countFor, hashFor, notSupported, stringFor } from "./arguments.js";

function counter(first: Value, second?: Value, third: Value = 1): Counter {
  const start = second === undefined ? 0 : countFor("range", first);
  const stop = countFor("range", second === undefined ? first : second);
  const step = countFor("range", third);
  if (step === 0) fail("the step of `range` must not be zero");
  if (!Number.isSafeInteger(start) || !Number.isSafeInteger(stop) || !Number.isSafeInteger(step))
    fail("the arguments of `range` must be below 2^53");
  return new Counter(start, stop, step);
}

const RANGE = { arity: [1, 3] } as const;

/** `counter`, in a form small enough for V8 to inline at the head of every loop, so that it allocates nothing. */
function quickCounter(first: Value, second?: Value, third?: Value): Counter {
  const start = second === undefined ? 0 : first;
  const stop = second === undefined ? first : second;
  return third === undefined && isInt32(start) && isInt32(stop)
    ? new Counter(start, stop, 1)
    : counter(first, second, third);
}

const lazyRange = native("range", quickCounter, RANGE);
const range = native(
  "range",
  (first, second, third) => {
    const items = counter(first, second, third);
    chargeList(items.left);
    const list = new Array<number>(items.left);
    for (let i = 0; i < list.length; i++) list[i] = items.next()!;
    return list;
  },
  RANGE,
);

/** Swaps the built-in `range` for one that makes no array, for a loop that would only walk it. */
export const withoutArray: Native = native("range", (callee) => (callee === range ? lazyRange : callee), {
  inline: (js, _, callee) => js`${callee}===${range}?${lazyRange}:${callee}`,
});

function copy(list: readonly Value[], start?: number, end?: number): Value[] {
  const part = list.slice(start, end);
  chargeList(part.length);
  return part;
}

/** Below this length a loop beats `concat`, for which V8 leaves JavaScript. */
const SHORT_LIST = 40;

function joined(left: readonly Value[], right: readonly Value[]): Value[] {
  const length = left.length + right.length;
  chargeList(length);
  if (length >= SHORT_LIST) return left.concat(right);
  const list = new Array<Value>(length);
  for (let i = 0; i < left.length; i++) list[i] = left[i]!;
  for (let i = 0; i < right.length; i++) list[left.length + i] = right[i]!;
  return list;
}

function reverseText(text: string): string {
  spend(text.length / 4);
  return characters(text).reverse().join("");
}

function slice(value: Value, from: Value, to?: Value): Value {
  const start = countFor("slice", from);
  const end = to === undefined ? undefined : countFor("slice", to);
  if (Array.isArray(value)) return copy(value, start, end);
  if (typeof value !== "string") return notSupported("slice", value);
  const length = strings.count(value);
  if (length === value.length) return strings.read(value.slice(start, end));
  const offset = (index: number): number =>
    strings.offsetOf(value, index < 0 ? Math.max(length + index, 0) : Math.min(index, length));
  return strings.read(value.slice(offset(start), offset(end ?? length)));
}

function indexOf(name: string, within: Value, item: Value): number {
  if (typeof within === "string") {
    const offset = strings.find(within, stringFor(name, item));
    return offset < 0 ? offset : strings.indexOf(within, offset);
  }
  if (!Array.isArray(within)) return notSupported(name, within);
  const index = within.findIndex((other) => equals(other, item));
  spend((index < 0 ? within.length : index) / 4);
  return index;
}

function lengthOf(value: Value): number {
  if (Array.isArray(value)) return value.length;
  if (typeof value === "string") return strings.count(value);
  return value instanceof Table ? value.size : notSupported("len", value);
}

const ITEM_BYTES = 16;

function append(list: Value, item: Value): Value {
  allocate(ITEM_BYTES);
  arrayFor("append", list).push(item);
  return list;
}

export const collections: readonly Native[] = [
  range,
  native("len", lengthOf, { inline: (js, general, list) => js`${Array.isArray}(${list})?${list}.length:${general}` }),
  native("first", (list) => arrayFor("first", list)[0] ?? null),
  native("last", (list) => arrayFor("last", list).at(-1) ?? null),
  native("rest", (list) => (arrayFor("rest", list).length === 0 ? null : copy(list as Value[], 1))),
  native("push", (list, item) => joined(arrayFor("push", list), [item])),
  native("append", append, {
    inline: (js, general, list, item) =>
      js`${Array.isArray}(${list})?(${allocate}(${ITEM_BYTES}),${list}[${list}.length]=${item},${list}):${general}`,
  }),
  native("pop", (list) => arrayFor("pop", list).pop() ?? null, {
    inline: (js, general, list) => js`${Array.isArray}(${list})?${list}.pop()??null:${general}`,
  }),
  native("concat", (left, right) => joined(arrayFor("concat", left), arrayFor("concat", right))),
  native("slice", slice, { arity: [2, 3] }),
  native("reverse", (value) =>
    typeof value === "string" ? reverseText(value) : copy(arrayFor("reverse", value)).reverse(),
  ),
  native("zip", (left, right) => {
    const [a, b] = [arrayFor("zip", left), arrayFor("zip", right)];
    const length = Math.min(a.length, b.length);
    chargeList(9 * length);
    return Array.from({ length }, (_, i) => [a[i], b[i]]);
  }),
  native("indexOf", (within, item) => indexOf("indexOf", within, item)),
  native("contains", (within, item) =>
    within instanceof Table ? within.has(hashKey(item)) : indexOf("contains", within, item) >= 0,
  ),

  native("keys", (hash) => keysOf(hashFor("keys", hash))),
  native("values", (value) => {
    const hash = hashFor("values", value);
    chargeList(hash.size);
    return hash.values();
  }),
  native("has", (hash, key) => hashFor("has", hash).has(hashKey(key))),
  native("delete", (hash, key) => hashFor("delete", hash).delete(hashKey(key))),
];
