// Rounding to decimal places.
//
// The double nearest to 1.005 is a little below it, so scaling by 100 and rounding
// gives 1.00, and 1.15 * 1.5 is 1.7249999999999999. People mean the decimal that they
// would get on paper. So close calls are settled on the first 15 significant digits,
// as spreadsheets do, since a double holds that many and the rest are binary noise.

import { type Native, native, spend, type Value } from "../../../index.js";
import { asInteger, asNumber, finite } from "../values.js";

/** Rounds to a whole number. It only ever needs to know the sign, and the fraction's place against 0 and a half. */
type Rule = (x: number) => number;

/** Written out as decimals, since `10 ** n` need not be exact. */
const SCALES = Array.from({ length: 16 }, (_, places) => Number(`1e${places}`));
/** Below this size, a multiple of a half has fewer than 15 digits. */
const MAX_SCALED = 1e13;
/** Half a unit of the 15th digit is from 5e-16 to 5e-15 of a number. These bounds allow for the error of scaling. */
const SURELY_NOISE = 3e-16;
const SURELY_NOT_NOISE = 6e-15;
/** Beyond any double, either way. */
const MAX_PLACES = 400;
const TRUSTED_DIGITS = 15;
/** From here up the trusted digits are all whole, so dropping the others would change an integer or lose a half. */
const ALL_WHOLE = 1e14;

function toPlaces(rule: Rule, x: number, places: number): number {
  if (places >= 0 && Number.isInteger(x)) return x;
  const scale = SCALES[places];
  if (scale !== undefined && Math.abs(x * scale) < MAX_SCALED) {
    // Every rule changes its answer only at a multiple of a half, so only noise around the nearest one matters.
    const scaled = x * scale;
    const edge = Math.round(2 * scaled) / 2;
    const distance = Math.abs(scaled - edge);
    if (distance > SURELY_NOT_NOISE * Math.abs(edge)) return rule(scaled) / scale;
    if (distance <= SURELY_NOISE * Math.abs(edge)) return rule(edge) / scale;
  }
  return byDigits(rule, x, Math.min(Math.max(places, -MAX_PLACES), MAX_PLACES));
}

/** The digits that a positive number stands for, without trailing zeros, and the power of ten of the first. */
function digitsOf(size: number, places: number): [digits: string, exponent: number] {
  const isInexact = size > Number.MAX_SAFE_INTEGER && Math.log10(size) + 1 + places < TRUSTED_DIGITS;
  const text = size.toExponential(size < ALL_WHOLE || isInexact ? TRUSTED_DIGITS - 1 : undefined);
  const [mantissa, exponent] = text.split("e") as [string, string];
  return [mantissa.replace(".", "").replace(/0+$/, ""), Number(exponent)];
}

function byDigits(rule: Rule, x: number, places: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  spend(4);
  const [digits, exponent] = digitsOf(Math.abs(x), places);
  const kept = exponent + 1 + places;
  if (kept >= digits.length) return Math.sign(x) * Number(`${digits}e${exponent + 1 - digits.length}`);
  // The last digit is never zero, so something is dropped.
  const fraction = kept >= 0 && digits[kept]! >= "5" ? 0.75 : 0.25;
  const carry = Math.abs(rule(Math.sign(x) * fraction));
  const units = BigInt(digits.slice(0, Math.max(kept, 0))) + BigInt(carry);
  return Math.sign(x) * Number(`${units}e${-places}`);
}

function rounder(name: string, rule: Rule): Native {
  const run = (value: Value, places: Value = 0): number => {
    const x = asNumber(name, value);
    // Adding zero turns -0 into 0.
    return finite(name, toPlaces(rule, x, asInteger(name, places))) + 0;
  };
  return native(name, run, { arity: [1, 2] });
}

const halfAwayFromZero: Rule = (x) => (x < 0 ? -Math.round(-x) : Math.round(x));

export const rounding: readonly Native[] = [
  rounder("round", halfAwayFromZero),
  rounder("roundTo", halfAwayFromZero),
  rounder("floor", Math.floor),
  rounder("ceil", Math.ceil),
  rounder("trunc", Math.trunc),
];
