// Binary data as Latin-1 text, and back.

import { allocate, spend, type Value } from "../../../../index.js";
import {
  Bytes,
  bytesType,
  LONG_ASCII,
  MemoryError,
  PyObject,
  perSandbox,
  raise,
  readUtf8,
  SHORT_BYTES,
  textOfRun,
  typeError,
  typeName,
  unitAt,
  unitCount,
  unwrap,
  writeLatin1,
} from "../../kernel/index.js";
import { reserveText } from "../format-spec.js";

const CHUNK = 4096;

function isAscii(data: Uint8Array): boolean {
  let all = 0;
  for (let i = 0; i < data.length; i++) all |= data[i]!;
  return all < 0x80;
}

function chargeData(length: number): void {
  reserveText(length);
  allocate(160);
  // A typed array is slow to make, and slower when it is too long to be held in the engine's own heap.
  spend(length > 64 ? 4 : 1);
}

/** Zeroed bytes, charged for. */
export function newData(length: number): Uint8Array {
  chargeData(length);
  try {
    return new Uint8Array(length);
  } catch {
    raise(MemoryError);
  }
}

export function copyData(data: Uint8Array): Uint8Array {
  const copy = newData(data.length);
  copy.set(data);
  return copy;
}

export function toLatin1(data: Uint8Array): string {
  reserveText(data.length);
  if (data.length <= SHORT_BYTES) return textOfRun(data, 0, data.length);
  if (data.length >= LONG_ASCII && isAscii(data)) return readUtf8(data)!;
  let text = "";
  for (let at = 0; at < data.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, data.length > CHUNK ? data.subarray(at, at + CHUNK) : data);
  return text;
}

export function fromLatin1(text: string): Uint8Array {
  return writeLatin1(text, newData(text.length));
}

/** As in CPython, there is one object for each byte. All sandboxes share them. */
const SINGLE_BYTES = Array.from({ length: 256 }, (_, byte) => new Bytes(String.fromCharCode(byte)));

/** The `bytes` of this Latin-1 text, charged for. */
export function bytesOfText(text: string): Bytes {
  const length = unitCount(text);
  if (length === 1) return SINGLE_BYTES[unitAt(text, 0)]!;
  // The charge covers the typed array that may be made later.
  if (length > SHORT_BYTES) chargeData(length);
  else {
    allocate(192 + 2 * length);
    spend(1);
  }
  return new Bytes(text);
}

/** A run of `count` bytes from `start` on, where `count` is at most `SHORT_BYTES`. */
export function shortRun(bytes: Bytes, start: number, count: number): Bytes {
  if (count === 1) return SINGLE_BYTES[bytes.itemAt(start) as number]!;
  if (bytes.latin1 !== undefined) return bytesOfText(bytes.latin1.slice(start, start + count));
  return bytesOfText(textOfRun(bytes.data, start, count));
}

const knownTexts = perSandbox(() => new WeakMap<Bytes, string>());

/** A long `bytes` is converted once, so that a loop of searches through it is linear. */
export function textOfBytes(bytes: Bytes, start: number = 0, end: number = bytes.itemCount()): string {
  const { latin1 } = bytes;
  if (latin1 !== undefined) return end - start === bytes.itemCount() ? latin1 : latin1.slice(start, end);
  const { data } = bytes;
  if (bytes.type !== bytesType || data.length < 256)
    return toLatin1(end - start === data.length ? data : data.subarray(start, end));
  const known = knownTexts();
  if (!known.has(bytes)) known.set(bytes, toLatin1(data));
  return known.get(bytes)!.slice(start, end);
}

/** An object other than `bytes` and `bytearray` that offers its memory, as in CPython's buffer protocol. */
export abstract class BufferObject extends PyObject {
  /** Its bytes in order: the memory itself if that is contiguous, and otherwise a copy. */
  abstract contents(): Uint8Array;
  /** Whether writing to `contents()` is allowed, and changes the object. */
  abstract isWritable(): boolean;
}

/** Any bytes-like object as `Bytes`, which share its memory. */
export function asBytes(value: Value): Bytes | undefined {
  if (value instanceof Bytes) return value;
  const inner = unwrap(value);
  if (inner instanceof Bytes) return inner;
  return inner instanceof BufferObject ? new Bytes(inner.contents(), true) : undefined;
}

/** `asBytes`, or else a `TypeError`. */
export function toBytes(value: Value): Bytes {
  return asBytes(value) ?? typeError(`a bytes-like object is required, not '${typeName(value)}'`);
}

/** The memory of a bytes-like object that may be written to, as by `readinto`. */
export function toWritable(value: Value): Uint8Array {
  const inner = unwrap(value);
  if (inner instanceof Bytes && inner.type !== bytesType) return inner.data;
  if (inner instanceof BufferObject && inner.isWritable()) return inner.contents();
  return typeError(`argument must be read-write bytes-like object, not ${typeName(value)}`);
}
