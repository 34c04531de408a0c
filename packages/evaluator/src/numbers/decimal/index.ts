import { add, divide, divideWhole, multiply, root, subtract } from "./arithmetic.js";
import { abs, adjusted, compare, negate, of, reduce, sign } from "./decimal.js";
import { exp, ln, log10, power } from "./powers.js";
import { context, rescale, round } from "./rounding.js";
import { digitsOf, parse, toNumber } from "./text.js";

export type { Decimal } from "./decimal.js";
export type { DecimalContext } from "./rounding.js";

/**
 * Decimal arithmetic of any precision, correctly rounded, on finite numbers. Each function charges for its own work.
 * The caller rules out operands for which there is no result, such as a zero divisor.
 */
export const decimals = {
  /** Makes a context whose flags are clear. */
  context,
  /** `integer × 10^exponent`. */
  of,
  /** Reads a numeral exactly, or gives `undefined` for any other text. */
  parse,
  /** The coefficient's digits. */
  digitsOf,
  /** The nearest double, which may be infinite. */
  toNumber,
  /** -1, 0 or 1. */
  sign,
  /** The power of ten of the first digit. */
  adjusted,
  /** -1, 0 or 1, by value. */
  compare,
  /** The same digits with the other sign. */
  negate,
  /** The same digits without a sign. */
  abs,
  /** The same number without trailing zeros. */
  reduce,
  /** The number within the context's precision. */
  round,
  /** The number with a given exponent, however many digits that takes. */
  rescale,
  /** The sum. */
  add,
  /** The difference. */
  subtract,
  /** The product. */
  multiply,
  /** The quotient. */
  divide,
  /** The exact whole quotient, towards zero, and the exact remainder. */
  divideWhole,
  /** The square root, or that of another small degree. */
  root,
  /** A power. A negative base needs a whole exponent, and a base of zero one that is not negative. */
  power,
  /** e to a power. */
  exp,
  /** The natural logarithm of a positive number. */
  ln,
  /** The common logarithm of a positive number. */
  log10,
};
