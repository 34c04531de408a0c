// The `_decimal_arithmetic` module, which lends the core's finite decimals to the standard library's `decimal`.
//
// A number is passed as a sign, a coefficient and an exponent. Operations round with "05up", which leaves a last digit
// of 0 or 5 only in an exact result. The caller asks for one digit too many and can then round in any mode.

import { type Decimal, type DecimalContext, decimals, type Integer, numbers, type Value } from "../../../index.js";
import {
  namespace,
  OverflowError,
  raise,
  Tuple,
  toIndex,
  toInteger,
  toText,
  truthy,
  valueError,
} from "../kernel/index.js";
import { countDigits, dropDigits, dropped, isCoefficient, ROUNDINGS, resultMakers } from "./decimal-results.js";

const MAX_EXPONENT = 1e15;

function coefficientOf(digits: Value): Integer {
  const coefficient = toInteger(digits);
  return isCoefficient(coefficient) ? coefficient : valueError("a coefficient cannot be negative");
}

function decimalOf(sign: Value, digits: Value, power: Value): Decimal {
  const coefficient = BigInt(coefficientOf(digits));
  const exponent = toIndex(power);
  if (Math.abs(exponent) > MAX_EXPONENT) raise(OverflowError, "the exponent is too large for this operation");
  return { negative: truthy(sign), coefficient, exponent };
}

/** The result of an operation, or `undefined` for operands outside its domain. */
type Operation = (context: DecimalContext, a: Decimal, b: Decimal) => Decimal | undefined;

const OPERATIONS = new Map<Value, Operation>([
  ["add", (context, a, b) => decimals.add(a, b, context)],
  ["divide", (context, a, b) => (decimals.sign(b) === 0 ? undefined : decimals.divide(a, b, context))],
  ["power", (context, a, b) => (decimals.sign(a) === 0 ? undefined : decimals.power(a, b, context))],
  ["sqrt", (context, a) => (decimals.sign(a) < 0 ? undefined : decimals.root(a, 2, context))],
  ["exp", (context, a) => decimals.exp(a, context)],
  ["ln", (context, a) => (decimals.sign(a) > 0 ? decimals.ln(a, context) : undefined)],
  ["log10", (context, a) => (decimals.sign(a) > 0 ? decimals.log10(a, context) : undefined)],
]);

type Parts = [sign: Value, coefficient: Value, exponent: Value];

function operate(name: Value, precision: Value, a: Decimal, b: Decimal): Value {
  const context = decimals.context(Math.min(Math.max(toIndex(precision), 1), MAX_EXPONENT), "05up");
  const result = OPERATIONS.get(name)?.(context, a, b) ?? valueError("the operation is undefined");
  const { negative, coefficient, exponent } = result;
  return new Tuple([Number(negative), numbers.integer(coefficient), exponent + 0, context.inexact]);
}

/** The members of `_decimal_arithmetic`. */
export function decimalArithmeticModule(): Map<string, Value> {
  return namespace({
    "operate(name, precision, a, b, c, d=, e=, f=, /)": (name: Value, precision: Value, ...parts: Value[]) => {
      const [a, b, c, d = 0, e = 0, f = 0] = parts as [...Parts, ...Partial<Parts>];
      return operate(name, precision, decimalOf(a, b, c), decimalOf(d, e, f));
    },
    "drop_digits(sign, coefficient, count, rounding, /)": (sign: Value, digits: Value, count: Value, mode: Value) => {
      const rounding = ROUNDINGS.get(mode) ?? valueError("unknown rounding mode");
      const places = Math.min(Math.max(toIndex(count), 0), MAX_EXPONENT);
      return new Tuple([dropDigits(truthy(sign), coefficientOf(digits), places, rounding), dropped.wasInexact]);
    },
    "strip_zeros(coefficient, /)": (digits: Value) => {
      const { coefficient, exponent } = decimals.reduce(decimalOf(0, digits, 0));
      return new Tuple([numbers.integer(coefficient), exponent]);
    },
    "count_digits(coefficient, /)": (digits: Value) => countDigits(coefficientOf(digits)),
    // Unlike `str` and `int`, these two have no limit on the number of digits.
    "to_digits(coefficient, /)": (digits: Value) =>
      typeof digits === "number" ? `${coefficientOf(digits)}` : decimals.digitsOf(decimalOf(0, digits, 0)),
    "from_digits(text, /)": (text: Value) =>
      typeof text === "string" && /^\d{1,15}$/.test(text)
        ? Number(text)
        : numbers.integer((decimals.parse(toText(text, "text")) ?? valueError("not a numeral")).coefficient),
    "result_makers(cls, inexact, rounded, /)": resultMakers,
  });
}
