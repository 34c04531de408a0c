// Python's operations on integers, where they differ from the core's.

import { allocate, type Integer, numbers, spend } from "../../../../index.js";
import { absolute, bitLength, nearestDouble } from "../../kernel/doubles/binary.js";
import { chargeBits, floorDivide, OverflowError, raise, valueError, ZeroDivisionError } from "../../kernel/index.js";

const WORD = 2 ** 32;

export const add = numbers.add as (a: Integer, b: Integer) => Integer;
export const subtract = numbers.subtract as (a: Integer, b: Integer) => Integer;
export const multiply = numbers.multiply as (a: Integer, b: Integer) => Integer;

export function trueDivide(a: Integer, b: Integer): number {
  if (b === 0) raise(ZeroDivisionError, "division by zero");
  if (typeof a === "number" && typeof b === "number") return a / b;
  const size = nearestDouble(BigInt(absolute(a)), BigInt(absolute(b)));
  if (size === Infinity) raise(OverflowError, "integer division result too large for a float");
  return a < 0 !== b < 0 ? -size : size;
}

/** `exponent` is not negative. */
export function power(base: Integer, exponent: Integer): Integer {
  if (typeof base === "number" && exponent < 64) {
    let result = 1;
    for (let i = 0; i < exponent; i++) result *= base;
    if (Number.isSafeInteger(result)) return result + 0;
  }
  if (base > 1 || base < -1)
    chargeBits((typeof base === "number" ? Math.log2(Math.abs(base)) : bitLength(base)) * Number(exponent));
  return numbers.power(base, exponent);
}

/** By the extended Euclidean algorithm. */
function inverse(value: Integer, modulus: Integer): Integer {
  let [a, b, x, y]: [Integer, Integer, Integer, Integer] = [value, modulus, 1, 0];
  while (b !== 0) {
    spend(1);
    const quotient = numbers.quotient(a, b);
    [a, b, x, y] = [b, subtract(a, multiply(quotient, b)), y, subtract(x, multiply(quotient, y))];
  }
  return a === 1 ? x : valueError("base is not invertible for the given modulus");
}

/** For factors below a modulus of at most 2^32. One is split in two, so that every product is exact. */
function smallProduct(a: number, b: number, modulus: number): number {
  return reduce(reduce(a * (b >>> 16), modulus) * 65536 + a * (b & 0xffff), modulus);
}

/** `%` for integers below 2^50. On doubles, the engine's own is a slow call. */
function reduce(value: number, modulus: number): number {
  return value - Math.floor(value / modulus) * modulus;
}

export function modularPower(base: Integer, exponent: Integer, modulus: Integer): Integer {
  if (modulus === 0) valueError("pow() 3rd argument cannot be 0");
  const size = absolute(modulus);
  const reduced = numbers.modulo(exponent < 0 ? inverse(numbers.modulo(base, size), size) : base, size);
  const bits = binaryDigits(absolute(exponent));
  if (typeof size === "number" && size <= WORD) {
    spend(bits.length / 4);
    let result = 1;
    for (let i = 0; i < bits.length; i++) {
      result = smallProduct(result, result, size);
      if (bits[i] === "1") result = smallProduct(result, reduced as number, size);
    }
    return numbers.modulo(result, modulus);
  }
  const [factor, divisor] = [BigInt(reduced), BigInt(size)];
  const work = 1 + numbers.words(size) ** 1.585 / 4;
  let result = 1n;
  for (const bit of bits) {
    spend(work);
    result = (result * result) % divisor;
    if (bit === "1") result = (result * factor) % divisor;
  }
  return numbers.modulo(numbers.integer(result), modulus);
}

function binaryDigits(value: Integer): string {
  allocate(64 * numbers.words(value));
  spend(4 * numbers.words(value));
  return value.toString(2);
}

/** `value` is not negative. */
export function bitCount(value: Integer): number {
  if (typeof value === "bigint") return binaryDigits(value).replaceAll("0", "").length;
  let count = value < WORD ? 0 : bitCount(Math.floor(value / WORD));
  for (let rest = value | 0; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** To the nearest multiple of `10^zeros`, with a tie going to the even one. */
export function roundInteger(value: Integer, zeros: Integer): Integer {
  if (zeros > bitLength(value)) return 0;
  const unit = power(10, zeros);
  const quotient = floorDivide(value, unit);
  const excess = subtract(multiply(numbers.modulo(value, unit), 2), unit);
  const goesUp = excess > 0 || (excess === 0 && numbers.modulo(quotient, 2) === 1);
  return multiply(goesUp ? add(quotient, 1) : quotient, unit);
}

/** Drops a double's fraction. */
export function truncate(x: number): Integer {
  if (Math.abs(x) <= Number.MAX_SAFE_INTEGER) return Math.trunc(x) + 0;
  if (Number.isNaN(x)) valueError("cannot convert float NaN to integer");
  return Number.isFinite(x) ? BigInt(x) : raise(OverflowError, "cannot convert float infinity to integer");
}
