// `int.to_bytes` and `int.from_bytes`.

import { type Integer, numbers, spend, type Value } from "../../../../index.js";
import { bitLength } from "../../kernel/doubles/binary.js";
import {
  Bytes,
  bytesType,
  call1,
  chargeBits,
  chargeText,
  isIterable,
  OverflowError,
  raise,
  splitWords,
  toIndex,
  toText,
  truthy,
  typeError,
  typeName,
  typeOf,
  unwrap,
  upper,
  valueError,
} from "../../kernel/index.js";
import { HEX_PAIRS, hexValue } from "../text/hex.js";
import { subtract } from "./int-arithmetic.js";

/** A double holds an integer of this many bytes exactly. */
const SAFE_BYTES = 6;

function isLittleEndian(order: Value, method: string): boolean {
  const name = toText(order, `${method}() argument 'byteorder'`);
  if (name !== "little" && name !== "big") valueError("byteorder must be either 'little' or 'big'");
  return name === "little";
}

export function toBytes(value: Integer, length: Value = 1, order: Value = "big", signed: Value = false): Bytes {
  const size = toIndex(length);
  const isLittle = isLittleEndian(order, "to_bytes");
  const isSigned = truthy(signed);
  if (size < 0) valueError("length argument must be non-negative");
  if (value < 0 && !isSigned) raise(OverflowError, "can't convert negative int to unsigned");
  const bits = bitLength(value < 0 ? subtract(-1, value) : value);
  if (bits > 0 && bits + Number(isSigned) > 8 * size) raise(OverflowError, "int too big to convert");
  chargeBits(8 * size);
  chargeText(3 * size);
  spend(size / 2);
  const data = new Uint8Array(size);
  if (size <= 8 || typeof value === "number") {
    const low = splitWords(value);
    // Past its eighth byte, a safe integer repeats its sign.
    for (let i = 0; i < size; i++)
      data[isLittle ? i : size - 1 - i] = (i < 4 ? low : upper.word) >> (i < 8 ? 8 * i : 31);
    return new Bytes(data);
  }
  const hex = BigInt.asUintN(8 * size, value)
    .toString(16)
    .padStart(2 * size, "0");
  for (let i = 0; i < size; i++)
    data[isLittle ? size - 1 - i : i] = 16 * hexValue(hex, 2 * i) + hexValue(hex, 2 * i + 1);
  return new Bytes(data);
}

export function fromBytes(source: Value, order: Value = "big", signed: Value = false): Integer {
  const isLittle = isLittleEndian(order, "from_bytes");
  const isBytes = source instanceof Bytes;
  if (!isBytes && (typeof unwrap(source) === "string" || !(isIterable(source) || typeOf(source).lookup("__bytes__"))))
    typeError(`cannot convert '${typeName(source)}' object to bytes`);
  const isSigned = truthy(signed);
  const bytes = (isBytes ? source : unwrap(call1(bytesType, source))) as Bytes;
  const length = bytes.itemCount();
  chargeText(32 * length);
  if (length <= SAFE_BYTES) {
    let whole = 0;
    for (let i = 0; i < length; i++) whole = 256 * whole + (bytes.itemAt(isLittle ? length - 1 - i : i) as number);
    return isSigned && 2 * whole >= 256 ** length ? whole - 256 ** length : whole;
  }
  const data = bytes.borrow();
  let hex = "0x";
  for (let i = 0; i < length; i++) hex += HEX_PAIRS[data[isLittle ? length - 1 - i : i]!];
  const value = BigInt(hex);
  return numbers.integer(isSigned ? BigInt.asIntN(8 * length, value) : value);
}
