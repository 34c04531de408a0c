// The operators on integers that the core's `numbers` lacks.

import { allocate, type Integer, numbers, spend } from "../../../index.js";
import { MemoryError, OverflowError, raise, valueError, ZeroDivisionError } from "./errors.js";

/** JavaScript engines make no larger integer. */
const MAX_BITS = 2 ** 30 - 64;
const WORD = 2 ** 32;
/** Tables are much quicker than `**` and `BigInt`. */
const POWERS_OF_TWO = Array.from({ length: 65 }, (_, i) => 2 ** i);
const COUNTS = Array.from({ length: 256 }, (_, i) => BigInt(i));

function toBig(value: Integer): bigint {
  if (typeof value === "bigint") return value;
  return value >= 0 && value < COUNTS.length ? COUNTS[value]! : BigInt(value);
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
  chargeBits(64 * numbers.words(a));
  return numbers.integer(a >> toBig(count));
}

/** Safe integers are taken in two halves, which is much quicker than going through bigints. */
function bitwise(
  small: (a: number, b: number) => number,
  large: (a: bigint, b: bigint) => bigint,
): (a: Integer, b: Integer) => Integer {
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      const result = small(Math.floor(a / WORD), Math.floor(b / WORD)) * WORD + (small(a, b) >>> 0);
      return result === -(2 ** 53) ? BigInt(result) : result;
    }
    chargeBits(64 * Math.max(numbers.words(a), numbers.words(b)));
    return numbers.integer(large(toBig(a), toBig(b)));
  };
}

export const bitAnd = bitwise(
  (a, b) => a & b,
  (a, b) => a & b,
);
export const bitOr = bitwise(
  (a, b) => a | b,
  (a, b) => a | b,
);
export const bitXor = bitwise(
  (a, b) => a ^ b,
  (a, b) => a ^ b,
);
