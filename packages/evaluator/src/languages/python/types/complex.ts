// `complex`.

import { numbers, type Value } from "../../../index.js";
import { planeLength } from "../kernel/doubles/elementary.js";
import {
  asFloat,
  Complex,
  callSpecial,
  complexType,
  getter,
  hash,
  implement,
  type Members,
  NotImplemented,
  OverflowError,
  raise,
  Tuple,
  toFloat,
  typeError,
  typeName,
  unwrap,
  valueError,
  warnIfSubclass,
} from "../kernel/index.js";
import { parseFormatSpec } from "./format-spec.js";
import { formatComplex, formatMethod } from "./number-format.js";
import { complexPower, complexProduct, complexQuotient } from "./numbers/complex-arithmetic.js";
import { parseDouble } from "./numbers/float-text.js";
import { numeralOf } from "./numbers/int-text.js";
import { operatorMethods, realOf } from "./numbers/methods.js";

const { float } = numbers;

function parseComplex(numeral: string): Complex {
  const text = numeral.startsWith("(") && numeral.endsWith(")") ? numeral.slice(1, -1).trim() : numeral;
  const read = (part: string): number => parseDouble(part) ?? valueError("complex() arg is a malformed string");
  if (!text.endsWith("j")) return new Complex(read(text), 0);
  // The imaginary part starts at the first sign that is neither leading nor an exponent's.
  const start = text.search(/[^e][+-]/) + 1;
  const imag = text.slice(start, -1);
  return new Complex(start === 0 ? 0 : read(text.slice(0, start)), read(/^[+-]?$/.test(imag) ? `${imag}1` : imag));
}

function byComplexMethod(value: Value): Complex | undefined {
  const converted = callSpecial(value, "__complex__");
  if (converted === undefined) return undefined;
  const inner = unwrap(converted);
  if (!(inner instanceof Complex)) typeError(`__complex__ returned non-complex (type ${typeName(converted)})`);
  warnIfSubclass("__complex__", converted, "complex");
  return inner;
}

function newComplex(real: Value = 0, imag?: Value): Complex {
  if (typeof real === "number" && typeof imag === "number") return new Complex(real, imag);
  if (typeof unwrap(real) === "string") {
    if (imag !== undefined) typeError("complex() can't take second arg if first is a string");
    return parseComplex(numeralOf(real)!);
  }
  const second = imag === undefined ? undefined : unwrap(imag);
  if (typeof second === "string") typeError("complex() second arg can't be a string");
  const a =
    (real instanceof numbers.Float ? real.value : byComplexMethod(real)) ??
    asFloat(real) ??
    typeError(`complex() first argument must be a string or a number, not '${typeName(real)}'`);
  if (imag === undefined) return a instanceof Complex ? a : new Complex(a, 0);
  const b =
    second instanceof Complex
      ? second
      : (asFloat(imag) ?? typeError(`complex() second argument must be a number, not '${typeName(imag)}'`));
  // This is a + bj. Adding a part that is absent would lose the sign of a zero.
  const [x, y] = [a instanceof Complex ? a.real : a, b instanceof Complex ? b.real : b];
  return new Complex(b instanceof Complex ? x - b.imag : x, a instanceof Complex ? y + a.imag : y);
}

function operandOf(value: Value): Complex | undefined {
  const inner = unwrap(value);
  if (inner instanceof Complex) return inner;
  const real = realOf(inner);
  return real === undefined ? undefined : new Complex(toFloat(real), 0);
}

function isEqual(self: Complex, other: Value): boolean | undefined {
  const inner = unwrap(other);
  if (inner instanceof Complex) return self.real === inner.real && self.imag === inner.imag;
  const real = realOf(inner);
  return real === undefined ? undefined : self.imag === 0 && numbers.compare(self.real, real) === 0;
}

export function magnitude({ real, imag }: Complex): Value {
  const length = planeLength(real, imag);
  const overflows = length === Infinity && Number.isFinite(real) && Number.isFinite(imag);
  return overflows ? raise(OverflowError, "absolute value too large") : float(length);
}

function complexMembers(): Members {
  const itself = (self: Complex): Complex => self;
  const plainSpec = parseFormatSpec("", "complex");
  return {
    "new(real=, imag=)": newComplex,
    ...operatorMethods(operandOf, {
      add: (a, b) => new Complex(a.real + b.real, a.imag + b.imag),
      sub: (a, b) => new Complex(a.real - b.real, a.imag - b.imag),
      mul: complexProduct,
      truediv: (a, b) => complexQuotient(a, b),
      pow: (a, b, mod) => (mod === null ? complexPower(a, b) : valueError("complex modulo")),
    }),
    "__eq__(value, /)": (self: Complex, other: Value) => isEqual(self, other) ?? NotImplemented,
    "__ne__(value, /)": (self: Complex, other: Value) => {
      const verdict = isEqual(self, other);
      return verdict === undefined ? NotImplemented : !verdict;
    },
    "__neg__()": (self: Complex) => new Complex(-self.real, -self.imag),
    "__pos__()": itself,
    "__abs__()": magnitude,
    "__bool__()": (self: Complex) => self.real !== 0 || self.imag !== 0,
    "__complex__()": itself,
    "__hash__()": hash,
    "__repr__()": (self: Complex) => formatComplex(self, plainSpec, "complex"),
    "__format__(format_spec, /)": formatMethod(formatComplex),
    "__getnewargs__()": (self: Complex) => new Tuple([float(self.real), float(self.imag)]),
    "conjugate()": (self: Complex) => new Complex(self.real, -self.imag),
    real: getter((self: Complex) => float(self.real)),
    imag: getter((self: Complex) => float(self.imag)),
  };
}

export function implementComplex(): void {
  implement(complexType, complexMembers);
}
