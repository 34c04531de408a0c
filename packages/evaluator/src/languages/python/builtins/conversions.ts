// The built-ins on single numbers and characters.

import { numbers, strings, type Value } from "../../../index.js";
import {
  Bytes,
  binaryOperators,
  Complex,
  callSpecial,
  dispatch,
  floorDivide,
  type Implementation,
  type Members,
  NotImplemented,
  OverflowError,
  raise,
  repr,
  Special,
  Tuple,
  toInteger,
  toText,
  typeError,
  typeName,
  unitAt,
  unitCount,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { magnitude } from "../types/complex.js";
import { roundToEven } from "../types/numbers/float-arithmetic.js";
import { truncate } from "../types/numbers/int-arithmetic.js";
import { ascii } from "../types/str.js";
import { formatValue } from "../types/text/fields.js";

const ABS = new Special("__abs__");
const DIVMOD = new Special("__divmod__");
const REFLECTED_DIVMOD = new Special("__rdivmod__");

function abs(value: Value): Value {
  if (typeof value === "number") return Math.abs(value);
  if (value instanceof numbers.Float) return new numbers.Float(Math.abs(value.value));
  if (value instanceof Complex) return magnitude(value);
  const result = callSpecial(value, ABS);
  return result === undefined ? typeError(`bad operand type for abs(): '${typeName(value)}'`) : result;
}

function round(value: Value, digits: Value = null): Value {
  if (typeof value === "number" && digits === null) return truncate(roundToEven(value));
  const result = callSpecial(value, "__round__", digits === null ? undefined : digits);
  return result === undefined ? typeError(`type ${typeName(value)} doesn't define __round__ method`) : result;
}

function pow(base: Value, exponent: Value, modulus: Value = null): Value {
  if (modulus === null) return binaryOperators["**"].apply(base, exponent);
  const result = callSpecial(base, "__pow__", exponent, modulus);
  if (result !== undefined && result !== NotImplemented) return result;
  const operands = [base, exponent, modulus];
  if (operands.every((operand) => numbers.isNumeric(unwrap(operand))))
    typeError("pow() 3rd argument not allowed unless all arguments are integers");
  typeError(`unsupported operand type(s) for ** or pow(): ${operands.map((each) => `'${typeName(each)}'`).join(", ")}`);
}

function divmod(a: Value, b: Value): Value {
  if (numbers.isInteger(a) && numbers.isInteger(b)) return new Tuple([floorDivide(a, b), numbers.modulo(a, b)]);
  const result = dispatch(a, b, DIVMOD, REFLECTED_DIVMOD);
  if (result !== NotImplemented) return result;
  typeError(`unsupported operand type(s) for divmod(): '${typeName(a)}' and '${typeName(b)}'`);
}

function inRadix(prefix: string, radix: number): (value: Value) => string {
  return (value) => {
    const digits = numbers.digits(toInteger(value), radix);
    return digits.startsWith("-") ? `-${prefix}${digits.slice(1)}` : prefix + digits;
  };
}

function chr(value: Value): string {
  if (typeof value === "number" && (value & 0xffff) === value) return String.fromCharCode(value);
  const code = toInteger(value);
  if (code >= 0 && code <= 0x10ffff) return String.fromCodePoint(Number(code));
  if (code >= 2 ** 31 || code < -(2 ** 31)) raise(OverflowError, "Python int too large to convert to C int");
  valueError("chr() arg not in range(0x110000)");
}

function ord(value: Value): number {
  if (typeof value === "string" && unitCount(value) === 1) return unitAt(value, 0);
  const text = unwrap(value);
  if (typeof text !== "string" && !(text instanceof Bytes))
    typeError(`ord() expected string of length 1, but ${typeName(value)} found`);
  const length = typeof text === "string" ? strings.count(text) : text.data.length;
  if (length !== 1) typeError(`ord() expected a character, but string of length ${length} found`);
  return typeof text === "string" ? text.codePointAt(0)! : text.data[0]!;
}

export function conversions(): Members {
  return {
    "abs(x, /)": {
      run: abs,
      inline: (js, general, ...args) =>
        args.length === 1 ? js`typeof ${args[0]}==="number"?Math.abs(${args[0]}):${general}` : undefined,
    } satisfies Implementation,
    "round(number, ndigits=)": round,
    "pow(base, exp, mod=)": pow,
    "divmod(x, y, /)": divmod,
    "bin(number, /)": inRadix("0b", 2),
    "oct(number, /)": inRadix("0o", 8),
    "hex(number, /)": inRadix("0x", 16),
    "chr(i, /)": chr,
    "ord(c, /)": ord,
    "repr(object, /)": repr,
    "ascii(object, /)": ascii,
    "format(value, spec=, /)": (value: Value, spec: Value = "") =>
      formatValue(value, toText(spec, "format() argument 2")),
  };
}
