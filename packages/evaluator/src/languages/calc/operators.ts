import { type FastPath, fail, type Native, native, numbers, spend, strings, type Value } from "../../index.js";
import { contains, equal, order } from "./compare.js";
import { asCondition, asNumber, finite, isNumber, mismatch } from "./values.js";

type Arithmetic = (a: number, b: number) => number;

const MAX_FACTORIAL = 170;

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

export const power = (name: string): Native => arithmetic(name, (a, b) => (b < 0 ? divisor(a) : a) ** b);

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

export const factorial = native("factorial", (value) => {
  const n = asNumber("factorial", value);
  if (!Number.isInteger(n) || n < 0 || n > MAX_FACTORIAL) {
    mismatch("factorial", `a whole number from 0 to ${MAX_FACTORIAL}`, n);
  }
  spend(n);
  // Exact, so that the result is rounded only once.
  let product = 1n;
  for (let factor = 2; factor <= n; factor++) product *= BigInt(factor);
  return Number(product);
});
