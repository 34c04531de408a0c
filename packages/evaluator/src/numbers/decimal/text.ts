// Decimals as text, and as doubles.

import { allocate } from "../../runtime/meter/memory.js";
import { spend } from "../../runtime/meter/steps.js";
import { countDigits, type Decimal, decimal, MAX_EXPONENT, stepsFor } from "./decimal.js";

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

function chargeDigits(digits: number): void {
  spend(3 * stepsFor(digits));
  allocate(64 + digits);
}

/** Reads a numeral such as `-1.50e3` exactly, or gives `undefined` for any other text. */
export function parse(text: string): Decimal | undefined {
  chargeDigits(text.length);
  const match = NUMERAL.exec(text);
  if (match === null) return undefined;
  const [, sign, whole, fraction = "", power = "0"] = match;
  const exponent = Math.min(Math.max(Number(power), -MAX_EXPONENT), MAX_EXPONENT);
  return decimal(sign === "-", BigInt(whole + fraction), exponent - fraction.length + 0);
}

/** The coefficient's digits. */
export function digitsOf({ coefficient }: Decimal): string {
  chargeDigits(countDigits(coefficient));
  return coefficient.toString();
}

/** The nearest double, which may be infinite. */
export function toNumber(value: Decimal): number {
  return Number(`${value.negative ? "-" : ""}${digitsOf(value)}e${value.exponent}`);
}
