// `math`.

import { type Integer, numbers, spend, type Value } from "../../../../index.js";
import {
  adjacent,
  bitLength,
  copySign,
  exponentOf,
  isInfinite,
  nearestDouble,
  scale,
} from "../../kernel/doubles/binary.js";
import * as elementary from "../../kernel/doubles/elementary.js";
import {
  binaryOperators,
  callSpecial,
  forEach,
  type Implementation,
  namespace,
  OverflowError,
  raise,
  Tuple,
  toArray,
  toFloat,
  toInteger,
  typeError,
  typeName,
  valueError,
  ZeroDivisionError,
} from "../../kernel/index.js";
import { fmod } from "../../types/numbers/float-arithmetic.js";
import { truncate } from "../../types/numbers/int-arithmetic.js";
import { realOf } from "../../types/numbers/methods.js";
import { fsum } from "./fsum.js";
import { acosh, asinh, cosh } from "./hyperbolic.js";
import { comb, factorial, gcd, isqrt, lcm, perm } from "./integers.js";
import { erf, erfc, gamma, lgamma } from "./special.js";

type Unary = (x: number) => number;

const { float } = numbers;

function domainError(): never {
  valueError("math domain error");
}

function rangeError(): never {
  raise(OverflowError, "math range error");
}

/** Raises where C would set `errno`: for a NaN from numbers, or an infinity from finite ones. */
export function checked(result: number, x: number, y: number = 0, onInfinity: () => never = rangeError): number {
  if (Number.isFinite(result)) return result;
  if (Number.isNaN(result)) return Number.isNaN(x) || Number.isNaN(y) ? result : domainError();
  return Number.isFinite(x) && Number.isFinite(y) ? onInfinity() : result;
}

/** Each function by its name. An infinite result is an overflow or a pole, as `onInfinity` says. */
function unary(functions: Readonly<Record<string, Unary>>, onInfinity: () => never): Record<string, Implementation> {
  return Object.fromEntries(
    Object.entries(functions).map(([name, compute]) => [
      `${name}(x, /)`,
      (value: Value): Value => {
        const x = toFloat(value);
        return float(checked(compute(x), x, 0, onInfinity));
      },
    ]),
  );
}

function binary(compute: (x: number, y: number) => number): Implementation {
  return (first: Value, second: Value): Value => {
    const x = toFloat(first);
    const y = toFloat(second);
    return float(checked(compute(x, y), x, y, x === 0 ? domainError : rangeError));
  };
}

/** It takes integers too large for a float as well. */
function logarithm(value: Value, log: Unary = elementary.log): number {
  const real = realOf(value);
  if (typeof real === "bigint" && Number(real) === Infinity) {
    const exponent = bitLength(real);
    const mantissa = nearestDouble(real, 1n, -exponent);
    return mantissa === 1 ? log(0.5) + log(2) * (exponent + 1) : log(mantissa) + log(2) * exponent;
  }
  const x = typeof real === "bigint" ? Number(real) : toFloat(value);
  return x <= 0 ? domainError() : log(x);
}

function logToBase(x: Value, base?: Value): number {
  const natural = logarithm(x);
  if (base === undefined) return natural;
  const unit = logarithm(base);
  return unit === 0 ? raise(ZeroDivisionError, "float division by zero") : natural / unit;
}

function wholePart(value: Value, method: string, round: Unary): Value {
  if (typeof value === "number") return truncate(round(value));
  const own = callSpecial(value, method);
  if (own !== undefined) return own;
  if (method === "__trunc__") typeError(`type ${typeName(value)} doesn't define __trunc__ method`);
  return truncate(round(toFloat(value)));
}

/** What is left after the nearest multiple of `y`; of two as near, the even one. */
function remainder(x: number, y: number): number {
  const unit = Math.abs(y);
  const below = fmod(Math.abs(x), unit);
  const above = unit - below;
  const goesUp = above < below || (above === below && fmod(Math.abs(x), 2 * unit) > unit);
  return copySign(1, x) * (goesUp ? -above : below);
}

function nextAfter(x: number, target: number): number {
  if (x === target || Number.isNaN(x) || Number.isNaN(target)) return Number.isNaN(x) ? x : target;
  return x === 0 ? copySign(Number.MIN_VALUE, target) : adjacent(x, x < target === x > 0 ? 1n : -1n);
}

function ulp(x: number): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  return Math.max(x === 0 ? 0 : scale(1, exponentOf(x) - 53), Number.MIN_VALUE);
}

function isClose(first: Value, second: Value, relative: Value = 1e-9, absolute: Value = 0): boolean {
  const [a, b, share, margin] = [toFloat(first), toFloat(second), toFloat(relative), toFloat(absolute)];
  if (share < 0 || margin < 0) valueError("tolerances must be non-negative");
  if (a === b || isInfinite(a) || isInfinite(b)) return a === b;
  const gap = Math.abs(a - b);
  return gap <= margin || gap <= share * Math.max(Math.abs(a), Math.abs(b));
}

function distance(p: Value, q: Value): number {
  spend(1);
  const [from, to] = [toArray(p), toArray(q)];
  if (from.length !== to.length) valueError("both points must have the same number of dimensions");
  return elementary.hypot(from.map((x, i) => toFloat(x) - toFloat(to[i]!)));
}

function product(factors: Value, start: Value = 1): Value {
  let result = start;
  forEach(factors, (factor) => {
    result = binaryOperators["*"].apply(result, factor);
  });
  return result;
}

function fold(values: readonly Value[], start: Integer, combine: (a: Integer, b: Integer) => Integer): Integer {
  spend(values.length);
  let result = start;
  for (let i = 0; i < values.length; i++) result = combine(result, toInteger(values[i]!));
  return result;
}

export function mathModule(): Map<string, Value> {
  const { acos, asin, atan2, cos, exp, exp2, hypot, log2, log10, pow, sin, tan } = elementary;
  const { abs: fabs, atanh, cbrt, expm1, log1p, sinh, tanh } = Math;
  return namespace(
    {
      pi: Math.PI,
      e: Math.E,
      tau: 2 * Math.PI,
      inf: Infinity,
      nan: Number.NaN,
      ...unary(
        { acos, acosh, asin, asinh, atanh, cbrt, cos, erf, erfc, fabs, log1p, sin, tan, tanh, ulp },
        domainError,
      ),
      ...unary({ atan: (x) => atan2(x, 1), cosh, exp, exp2, expm1, gamma, lgamma, sinh }, rangeError),
      "sqrt(x, /)": {
        run: (value: Value) => {
          const x = toFloat(value);
          return x < 0 ? domainError() : float(Math.sqrt(x));
        },
        inline: (js, general, ...args) =>
          args.length === 1
            ? js`typeof ${args}==="number"&&(x=${Math.sqrt}(${args}))>${Math.floor}(x)?x:${general}`
            : undefined,
      } satisfies Implementation,
      "floor(x, /)": (x: Value) => wholePart(x, "__floor__", Math.floor),
      "ceil(x, /)": (x: Value) => wholePart(x, "__ceil__", Math.ceil),
      "trunc(x, /)": (x: Value) => wholePart(x, "__trunc__", Math.trunc),
      "log(x, base=, /)": (x: Value, base?: Value) => float(logToBase(x, base)),
      "log2(x, /)": (x: Value) => float(logarithm(x, log2)),
      "log10(x, /)": (x: Value) => float(logarithm(x, log10)),
      "degrees(x, /)": (x: Value) => float(toFloat(x) * (180 / Math.PI)),
      "radians(x, /)": (x: Value) => float(toFloat(x) * (Math.PI / 180)),
      "pow(x, y, /)": binary(pow),
      "atan2(y, x, /)": binary(atan2),
      "copysign(x, y, /)": binary(copySign),
      "fmod(x, y, /)": binary(fmod),
      "remainder(x, y, /)": binary(remainder),
      "nextafter(x, y, /)": (x: Value, y: Value) => float(nextAfter(toFloat(x), toFloat(y))),
      "isfinite(x, /)": (x: Value) => Number.isFinite(toFloat(x)),
      "isinf(x, /)": (x: Value) => isInfinite(toFloat(x)),
      "isnan(x, /)": (x: Value) => Number.isNaN(toFloat(x)),
      "isclose(a, b, *, rel_tol=, abs_tol=)": isClose,
      "modf(x, /)": (value: Value) => {
        const x = toFloat(value);
        return new Tuple([float(isInfinite(x) ? copySign(0, x) : x % 1), float(Math.trunc(x))]);
      },
      "frexp(x, /)": (value: Value) => {
        const x = toFloat(value);
        const exponent = x === 0 || !Number.isFinite(x) ? 0 : exponentOf(x);
        return new Tuple([float(scale(x, -exponent)), exponent]);
      },
      "ldexp(x, i, /)": (value: Value, power: Value) => {
        const [x, exponent] = [toFloat(value), realOf(power) ?? null];
        if (!numbers.isInteger(exponent)) typeError("Expected an int as second argument to ldexp.");
        return float(checked(scale(x, Number(exponent)), x));
      },
      "hypot(*coordinates)": (coordinates: Value[]) => {
        spend(coordinates.length);
        return float(hypot(coordinates.map(toFloat)));
      },
      "dist(p, q, /)": (p: Value, q: Value) => float(distance(p, q)),
      "fsum(seq, /)": { run: (terms: Value) => float(fsum(terms)), drains: 0, steps: 1 },
      "prod(iterable, /, *, start=)": { run: product, drains: 0 },
      "gcd(*integers)": (values: Value[]) => fold(values, 0, gcd),
      "lcm(*integers)": (values: Value[]) => fold(values, 1, lcm),
      "isqrt(n, /)": (n: Value) => isqrt(toInteger(n)),
      "factorial(n, /)": (n: Value) => factorial(toInteger(n)),
      "comb(n, k, /)": (n: Value, k: Value) => comb(toInteger(n), toInteger(k)),
      "perm(n, k=, /)": (n: Value, k: Value = null) =>
        k === null ? factorial(toInteger(n)) : perm(toInteger(n), toInteger(k)),
    },
    0,
  );
}
