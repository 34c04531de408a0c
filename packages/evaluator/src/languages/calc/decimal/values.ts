// Between calc's values and the core's decimals.
//
// A double stands for the decimal that it prints as, and a `Long` for any other.
// So each number has one form, and two doubles compare as they do in plain calc.

import { allocate, type Decimal, decimals, fail, spend, type Value } from "../../../index.js";
import { asNumber, LongNumber } from "../values.js";

/** The precision and range are those of IEEE 754's decimal128. */
const PRECISION = 34;
const MAX_ADJUSTED = 6144;
export const MIN_EXPONENT = -6176;

/** Every operator and function rounds in this context. Nothing reads its flags. */
export const STANDARD = decimals.context(PRECISION, "half-even", MIN_EXPONENT);
/** For the steps inside a function, whose errors must stay out of the result's digits. */
export const WORKING = decimals.context(PRECISION + 16);
const EVERY_DIGIT = decimals.context(MAX_ADJUSTED - MIN_EXPONENT + 1, "half-even", MIN_EXPONENT);

export const ONE = decimals.of(1n);
export const TWO = decimals.of(2n);

/** The powers of ten that a double holds exactly. */
export const SCALES = Array.from({ length: 23 }, (_, places) => Number(`1e${places}`));
/** A decimal with a coefficient below this is what its nearest double prints as. */
export const SHORT = 1e15;
/** No double prints with a coefficient as large as this. */
const LONG = 10n ** 17n;

class Long extends LongNumber {
  /** `value` has no trailing zeros. */
  constructor(readonly value: Decimal) {
    super();
  }

  get nearest(): number {
    return decimals.toNumber(this.value);
  }

  get isWhole(): boolean {
    return this.value.exponent >= 0;
  }

  compare(other: number | LongNumber): number {
    spend(1);
    if (typeof other === "number" && !Number.isFinite(other)) return -Math.sign(other);
    return decimals.compare(this.value, asDecimal("compare", other));
  }

  /** Laid out as a double is, except that a whole number of up to 34 digits is written in full. */
  toString(): string {
    const digits = decimals.digitsOf(this.value);
    const point = digits.length + this.value.exponent;
    const sign = this.value.negative ? "-" : "";
    if (point <= -6 || point > Math.max(PRECISION, digits.length)) {
      const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
      return `${sign}${digits[0]}${fraction}e${point > 0 ? "+" : ""}${point - 1}`;
    }
    if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
    return sign + (this.isWhole ? digits.padEnd(point, "0") : `${digits.slice(0, point)}.${digits.slice(point)}`);
  }
}

/** How many places a double prints with, or -1 if it prints with more than 15 digits or is very small. */
export function placesOf(x: number): number {
  for (let places = 0; places < SCALES.length; places++) {
    const units = Math.round(x * SCALES[places]!);
    if (!(Math.abs(units) < SHORT)) break;
    if (units / SCALES[places]! === x) return places;
  }
  return -1;
}

function printedAs(x: number): Decimal {
  const places = placesOf(x);
  return places < 0 ? decimals.parse(String(x))! : decimals.of(BigInt(Math.round(x * SCALES[places]!)), 0 - places);
}

/** Only the host can supply an infinity. It is no decimal, so what takes one works on doubles. */
export function isInfinite(value: Value | undefined): boolean {
  return value === Number.POSITIVE_INFINITY || value === Number.NEGATIVE_INFINITY;
}

export function asDecimal(user: string, value: Value): Decimal {
  if (value instanceof Long) return value.value;
  spend(1);
  return isInfinite(value) ? notFinite(user) : printedAs(asNumber(user, value));
}

export function notFinite(user: string): never {
  fail(`the result of '${user}' is not a finite number`);
}

/** The one form of a number, with all of its digits, or `undefined` if it is too large. */
export function exactly(exact: Decimal): number | LongNumber | undefined {
  if (exact.coefficient === 0n) return 0;
  const top = decimals.adjusted(exact);
  if (top > MAX_ADJUSTED) return undefined;
  if (exact.exponent < MIN_EXPONENT) return exactly(decimals.round(exact, EVERY_DIGIT));
  const value = decimals.reduce(exact);
  const { negative, coefficient, exponent } = value;
  if (coefficient < LONG) {
    const units = negative ? -Number(coefficient) : Number(coefficient);
    const scale = SCALES[Math.abs(exponent)];
    if (Math.abs(units) < SHORT && scale !== undefined) return exponent < 0 ? units / scale : units * scale;
    const nearest = decimals.toNumber(value);
    if (Number.isFinite(nearest) && decimals.compare(printedAs(nearest), value) === 0) return nearest;
  }
  spend(1);
  allocate(128 + (top - exponent) / 2);
  return new Long(value);
}

/** What an operator or function gives for a result. */
export function resultOf(user: string, value: Decimal): Value {
  return exactly(decimals.round(value, STANDARD)) ?? notFinite(user);
}
