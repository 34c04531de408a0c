// The built-in functions of numbers, on decimals. Each is made from the plain one of its name.

import { type Decimal, type DecimalContext, decimals, fail, type Native, native, type Value } from "../../../index.js";
import { itemsOf, maths } from "../builtins/maths.js";
import { order } from "../compare.js";
import { asInteger, chargeReading, describe, isNumeric, mismatch } from "../values.js";
import { binary, factorialNamed, power, signChange } from "./operators.js";
import * as series from "./series.js";
import { asDecimal, exactly, isInfinite, MIN_EXPONENT, notFinite, ONE, resultOf, STANDARD, TWO } from "./values.js";

type Domain = (x: Decimal) => boolean;

const { abs, compare, sign } = decimals;

const plain = (name: string): Native => maths.find((builtin) => builtin.name === name)!;

const positive: Domain = (x) => sign(x) > 0;
const withinOne: Domain = (x) => compare(abs(x), ONE) <= 0;

function ofOneNumber(name: string, apply: (x: Decimal) => Decimal, isDefined?: Domain): Native {
  return native(name, (value) => {
    if (isInfinite(value)) return plain(name).apply([value]);
    const x = asDecimal(name, value);
    if (isDefined?.(x) === false) fail(`'${name}' is not defined for ${describe(value)}`);
    return resultOf(name, apply(x));
  });
}

function logarithm(value: Value, base?: Value): Value {
  const x = asDecimal("log", value);
  const b = base === undefined ? undefined : asDecimal("log", base);
  if (!positive(x)) fail(`'log' is not defined for ${describe(value)}`);
  if (b === undefined) return resultOf("log", decimals.ln(x, STANDARD));
  if (!positive(b) || base === 1) fail(`'log' is not defined for base ${describe(base!)}`);
  return resultOf("log", series.over(series.ln(x), series.ln(b)));
}

function atan2(y: Value, x: Value): Value {
  if (isInfinite(y) || isInfinite(x)) return plain("atan2").apply([y, x]);
  return resultOf("atan2", series.atan2(asDecimal("atan2", y), asDecimal("atan2", x)));
}

function checked(name: string, value: Value): Value {
  return isNumeric(value) ? value : mismatch(name, "a number", value);
}

function clamp(value: Value, low: Value, high: Value): Value {
  for (const each of [low, high, value]) checked("clamp", each);
  if (order("clamp", low, high) > 0) {
    fail(`'clamp' needs its lower bound first, got ${describe(low)} and ${describe(high)}`);
  }
  return order("clamp", value, low) < 0 ? low : order("clamp", value, high) > 0 ? high : value;
}

function someItemsOf(name: string, args: Value[]): Value[] {
  const items = itemsOf(args);
  return items.length > 0 ? items : fail(`'${name}' needs at least one number`);
}

function extreme(name: string, direction: number): Native {
  const pick = (best: Value, item: Value): Value =>
    order(name, checked(name, item), best) * direction > 0 ? item : best;
  const run = (args: Value[]): Value => {
    const items = someItemsOf(name, args);
    return items.reduce(pick, checked(name, items[0]!));
  };
  return native.variadic(name, run, { arity: [1, Number.POSITIVE_INFINITY] });
}

function total(name: string, items: readonly Value[]): Value {
  return items.reduce((sum, item) => binary["+"].apply([sum, checked(name, item)]), 0);
}

function average(args: Value[]): Value {
  const items = someItemsOf("avg", args);
  return binary["/"].apply([total("avg", items), items.length]);
}

function hypotenuse(args: Value[]): Value {
  let sum = decimals.of(0n);
  for (const item of itemsOf(args)) {
    const side = asDecimal("hypot", item);
    sum = series.plus(sum, series.times(side, side));
  }
  return resultOf("hypot", decimals.root(sum, 2, STANDARD));
}

function rounder(name: string, rounding: DecimalContext["rounding"]): Native {
  const context = decimals.context(STANDARD.precision, rounding);
  const run = (value: Value, places: Value = 0): Value => {
    const x = asDecimal(name, value);
    const exponent = Math.min(-asInteger(name, places), -MIN_EXPONENT);
    if (exponent <= x.exponent) return value;
    return exactly(decimals.rescale(x, exponent, context)) ?? notFinite(name);
  };
  return native(name, run, { arity: [1, 2] });
}

function toNumber(value: Value): Value {
  if (isNumeric(value)) return value;
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string") chargeReading(value.length);
  const read = typeof value === "string" ? decimals.parse(value.trim()) : undefined;
  if (read === undefined) fail(`cannot read ${describe(value)} as a number`);
  return exactly(read) ?? notFinite("num");
}

export const factorial = factorialNamed("factorial");

export const functions: readonly Native[] = [
  signChange("abs", Math.abs, abs),
  native("sign", (value) => order("sign", checked("sign", value), 0)),
  ofOneNumber(
    "sqrt",
    (x) => decimals.root(x, 2, STANDARD),
    (x) => sign(x) >= 0,
  ),
  ofOneNumber("cbrt", (x) => decimals.root(x, 3, STANDARD)),
  ofOneNumber("exp", (x) => decimals.exp(x, STANDARD)),
  ofOneNumber("ln", (x) => decimals.ln(x, STANDARD), positive),
  ...["log10", "lg"].map((name) => ofOneNumber(name, (x) => decimals.log10(x, STANDARD), positive)),
  ofOneNumber("log2", (x) => series.over(series.ln(x), series.ln(TWO)), positive),
  ofOneNumber("log1p", series.log1p, (x) => compare(decimals.negate(x), ONE) < 0),
  ofOneNumber("expm1", series.expm1),
  ofOneNumber("sin", series.sin),
  ofOneNumber("cos", series.cos),
  ofOneNumber("tan", series.tan),
  ofOneNumber("asin", series.asin, withinOne),
  ofOneNumber("acos", series.acos, withinOne),
  ofOneNumber("atan", series.atan),
  ofOneNumber("sinh", series.sinh),
  ofOneNumber("cosh", series.cosh),
  ofOneNumber("tanh", series.tanh),
  ofOneNumber("asinh", series.asinh),
  ofOneNumber("acosh", series.acosh, (x) => compare(x, ONE) >= 0),
  ofOneNumber("atanh", series.atanh, (x) => compare(abs(x), ONE) < 0),
  ofOneNumber("gamma", series.gamma, (x) => positive(x) || decimals.reduce(x).exponent < 0),
  native("log", logarithm, { arity: [1, 2] }),
  native("atan2", atan2),
  native("clamp", clamp),
  power(plain("pow")),
  binary.mod,
  factorial,
  factorialNamed("fac"),
  extreme("min", -1),
  extreme("max", 1),
  native.variadic("sum", (args) => total("sum", itemsOf(args))),
  native.variadic("avg", average),
  native.variadic("hypot", hypotenuse),
  rounder("round", "half-up"),
  rounder("roundTo", "half-up"),
  rounder("floor", "floor"),
  rounder("ceil", "ceiling"),
  rounder("trunc", "down"),
  native("num", toNumber),
  plain("random"),
];
