// Powers and logarithms, correctly rounded.
//
// Exact results are found first. Any other is irrational or has too many digits to
// lie on a rounding boundary, so it is approximated ever more closely until both ends
// of the error's interval round alike. This is known as Ziv's strategy.

import { add, divide, integerRoot, multiply } from "./arithmetic.js";
import {
  abs,
  adjusted,
  charge,
  coefficientAt,
  countDigits,
  type Decimal,
  decimal,
  MAX_EXPONENT,
  of,
  powerOfTen,
  reduce,
  signed,
} from "./decimal.js";
import { fixedExp, fixedLog, logarithms, times } from "./fixed-point.js";
import { type DecimalContext, context as newContext, rescale, round } from "./rounding.js";

const ONE: Decimal = { negative: false, coefficient: 1n, exponent: 0 };
/** These cover the error of the fixed-point functions, which grows with exponents of up to 50 bits. */
const GUARD_BITS = 90;
/** e to a power of this many whole digits is out of any range. */
const VAST_DIGITS = 17;

/** A number in fixed point with this many bits, and a power of ten to multiply it by. */
type Approximation = (bits: bigint) => [mantissa: bigint, tens: number];

function roundApproximation(approximate: Approximation, context: DecimalContext): Decimal {
  context.rounded = context.inexact = true;
  for (let places = context.precision + 8; ; places *= 2) {
    charge(places);
    const bits = BigInt(Math.ceil(places * Math.log2(10)) + GUARD_BITS);
    const [mantissa, tens] = approximate(bits);
    const units = (mantissa * powerOfTen(places)) >> bits;
    const low = round(of(units - 2n, tens - places), context);
    const high = round(of(units + 2n, tens - places), context);
    // A result that is out of every range may be exact, so that the two ends would never agree.
    if (Math.abs(tens) >= MAX_EXPONENT - 8 * places) return low;
    if (signed(low) === signed(high) && low.exponent === high.exponent) return low;
  }
}

/** Stands for e to a vast power: a number that overflows or underflows in every language. */
function outOfRange(negative: boolean, isTiny: boolean, context: DecimalContext): Decimal {
  context.rounded = context.inexact = true;
  return round(decimal(negative, 1n, isTiny ? -MAX_EXPONENT : MAX_EXPONENT), context);
}

export function exp(value: Decimal, context: DecimalContext): Decimal {
  if (value.coefficient === 0n) return ONE;
  const top = adjusted(value);
  if (top >= VAST_DIGITS) return outOfRange(false, value.negative, context);
  if (top < -context.precision - 2) return add(ONE, value, context);
  return roundApproximation((bits) => fixedExp(times(value, 1n << bits, bits), bits), context);
}

/** `value` must be above zero. */
export function ln(value: Decimal, context: DecimalContext): Decimal {
  const { coefficient, exponent } = reduce(value);
  if (coefficient === 1n && exponent === 0) return of(0n);
  return roundApproximation((bits) => [fixedLog(value, bits), 0], context);
}

/** `value` must be above zero. */
export function log10(value: Decimal, context: DecimalContext): Decimal {
  const { coefficient, exponent } = reduce(value);
  if (coefficient === 1n) return round(of(BigInt(exponent)), context);
  return roundApproximation((bits) => [(fixedLog(value, bits) << bits) / logarithms(bits)[1], 0], context);
}

/** `base^n` for a reduced base, if it is short enough that it could be exact or a tie. */
function shortPower(base: Decimal, n: bigint, ideal: number, context: DecimalContext): Decimal | undefined {
  const count = n < 0n ? -n : n;
  const digits = base.coefficient === 1n ? 0 : countDigits(base.coefficient) * Number(count);
  const exponent = base.exponent * Number(count);
  if (digits > 8 * (context.precision + 2) || !(Math.abs(exponent) < MAX_EXPONENT)) return undefined;
  charge(2 * digits);
  const whole = decimal(base.negative, digits === 0 ? 1n : base.coefficient ** count, exponent);
  if (n < 0n) return divide(ONE, whole, context);
  return round(rescale(whole, Math.min(Math.max(ideal, exponent - context.precision), exponent), context), context);
}

/** `base^(p/q)` for reduced operands, if the base has an exact `q`th root and the result is short. */
function rationalPower(base: Decimal, power: Decimal, context: DecimalContext): Decimal | undefined {
  // In lowest terms q is at least 2^places, and no base has a root of so high a degree.
  if (-power.exponent > 52) return undefined;
  let [p, q] = [signed(power), powerOfTen(-power.exponent)];
  for (const prime of [2n, 5n]) while (p % prime === 0n && q % prime === 0n) [p, q] = [p / prime, q / prime];
  const degree = Number(q);
  const isTen = base.coefficient === 1n;
  if (base.exponent % degree !== 0 || (!isTen && degree > 4 * countDigits(base.coefficient))) return undefined;
  const root = isTen ? 1n : integerRoot(base.coefficient, degree);
  if (!isTen && root ** q !== base.coefficient) return undefined;
  const result = shortPower(of(root, base.exponent / degree), p, Number.POSITIVE_INFINITY, context);
  if (result === undefined) return undefined;
  // The specification counts a fractional power as inexact, and gives it every digit, even when it is exact.
  context.rounded = context.inexact = true;
  return round(rescale(result, adjusted(result) - context.precision, context), context);
}

/** A base below zero needs a whole exponent, and a base of zero an exponent above zero. */
export function power(base: Decimal, exponent: Decimal, context: DecimalContext): Decimal {
  if (exponent.coefficient === 0n) return ONE;
  const y = reduce(exponent);
  const negative = base.negative && y.exponent === 0 && (y.coefficient & 1n) === 1n;
  if (base.coefficient === 0n) return decimal(negative, 0n, 0);
  const x = reduce(decimal(negative, base.coefficient, base.exponent));
  const top = adjusted(y);
  const isUnit = x.coefficient === 1n && x.exponent === 0;
  if (isUnit && (y.exponent < 0 || top >= VAST_DIGITS)) {
    if (y.exponent >= 0) return x;
    context.rounded = context.inexact = true;
    return rescale(x, 1 - context.precision, context);
  }
  if (top < VAST_DIGITS) {
    const n = y.exponent < 0 ? undefined : coefficientAt(y, 0) * (y.negative ? -1n : 1n);
    const exact = n === undefined ? rationalPower(x, y, context) : shortPower(x, n, base.exponent * Number(n), context);
    if (exact !== undefined) return exact;
  } else {
    const rough = multiply(ln(abs(x), newContext(3)), y, newContext(3));
    if (adjusted(rough) >= VAST_DIGITS) return outOfRange(negative, rough.negative, context);
  }
  // The exponent magnifies the logarithm's error, so the logarithm needs as many more digits as it has.
  const extra = BigInt(4 * Math.max(top + 1, 0));
  return roundApproximation((bits) => {
    const [mantissa, tens] = fixedExp(times(y, fixedLog(x, bits + extra), bits + extra) >> extra, bits);
    return [negative ? -mantissa : mantissa, tens];
  }, context);
}
