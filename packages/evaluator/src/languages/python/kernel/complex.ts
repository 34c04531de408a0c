// Complex numbers, and shortcuts for their arithmetic that need no special method.
// As in CPython 3.11, a real operand counts as a complex one whose imaginary part is zero.

import { allocate, numbers, type Value } from "../../../index.js";
import { PyObject, type PyType } from "./type.js";
import { complexType } from "./types.js";

/** Like `Tuple`, it is a `PyObject` by its prototype alone. */
export class Complex implements PyObject {
  declare readonly real: number;
  declare readonly imag: number;

  constructor(real: number, imag: number) {
    allocate(72);
    this.real = real;
    this.imag = imag;
  }

  get type(): PyType {
    return complexType;
  }

  // Compiled code reads an attribute under such a key before it tries anything else. See `shape.ts`.

  get ".real"(): Value {
    return numbers.float(this.real);
  }

  get ".imag"(): Value {
    return numbers.float(this.imag);
  }
}

Object.setPrototypeOf(Complex.prototype, PyObject.prototype);

/** The real part of a complex number, a float or a safe integer, and NaN for any other value. */
function realPart(value: Value): number {
  if (typeof value === "number") return value;
  return value instanceof Complex ? value.real : value instanceof numbers.Float ? value.value : Number.NaN;
}

function imagPart(value: Value): number {
  return value instanceof Complex ? value.imag : 0;
}

/** A real part of NaN may come from an operand of another kind or a divisor of zero, so it is left to the methods. */
function unlessNaN(real: number, imag: number): Complex | undefined {
  return Number.isNaN(real) ? undefined : new Complex(real, imag);
}

/** Scales by the divisor's larger part to avoid overflow. Smith, "Algorithm 116: Complex Division", CACM 1962. */
export function divideParts(a: number, b: number, c: number, d: number): Complex {
  const isFlat = Math.abs(c) >= Math.abs(d);
  const ratio = isFlat ? d / c : c / d;
  const divisor = isFlat ? c + d * ratio : c * ratio + d;
  return new Complex(
    (isFlat ? a + b * ratio : a * ratio + b) / divisor,
    (isFlat ? b - a * ratio : b * ratio - a) / divisor,
  );
}

/** By the operator's symbol. One of the operands must be complex. */
export const complexShortcuts: Readonly<Partial<Record<string, (a: Value, b: Value) => Complex | undefined>>> = {
  "+": (a, b) => unlessNaN(realPart(a) + realPart(b), imagPart(a) + imagPart(b)),
  "-": (a, b) => unlessNaN(realPart(a) - realPart(b), imagPart(a) - imagPart(b)),
  "*"(left, right) {
    const a = realPart(left);
    const b = imagPart(left);
    const c = realPart(right);
    const d = imagPart(right);
    return unlessNaN(a * c - b * d, a * d + b * c);
  },
  "**"(base, exponent) {
    if (exponent !== 2) return undefined;
    const { real: a, imag: b } = base as Complex;
    const real = a * a - b * b;
    const imag = a * b + b * a;
    // CPython multiplies the square by one, which can change the sign of a zero.
    return Number.isFinite(real + imag) ? new Complex(real - 0 * imag, imag + 0 * real) : undefined;
  },
  "/"(a, b) {
    const quotient = divideParts(realPart(a), imagPart(a), realPart(b), imagPart(b));
    return Number.isNaN(quotient.real) ? undefined : quotient;
  },
};
