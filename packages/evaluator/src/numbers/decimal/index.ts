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
  context,
  of,
  parse,
  digitsOf,
  toNumber,
  sign,
  adjusted,
  compare,
  negate,
  abs,
  reduce,
  round,
  rescale,
  add,
  subtract,
  multiply,
  divide,
  divideWhole,
  root,
  power,
  exp,
  ln,
  log10,
};
