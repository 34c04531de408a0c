// The operators on integers that the core's `numbers` lacks.

import { allocate, type Integer, numbers, spend } from "../../../index.js";
import { MemoryError, OverflowError, raise, valueError, ZeroDivisionError } from "./errors.js";

/** JavaScript engines make no larger integer. */
const MAX_BITS = 2 ** 30 - 64;
const WORD = 2 ** 32;
/** Tables are much quicker than `**` and `BigInt`. */
export const POWERS_OF_TWO: readonly number[] = Array.from({ length: 65 }, (_, i) => 2 ** i);
const COUNTS = Array.from({ length: 256 }, (_, i) => BigInt(i));

/** A second return value: a function that gives 64 bits returns the low word and leaves the high word here. */
export const upper: { word: number } = { word: 0 };

/** Views of the low 64 bits of an integer. A store takes the same short time for a `bigint` of any size. */
const low64 = new BigInt64Array([1n]);
const halves = new Int32Array(low64.buffer);
const HIGH = halves[0]!;
const TWO_64 = 2n ** 64n;
const unsigned = new BigUint64Array(low64.buffer);

function toBig(value: Integer): bigint {
  if (typeof value === "bigint") return value;
  if (value >= 0 && value < COUNTS.length) return COUNTS[value]!;
  halves[HIGH] = Math.floor(value / WORD);
  halves[1 - HIGH] = value;
  return low64[0]!;
}

/** The low word of an integer in two's complement. The next word is left in `upper`. */
export function splitWords(value: Integer): number {
  if (typeof value === "number") {
    upper.word = Math.floor(value / WORD) | 0;
    return value | 0;
  }
  low64[0] = value;
  upper.word = halves[HIGH]!;
  return halves[1 - HIGH]!;
}

/** The signed integer of two words. */
export function joinWords(high: number, low: number): Integer {
  if (high > -(2 ** 21) && high < 2 ** 21) return high * WORD + (low >>> 0);
  halves[HIGH] = high;
  halves[1 - HIGH] = low;
  return numbers.integer(low64[0]!);
}

/** Charges for an integer that is about to be made in one pass. */
export function chargeBits(bits: number): void {
  allocate(16 + bits / 8);
  if (bits > MAX_BITS) raise(MemoryError);
  spend(bits / 512);
}

/** V8 compares a `bigint` with a number far more slowly than with another `bigint`. */
export function isBelowZero(value: Integer): boolean {
  return typeof value === "bigint" ? value < 0n : value < 0;
}

export function floorDivide(a: Integer, b: Integer): Integer {
  if (b === 0) raise(ZeroDivisionError, "integer division or modulo by zero");
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  const isNegative = isBelowZero(a);
  if (a === 0 || isNegative === isBelowZero(b)) return numbers.quotient(a, b);
  // Moving the dividend one towards zero makes the truncated quotient exactly one too high.
  return numbers.subtract(numbers.quotient(numbers.add(a, isNegative ? 1 : -1) as Integer, b), 1) as Integer;
}

export function shiftLeft(a: Integer, count: Integer): Integer {
  if (count < 0) valueError("negative shift count");
  if (a === 0) return 0;
  if (count >= 2 ** 68) raise(OverflowError, "too many digits in integer");
  const scaled = typeof a === "number" && count < 53 ? a * POWERS_OF_TWO[count as number]! : Number.NaN;
  if (Number.isSafeInteger(scaled)) return scaled;
  chargeBits(64 * numbers.words(a) + Number(count));
  return numbers.integer(toBig(a) << toBig(count));
}

export function shiftRight(a: Integer, count: Integer): Integer {
  if (count < 0) valueError("negative shift count");
  if (typeof a === "number") return Math.floor(a / POWERS_OF_TWO[Math.min(Number(count), 64)]!);
  if (typeof count === "number" && count >= 11 && count < 64 && a < TWO_64 && a > 0n) {
    const low = splitWords(a);
    const high = upper.word >>> 0;
    return count < 32 ? high * POWERS_OF_TWO[32 - count]! + (low >>> count) : high >>> (count - 32);
  }
  chargeBits(64 * numbers.words(a));
  return numbers.integer(a >> toBig(count));
}

/** Safe integers are taken in two halves, which is much quicker than going through bigints. */
function fromHalves(high: number, low: number): Integer {
  const result = high * WORD + (low >>> 0);
  return result === -(2 ** 53) ? BigInt(result) : result;
}

function chargePair(a: Integer, b: Integer): void {
  chargeBits(64 * Math.max(numbers.words(a), numbers.words(b)));
}

/** Whether an integer fits in two unsigned words, as the values and masks of 64-bit hashing do. */
function isUnsigned(value: Integer): boolean {
  return typeof value === "number" ? value >= 0 : value > 0n && value < TWO_64;
}

function joinUnsigned(high: number, low: number): Integer {
  if (high >>> 21 === 0) return high * WORD + (low >>> 0);
  allocate(32);
  halves[HIGH] = high;
  halves[1 - HIGH] = low;
  return unsigned[0]!;
}

// The three are written out, so that the engine sees one operator in each.

export function bitAnd(a: Integer, b: Integer): Integer {
  if (typeof b === "number" && (b >= 0 || typeof a === "number")) {
    const low = splitWords(a);
    return fromHalves(upper.word & Math.floor(b / WORD), low & b);
  }
  if (isUnsigned(b)) {
    const low = splitWords(a);
    const high = upper.word;
    const masked = low & splitWords(b);
    return joinUnsigned(high & upper.word, masked);
  }
  if (isUnsigned(a)) return bitAnd(b, a);
  chargePair(a, b);
  return numbers.integer(toBig(a) & toBig(b));
}

export function bitOr(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number")
    return fromHalves(Math.floor(a / WORD) | Math.floor(b / WORD), a | b);
  chargePair(a, b);
  return numbers.integer(toBig(a) | toBig(b));
}

export function bitXor(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number")
    return fromHalves(Math.floor(a / WORD) ^ Math.floor(b / WORD), a ^ b);
  if (isUnsigned(a) && isUnsigned(b)) {
    const low = splitWords(a);
    const high = upper.word;
    const mixed = low ^ splitWords(b);
    return joinUnsigned(high ^ upper.word, mixed);
  }
  chargePair(a, b);
  return numbers.integer(toBig(a) ^ toBig(b));
}
