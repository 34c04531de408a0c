// `float`.

import { type Float, numbers, type Value } from "../../../index.js";
import { decompose } from "../kernel/doubles/binary.js";
import {
  asFloat,
  call1,
  floatType,
  getter,
  hash,
  implement,
  type Members,
  OverflowError,
  type PyType,
  raise,
  repr,
  Tuple,
  toFloat,
  toIndex,
  toText,
  typeError,
  typeName,
  valueError,
  ZeroDivisionError,
} from "../kernel/index.js";
import { formatFloat, formatMethod } from "./number-format.js";
import { floatFloorDivide, floatModulo, floatPower, roundToEven, roundToPlaces } from "./numbers/float-arithmetic.js";
import { fromHex, parseDouble, reprFloat, toHex } from "./numbers/float-text.js";
import { truncate } from "./numbers/int-arithmetic.js";
import { numeralOf } from "./numbers/int-text.js";
import { comparisonMethods, operatorMethods, realOf } from "./numbers/methods.js";

type Self = number | Float;

const { float, toNumber } = numbers;

function newFloat(source: Value = 0): Value {
  const converted = asFloat(source);
  if (converted !== undefined) return float(converted);
  const numeral =
    numeralOf(source) ?? typeError(`float() argument must be a string or a real number, not '${typeName(source)}'`);
  return float(parseDouble(numeral) ?? valueError(notAFloat(source)));
}

/** The message for text that `float` cannot read. */
export function notAFloat(source: Value): string {
  return `could not convert string to float: ${repr(source)}`;
}

function operandOf(value: Value): number | undefined {
  const real = realOf(value);
  return real === undefined ? undefined : toFloat(real);
}

function nonZero(divisor: number, message: string): number {
  return divisor === 0 ? raise(ZeroDivisionError, message) : divisor;
}

function integerRatio(x: number): Tuple {
  if (Number.isNaN(x)) valueError("cannot convert NaN to integer ratio");
  if (!Number.isFinite(x)) raise(OverflowError, "cannot convert Infinity to integer ratio");
  if (Number.isInteger(x)) return new Tuple([truncate(x), 1]);
  const { mantissa, exponent } = decompose(x);
  const common = mantissa & -mantissa;
  return new Tuple([numbers.integer(mantissa / common), numbers.integer((1n << BigInt(-exponent)) / common)]);
}

function floatMembers(): Members {
  const itself = (self: Self): Value => self;
  return {
    "new(x=, /)": newFloat,
    ...comparisonMethods(realOf),
    ...operatorMethods(operandOf, {
      add: (a, b) => float(a + b),
      sub: (a, b) => float(a - b),
      mul: (a, b) => float(a * b),
      truediv: (a, b) => float(a / nonZero(b, "float division by zero")),
      floordiv: (a, b) => float(floatFloorDivide(a, nonZero(b, "float floor division by zero"))),
      mod: (a, b) => float(floatModulo(a, nonZero(b, "float modulo"))),
      divmod: (a, b) => new Tuple([float(floatFloorDivide(a, nonZero(b, "float divmod()"))), float(floatModulo(a, b))]),
      pow: (a, b, mod) =>
        mod === null ? floatPower(a, b) : typeError("pow() 3rd argument not allowed unless all arguments are integers"),
    }),
    "__neg__()": numbers.negate,
    "__pos__()": itself,
    "__abs__()": (self: Self) => float(Math.abs(toNumber(self))),
    "__bool__()": (self: Self) => toNumber(self) !== 0,
    "__float__()": itself,
    "__int__()": (self: Self) => truncate(toNumber(self)),
    "__trunc__()": (self: Self) => truncate(toNumber(self)),
    "__floor__()": (self: Self) => truncate(Math.floor(toNumber(self))),
    "__ceil__()": (self: Self) => truncate(Math.ceil(toNumber(self))),
    "__round__(ndigits=, /)": (self: Self, ndigits: Value = null) =>
      ndigits === null ? truncate(roundToEven(toNumber(self))) : float(roundToPlaces(toNumber(self), toIndex(ndigits))),
    "__hash__()": hash,
    "__repr__()": (self: Self) => reprFloat(toNumber(self)),
    "__format__(format_spec, /)": formatMethod((self: Self, spec, name) => formatFloat(toNumber(self), spec, name)),
    "class __getformat__(typestr, /)": (_: Value, kind: Value) =>
      ["double", "float"].includes(toText(kind, "__getformat__() argument"))
        ? "IEEE, little-endian"
        : valueError("__getformat__() argument 1 must be 'double' or 'float'"),
    "__getnewargs__()": (self: Self) => new Tuple([self]),
    "conjugate()": itself,
    "is_integer()": (self: Self) => self instanceof numbers.Float,
    "as_integer_ratio()": (self: Self) => integerRatio(toNumber(self)),
    "hex()": (self: Self) => toHex(toNumber(self)),
    "class fromhex(string, /)": (cls: PyType, text: Value) =>
      call1(cls, float(fromHex(toText(text, "fromhex() argument")))),
    real: getter(itself),
    imag: getter(() => float(0)),
  };
}

export function implementFloat(): void {
  implement(floatType, floatMembers);
  floatType.inline = (js, general, ...args) =>
    args.length === 1 ? js`typeof ${args[0]}==="number"?${float}(${args[0]}):${general}` : undefined;
}
