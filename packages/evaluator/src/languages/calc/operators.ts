import { type FastPath, fail, type Native, native, numbers, spend, strings, type Value } from "../../index.js";
import { contains, equal, order } from "./compare.js";
import { asCondition, asNumber, finite, isNumber, mismatch } from "./values.js";

type Arithmetic = (a: number, b: number) => number;

export const MAX_FACTORIAL = 170;

function arithmetic(name: string, apply: Arithmetic, fast?: FastPath): Native {
  const run = (a: Value, b: Value): number =>
    isNumber(a) && isNumber(b) ? finite(name, apply(a, b)) : mismatch(name, "two numbers", a, b);
  return native(name, run, { fast, pure: true });
}

function add(a: Value, b: Value): Value {
  if (isNumber(a) && isNumber(b)) return finite("+", a + b);
  if (typeof a !== "string" || typeof b !== "string") mismatch("+", "two numbers or two texts", a, b);
  return strings.concat(a, b);
}

function divisor(value: number): number {
  return value === 0 ? fail("division by zero") : value;
}

function ordering(name: string, fast: FastPath, holds: (sign: number) => boolean): Native {
  return native(name, (a, b) => holds(order(name, a, b)), { fast, pure: true });
}

function raise(base: number, exponent: number): number {
  // The host's operator misses some powers of ten: 10 ** -5 is 0.000009999999999999999 in V8.
  if (base === 10 && (exponent | 0) === exponent && (exponent < 0 || exponent > 15)) return Number(`1e${exponent}`);
  return (exponent < 0 ? divisor(base) : base) ** exponent;
}

export const power = (name: string): Native => arithmetic(name, raise);

export const binary = {
  "+": native("+", add, { fast: "floatAdd", pure: true }),
  "-": arithmetic("-", (a, b) => a - b, "floatSubtract"),
  "*": arithmetic("*", (a, b) => a * b, "floatMultiply"),
  "/": arithmetic("/", (a, b) => a / divisor(b), "floatDivide"),
  "%": arithmetic("%", (a, b) => a % divisor(b), "remainder"),
  mod: arithmetic("mod", (a, b) => numbers.modulo(a, divisor(b))),
  "^": power("^"),
  "**": power("**"),
  // These fast paths take NaN for a number, so the lowering refuses it where it is read.
  "==": native("==", equal, { fast: "equal", pure: true }),
  "!=": native("!=", (a, b) => !equal(a, b), { fast: "notEqual", pure: true }),
  "<": ordering("<", "less", (sign) => sign < 0),
  "<=": ordering("<=", "lessOrEqual", (sign) => sign <= 0),
  ">": ordering(">", "greater", (sign) => sign > 0),
  ">=": ordering(">=", "greaterOrEqual", (sign) => sign >= 0),
  in: native("in", (item, whole) => contains("in", whole, item), { pure: true }),
};

export const signs = {
  "-": native("-", (value) => 0 - asNumber("-", value), { pure: true }),
  "+": native("+", (value) => asNumber("+", value), { pure: true }),
};

/** Moves the point, since `1.1 / 100` is not the double nearest to 0.011. */
function hundredth(value: Value): number {
  const [digits, exponent] = finite("%", asNumber("%", value)).toExponential().split("e");
  return Number(`${digits}e${Number(exponent) - 2}`);
}

export const percent = native("%", hundredth, { pure: true });

export const condition = native("condition", asCondition, { pure: true });

export function factorialNamed(name: string): Native {
  return native(name, (value) => {
    const n = asNumber(name, value);
    if (!Number.isInteger(n) || n < 0 || n > MAX_FACTORIAL) {
      mismatch(name, `a whole number from 0 to ${MAX_FACTORIAL}`, n);
    }
    return Number(exactFactorial(n));
  });
}

/** It is exact so that the result is rounded only once. */
export function exactFactorial(n: number): bigint {
  spend(n + (n * n) / 1024);
  let product = 1n;
  for (let factor = 2; factor <= n; factor++) product *= BigInt(factor);
  return product;
}

export const factorial = factorialNamed("factorial");
