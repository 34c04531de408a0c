// Finite decimal numbers, their digits and their order.
//
// The model and the operations in this folder are those of Cowlishaw's General
// Decimal Arithmetic, which IEEE 754 and Python's `decimal` follow. Infinities,
// NaNs, overflow and traps are left to each language.

import { spend } from "../../runtime/meter/steps.js";

/** The number `coefficient × 10^exponent`, with a sign. Trailing zeros are kept, so 1.50 is 150 × 10^-2. */
export interface Decimal {
  /** The sign, which a zero has too. */
  readonly negative: boolean;
  /** The digits. It is never negative. */
  readonly coefficient: bigint;
  /** The power of ten of the last digit. */
  readonly exponent: number;
}

/** Exponents stop here, far beyond any language's range, so that sums of them stay exact. */
export const MAX_EXPONENT = 1e15;
const CACHED_POWERS = 320;
const powers: bigint[] = [1n];

export function decimal(negative: boolean, coefficient: bigint, exponent: number): Decimal {
  return { negative, coefficient, exponent };
}

/** `integer × 10^exponent`. */
export function of(integer: bigint, exponent: number = 0): Decimal {
  return integer < 0n ? decimal(true, -integer, exponent) : decimal(false, integer, exponent);
}

export function signed({ negative, coefficient }: Decimal): bigint {
  return negative ? -coefficient : coefficient;
}

export function negate({ negative, coefficient, exponent }: Decimal): Decimal {
  return decimal(!negative, coefficient, exponent);
}

export function abs({ coefficient, exponent }: Decimal): Decimal {
  return decimal(false, coefficient, exponent);
}

/** The steps that it takes to multiply or divide integers of this many digits. */
export function stepsFor(digits: number): number {
  return 1 + digits / 64 + digits ** 1.6 / 2048;
}

export function charge(digits: number): void {
  spend(digits < 64 ? 1 : stepsFor(digits));
}

export function powerOfTen(n: number): bigint {
  if (n >= CACHED_POWERS) {
    charge(n);
    return 10n ** BigInt(n);
  }
  while (powers.length <= n) powers.push(powers.at(-1)! * 10n);
  return powers[n]!;
}

/** How many digits a coefficient has. Zero has one. */
export function countDigits(coefficient: bigint): number {
  const rough = Number(coefficient);
  if (rough < 10) return 1;
  let log = Math.log10(rough);
  if (rough === Number.POSITIVE_INFINITY) {
    const hex = coefficient.toString(16);
    spend(hex.length / 32);
    log = Math.log10(Number.parseInt(hex.slice(0, 13), 16)) + (hex.length - 13) * Math.log10(16);
  }
  // The logarithm settles it, unless the coefficient is very near to a power of ten.
  const near = Math.round(log);
  if (Math.abs(log - near) > 1e-6) return Math.floor(log) + 1;
  return coefficient < powerOfTen(near) ? near : near + 1;
}

/** The power of ten of the first digit. */
export function adjusted({ coefficient, exponent }: Decimal): number {
  return exponent + countDigits(coefficient) - 1;
}

/** The coefficient that `value` has at an exponent no greater than its own. */
export function coefficientAt(value: Decimal, exponent: number): bigint {
  const { coefficient } = value;
  if (exponent === value.exponent || coefficient === 0n) return coefficient;
  return coefficient * powerOfTen(value.exponent - exponent);
}

/** The same number without trailing zeros, or with as few as leave its exponent at most `limit`. */
export function reduce(value: Decimal, limit: number = Number.POSITIVE_INFINITY): Decimal {
  let { coefficient, exponent } = value;
  if (coefficient === 0n) return decimal(value.negative, 0n, Number.isFinite(limit) ? limit : 0);
  const digits = countDigits(coefficient);
  if (coefficient % 10n !== 0n) return value;
  // A binary search for the number of zeros.
  for (let zeros = 2 ** (31 - Math.clz32(digits)); zeros >= 1; zeros /= 2) {
    if (exponent + zeros > limit) continue;
    charge(digits);
    const unit = powerOfTen(zeros);
    if (coefficient % unit !== 0n) continue;
    coefficient /= unit;
    exponent += zeros;
  }
  return decimal(value.negative, coefficient, exponent);
}

export function sign({ negative, coefficient }: Decimal): number {
  return coefficient === 0n ? 0 : negative ? -1 : 1;
}

/** -1, 0 or 1, by value. */
export function compare(a: Decimal, b: Decimal): number {
  const direction = sign(a);
  if (direction !== sign(b) || direction === 0) return Math.sign(direction - sign(b));
  const [first, second] = [adjusted(a), adjusted(b)];
  if (first !== second) return first < second ? -direction : direction;
  const exponent = Math.min(a.exponent, b.exponent);
  charge(first - exponent);
  const [left, right] = [coefficientAt(a, exponent), coefficientAt(b, exponent)];
  return left === right ? 0 : left < right ? -direction : direction;
}
