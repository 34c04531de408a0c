// Python's operations on doubles, where they differ from JavaScript's.

import { numbers, spend, type Value } from "../../../../index.js";
import { copySign, isInfinite } from "../../kernel/doubles/binary.js";
import { pow } from "../../kernel/doubles/elementary.js";
import { Complex, OverflowError, raise, ZeroDivisionError } from "../../kernel/index.js";
import { complexPower } from "./complex-arithmetic.js";
import { fixed, fromUnits, MAX_PLACES, scaledDigits, unitsOf } from "./float-text.js";

/** C's `fmod`, whose time grows with the number of bits in the quotient. */
export function fmod(a: number, b: number): number {
  if (Math.abs(a) > 1e38 * Math.abs(b)) spend(4);
  return a % b;
}

export function floatModulo(a: number, b: number): number {
  const rest = fmod(a, b);
  return rest === 0 ? copySign(0, b) : numbers.modulo(rest, b);
}

export function floatFloorDivide(a: number, b: number): number {
  const rest = fmod(a, b);
  const quotient = (a - rest) / b - Number(numbers.modulo(rest, b) !== rest);
  if (quotient === 0) return copySign(0, a / b);
  // It is a whole number but for rounding.
  const floor = Math.floor(quotient);
  return quotient - floor > 0.5 ? floor + 1 : floor;
}

export function floatPower(base: number, exponent: number): Value {
  const result = pow(base, exponent);
  if (Number.isFinite(result) || !Number.isFinite(base) || !Number.isFinite(exponent)) return numbers.float(result);
  if (base === 0) raise(ZeroDivisionError, "0.0 cannot be raised to a negative power");
  if (isInfinite(result)) raise(OverflowError, 34, "Numerical result out of range");
  return complexPower(new Complex(base, 0), new Complex(exponent, 0));
}

export function roundToEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function roundToPlaces(x: number, places: number): number {
  if (!Number.isFinite(x) || places > MAX_PLACES) return x;
  if (places < -308) return 0 * x;
  const units = unitsOf(Math.abs(x), places);
  if (units >= 0) return copySign(fromUnits(units, places), x);
  const size = Number(places >= 0 ? fixed(Math.abs(x), places) : `${scaledDigits(Math.abs(x), places)}e${-places}`);
  return size === Infinity ? raise(OverflowError, "rounded value too large to represent") : copySign(size, x);
}
