// Direct paths for `x[i]`, `x[a:b:c]`, assignment to them, and `in`.
//
// The general path looks a special method up, checks its receiver, and for a slice makes an object. These operators
// test for the built-in containers first, which a guest cannot change, and leave every other case and every error to
// that path. Both back ends run the same functions, so they charge alike. On `js`, each place in a program goes straight
// to the function for the kind of container that it met first.

import { type Native, native, type Specialise, strings, type Value } from "../../../index.js";
import {
  Bytes,
  bytesType,
  CONTAINS,
  contains,
  Dict,
  EMPTY_TUPLE,
  GET_ITEM,
  getItem,
  Instance,
  type PyObject,
  payloadFor,
  quickPlace,
  SET_ITEM,
  SHORT_BYTES,
  Slice,
  setItem,
  Tuple,
  truthy,
  viaHook,
  viaMethod,
} from "../kernel/index.js";
import { splice } from "../types/list.js";
import { findItem, pickItems } from "../types/sequence.js";
import { pickText } from "../types/str.js";
import { shortRun } from "../types/text/binary.js";

function read(object: Value, key: Value): Value {
  if (typeof object === "string") return readText(object, key);
  if (Array.isArray(object)) return readList(object, key);
  if (object instanceof Instance) return readInstance(object, key);
  const item = (object as PyObject | null)?.itemAt?.(key);
  return item === undefined ? getItem(object, key) : item;
}

function readText(text: Value, key: Value): Value {
  if (typeof text !== "string") return read(text, key);
  const length = strings.count(text);
  const place = quickPlace(key, length);
  if (place < 0) return getItem(text, key);
  return length === text.length ? text[place]! : strings.at(text, place)!;
}

function readList(list: Value, key: Value): Value {
  if (!Array.isArray(list)) return read(list, key);
  const place = quickPlace(key, list.length);
  return place < 0 ? getItem(list, key) : list[place]!;
}

function readInstance(object: Instance, key: Value): Value {
  const payload = payloadFor(object, GET_ITEM);
  if (Array.isArray(payload)) return readList(payload, key);
  let item: Value | undefined;
  // A key that is missing is looked for again, so it must not be one that a guest's `__hash__` could count.
  if (payload instanceof Dict) item = typeof key !== "object" || key instanceof Tuple ? payload.get(key) : undefined;
  else item = (payload as PyObject | undefined)?.itemAt?.(key);
  return item === undefined ? getItem(object, key) : item;
}

const readByMethod = viaMethod(GET_ITEM, read);

const readByHook = viaHook(
  "itemAt",
  read,
  (js, object, key) => js`(x=${object}.itemAt(${key}))===undefined?${getItem}(${object},${key}):x`,
);

export const chooseReader: Specialise = (object) =>
  typeof object === "string"
    ? readText
    : Array.isArray(object)
      ? readList
      : (readByHook(object) ?? readByMethod(object));

/** `object[key]`. */
export const readItem: Native = native("[]", read, { fast: "getItem", specialise: chooseReader });

function write(object: Value, key: Value, value: Value): Value {
  if (Array.isArray(object)) {
    const place = quickPlace(key, object.length);
    if (place < 0) return setItem(object, key, value);
    object[place] = value;
    return value;
  }
  if (object instanceof Instance) return writeInstance(object, key, value);
  return (object as PyObject | null)?.putItem?.(key, value) ? value : setItem(object, key, value);
}

function writeInstance(object: Instance, key: Value, value: Value): Value {
  const payload = payloadFor(object, SET_ITEM);
  if (Array.isArray(payload)) return write(payload, key, value);
  return (payload as PyObject | undefined)?.putItem?.(key, value) ? value : setItem(object, key, value);
}

const writeByHook = viaHook(
  "putItem",
  write,
  (js, object, key, value) => js`${object}.putItem(${key},${value})?${value}:${setItem}(${object},${key},${value})`,
);
const writeByMethod = viaMethod(SET_ITEM, write, ({ js, params }, call) => js`${call},${params[2]}`);

/** `object[key] = value`. */
export const writeItem: Native = native("[]=", write, {
  fast: "setItem",
  specialise: (object) => writeByHook(object) ?? writeByMethod(object),
});

/** `item in container`. */
export function isMember(item: Value, container: Value): boolean {
  if (typeof container === "string") return isInText(item, container);
  if (Array.isArray(container)) return findItem(container, item) >= 0;
  if (container instanceof Tuple) return findItem(container.items, item) >= 0;
  if (container instanceof Instance) return isInInstance(item, container);
  return (container as PyObject | null)?.holds?.(item) ?? contains(container, item);
}

function isInText(item: Value, text: Value): boolean {
  if (typeof text !== "string") return isMember(item, text);
  return typeof item === "string" && item.length <= 32 ? strings.find(text, item) >= 0 : contains(text, item);
}

function isInInstance(item: Value, object: Instance): boolean {
  const payload = payloadFor(object, CONTAINS);
  return payload === undefined ? contains(object, item) : isMember(item, payload);
}

const searchByHook = viaHook(
  "holds",
  isMember,
  (js, item, container) => js`${container}.holds(${item})??${contains}(${container},${item})`,
  true,
);
const searchByMethod = viaMethod(CONTAINS, isMember, ({ js }, call) => js`${truthy}(${call})`, true);

/** The `specialise` of `item in container`. */
export const chooseSearch: Specialise = (_item, container) =>
  typeof container === "string" ? isInText : (searchByHook(container) ?? searchByMethod(container));

function isPlain(bound: Value): bound is number | null {
  return bound === null || (typeof bound === "number" && (bound | 0) === bound);
}

/** A bound as a place from `low` to `length + low`, where `low` is 0 for a forward slice and -1 for a backward one. */
function clamp(bound: number, length: number, low: number): number {
  return bound < 0 ? Math.max(bound + length, low) : Math.min(bound, length + low);
}

function startOf(lower: number | null, step: number, length: number): number {
  if (lower === null) return step > 0 ? 0 : length - 1;
  return clamp(lower, length, step > 0 ? 0 : -1);
}

function countOf(start: number, upper: number | null, step: number, length: number): number {
  const stop = upper === null ? (step > 0 ? length : -1) : clamp(upper, length, step > 0 ? 0 : -1);
  const span = step > 0 ? stop - start : start - stop;
  return span <= 0 ? 0 : step === 1 ? span : (((span - 1) / Math.abs(step)) | 0) + 1;
}

function readOtherSlice(object: Value, lower: number | null, upper: number | null, stride: number | null): Value {
  if (object instanceof Bytes && object.type === bytesType && stride === null) {
    const start = startOf(lower, 1, object.itemCount());
    const count = countOf(start, upper, 1, object.itemCount());
    if (count <= SHORT_BYTES) return shortRun(object, start, count);
  }
  return getItem(object, new Slice(lower, upper, stride));
}

/** `object[lower:upper:stride]`. */
export const readSlice: Native = native("[:]", (object: Value, lower: Value, upper: Value, stride: Value) => {
  const items = object instanceof Tuple ? object.items : object;
  const isText = typeof items === "string";
  if (!isPlain(lower) || !isPlain(upper) || !isPlain(stride) || stride === 0)
    return getItem(object, new Slice(lower, upper, stride));
  if (!isText && !Array.isArray(items)) return readOtherSlice(object, lower, upper, stride);
  const length = isText ? strings.count(items) : items.length;
  const step = stride ?? 1;
  const start = startOf(lower, step, length);
  const count = countOf(start, upper, step, length);
  if (isText) return pickText(items, length === items.length, start, step, count);
  if (items === object) return pickItems(items, start, step, count);
  if (stride === null && count === length) return object;
  return count === 0 ? EMPTY_TUPLE : new Tuple(pickItems(items, start, step, count));
});

/** `object[lower:upper] = value`. */
export const writeSlice: Native = native("[:]=", (object: Value, lower: Value, upper: Value, value: Value) => {
  if (!Array.isArray(object) || !Array.isArray(value) || value === object || !isPlain(lower) || !isPlain(upper))
    return setItem(object, new Slice(lower, upper, null), value);
  const start = startOf(lower, 1, object.length);
  splice(object, start, countOf(start, upper, 1, object.length), value);
  return value;
});
