// The plain data behind the built-in values that several parts of the runtime make and read.

import { allocate, spend, type Value } from "../../../index.js";
import { PyObject, type PyType } from "./type.js";
import { bytearrayType, bytesType, complexType, sliceType, tupleType } from "./types.js";

export class Tuple extends PyObject {
  declare readonly items: readonly Value[];
  /** The two 32-bit words of the tuple's hash, cached on first use. */
  declare hashLow: number | undefined;
  declare hashHigh: number;

  /** The tuple takes ownership of `items`, and does not copy them. */
  constructor(items: readonly Value[]) {
    super();
    this.items = items;
    this.hashLow = undefined;
    this.hashHigh = 0;
  }

  get type(): PyType {
    return tupleType;
  }

  override iterate(): readonly Value[] {
    return this.items;
  }
}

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

export class Complex extends PyObject {
  constructor(
    readonly real: number,
    readonly imag: number,
  ) {
    super();
  }

  get type(): PyType {
    return complexType;
  }
}

/** `bytes` or `bytearray`. */
export class Bytes extends PyObject {
  readonly type: PyType;

  constructor(
    /** A view of the contents, without any spare capacity. A `bytearray` replaces the view as it grows. */
    public data: Uint8Array,
    mutable: boolean = false,
  ) {
    super();
    this.type = mutable ? bytearrayType : bytesType;
  }
}

/** Charges for a string or bytes object that is about to be made. */
export function chargeText(length: number): void {
  allocate(32 + length);
  spend(length / 32);
}
