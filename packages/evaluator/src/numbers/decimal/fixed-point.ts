// Logarithms and exponentials in binary fixed point, where an integer n stands for n / 2^bits.
//
// Each function may be wrong in its last 20 bits or so. Callers ask for more bits than they need.

import { spend } from "../../runtime/meter/steps.js";
import { adjusted, charge, type Decimal, decimal, MAX_EXPONENT, powerOfTen, signed, stepsFor } from "./decimal.js";

/** The argument of the exponential series is halved this often, and its sum squared as often. */
const HALVINGS = 8n;
const CACHED_BITS = 512n;

type Logarithms = readonly [ofTwo: bigint, ofTen: bigint];

let cached: Logarithms | undefined;

/** Charges for a series, which gains at least three bits with each term. */
function chargeSeries(bits: bigint): void {
  spend((Number(bits) / 3) * stepsFor(Number(bits) / 3));
}

/** ln((1 + z) / (1 - z)), for z from 0 to a third. */
function logSeries(z: bigint, bits: bigint): bigint {
  const square = (z * z) >> bits;
  let sum = 0n;
  for (let power = z, n = 1n; power > 0n; power = (power * square) >> bits, n += 2n) sum += power / n;
  return 2n * sum;
}

function findLogarithms(bits: bigint): Logarithms {
  const ofTwo = logSeries((1n << bits) / 3n, bits);
  return [ofTwo, 3n * ofTwo + logSeries((1n << bits) / 9n, bits)];
}

export function logarithms(bits: bigint): Logarithms {
  if (bits > CACHED_BITS) {
    chargeSeries(bits);
    return findLogarithms(bits);
  }
  cached ??= findLogarithms(CACHED_BITS);
  return [cached[0] >> (CACHED_BITS - bits), cached[1] >> (CACHED_BITS - bits)];
}

/** `value × factor`, without its fraction. */
export function times(value: Decimal, factor: bigint, bits: bigint): bigint {
  const top = adjusted(value);
  if (top < -Number(bits) - 20) return 0n;
  charge(2 * (top - value.exponent) + Number(bits));
  const product = signed(value) * factor;
  return value.exponent < 0 ? product / powerOfTen(-value.exponent) : product * powerOfTen(value.exponent);
}

/** The natural logarithm of a positive number. Its error grows with the number's exponent. */
export function fixedLog(value: Decimal, bits: bigint): bigint {
  chargeSeries(bits);
  const one = 1n << bits;
  const tens = adjusted(value);
  let rest = times(decimal(false, value.coefficient, value.exponent - tens), one, bits);
  let twos = 0n;
  for (; rest >= 2n * one; rest >>= 1n) twos++;
  const [ofTwo, ofTen] = logarithms(bits);
  return logSeries(((rest - one) << bits) / (rest + one), bits) + twos * ofTwo + BigInt(tens) * ofTen;
}

/** e to a power, as a fixed-point number from 1 to 10 and a power of ten. Its error grows with that power. */
export function fixedExp(power: bigint, bits: bigint): [mantissa: bigint, tens: number] {
  chargeSeries(bits);
  const ofTen = logarithms(bits)[1];
  const tens = power / ofTen - (power < 0n ? 1n : 0n);
  const rest = (power - tens * ofTen) >> HALVINGS;
  let sum = 0n;
  for (let term = 1n << bits, n = 1n; term > 0n; term = ((term * rest) >> bits) / n++) sum += term;
  for (let i = 0n; i < HALVINGS; i++) sum = (sum * sum) >> bits;
  return [sum, Math.min(Math.max(Number(tens), -MAX_EXPONENT), MAX_EXPONENT)];
}
