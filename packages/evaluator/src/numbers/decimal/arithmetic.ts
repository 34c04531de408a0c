// The operations whose exact result can be found, and is then rounded once.

import {
  abs,
  adjusted,
  charge,
  coefficientAt,
  compare,
  countDigits,
  type Decimal,
  decimal,
  negate,
  powerOfTen,
  reduce,
} from "./decimal.js";
import { type DecimalContext, round, roundTruncated } from "./rounding.js";

export function add(a: Decimal, b: Decimal, context: DecimalContext): Decimal {
  const [first, second] = [adjusted(a), adjusted(b)];
  const aLeads = b.coefficient === 0n || (a.coefficient !== 0n && first >= second);
  const large = aLeads ? a : b;
  const top = aLeads ? first : second;
  let small = aLeads ? b : a;
  // An operand far below the last digit only tips the rounding, so it can be moved up instead of aligned.
  const floor = Math.min(large.exponent, top - context.precision - 1) - 1;
  if (large.coefficient !== 0n && (aLeads ? second : first) < floor) {
    small = decimal(small.negative, small.coefficient === 0n ? 0n : 1n, floor);
  }
  const exponent = Math.min(large.exponent, small.exponent);
  charge(large.coefficient === 0n ? 1 : top - exponent);
  const [left, right] = [coefficientAt(large, exponent), coefficientAt(small, exponent)];
  if (a.negative === b.negative) return round(decimal(a.negative, left + right, exponent), context);
  const negative = left === right ? context.rounding === "floor" : left > right ? large.negative : small.negative;
  return round(decimal(negative, left > right ? left - right : right - left, exponent), context);
}

export function subtract(a: Decimal, b: Decimal, context: DecimalContext): Decimal {
  return add(a, negate(b), context);
}

export function multiply(a: Decimal, b: Decimal, context: DecimalContext): Decimal {
  charge(countDigits(a.coefficient) + countDigits(b.coefficient));
  return round(decimal(a.negative !== b.negative, a.coefficient * b.coefficient, a.exponent + b.exponent), context);
}

/** `b` must not be zero. */
export function divide(a: Decimal, b: Decimal, context: DecimalContext): Decimal {
  const digits = countDigits(a.coefficient);
  const shift = Math.max(countDigits(b.coefficient) - digits + context.precision + 1, 0);
  charge(2 * (digits + shift));
  const dividend = a.coefficient * powerOfTen(shift);
  const ideal = a.exponent - b.exponent;
  const quotient = decimal(a.negative !== b.negative, dividend / b.coefficient, ideal - shift);
  const isExact = quotient.coefficient * b.coefficient === dividend;
  return isExact ? round(reduce(quotient, ideal), context) : roundTruncated(quotient, context);
}

/** The exact whole quotient, towards zero, and the exact remainder, with the sign of `a`. `b` must not be zero. */
export function divideWhole(a: Decimal, b: Decimal): [quotient: Decimal, remainder: Decimal] {
  const exponent = Math.min(a.exponent, b.exponent);
  const negative = a.negative !== b.negative;
  charge(2 * (a.coefficient === 0n ? 1 : adjusted(a) - exponent));
  const dividend = coefficientAt(a, exponent);
  if (compare(abs(a), abs(b)) < 0) return [decimal(negative, 0n, 0), decimal(a.negative, dividend, exponent)];
  const divisor = coefficientAt(b, exponent);
  const quotient = dividend / divisor;
  return [decimal(negative, quotient, 0), decimal(a.negative, dividend - quotient * divisor, exponent)];
}

/** The `degree`th root of a positive integer, rounded down, by Newton's method from above. */
export function integerRoot(n: bigint, degree: number): bigint {
  const digits = countDigits(n);
  const k = BigInt(degree);
  // A start that is right to several digits, since the method is slow from far away when the degree is high.
  const dropped = Math.max(digits - 15, 0);
  const log = (Math.log10(Number(n / powerOfTen(dropped)) + 1) + dropped) / degree;
  const zeros = Math.max(Math.floor(log) - 12, 0);
  let guess = BigInt(Math.ceil(10 ** (log - zeros) * (1 + 1e-8))) * powerOfTen(zeros);
  for (;;) {
    charge(2 * digits + 64);
    const next = ((k - 1n) * guess + n / guess ** (k - 1n)) / k;
    if (next >= guess) return guess;
    guess = next;
  }
}

/** The square root, or that of another small `degree`. `value` must not be below zero if the degree is even. */
export function root(value: Decimal, degree: number, context: DecimalContext): Decimal {
  const ideal = Math.floor(value.exponent / degree);
  if (value.coefficient === 0n) return round(decimal(value.negative, 0n, ideal), context);
  const exponent = Math.min(ideal, Math.floor(adjusted(value) / degree) - context.precision);
  const radicand = coefficientAt(value, exponent * degree);
  const result = decimal(value.negative, integerRoot(radicand, degree), exponent);
  const isExact = result.coefficient ** BigInt(degree) === radicand;
  return isExact ? round(reduce(result, ideal), context) : roundTruncated(result, context);
}
