// `bytearray`. Its `data` is a view of a buffer that it alone uses, with room to grow at the end.

import { numbers, spend, type Value } from "../../../index.js";
import {
  asInteger,
  Bytes,
  bytearrayType,
  callMethod,
  forEach,
  IndexError,
  implement,
  isIterable,
  type Members,
  NotImplemented,
  placeOf,
  raise,
  rangeOf,
  Slice,
  Tuple,
  toIndex,
  typeError,
  typeName,
  typeOf,
  unitAt,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { binaryMethods, collectBytes, initialData, repeatData, toByte } from "./bytes.js";
import { asBytes, copyData, newData, textOfBytes, toBytes } from "./text/binary.js";
import { repeatCount } from "./text/operators.js";
import { reprBinary } from "./text/quoting.js";

const NOTHING: readonly number[] = [];

function resize(self: Bytes, length: number): void {
  const { data } = self;
  if (data.byteOffset + length <= data.buffer.byteLength) {
    self.data = new Uint8Array(data.buffer, data.byteOffset, length);
    return;
  }
  const grown = newData(Math.max(length, Math.floor(data.length * 1.5) + 16));
  grown.set(data);
  self.data = grown.subarray(0, length);
}

/** Puts `items`, which must not be a view of `self`, in place of `count` bytes from `start`. */
export function splice(self: Bytes, start: number, count: number, items: ArrayLike<number>): null {
  const length = self.itemCount();
  const growth = items.length - count;
  // Cutting the end keeps the room for later, and makes no view.
  if (items.length === 0 && count > 0 && start + count === length && self.stretch(growth)) return null;
  if (start === 0 && growth < 0) self.data = self.data.subarray(-growth);
  else if (growth !== 0) {
    spend((length - start) / 64);
    if (growth > 0) resize(self, length + growth);
    self.data.copyWithin(start + items.length, start + count, length);
    if (growth < 0) resize(self, length + growth);
  }
  self.data.set(items, start);
  return null;
}

/** Appends binary data, which may be `self` or a view of it. */
function extend(self: Bytes, bytes: Bytes): void {
  const { short } = bytes;
  if (short === undefined) append(self, copyData(bytes.data));
  else {
    spend(1 + short.length / 16);
    for (let i = 0; i < short.length; i++) if (!self.push(unitAt(short, i))) append(self, [unitAt(short, i)]);
  }
}

function deleteSlice(self: Bytes, slice: Slice): null {
  const { start, step, count } = rangeOf(slice, self.data.length);
  if (step === 1) return splice(self, start, count, NOTHING);
  spend(self.data.length / 8);
  self.data = self.data.filter((_, index) => {
    const turn = (index - start) / step;
    return !(Number.isInteger(turn) && turn >= 0 && turn < count);
  });
  return null;
}

function assignSlice(self: Bytes, slice: Slice, value: Value): null {
  const inner = unwrap(value);
  if (numbers.isNumeric(inner) || typeof inner === "string")
    typeError("can assign only bytes, buffers, or iterables of ints in range(0, 256)");
  const items = collectBytes(value, bytearrayType);
  if (items.length === 0) return deleteSlice(self, slice);
  const { start, step, count } = rangeOf(slice, self.data.length);
  if (step === 1) return splice(self, start, count, items);
  if (items.length !== count)
    valueError(`attempt to assign bytes of size ${items.length} to extended slice of size ${count}`);
  const { data } = self;
  for (let i = 0; i < count; i++) data[start + i * step] = items[i]!;
  return null;
}

function append(self: Bytes, items: ArrayLike<number>): null {
  return splice(self, self.data.length, 0, items);
}

function reduce(whole: Value): Tuple {
  const contents = new Bytes(copyData(toBytes(whole).data));
  return new Tuple([typeOf(whole), new Tuple([contents]), callMethod(whole, "__getstate__")]);
}

function members(): Members {
  const indexIn = (self: Bytes, key: Value): number => placeOf(key, self.data.length, "bytearray");
  const show = (self: Value): string => `${typeName(self)}(${reprBinary(textOfBytes(toBytes(self)), true)})`;
  return {
    ...binaryMethods(bytearrayType),
    "new(source=, encoding=, errors=)": {
      run: (source?: Value, encoding?: Value, errors?: Value) =>
        new Bytes(initialData(bytearrayType, source, encoding, errors), true),
      drains: 0,
    },
    "__init__(source=, encoding=, errors=)": (self: Bytes, source?: Value, encoding?: Value, errors?: Value) => {
      self.data = initialData(bytearrayType, source, encoding, errors);
      return null;
    },
    __hash__: null,
    "__repr__()": { raw: true, run: show },
    "__str__()": { raw: true, run: show },
    "__setitem__(key, value, /)": (self: Bytes, key: Value, value: Value) => {
      if (key instanceof Slice) return assignSlice(self, key, value);
      // Either conversion may run guest code that resizes the array, so the bounds are checked last.
      const index = asInteger(key) ?? indexIn(self, key);
      const byte = toByte(value);
      self.data[indexIn(self, index)] = byte;
      return null;
    },
    "__delitem__(key, /)": (self: Bytes, key: Value) =>
      key instanceof Slice ? deleteSlice(self, key) : splice(self, indexIn(self, key), 1, NOTHING),
    "__reduce_ex__(protocol=, /)": { raw: true, run: reduce },
    "__reduce__()": { raw: true, run: reduce },
    "__iadd__(value, /)": (self: Bytes, other: Value) => {
      const bytes = asBytes(other) ?? typeError(`can't concat ${typeName(other)} to bytearray`);
      extend(self, bytes);
      return self;
    },
    "__imul__(value, /)": (self: Bytes, other: Value) => {
      const count = repeatCount(other);
      if (count === undefined) return NotImplemented;
      self.data = repeatData(self.data, count);
      return self;
    },
    "append(item, /)": (self: Bytes, item: Value) => {
      const byte = toByte(item);
      return self.push(byte) ? null : append(self, [byte]);
    },
    "extend(iterable_of_ints, /)": {
      run: (self: Bytes, items: Value) => {
        if (items instanceof Bytes) {
          extend(self, items);
          return null;
        }
        if (!isIterable(items)) typeError(`can't extend bytearray with ${typeName(items)}`);
        // Text fails at its first character, if it has one.
        if (typeof unwrap(items) !== "string") return append(self, collectBytes(items, bytearrayType));
        forEach(items, toByte);
        return null;
      },
      drains: 1,
    },
    "insert(index, item, /)": (self: Bytes, index: Value, item: Value) => {
      const [place, byte] = [toIndex(index), toByte(item)];
      const { length } = self.data;
      return splice(self, place < 0 ? Math.max(place + length, 0) : Math.min(place, length), 0, [byte]);
    },
    "pop(index=, /)": (self: Bytes, index: Value = -1) => {
      const wanted = toIndex(index);
      if (self.itemCount() === 0) raise(IndexError, "pop from empty bytearray");
      const place = placeOf(wanted, self.itemCount(), "pop");
      const byte = self.itemAt(place)!;
      splice(self, place, 1, NOTHING);
      return byte;
    },
    "remove(value, /)": (self: Bytes, value: Value) => {
      const byte = toByte(value);
      spend(self.data.length / 32);
      const place = self.data.indexOf(byte);
      return place < 0 ? valueError("value not found in bytearray") : splice(self, place, 1, NOTHING);
    },
    "clear()": (self: Bytes) => {
      self.data = newData(0);
      return null;
    },
    "copy()": (self: Bytes) => new Bytes(copyData(self.data), true),
    "reverse()": (self: Bytes) => {
      spend(self.data.length / 32);
      self.data.reverse();
      return null;
    },
  };
}

export function implementBytearray(): void {
  implement(bytearrayType, members);
}
