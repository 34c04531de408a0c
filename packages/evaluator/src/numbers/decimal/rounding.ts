// Contexts, and rounding to their precision.

import { unreachable } from "../../runtime/value.js";
import { charge, coefficientAt, countDigits, type Decimal, decimal, powerOfTen } from "./decimal.js";

/** The ways to round. `up` and `down` are away from and towards zero. */
export type Rounding = "up" | "down" | "ceiling" | "floor" | "half-up" | "half-down" | "half-even" | "05up";

/** How operations on decimals round, and whether any has. Operations set the two flags and never clear them. */
export interface DecimalContext {
  /** The most significant digits that a result may have. */
  readonly precision: number;
  /** How a result with more digits loses them. */
  readonly rounding: Rounding;
  /** The least exponent that a result may have. Smaller results lose digits, down to zero. */
  readonly minExponent: number;
  /** Whether digits have been dropped, even if they were zeros. */
  rounded: boolean;
  /** Whether a result has differed from the exact one. */
  inexact: boolean;
}

/** Makes a context whose flags are clear. */
export function context(
  precision: number,
  rounding: Rounding = "half-even",
  minExponent: number = Number.NEGATIVE_INFINITY,
): DecimalContext {
  return { precision, rounding, minExponent, rounded: false, inexact: false };
}

/** Whether to add one to the digits that are `kept`. `half` is the sign of what was dropped less half a unit. */
function carries(rounding: Rounding, negative: boolean, kept: bigint, half: number): boolean {
  switch (rounding) {
    case "up":
      return true;
    case "down":
      return false;
    case "ceiling":
      return !negative;
    case "floor":
      return negative;
    case "half-up":
      return half >= 0;
    case "half-down":
      return half > 0;
    case "half-even":
      return half > 0 || (half === 0 && (kept & 1n) === 1n);
    case "05up":
      return kept % 5n === 0n;
    default:
      return unreachable(rounding);
  }
}

function dropDigits(value: Decimal, digits: number, exponent: number, context: DecimalContext): Decimal {
  const { negative, coefficient } = value;
  if (coefficient === 0n) return decimal(negative, 0n, exponent);
  charge(digits);
  // Dropping more than every digit and a zero rounds just as dropping that many does.
  const unit = powerOfTen(Math.min(exponent - value.exponent, digits + 1));
  const kept = coefficient / unit;
  const twice = (coefficient - kept * unit) << 1n;
  context.rounded = true;
  if (twice === 0n) return decimal(negative, kept, exponent);
  context.inexact = true;
  const half = twice === unit ? 0 : twice < unit ? -1 : 1;
  return decimal(negative, carries(context.rounding, negative, kept, half) ? kept + 1n : kept, exponent);
}

/** The number with exactly this exponent, however many digits that takes. */
export function rescale(value: Decimal, exponent: number, context: DecimalContext): Decimal {
  if (exponent <= value.exponent) return decimal(value.negative, coefficientAt(value, exponent), exponent);
  return dropDigits(value, countDigits(value.coefficient), exponent, context);
}

/** The number within the context's precision. */
export function round(value: Decimal, context: DecimalContext): Decimal {
  const digits = countDigits(value.coefficient);
  const exponent = Math.max(value.exponent + digits - context.precision, context.minExponent);
  if (exponent <= value.exponent) return value;
  const result = dropDigits(value, digits, exponent, context);
  const grew = digits >= context.precision && result.coefficient === powerOfTen(context.precision);
  return grew ? decimal(result.negative, result.coefficient / 10n, exponent + 1) : result;
}

/** Rounds a number that lies strictly between `truncated`, which has more digits than fit, and the next one out. */
export function roundTruncated(truncated: Decimal, context: DecimalContext): Decimal {
  return round(decimal(truncated.negative, truncated.coefficient * 10n + 1n, truncated.exponent - 1), context);
}
