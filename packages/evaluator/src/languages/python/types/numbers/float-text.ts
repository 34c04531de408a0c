// Doubles to and from text. Decimal digits are those of the exact binary value, rounded half to even.

import { spend } from "../../../../index.js";
import { decompose, divideToEven, isNegative, nearestDouble, scale } from "../../kernel/doubles/binary.js";
import { OverflowError, raise, unitAt, valueError } from "../../kernel/index.js";
import { reserveText } from "../format-spec.js";

/** No double has a digit other than zero beyond this many places. */
export const MAX_PLACES = 1100;
/** The most that JavaScript's own conversions give. */
const NATIVE_PLACES = 100;

/** JavaScript's conversions are exact too, but round a tie up. Only such a value can be one. */
function mayTie(x: number, places: number): boolean {
  return scale(x, places + 1) % 2 === 1;
}

/** The digits of `x * 10^places`, rounded to a whole number. `x` is finite and not negative, here and below. */
export function scaledDigits(x: number, places: number): string {
  if (places > MAX_PLACES) {
    reserveText(places);
    return scaledDigits(x, MAX_PLACES) + "0".repeat(places - MAX_PLACES);
  }
  spend(4 + Math.abs(places) / 4);
  const { mantissa, exponent } = decompose(x);
  const factor = (sign: number): bigint =>
    (10n ** BigInt(Math.max(sign * places, 0))) << BigInt(Math.max(sign * exponent, 0));
  return String(divideToEven(mantissa * factor(1), factor(-1)));
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** `x` rounded to a few places, in units of the last place, where doubles are enough to find that. Otherwise NaN. */
export function unitsOf(x: number, places: number): number {
  // Below 2^31 the product's rounding error is under 2^-22, so it rounds as the exact one does unless it is near a tie.
  const scaled = places > 0 && places < 10 ? x * POWERS_OF_TEN[places]! : Infinity;
  const nearest = Math.round(scaled);
  return nearest < 2 ** 31 && Math.abs(scaled - nearest) < 0.499 ? nearest : Number.NaN;
}

/** So many units of a decimal place, of which there are at most 15. Both terms are exact, so the quotient is nearest. */
export function fromUnits(units: number, places: number): number {
  return units / POWERS_OF_TEN[places]!;
}

/** The value of a numeral of at most 15 characters, with digits, one point and perhaps a minus sign. Otherwise NaN. */
export function shortDecimal(text: string, start: number, end: number): number {
  if (end === start || end - start > 15) return Number.NaN;
  const first = unitAt(text, start) === 0x2d ? start + 1 : start;
  let units = 0;
  let point = -1;
  for (let i = first; i < end; i++) {
    const digit = unitAt(text, i) - 0x30;
    if (digit >= 0 && digit <= 9) units = 10 * units + digit;
    else if (digit === -2 && point < 0 && i > first) point = i;
    else return Number.NaN;
  }
  const size = first === end ? Number.NaN : fromUnits(units, point < 0 ? 0 : end - point - 1);
  return first === start ? size : -size;
}

export function fixed(x: number, places: number): string {
  const nearest = unitsOf(x, places);
  if (nearest >= 0) {
    const unit = POWERS_OF_TEN[places]!;
    const whole = (nearest / unit) | 0;
    return `${whole}.${String((nearest - whole * unit + unit) | 0).slice(1)}`;
  }
  if (places <= NATIVE_PLACES && x < 1e21 && !mayTie(x, places)) {
    spend(places / 8);
    return x.toFixed(places);
  }
  const digits = scaledDigits(x, places).padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Significant digits, and the power of ten of the first. */
export interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

function nativeScientific(x: number, places: number | undefined): Scientific {
  const text = x.toExponential(places);
  const mark = text.indexOf("e");
  const exponent = Number(text.slice(mark + 1));
  // The engine falls back on big integers, which grow with the exponent and the digits asked for.
  spend((Math.abs(exponent) + 4 * (places ?? 0)) / 32);
  return { digits: text[0] + text.slice(2, mark), exponent };
}

/** With no `count`, the fewest digits that read back as `x`. */
export function scientific(x: number, count?: number): Scientific {
  spend(2);
  const native = nativeScientific(x, count === undefined ? undefined : Math.min(count - 1, NATIVE_PLACES));
  if (count === undefined || (count <= NATIVE_PLACES && !mayTie(x, count - 1 - native.exponent))) return native;
  const { exponent } = nativeScientific(x, NATIVE_PLACES);
  const digits = scaledDigits(x, count - 1 - exponent).padEnd(count, "0");
  return { digits: digits.slice(0, count), exponent: exponent + Number(digits.length > count && x !== 0) };
}

export function withExponent({ digits, exponent }: Scientific): string {
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
  return `${digits[0]}${fraction}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

export function reprFloat(x: number): string {
  if (Number.isNaN(x)) return "nan";
  if (isNegative(x)) return `-${reprFloat(-x)}`;
  if (x === Infinity) return "inf";
  if (x >= 1e16 || (x < 1e-4 && x !== 0)) return withExponent(scientific(x));
  return Number.isInteger(x) ? `${x}.0` : String(x);
}

function parseSpecial(numeral: string): number | undefined {
  if (/^[+-]?nan$/.test(numeral)) return Number.NaN;
  if (!/^[+-]?inf(inity)?$/.test(numeral)) return undefined;
  return numeral[0] === "-" ? -Infinity : Infinity;
}

/** Reads what `numeralOf` gives. */
export function parseDouble(numeral: string): number | undefined {
  if (numeral === "inf") return Infinity;
  const quick = shortDecimal(numeral, 0, numeral.length);
  if (!Number.isNaN(quick)) return quick;
  const plain = numeral.includes("_") ? numeral.replace(/(?<=\d)_(?=\d)/g, "") : numeral;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/.test(plain) ? Number(plain) : parseSpecial(plain);
}

export function toHex(x: number): string {
  if (!Number.isFinite(x)) return reprFloat(x);
  if (isNegative(x)) return `-${toHex(-x)}`;
  if (x === 0) return "0x0.0p+0";
  const { mantissa, exponent } = decompose(x);
  const digits = mantissa.toString(16).padStart(14, "0");
  return `0x${digits[0]}.${digits.slice(1)}p${exponent < -52 ? "" : "+"}${exponent + 52}`;
}

export function fromHex(text: string): number {
  spend(4 + text.length / 4);
  const numeral = text.trim().toLowerCase();
  const parts = /^([+-]?)(?:0x)?(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/.exec(numeral);
  if (parts === null) return parseSpecial(numeral) ?? valueError("invalid hexadecimal floating-point string");
  const [, sign, whole, fraction = "", exponent = "0"] = parts;
  const size = nearestDouble(BigInt(`0x${whole}${fraction}`), 1n, Number(exponent) - 4 * fraction.length);
  if (size === Infinity) raise(OverflowError, "hexadecimal value too large to represent as a float");
  return sign === "-" ? -size : size;
}
