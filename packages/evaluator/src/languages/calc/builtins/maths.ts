import { fail, type Native, native, spend, type Value } from "../../../index.js";
import { binary, exactFactorial, factorial, factorialNamed, MAX_FACTORIAL, power } from "../operators.js";
import { asNumber, finite } from "../values.js";
import { gamma } from "./gamma.js";

const SAME_AS_HOST = [
  ...["abs", "sign", "sqrt", "cbrt", "exp", "expm1", "log2", "log10", "log1p"],
  ...["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"],
] as const;

function ofOneNumber(name: string, apply: (x: number) => number): Native {
  return native(name, (value) => {
    const result = apply(asNumber(name, value));
    return Number.isNaN(result) ? fail(`'${name}' is not defined for ${value}`) : finite(name, result);
  });
}

function logarithm(value: Value, base: Value = Math.E): number {
  const x = asNumber("log", value);
  const b = asNumber("log", base);
  if (x <= 0) fail(`'log' is not defined for ${x}`);
  if (b <= 0 || b === 1) fail(`'log' is not defined for base ${b}`);
  const quotient = finite("log", Math.log(x) / Math.log(b));
  // The quotient can miss an exact power: 1000 to base 10 gives 2.9999999999999996.
  const whole = Math.round(quotient) + 0;
  return b ** whole === x ? whole : quotient;
}

function clamp(value: Value, low: Value, high: Value): number {
  const min = asNumber("clamp", low);
  const max = asNumber("clamp", high);
  if (min > max) fail(`'clamp' needs its lower bound first, got ${min} and ${max}`);
  return Math.min(Math.max(asNumber("clamp", value), min), max);
}

function exactGamma(x: number): number {
  spend(2);
  return Number.isInteger(x) && x > 0 && x <= MAX_FACTORIAL + 1 ? Number(exactFactorial(x - 1)) : gamma(x);
}

/** The items of a function that takes them as arguments or as one list. */
export function itemsOf(args: Value[]): Value[] {
  const items: Value[] = args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
  spend(items.length);
  return items;
}

function numbersOf(name: string, args: Value[]): number[] {
  const items = itemsOf(args);
  for (const item of items) asNumber(name, item);
  return items as number[];
}

function someNumbersOf(name: string, args: Value[]): number[] {
  const items = numbersOf(name, args);
  return items.length > 0 ? items : fail(`'${name}' needs at least one number`);
}

function extreme(name: string, pick: (a: number, b: number) => number): Native {
  const run = (...args: Value[]): number =>
    args.length === 2
      ? pick(asNumber(name, args[0]!), asNumber(name, args[1]!))
      : someNumbersOf(name, args).reduce((a, b) => pick(a, b));
  // Not `variadic`, which would make an array for the usual two arguments.
  return native(name, run, { arity: [1, Number.POSITIVE_INFINITY] });
}

function total(name: string, items: readonly number[]): number {
  let sum = 0;
  for (const item of items) sum += item;
  return finite(name, sum);
}

function average(args: Value[]): number {
  const items = someNumbersOf("avg", args);
  return total("avg", items) / items.length;
}

function hypotenuse(args: Value[]): number {
  let length = 0;
  for (const side of numbersOf("hypot", args)) length = Math.hypot(length, side);
  return finite("hypot", length);
}

export const maths: readonly Native[] = [
  ...SAME_AS_HOST.map((name) => ofOneNumber(name, Math[name])),
  ofOneNumber("ln", Math.log),
  ofOneNumber("lg", Math.log10),
  ofOneNumber("gamma", exactGamma),
  native("log", logarithm, { arity: [1, 2] }),
  native("atan2", (y, x) => Math.atan2(asNumber("atan2", y), asNumber("atan2", x))),
  native("clamp", clamp),
  native("random", (scale: Value = 1) => finite("random", Math.random() * asNumber("random", scale)), {
    arity: [0, 1],
  }),
  power("pow"),
  binary.mod,
  factorial,
  factorialNamed("fac"),
  extreme("min", Math.min),
  extreme("max", Math.max),
  native.variadic("sum", (args) => total("sum", numbersOf("sum", args))),
  native.variadic("avg", average),
  native.variadic("hypot", hypotenuse),
];
