// The usual results of `decimal`, made natively.
//
// Nearly every operation ends by fitting a finite number to the context, far from the limits of its exponents and with
// no trap to spring. These functions do just that much, on the slots of the library's `Decimal` and the attributes of its
// `Context`. They return `None` for any other case, which the library then handles in Python.

import { allocate, type DecimalContext, decimals, type Integer, numbers, spend, type Value } from "../../../index.js";
import { builtin, costing, Dict, Instance, objectType, PyType, typeError } from "../kernel/index.js";

/** The library's name for each way to round. */
export const ROUNDINGS: ReadonlyMap<Value | undefined, DecimalContext["rounding"]> = new Map(
  (["up", "down", "ceiling", "floor", "half-up", "half-down", "half-even", "05up"] as const).map((name) => [
    `ROUND_${name.toUpperCase().replace("-", "_")}`,
    name,
  ]),
);

const SLOTS = ["_sign", "_coefficient", "_exponent", "_kind"];
const POWERS = Array.from({ length: 17 }, (_, power) => Number(`1e${power}`));
const SCALES = Array.from({ length: 64 }, (_, power) => numbers.integer(10n ** BigInt(power)));

export function isCoefficient(value: Value | undefined): value is Integer {
  return typeof value === "bigint" ? value > 0n : Number.isInteger(value) && (value as number) >= 0;
}

function isExponent(value: Value | undefined): value is number {
  return typeof value === "number" && (value | 0) === value;
}

export function countDigits(coefficient: Integer): number {
  if (typeof coefficient === "bigint") return decimals.adjusted({ negative: false, coefficient, exponent: 0 }) + 1;
  let count = 1;
  while (coefficient >= POWERS[count]!) count++;
  return count;
}

/** A second result of `dropDigits`: whether any digit that it dropped was not zero. */
export const dropped: { wasInexact: boolean } = { wasInexact: false };

/** A coefficient without its last `count` digits. */
export function dropDigits(
  negative: boolean,
  coefficient: Integer,
  count: number,
  rounding: DecimalContext["rounding"],
): Integer {
  const isUsual = rounding === "half-even" || rounding === "half-up" || rounding === "down";
  if (typeof coefficient === "number" && count < POWERS.length && isUsual) {
    const unit = POWERS[count]!;
    const kept = Math.floor(coefficient / unit);
    const twice = 2 * (coefficient - kept * unit);
    dropped.wasInexact = twice > 0;
    const carries = twice > unit || (twice === unit && (rounding === "half-up" || (kept & 1) === 1));
    return carries && rounding !== "down" ? kept + 1 : kept;
  }
  const context = decimals.context(1, rounding);
  const result = decimals.rescale({ negative, coefficient: BigInt(coefficient), exponent: 0 }, count, context);
  dropped.wasInexact = context.inexact;
  return numbers.integer(result.coefficient);
}

/** A context's numeric setting, or NaN. */
function setting(value: Value | undefined): number {
  return typeof value === "number" ? value : typeof value === "bigint" ? Number(value) : Number.NaN;
}

/** Whether a number with this exponent and as many digits as the precision is well within the context's range. */
function isInRange(context: Instance, exponent: number): boolean {
  return exponent >= setting(context[".Emin"]) && exponent < setting(context[".Emax"]) - setting(context[".prec"]);
}

function exponentOf(number: Instance): number {
  return number["._exponent"] as number;
}

function coefficientAt(number: Instance, exponent: number): Integer {
  const coefficient = number["._coefficient"] as Integer;
  const gap = exponentOf(number) - exponent;
  return gap === 0 ? coefficient : (numbers.multiply(coefficient, SCALES[gap]!) as Integer);
}

/** The functions by name, for this class of decimals and these two signals. */
export function resultMakers(type: Value, inexact: Value, rounded: Value): Dict {
  if (!(type instanceof PyType && type.layout === objectType && SLOTS.every((slot) => type.slots.has(slot))))
    typeError("expected the class of decimals");
  allocate(8192);
  spend(128);

  const make = (sign: Value, coefficient: Value, exponent: Value, kind: Value = ""): Instance => {
    const made = new Instance(type);
    made["._sign"] = sign;
    made["._coefficient"] = coefficient;
    made["._exponent"] = exponent;
    made["._kind"] = kind;
    return made;
  };

  /** Raises the flags for a rounding, unless one of its signals is trapped. */
  const signal = (context: Instance, wasInexact: boolean): boolean => {
    const flags = context[".flags"];
    const traps = context[".traps"];
    if (!(flags instanceof Dict && traps instanceof Dict)) return false;
    spend(2);
    if (traps.get(rounded) !== false || (wasInexact && traps.get(inexact) !== false)) return false;
    // Reading a flag is quicker than storing it.
    if (flags.get(rounded) !== true) flags.set(rounded, true);
    if (wasInexact && flags.get(inexact) !== true) flags.set(inexact, true);
    return true;
  };

  const fit = (context: Value, sign: Value, coefficient: Value, exponent: Value): Value => {
    if (!(context instanceof Instance) || !isCoefficient(coefficient) || !isExponent(exponent)) return null;
    const precision = setting(context[".prec"]);
    const excess = countDigits(coefficient) - precision;
    if (!isInRange(context, exponent)) return null;
    if (excess <= 0) return make(sign, coefficient, exponent);
    const rounding = ROUNDINGS.get(context[".rounding"]);
    if (rounding === undefined || !isExponent(excess) || !isInRange(context, exponent + excess)) return null;
    const kept = dropDigits(sign === 1, coefficient, excess, rounding);
    // A carry may have added a digit.
    if (countDigits(kept) > precision || !signal(context, dropped.wasInexact)) return null;
    return make(sign, kept, exponent + excess);
  };

  const quantize = (context: Value, a: Value, b: Value, mode: Value): Value => {
    if (!(context instanceof Instance && a instanceof Instance && b instanceof Instance)) return null;
    const sign = a["._sign"];
    const coefficient = a["._coefficient"];
    const own = a["._exponent"];
    const exponent = b["._exponent"];
    const rounding = ROUNDINGS.get(mode ?? context[".rounding"]);
    if (a["._kind"] !== "" || b["._kind"] !== "" || rounding === undefined || (sign !== 0 && sign !== 1)) return null;
    if (!isCoefficient(coefficient) || !isExponent(own) || !isExponent(exponent) || exponent < own) return null;
    const kept = dropDigits(sign === 1, coefficient, exponent - own, rounding);
    const { wasInexact } = dropped;
    if (!isInRange(context, exponent) || !(countDigits(kept) <= setting(context[".prec"]))) return null;
    return exponent === own || coefficient === 0 || signal(context, wasInexact) ? make(sign, kept, exponent) : null;
  };

  /** A finite decimal of exactly this class, or a safe integer as one. */
  const operand = (value: Value): Instance | undefined => {
    if (Number.isInteger(value)) return make(Number((value as number) < 0), Math.abs(value as number), 0);
    const isPlain = value instanceof Instance && value.type === type && value["._kind"] === "";
    return isPlain && isCoefficient(value["._coefficient"]) && isExponent(value["._exponent"]) ? value : undefined;
  };

  const multiply = (context: Value, left: Value, right: Value): Value => {
    const a = operand(left);
    const b = operand(right);
    if (a === undefined || b === undefined) return null;
    const product = numbers.multiply(a["._coefficient"] as Integer, b["._coefficient"] as Integer);
    return fit(context, Number(a["._sign"] !== b["._sign"]), product, exponentOf(a) + exponentOf(b));
  };

  const sum =
    (subtracts: boolean) =>
    (context: Value, left: Value, right: Value): Value => {
      const a = operand(left);
      const b = operand(right);
      if (a === undefined || b === undefined || Math.abs(exponentOf(a) - exponentOf(b)) >= SCALES.length) return null;
      const exponent = Math.min(exponentOf(a), exponentOf(b));
      const x = coefficientAt(a, exponent);
      const y = coefficientAt(b, exponent);
      const sign = Number(a["._sign"] === 1);
      if ((a["._sign"] === b["._sign"]) !== subtracts) return fit(context, sign, numbers.add(x, y), exponent);
      // The sign of a zero depends on the rounding.
      if (x === y) return null;
      return x > y
        ? fit(context, sign, numbers.subtract(x, y), exponent)
        : fit(context, 1 - sign, numbers.subtract(y, x), exponent);
    };

  /** The text of a short number that needs no exponent. */
  const show = (value: Value): Value => {
    const a = operand(value);
    const coefficient = a?.["._coefficient"];
    if (typeof coefficient !== "number") return null;
    const places = -exponentOf(a!);
    if (places < 0 || places > countDigits(coefficient) + 5) return null;
    allocate(64);
    const digits = `${coefficient}`.padStart(places + 1, "0");
    const text = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
    return a!["._sign"] === 1 ? `-${text}` : text;
  };

  return Dict.of(
    [
      builtin("make(sign, coefficient, exponent, kind=, /)", { run: make, steps: 1, opaque: true }),
      builtin("fit(context, sign, coefficient, exponent, /)", costing(2, fit)),
      builtin("quantize(context, a, b, rounding, /)", costing(3, quantize)),
      builtin("add(context, a, b, /)", costing(3, sum(false))),
      builtin("subtract(context, a, b, /)", costing(3, sum(true))),
      builtin("multiply(context, a, b, /)", costing(3, multiply)),
      builtin("show(a, /)", costing(3, show)),
    ].map((made) => [made.name, made]),
  );
}
