// The plain data behind the built-in values that several parts of the runtime make and read.

import { allocate, spend, type Value } from "../../../index.js";
import { PyObject, type PyType } from "./type.js";
import { bytearrayType, bytesType, sliceType, tupleType } from "./types.js";
import { unitAt } from "./units.js";
import { writeLatin1 } from "./utf8.js";

/** The place that a small integer names in a sequence, or a negative number if `key` is out of range or anything else. */
export function quickPlace(key: Value, length: number): number {
  if (typeof key !== "number" || (key | 0) !== key || key >= length) return -1;
  return key < 0 ? key + length : key;
}

/** It is a `PyObject` by its prototype alone, since the call of a base constructor would double the cost of making one. */
export class Tuple implements PyObject {
  declare readonly items: readonly Value[];
  /** The two 32-bit words of the tuple's hash, cached on first use. */
  declare hashLow: number | undefined;
  declare hashHigh: number;

  /** The tuple takes ownership of `items`, and does not copy them. */
  constructor(items: readonly Value[]) {
    allocate(48);
    this.items = items;
    this.hashLow = undefined;
    this.hashHigh = 0;
  }

  get type(): PyType {
    return tupleType;
  }

  iterate(): readonly Value[] {
    return this.items;
  }

  itemCount(): number {
    return this.items.length;
  }

  itemAt(key: Value): Value | undefined {
    const place = quickPlace(key, this.items.length);
    return place < 0 ? undefined : this.items[place];
  }
}

Object.setPrototypeOf(Tuple.prototype, PyObject.prototype);

export const EMPTY_TUPLE: Tuple = new Tuple([]);

export class Slice extends PyObject {
  constructor(
    readonly start: Value,
    readonly stop: Value,
    readonly step: Value,
  ) {
    super();
  }

  get type(): PyType {
    return sliceType;
  }
}

/** A typed array is large and slow to make, so `bytes` up to this length are read as Latin-1 text where possible. */
export const SHORT_BYTES = 64;

const borrowed = new Uint8Array(SHORT_BYTES);

/** A few bytes as Latin-1. Spreading a typed array into arguments would take several times as long. */
export function textOfRun(data: Uint8Array, start: number, count: number): string {
  if (count === 1) return String.fromCharCode(data[start]!);
  if (count === 4) return String.fromCharCode(data[start]!, data[start + 1]!, data[start + 2]!, data[start + 3]!);
  const units = new Array<number>(count);
  for (let i = 0; i < count; i++) units[i] = data[start + i]!;
  return String.fromCharCode.apply(null, units);
}

/** `bytes` or `bytearray`. */
export class Bytes extends PyObject {
  declare readonly type: PyType;
  declare private view: Uint8Array | undefined;
  declare private text: string | undefined;
  /** While `push` is in use: the contents with their spare capacity. Then `view` may be shorter than `length`. */
  declare private store: Uint8Array | undefined;
  declare private length: number;

  /** Only `bytes` may be given as text. They stay text until an array is needed. */
  constructor(data: Uint8Array | string, mutable: boolean = false) {
    super();
    this.type = mutable ? bytearrayType : bytesType;
    this.view = typeof data === "string" ? undefined : data;
    this.text = typeof data === "string" ? data : undefined;
    this.store = undefined;
    this.length = data.length;
  }

  /** `latin1`, for short `bytes` only. */
  get short(): string | undefined {
    return this.length > SHORT_BYTES ? undefined : this.latin1;
  }

  /** The contents as Latin-1, for `bytes` that are short or were made from text. */
  get latin1(): string | undefined {
    if (this.text === undefined && this.length <= SHORT_BYTES && this.type === bytesType)
      this.text = textOfRun(this.view!, 0, this.length);
    return this.text;
  }

  /** A view of the contents, without any spare capacity. A `bytearray` replaces the view as it grows. */
  get data(): Uint8Array {
    if (this.view === undefined) this.view = writeLatin1(this.text!, new Uint8Array(this.length));
    else if (this.store !== undefined && this.view.length !== this.length)
      this.view = this.store.subarray(0, this.length);
    return this.view;
  }

  /** An array that begins with the contents. It may be lent to the next caller too, so it must be read at once. */
  borrow(): Uint8Array {
    if (this.view !== undefined) return this.store ?? this.view;
    if (this.length > SHORT_BYTES) return this.data;
    for (let i = 0; i < this.length; i++) borrowed[i] = unitAt(this.text!, i);
    return borrowed;
  }

  set data(data: Uint8Array) {
    this.view = data;
    this.store = undefined;
    this.length = data.length;
  }

  /** Shortens it, or lengthens it into spare capacity if it has that much. A view is slow to make, so none is made yet. */
  stretch(count: number): boolean {
    this.store ??= new Uint8Array(this.data.buffer, this.data.byteOffset);
    if (this.length + count > this.store.length) return false;
    this.length += count;
    return true;
  }

  /** Appends a byte if there is spare capacity, and says whether there was. */
  push(byte: number): boolean {
    if (!this.stretch(1)) return false;
    this.store![this.length - 1] = byte;
    return true;
  }

  override itemCount(): number {
    return this.length;
  }

  override itemAt(key: Value): Value | undefined {
    const place = quickPlace(key, this.length);
    if (place < 0) return undefined;
    return this.view === undefined ? unitAt(this.text!, place) : (this.store ?? this.view)[place];
  }

  override putItem(key: Value, value: Value): boolean {
    const place = quickPlace(key, this.length);
    if (place < 0 || typeof value !== "number" || (value & 0xff) !== value || this.type !== bytearrayType) return false;
    (this.store ?? this.view!)[place] = value;
    return true;
  }
}

/** Charges for a string or bytes object that is about to be made. */
export function chargeText(length: number): void {
  allocate(32 + length);
  spend(length / 32);
}
