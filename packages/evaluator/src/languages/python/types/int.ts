// `int` and `bool`.

import { type Integer, numbers, spend, type Value } from "../../../index.js";
import { absolute, bitLength } from "../kernel/doubles/binary.js";
import {
  asInteger,
  bitAnd,
  bitOr,
  bitXor,
  boolType,
  call1,
  callSpecial,
  costing,
  floorDivide,
  getter,
  hashInteger,
  Instance,
  implement,
  intType,
  type Members,
  NotImplemented,
  type PyType,
  raise,
  repr,
  shiftLeft,
  shiftRight,
  Tuple,
  toFloat,
  toIndex,
  toInteger,
  truthy,
  typeError,
  typeName,
  unwrap,
  valueError,
  warnDeprecated,
  warnIfSubclass,
  ZeroDivisionError,
} from "../kernel/index.js";
import { formatInteger, formatMethod } from "./number-format.js";
import { floatPower } from "./numbers/float-arithmetic.js";
import {
  add,
  bitCount,
  modularPower,
  multiply,
  power,
  roundInteger,
  subtract,
  trueDivide,
  truncate,
} from "./numbers/int-arithmetic.js";
import { fromBytes, toBytes } from "./numbers/int-bytes.js";
import { numeralOf, parseInteger, reprInteger } from "./numbers/int-text.js";
import { comparisonMethods, operatorMethods } from "./numbers/methods.js";

/** The methods of `int` serve `bool` too. */
type Self = Integer | boolean;

function plain(self: Self): Integer {
  return typeof self === "boolean" ? Number(self) : self;
}

function integerOf(value: Value): Integer | undefined {
  const inner = unwrap(value);
  return numbers.isInteger(inner) || typeof inner === "boolean" ? plain(inner) : undefined;
}

function fromText(source: Value, base: number): Integer | undefined {
  const numeral = numeralOf(source);
  if (numeral === undefined) return undefined;
  if (base !== 10) spend(2);
  return parseInteger(numeral, base) ?? valueError(notAnInt(source, base));
}

/** The message for text that `int` cannot read. */
export function notAnInt(source: Value, base: number = 10): string {
  return `invalid literal for int() with base ${base}: ${repr(source).slice(0, 200)}`;
}

function fromMethods(source: Instance): Integer | undefined {
  const converted = callSpecial(source, "__int__");
  if (converted !== undefined) {
    const whole = integerOf(converted) ?? typeError(`__int__ returned non-int (type ${typeName(converted)})`);
    warnIfSubclass("__int__", converted, "int");
    return whole;
  }
  const index = asInteger(source);
  const truncated = index ?? callSpecial(source, "__trunc__");
  if (truncated === undefined) return undefined;
  if (index === undefined) warnDeprecated("The delegation of int() to __trunc__ is deprecated.");
  return asInteger(truncated) ?? typeError(`__trunc__ returned non-Integral (type ${typeName(truncated)})`);
}

function newInt(source?: Value, base?: Value): Integer {
  if (source === undefined) return base === undefined ? 0 : typeError("int() missing string argument");
  if (base !== undefined) {
    const radix = toIndex(base);
    if (radix !== 0 && (radix < 2 || radix > 36)) valueError("int() base must be >= 2 and <= 36, or 0");
    return fromText(source, radix) ?? typeError("int() can't convert non-string with explicit base");
  }
  if (typeof source === "number") return truncate(source);
  if (source instanceof numbers.Float) return truncate(source.value);
  return (
    (source instanceof Instance ? fromMethods(source) : integerOf(source)) ??
    fromText(source, 10) ??
    typeError(`int() argument must be a string, a bytes-like object or a real number, not '${typeName(source)}'`)
  );
}

function raiseTo(base: Integer, exponent: Integer, mod: Value): Value {
  if (mod === null) return exponent < 0 ? floatPower(toFloat(base), toFloat(exponent)) : power(base, exponent);
  const modulus = integerOf(mod);
  return modulus === undefined ? NotImplemented : modularPower(base, exponent, modulus);
}

function intMembers(): Members {
  return {
    "new(x=, /, base=)": newInt,
    ...comparisonMethods(integerOf),
    ...operatorMethods(integerOf, {
      add,
      sub: subtract,
      mul: multiply,
      truediv: (a, b) => numbers.float(trueDivide(a, b)),
      floordiv: floorDivide,
      mod: (a, b) => (b === 0 ? raise(ZeroDivisionError, "integer modulo by zero") : numbers.modulo(a, b)),
      divmod: (a, b) => new Tuple([floorDivide(a, b), numbers.modulo(a, b)]),
      pow: raiseTo,
      lshift: shiftLeft,
      rshift: shiftRight,
      and: bitAnd,
      or: bitOr,
      xor: bitXor,
    }),
    "__neg__()": (self: Self) => numbers.negate(plain(self)),
    "__pos__()": plain,
    "__abs__()": (self: Self) => absolute(plain(self)),
    "__invert__()": (self: Self) => subtract(-1, plain(self)),
    "__bool__()": (self: Self) => Boolean(self),
    "__int__()": plain,
    "__index__()": plain,
    "__trunc__()": plain,
    "__floor__()": plain,
    "__ceil__()": plain,
    "__float__()": (self: Self) => numbers.float(toFloat(self)),
    "__round__(ndigits=, /)": (self: Self, ndigits: Value = null) => {
      const places = ndigits === null ? 0 : toInteger(ndigits);
      return places >= 0 ? plain(self) : roundInteger(plain(self), absolute(places));
    },
    "__hash__()": (self: Self) => hashInteger(plain(self)),
    "__repr__()": (self: Self) => reprInteger(plain(self)),
    "__format__(format_spec, /)": formatMethod((self: Self, spec, name) => formatInteger(plain(self), spec, name)),
    "__getnewargs__()": (self: Self) => new Tuple([plain(self)]),
    "conjugate()": plain,
    "as_integer_ratio()": (self: Self) => new Tuple([plain(self), 1]),
    "bit_length()": (self: Self) => bitLength(plain(self)),
    "bit_count()": (self: Self) => bitCount(absolute(plain(self))),
    "to_bytes(length=, byteorder=, *, signed=)": (self: Self, length?: Value, order?: Value, signed?: Value) =>
      toBytes(plain(self), length, order, signed),
    "class from_bytes(bytes, byteorder=, *, signed=)": costing(
      2,
      (cls: PyType, source: Value, order?: Value, signed?: Value) => {
        const made = fromBytes(source, order, signed);
        return cls === intType ? made : call1(cls, made);
      },
    ),
    real: getter(plain),
    imag: getter(() => 0),
    numerator: getter(plain),
    denominator: getter(() => 1),
  };
}

function boolMembers(): Members {
  const logical =
    (operate: (a: Integer, b: Integer) => Integer) =>
    (a: Self, b: Self): Value => {
      const result = operate(plain(a), plain(b));
      return typeof a === "boolean" && typeof b === "boolean" ? result === 1 : result;
    };
  return {
    "new(x=, /)": (value: Value = false) => truthy(value),
    "__repr__()": (self: boolean) => (self ? "True" : "False"),
    ...operatorMethods<Self>((value) => (typeof value === "boolean" ? value : integerOf(value)), {
      and: logical(bitAnd),
      or: logical(bitOr),
      xor: logical(bitXor),
    }),
  };
}

export function implementInt(): void {
  implement(intType, intMembers);
  intType.inline = (js, general, ...args) =>
    args.length === 1
      ? js`typeof ${args[0]}==="number"&&${Math.abs}(${args[0]})<${2 ** 31}?${args[0]}|0:${general}`
      : undefined;
  implement(boolType, boolMembers);
}
