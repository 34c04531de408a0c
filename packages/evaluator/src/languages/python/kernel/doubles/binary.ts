// Exact passage between integers and doubles.

import { type Integer, numbers, spend } from "../../../../index.js";
import { isBelowZero } from "../integers.js";

const scratch = new DataView(new ArrayBuffer(8));

export function isNegative(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

export function copySign(magnitude: number, sign: number): number {
  return isNegative(sign) ? -Math.abs(magnitude) : Math.abs(magnitude);
}

export function isInfinite(x: number): boolean {
  return Math.abs(x) === Infinity;
}

export function absolute(value: Integer): Integer {
  return isBelowZero(value) ? (numbers.negate(value) as Integer) : value;
}

export function bitLength(value: Integer): number {
  if (typeof value === "number") {
    const size = Math.abs(value);
    return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
  }
  if (value === 0n) return 0;
  spend(numbers.words(value) / 8);
  // Shifts cut it down until a double can hold it.
  let rest = value < 0n ? -value : value;
  let dropped = 0;
  for (let shift = 32 * numbers.words(value); shift >= 512; shift /= 2) {
    const upper = rest >> BigInt(shift);
    if (upper === 0n) continue;
    rest = upper;
    dropped += shift;
  }
  // Rounding may have carried into one more bit.
  const bits = exponentOf(Number(rest));
  return dropped + (rest >> BigInt(bits - 1) === 0n ? bits - 1 : bits);
}

/** `exponent` is from -1022 to 1023. */
function powerOfTwo(exponent: number): number {
  scratch.setUint32(0, (exponent + 1023) << 20);
  scratch.setUint32(4, 0);
  return scratch.getFloat64(0);
}

/** The `e` for which `x / 2^e` is at least a half and below one. `x` is finite and not zero. */
export function exponentOf(x: number): number {
  scratch.setFloat64(0, x);
  const biased = (scratch.getUint16(0) >> 4) & 0x7ff;
  return biased === 0 ? exponentOf(x * 2 ** 64) - 64 : biased - 1022;
}

/** `x * 2^exponent`, rounded once. */
export function scale(x: number, exponent: number): number {
  if (exponent >= -1022 && exponent <= 1023) return x * powerOfTwo(exponent);
  if (x === 0 || !Number.isFinite(x)) return x;
  const own = exponentOf(x);
  const total = Math.max(Math.min(own + exponent, 1100), -1100);
  const [half, ownHalf] = [total >> 1, own >> 1];
  return x * powerOfTwo(-ownHalf) * powerOfTwo(ownHalf - own) * powerOfTwo(half) * powerOfTwo(total - half);
}

/** A finite double as `mantissa * 2^exponent`, with the exponent of its last place. */
export function decompose(x: number): { mantissa: bigint; exponent: number } {
  const exponent = x === 0 ? 0 : Math.max(exponentOf(x) - 53, -1074);
  return { mantissa: BigInt(scale(x, -exponent)), exponent };
}

/** The neighbour of a finite double, away from zero or towards it. */
export function adjacent(x: number, step: 1n | -1n): number {
  scratch.setFloat64(0, x);
  scratch.setBigUint64(0, scratch.getBigUint64(0) + step);
  return scratch.getFloat64(0);
}

/** The nearest quotient of two numbers that are not negative; a tie goes to the even one. */
export function divideToEven(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  const excess = 2n * (a - quotient * b) - b;
  return excess > 0n || (excess === 0n && (quotient & 1n) === 1n) ? quotient + 1n : quotient;
}

/** The double nearest to `a / b * 2^exponent`, for positive `b` and `a` not negative. */
export function nearestDouble(a: bigint, b: bigint, exponent: number = 0): number {
  const gap = bitLength(a) - bitLength(b);
  if (a === 0n || gap + exponent < -1080) return 0;
  if (gap + exponent > 1030) return Infinity;
  const reachesGap = gap < 0 ? a << BigInt(-gap) >= b : a >= b << BigInt(gap);
  const lastPlace = Math.max(gap + exponent + Number(reachesGap) - 53, -1074);
  const shift = BigInt(exponent - lastPlace);
  return scale(Number(shift < 0n ? divideToEven(a, b << -shift) : divideToEven(a << shift, b)), lastPlace);
}
