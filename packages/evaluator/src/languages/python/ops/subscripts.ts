// Direct paths for `x[i]`, `x[a:b:c]`, assignment to them, and `in`.
//
// The general path looks a special method up, checks its receiver, and for a slice makes an object. These operators
// test for the built-in containers first, which a guest cannot change, and leave every other case and every error to
// that path. Both back ends run the same functions, so they charge alike.

import { type Native, native, strings, type Value } from "../../../index.js";
import {
  Builtin,
  Bytes,
  bytesType,
  contains,
  Dict,
  EMPTY_TUPLE,
  getItem,
  Instance,
  type PyObject,
  quickPlace,
  SHORT_BYTES,
  Slice,
  setItem,
  Tuple,
} from "../kernel/index.js";
import { splice } from "../types/list.js";
import { findItem, pickItems } from "../types/sequence.js";
import { pickText } from "../types/str.js";
import { shortRun } from "../types/text/binary.js";

/** The built-in value inside an instance of a subclass, if the subclass inherits this special method from its class. */
function payloadFor(object: Value, method: string): PyObject | undefined {
  if (!(object instanceof Instance)) return undefined;
  const payload = object.payload as PyObject | undefined;
  if (payload === undefined) return undefined;
  const found = object.type.lookup(method);
  return found instanceof Builtin && found.owner === payload.type && found.name === method ? payload : undefined;
}

function readOther(object: Value, key: Value): Value {
  let item = (object as PyObject | null)?.itemAt?.(key);
  if (item === undefined) {
    const payload = payloadFor(object, "__getitem__");
    // A key that is missing is looked for again, so it must not be one that a guest's `__hash__` could count.
    if (payload instanceof Dict) item = typeof key !== "object" || key instanceof Tuple ? payload.get(key) : undefined;
    else item = payload?.itemAt?.(key);
  }
  return item === undefined ? getItem(object, key) : item;
}

function readCharacter(text: string, key: Value): Value {
  const length = strings.count(text);
  const place = quickPlace(key, length);
  if (place < 0) return getItem(text, key);
  return length === text.length ? text[place]! : strings.at(text, place)!;
}

function read(object: Value, key: Value): Value {
  if (typeof object === "string") return readCharacter(object, key);
  if (!Array.isArray(object)) return readOther(object, key);
  const place = quickPlace(key, object.length);
  return place < 0 ? getItem(object, key) : object[place]!;
}

/** `object[key]`. A constant index, as in `pair[0]` and `stack[-1]`, is written out at its site. */
export const readItem: Native = native("[]", read, {
  fast: "getItem",
  inline: (js, general, object, { constant: index }) => {
    if (typeof index !== "number" || (index | 0) !== index) return undefined;
    return index < 0
      ? js`Array.isArray(${object})&&(x=${object}.length+${index})>=0?${object}[x]:${general}`
      : js`${object} instanceof ${Tuple}&&(x=${object}.items).length>${index}?x[${index}]:${general}`;
  },
});

function write(object: Value, key: Value, value: Value): Value {
  if (Array.isArray(object)) {
    const place = quickPlace(key, object.length);
    if (place < 0) return setItem(object, key, value);
    object[place] = value;
  } else if (
    !(object as PyObject | null)?.putItem?.(key, value) &&
    !payloadFor(object, "__setitem__")?.putItem?.(key, value)
  )
    return setItem(object, key, value);
  return value;
}

/** `object[key] = value`. */
export const writeItem: Native = native("[]=", write, { fast: "setItem" });

/** `item in container`. */
export function isMember(item: Value, container: Value): boolean {
  if (typeof container === "string") {
    if (typeof item === "string" && item.length <= 32) return strings.find(container, item) >= 0;
  } else if (Array.isArray(container)) return findItem(container, item) >= 0;
  else if (container instanceof Tuple) return findItem(container.items, item) >= 0;
  return (container as PyObject | null)?.holds?.(item) ?? contains(container, item);
}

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
