// Numbers as C lays them out in memory, by the letters that `struct`, `array` and `memoryview` share.
// The native sizes are those of a 64-bit little-endian machine.

import { type Integer, numbers, type Value } from "../../../../index.js";
import { Bytes } from "../../kernel/index.js";
import { newData } from "../text/binary.js";

/** How one kind of item is stored. */
export interface ItemFormat {
  readonly letter: string;
  readonly kind: "signed" | "unsigned" | "float" | "bool" | "char";
  readonly size: number;
}

function formats(kind: ItemFormat["kind"], sizes: Readonly<Record<string, number>>): [string, ItemFormat][] {
  return Object.entries(sizes).map(([letter, size]) => [letter, { letter, kind, size }]);
}

/** The formats with their native sizes, by letter. */
export const ITEM_FORMATS: ReadonlyMap<string, ItemFormat> = new Map([
  ...formats("signed", { b: 1, h: 2, i: 4, l: 8, q: 8, n: 8 }),
  ...formats("unsigned", { B: 1, H: 2, I: 4, L: 8, Q: 8, N: 8, P: 8 }),
  ...formats("float", { e: 2, f: 4, d: 8 }),
  ...formats("bool", { "?": 1 }),
  ...formats("char", { c: 1 }),
]);

// Items pass through one scratch buffer, since making a `DataView` for each would cost more than the copy.
const scratch = new DataView(new ArrayBuffer(8));
const scratchBytes = new Uint8Array(scratch.buffer);

/** IEEE 754 binary16 has a sign, 5 bits of exponent and 10 of fraction. */
function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 0x1f, bits & 0x3ff];
  const special = fraction === 0 ? Number.POSITIVE_INFINITY : Number.NaN;
  const finite = exponent === 0 ? fraction * 2 ** -24 : (fraction + 0x400) * 2 ** (exponent - 25);
  return (bits >> 15 ? -1 : 1) * (exponent === 0x1f ? special : finite);
}

function toHalf(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const size = Math.abs(value);
  if (size >= 65520) return sign | 0x7c00;
  const exponent = Math.max(31 - Math.clz32(size * 2 ** 14), 0);
  const scaled = size * 2 ** (24 - exponent);
  const nearest = Math.round(scaled);
  const even = nearest - scaled === 0.5 && nearest % 2 === 1 ? nearest - 1 : nearest;
  return sign | ((exponent << 10) + even);
}

/** The item at `at`, which must lie within `data`. */
export function readItem({ kind, size }: ItemFormat, data: Uint8Array, at: number, isLittle: boolean = true): Value {
  if (size === 1) {
    const byte = data[at]!;
    if (kind === "char") return new Bytes(newData(1).fill(byte));
    return kind === "unsigned" ? byte : kind === "bool" ? byte !== 0 : (byte << 24) >> 24;
  }
  for (let i = 0; i < size; i++) scratchBytes[i] = data[at + i]!;
  if (kind === "float") {
    if (size === 2) return numbers.float(fromHalf(scratch.getUint16(0, isLittle)));
    return numbers.float(size === 4 ? scratch.getFloat32(0, isLittle) : scratch.getFloat64(0, isLittle));
  }
  const isSigned = kind === "signed";
  if (size === 2) return isSigned ? scratch.getInt16(0, isLittle) : scratch.getUint16(0, isLittle);
  if (size === 4) return isSigned ? scratch.getInt32(0, isLittle) : scratch.getUint32(0, isLittle);
  const low = scratch.getInt32(isLittle ? 0 : 4, isLittle);
  if (scratch.getInt32(isLittle ? 4 : 0, isLittle) === low >> 31 && (isSigned || low >= 0)) return low;
  return numbers.integer(isSigned ? scratch.getBigInt64(0, isLittle) : scratch.getBigUint64(0, isLittle));
}

/** Stores a number. An integer that does not fit is cut to its low bits. */
export function writeItem(
  { kind, size }: ItemFormat,
  data: Uint8Array,
  at: number,
  item: number | bigint,
  isLittle: boolean = true,
): void {
  if (size === 1) {
    data[at] = Number(item);
    return;
  }
  if (size === 2) scratch.setUint16(0, kind === "float" ? toHalf(Number(item)) : Number(item), isLittle);
  else if (kind === "float") {
    if (size === 4) scratch.setFloat32(0, Number(item), isLittle);
    else scratch.setFloat64(0, Number(item), isLittle);
  } else if (size === 4) scratch.setUint32(0, Number(item), isLittle);
  else if (typeof item === "number") {
    scratch.setInt32(isLittle ? 0 : 4, item, isLittle);
    scratch.setInt32(isLittle ? 4 : 0, Math.floor(item / 2 ** 32), isLittle);
  } else scratch.setBigUint64(0, BigInt(item), isLittle);
  for (let i = 0; i < size; i++) data[at + i] = scratchBytes[i]!;
}

/** Whether an integer format can hold `value`. */
export function fits({ kind, size }: ItemFormat, value: Integer): boolean {
  const span = size === 8 ? 2 ** 64 : size === 4 ? 2 ** 32 : 1 << (8 * size);
  return kind === "signed" ? value >= -span / 2 && value < span / 2 : value >= 0 && value < span;
}
