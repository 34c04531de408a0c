// Complex arithmetic, rounding in the same order as CPython.

import { isInfinite } from "../../kernel/doubles/binary.js";
import { atan2, cos, exp, log, planeLength, pow, sin } from "../../kernel/doubles/elementary.js";
import { Complex, divideParts, OverflowError, raise, ZeroDivisionError } from "../../kernel/index.js";

/** Whole exponents up to this are done by multiplying, which keeps small results exact. */
const MAX_MULTIPLIED = 100;

export function complexProduct(a: Complex, b: Complex): Complex {
  return new Complex(a.real * b.real - a.imag * b.imag, a.real * b.imag + a.imag * b.real);
}

export function complexQuotient(a: Complex, b: Complex, ifZero: string = "complex division by zero"): Complex {
  if (b.real === 0 && b.imag === 0) raise(ZeroDivisionError, ifZero);
  return divideParts(a.real, a.imag, b.real, b.imag);
}

const ZERO_POWER = "0.0 to a negative or complex power";

function wholePower(base: Complex, exponent: number): Complex {
  let result = new Complex(1, 0);
  if (exponent < 0) return complexQuotient(result, wholePower(base, -exponent), ZERO_POWER);
  for (let bits = exponent, square = base; bits > 0; bits >>= 1, square = complexProduct(square, square)) {
    if (bits & 1) result = complexProduct(result, square);
  }
  return result;
}

function polarPower(base: Complex, { real, imag }: Complex): Complex {
  if (base.real === 0 && base.imag === 0)
    return imag !== 0 || real < 0 ? raise(ZeroDivisionError, ZERO_POWER) : new Complex(0, 0);
  const radius = planeLength(base.real, base.imag);
  const angle = atan2(base.imag, base.real);
  const length = imag === 0 ? pow(radius, real) : pow(radius, real) / exp(angle * imag);
  const phase = imag === 0 ? angle * real : angle * real + imag * log(radius);
  return new Complex(length * cos(phase), length * sin(phase));
}

export function complexPower(base: Complex, exponent: Complex): Complex {
  const isWhole = exponent.imag === 0 && Number.isInteger(exponent.real) && Math.abs(exponent.real) <= MAX_MULTIPLIED;
  const result = isWhole ? wholePower(base, exponent.real) : polarPower(base, exponent);
  return isInfinite(result.real) || isInfinite(result.imag) ? raise(OverflowError, "complex exponentiation") : result;
}
