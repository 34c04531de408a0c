// `bytes`, and all that `bytearray` has in common with it.

import { allocate, spend, strings, type Value } from "../../../index.js";
import {
  asInteger,
  attempt,
  Bytes,
  bytearrayType,
  bytesType,
  call1,
  callFound,
  forEach,
  hash,
  implement,
  isInstance,
  isIterable,
  type Members,
  NotImplemented,
  type PyType,
  PyTypeError,
  placeOf,
  rangeOf,
  Slice,
  Tuple,
  toIndex,
  toText,
  typeError,
  typeName,
  typeOf,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { ByteIterator } from "./buffers/iterator.js";
import { countedIteratorType } from "./sequence.js";
import { asBytes, bytesOfText, copyData, fromLatin1, newData, textOfBytes, toBytes } from "./text/binary.js";
import { decode, encode, isPlainAscii } from "./text/codecs.js";
import type { Flavour } from "./text/flavour.js";
import { fromHex, toHex } from "./text/hex.js";
import { ASCII, isAsciiSpace, letterMethods } from "./text/letters.js";
import { repeatCount, textOperators } from "./text/operators.js";
import { reprBinary } from "./text/quoting.js";
import { type Search, searcher, searchingMethods, windowOf } from "./text/searching.js";
import { spacingMethods } from "./text/spacing.js";
import { splittingMethods } from "./text/splitting.js";

/** Longer `bytes` are joined as arrays, whose copy is quicker than flattening a rope and reading it. */
const MAX_JOINED = 4096;

function isByte(value: Value): boolean {
  return typeof value === "number" && (value & 0xff) === value;
}

export function toByte(value: Value, noun: "byte" | "bytes" = "byte"): number {
  const byte = isByte(value) ? (value as number) : toIndex(value);
  return byte >= 0 && byte < 256 ? byte : valueError(`${noun} must be in range(0, 256)`);
}

/** A copy of binary data, or the bytes that an iterable lists. */
export function collectBytes(source: Value, type: PyType): Uint8Array {
  const bytes = asBytes(source);
  if (bytes !== undefined) return copyData(bytes.data);
  if (typeof unwrap(source) === "string" || !isIterable(source))
    typeError(`cannot convert '${typeName(source)}' object to ${type.name}`);
  if (Array.isArray(source) && source.every(isByte)) {
    spend(source.length / 2);
    const data = newData(source.length);
    for (let i = 0; i < data.length; i++) data[i] = source[i] as number;
    return data;
  }
  const items: number[] = [];
  forEach(source, (item) => {
    allocate(16);
    items.push(toByte(item, type === bytesType ? "bytes" : "byte"));
  });
  const data = newData(items.length);
  for (let i = 0; i < items.length; i++) data[i] = items[i]!;
  return data;
}

function converted(source: Value): Uint8Array | undefined {
  const method = typeOf(source).lookup("__bytes__");
  if (method === undefined) return undefined;
  const result = callFound(method, source);
  if (!isInstance(result, bytesType)) typeError(`__bytes__ returned non-bytes (type ${typeName(result)})`);
  return toBytes(result).data;
}

/** The contents for a call of `bytes` or `bytearray`. */
export function initialData(type: PyType, source?: Value, encoding?: Value, errors?: Value): Uint8Array {
  const text = source === undefined ? undefined : unwrap(source);
  if (typeof text === "string" && encoding !== undefined) return encode(type.name, text, encoding, errors);
  if (typeof text !== "string" && (encoding !== undefined || errors !== undefined))
    typeError(`${encoding === undefined ? "errors" : "encoding"} without a string argument`);
  if (source === undefined) return newData(0);
  if (Array.isArray(source)) return collectBytes(source, type);
  const own = type === bytesType ? converted(source) : undefined;
  if (own !== undefined) return own;
  if (typeof text === "string") typeError("string argument without an encoding");
  const count = attempt(PyTypeError, () => asInteger(source));
  if (count === undefined) return collectBytes(source, type);
  return count < 0 ? valueError("negative count") : newData(repeatCount(count)!);
}

export function repeatData(data: Uint8Array, count: number): Uint8Array {
  const result = newData(data.length * count);
  if (count > 0) result.set(data);
  for (let filled = data.length; filled < result.length; filled *= 2) result.copyWithin(filled, 0, filled);
  return result;
}

function sliceData(data: Uint8Array, slice: Slice): Uint8Array {
  const { start, step, count } = rangeOf(slice, data.length);
  return pickData(data, start, step, count);
}

/** A copy of `count` bytes, from `start` on and `step` apart. */
export function pickData(data: Uint8Array, start: number, step: number, count: number): Uint8Array {
  // A view costs more than a short loop, since it moves a small array's bytes out of the engine's heap.
  if (step === 1 && count > 64) return copyData(data.subarray(start, start + count));
  if (step === -1 && count > 64) return copyData(data.subarray(start + 1 - count, start + 1)).reverse();
  const result = newData(count);
  for (let i = 0; i < count; i++) result[i] = data[start + i * step]!;
  return result;
}

function makeTable(from: Value, to: Value): Bytes {
  const [source, target] = [toBytes(from).data, toBytes(to).data];
  if (source.length !== target.length) valueError("maketrans arguments must have same length");
  spend(source.length / 8);
  const table = newData(256).map((_, byte) => byte);
  for (let i = 0; i < source.length; i++) table[source[i]!] = target[i]!;
  return new Bytes(table);
}

function translate(data: Uint8Array, table: Value, deleted: Value | undefined): Uint8Array {
  const map = table === null ? undefined : toBytes(table).data;
  if (map !== undefined && map.length !== 256) valueError("translation table must be 256 characters long");
  const unwanted = deleted === undefined ? [] : toBytes(deleted).data;
  spend((data.length + unwanted.length) / 8);
  const result = newData(data.length);
  if (map !== undefined && unwanted.length === 0) {
    for (let i = 0; i < data.length; i++) result[i] = map[data[i]!]!;
    return result;
  }
  const dropped = new Array<boolean>(256).fill(false);
  for (const byte of unwanted) dropped[byte] = true;
  let length = 0;
  for (let i = 0; i < data.length; i++) {
    const byte = data[i]!;
    if (!dropped[byte]) result[length++] = map === undefined ? byte : map[byte]!;
  }
  return result.subarray(0, length);
}

/** What a search is for: binary data or one byte. */
function needleOf(part: Value): string {
  const bytes = asBytes(part);
  if (bytes !== undefined) return textOfBytes(bytes);
  const byte = asInteger(part) ?? typeError(`argument should be integer or bytes-like object, not '${typeName(part)}'`);
  return String.fromCharCode(toByte(byte));
}

/** Looks for a single byte in place, so that stepping through a `bytearray` by `find` is linear. */
function finder(flavour: Flavour<Bytes>): Search<Bytes> {
  const general = searcher(flavour, needleOf, "first");
  return (self, part, start, end) => {
    const needle = needleOf(part);
    if (needle.length !== 1) return general(self, part, start, end);
    const [from, to] = windowOf(self.data.length, start, end);
    const found = self.data.subarray(0, to).indexOf(needle.charCodeAt(0), from);
    spend(Math.max((found < 0 ? to : found) - from, 0) / 32);
    return found;
  };
}

/** The methods of `bytes` or `bytearray` that change nothing. */
export function binaryMethods(type: PyType): Members {
  const isMutable = type === bytearrayType;
  const wrap = (data: Uint8Array): Bytes => new Bytes(data, isMutable);
  const flavour: Flavour<Bytes> = {
    length: (self) => self.itemCount(),
    slice: textOfBytes,
    read: (self) => strings.read(textOfBytes(self)),
    make: (text) => (isMutable ? wrap(fromLatin1(text)) : bytesOfText(text)),
    accept: (value) => {
      const bytes = asBytes(value);
      return bytes && textOfBytes(bytes);
    },
    expect: (value) => textOfBytes(toBytes(value)),
    isSpace: isAsciiSpace,
    isLineBreak: (unit) => unit === 0x0a || unit === 0x0d,
    isBinary: true,
  };
  // Unlike a `bytearray`, `bytes` does not compare with other kinds of buffer.
  const exact = {
    ...flavour,
    accept: (value: Value) => (unwrap(value) instanceof Bytes ? flavour.accept(value) : undefined),
  };
  const find = finder(flavour);
  const searching = searchingMethods(flavour, needleOf, find);
  const iterator = countedIteratorType(`${type.name}_iterator`);
  const [noun, outOfRange] = isMutable ? ["bytearray", undefined] : ["byte", "index out of range"];
  return {
    ...textOperators(isMutable ? flavour : exact, (self, count) =>
      count === 1 && !isMutable ? self : wrap(repeatData(self.data, count)),
    ),
    ...searching,
    "count(sub, start=, end=, /)": (self: Bytes, part: Value, start?: Value, end?: Value) => {
      if (!isByte(part) || start !== undefined)
        return (searching["count(sub, start=, end=, /)"] as Search<Bytes>)(self, part, start, end);
      const { data } = self;
      spend(data.length / 16);
      let count = 0;
      for (let i = 0; i < data.length; i++) count += Number(data[i] === part);
      return count;
    },
    ...splittingMethods(flavour),
    ...spacingMethods(flavour),
    ...letterMethods(flavour, ASCII),
    "__getitem__(key, /)": (self: Bytes, key: Value) =>
      key instanceof Slice
        ? wrap(sliceData(self.data, key))
        : self.data[placeOf(key, self.data.length, noun, outOfRange)]!,
    "__iter__()": (self: Bytes) => new ByteIterator(iterator, self),
    "__contains__(key, /)": (self: Bytes, part: Value) => find(self, asInteger(part) ?? toBytes(part)) >= 0,
    "__add__(value, /)": (self: Bytes, other: Value) => {
      if (other instanceof Bytes && self.latin1 !== undefined && other.latin1 !== undefined)
        if (self.itemCount() + other.itemCount() <= MAX_JOINED) return bytesOfText(self.latin1 + other.latin1);
      const right = asBytes(other)?.data;
      if (right === undefined) return NotImplemented;
      const data = newData(self.data.length + right.length);
      data.set(self.data);
      data.set(right, self.data.length);
      return wrap(data);
    },
    "decode(encoding=, errors=)": (self: Bytes, encoding?: Value, errors?: Value) =>
      isPlainAscii(self.short, encoding, errors) ? self.short! : decode("decode", self.data, encoding, errors),
    "hex(sep=, bytes_per_sep=)": (self: Bytes, separator?: Value, size?: Value) => toHex(self.data, separator, size),
    "class fromhex(string, /)": (cls: PyType, text: Value) => {
      const made = wrap(fromHex(toText(text, "fromhex() argument")));
      return cls === type ? made : call1(cls, made);
    },
    "static maketrans(frm, to, /)": makeTable,
    "translate(table, /, delete=)": (self: Bytes, table: Value, deleted?: Value) =>
      wrap(translate(self.data, table, deleted)),
  };
}

export function implementBytes(): void {
  implement(bytesType, () => ({
    ...binaryMethods(bytesType),
    "new(source=, encoding=, errors=)": {
      run: (source?: Value, encoding?: Value, errors?: Value) =>
        new Bytes(initialData(bytesType, source, encoding, errors)),
      drains: 0,
    },
    "__repr__()": (self: Bytes) => reprBinary(textOfBytes(self), false),
    "__str__()": (self: Bytes) => reprBinary(textOfBytes(self), false),
    "__hash__()": hash,
    "__bytes__()": (self: Bytes) => self,
    "__getnewargs__()": (self: Bytes) => new Tuple([self]),
  }));
}
