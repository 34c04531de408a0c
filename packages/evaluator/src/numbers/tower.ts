// Exact integers and floats, told apart at almost no cost.
//
//   an integer is a JS number while it is safe, and a bigint beyond;
//   a float is a JS number too, unless it is whole: then it is a `Float`.
//
// So most arithmetic is the machine's own, and each value has exactly one form.

import { allocate } from "../runtime/meter/memory.js";
import { spend } from "../runtime/meter/steps.js";
import type { Value } from "../runtime/value.js";

/** A float with a whole value, such as 2.0. */
export class Float {
  /** The float as a JavaScript number. */
  declare readonly value: number;

  /** Wraps a whole number. Use `numbers.float` for a number that may not be whole. */
  constructor(value: number) {
    this.value = value;
  }
}

/** An exact integer: a JavaScript number while it is safe, and a `bigint` beyond. */
export type Integer = number | bigint;
/** Any number of the tower: an `Integer`, a float that is not whole as a JavaScript number, or a `Float`. */
export type Numeric = Integer | Float;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;
const MAX_SHORT = 1n << 128n;
const MIN_SHORT = -MAX_SHORT;
const LONG_DIVISOR = 1n << 1024n;
/** The word operations that one step pays for. */
const WORK_PER_STEP = 16;
/** No engine makes a larger integer. */
const MAX_WORDS = 2 ** 25;

/** Powers of two to measure against, since a bigint does not tell its size: 2^128, 2^256, 2^512… */
const upperBounds = [MAX_SHORT];
const lowerBounds = [MIN_SHORT];
/** The bound that the last large integer was below. The next is likely to be of the same size. */
let lastBound = 1;

function isInteger(value: Value): value is Integer {
  return typeof value === "bigint" || Number.isInteger(value);
}

function isNumeric(value: Value): value is Numeric {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Float;
}

function float(value: number): number | Float {
  return Number.isInteger(value) ? new Float(value) : value;
}

const whole = new BigInt64Array([1n]);
const halves = new Int32Array(whole.buffer);
const HIGH = halves[0]!;

function integer(value: bigint): Integer {
  if (value > MAX_SAFE || value < MIN_SAFE) return value;
  // This takes a fifth of the time of `Number`.
  whole[0] = value;
  const low = halves[1 - HIGH]!;
  return halves[HIGH] === low >> 31 ? low : halves[HIGH]! * 2 ** 32 + (low >>> 0);
}

/** `BigInt` is slower than most operations on a `bigint`, so small numbers are looked up and others go through `whole`. */
const smallBigints: bigint[] = [];

function big(value: Integer): bigint {
  if (typeof value === "bigint") return value;
  if (value < 0 || value > 255) {
    halves[HIGH] = Math.floor(value / 2 ** 32);
    halves[1 - HIGH] = value;
    return whole[0]!;
  }
  while (smallBigints.length <= value) smallBigints.push(BigInt(smallBigints.length));
  return smallBigints[value]!;
}

function toNumber(value: Numeric): number {
  return typeof value === "object" ? value.value : Number(value);
}

function isWithin(value: bigint, isNegative: boolean, bound: number): boolean {
  if (bound === upperBounds.length) {
    upperBounds.push(1n << BigInt(128 << bound));
    lowerBounds.push(-upperBounds[bound]!);
  }
  return isNegative ? value > lowerBounds[bound]! : value < upperBounds[bound]!;
}

function words(value: Integer): number {
  if (typeof value === "number") return 1;
  const isNegative = value < 0n;
  return (isNegative ? value > MIN_SHORT : value < MAX_SHORT) ? 2 : longWords(value, isNegative);
}

function longWords(value: bigint, isNegative: boolean): number {
  for (let i = isWithin(value, isNegative, lastBound - 1) ? 1 : lastBound; i < 12; i++) {
    lastBound = i;
    if (isWithin(value, isNegative, i)) return 2 << i;
  }
  // Larger bounds would take too much memory to cache, so we probe with right shifts. A shift copies the bits that
  // remain, which is free while none do. We therefore start from the largest size and come down in small strides, and
  // the first shift that leaves any bits copies at most an eighth of the integer.
  const nothing = isNegative ? -1n : 0n;
  let size = MAX_WORDS;
  for (;;) {
    const smaller = size - 2 ** (28 - Math.clz32(size - 1));
    if (smaller <= 2 << 11 || value >> BigInt(64 * smaller) !== nothing) return 2 ** (32 - Math.clz32(size - 1));
    size = smaller;
  }
}

/** Charges for making an integer of `size` words in `work` word operations. */
function charge(size: number, work: number): void {
  allocate(16 + 8 * size);
  spend(work / WORK_PER_STEP);
}

const KARATSUBA = [1, 1.5, 2.25, 3.37, 5.06, 7.59, 11.39, 17.08, 25.62];

/** The word operations in a product: Karatsuba's bound, which engines meet or beat. */
function productWork(a: number, b: number): number {
  const least = Math.min(a, b);
  // `**` takes longer than a small multiplication, and sizes are powers of two, for which each doubling gives 1.5.
  return Math.max(a, b) * (least <= 1 ? least : least <= 256 ? KARATSUBA[31 - Math.clz32(least)]! : least ** 0.585);
}

/** Even the shortest division of bigints takes as long as a step. */
function divisionWork(a: Integer, b: Integer): number {
  return Math.max(2 * productWork(words(a), words(b)), WORK_PER_STEP);
}

function add(a: Numeric, b: Numeric): Numeric {
  if (!isInteger(a) || !isInteger(b)) return float(toNumber(a) + toNumber(b));
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  const size = Math.max(words(a), words(b));
  charge(size, size);
  return integer(big(a) + big(b));
}

function negate(a: Numeric): Numeric {
  if (typeof a === "object") return new Float(-a.value);
  if (typeof a === "number") return 0 - a;
  charge(words(a), words(a));
  return -a;
}

function subtract(a: Numeric, b: Numeric): Numeric {
  if (!isInteger(a) || !isInteger(b)) return float(toNumber(a) - toNumber(b));
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a - b)) return a - b;
  const size = Math.max(words(a), words(b));
  charge(size, size);
  return integer(big(a) - big(b));
}

function multiply(a: Numeric, b: Numeric): Numeric {
  if (!isInteger(a) || !isInteger(b)) return float(toNumber(a) * toNumber(b));
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b + 0;
  const m = words(a);
  const n = words(b);
  charge(m + n, productWork(m, n));
  return integer(big(a) * big(b));
}

/** How many bits of the last long divisor were dropped. The next is likely to be of about the same size. */
let dropped = 0n;

/**
 * The quotient of two long positive integers from their leading bits alone, if it is small and those decide it. V8 takes
 * as long over such a division as over one with a long quotient.
 */
function shortQuotient(a: Integer, b: Integer): number | undefined {
  if (typeof a !== "bigint" || typeof b !== "bigint" || b < LONG_DIVISOR || a < 0n) return undefined;
  let divisor = b >> dropped;
  if (divisor < MAX_SHORT || divisor >= LONG_DIVISOR) {
    divisor = b;
    dropped = 0n;
    for (let shift = BigInt(32 * words(b)); shift >= 256n; shift >>= 1n) {
      const rest = divisor >> shift;
      if (rest < MAX_SHORT) continue;
      divisor = rest;
      dropped += shift;
    }
  }
  // The ratio is off by less than 2^-51 of itself.
  const ratio = Number(a >> dropped) / Number(divisor);
  const least = Math.floor(ratio);
  return ratio < 2 ** 32 && ratio - least > 1e-5 && ratio - least < 1 - 1e-5 ? least : undefined;
}

function quotient(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return (a - (a % b)) / b + 0;
  charge(words(a), divisionWork(a, b));
  return shortQuotient(a, b) ?? integer(big(a) / big(b));
}

function remainder(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return (a % b) + 0;
  charge(words(b), divisionWork(a, b));
  const times = shortQuotient(a, b);
  return integer(times === undefined ? big(a) % big(b) : big(a) - big(times) * big(b));
}

/** V8 compares a `bigint` with a number far more slowly than with another `bigint`. */
function isBelowZero(value: Integer): boolean {
  return typeof value === "bigint" ? value < 0n : value < 0;
}

function modulo(a: number, b: number): number;
function modulo(a: Integer, b: Integer): Integer;
function modulo(a: Integer, b: Integer): Integer {
  const rest = remainder(a, b);
  if (rest === 0 || isBelowZero(rest) === isBelowZero(b)) return rest;
  return typeof rest === "number" && typeof b === "number" ? rest + b : (add(rest, b) as Integer);
}

function power(base: Integer, exponent: Integer): Integer {
  if (base === 0 || base === 1 || base === -1) {
    if (exponent === 0) return 1;
    const isEven = BigInt.asUintN(1, BigInt(exponent)) === 0n;
    return isEven ? base * base : base;
  }
  const magnitude = Math.log2(Math.abs(Number(base)));
  const size = ((Number.isFinite(magnitude) ? magnitude : 64 * words(base)) * Number(exponent)) / 64;
  if (size > 1) charge(size, productWork(size / 2, size / 2));
  if (size > 52 / 64) return integer(BigInt(base) ** BigInt(exponent));
  let product = 1;
  for (let i = 0; i < exponent; i++) product *= Number(base);
  return product;
}

function compare(a: Numeric, b: Numeric): number {
  const x = typeof a === "object" ? a.value : a;
  const y = typeof b === "object" ? b.value : b;
  if (typeof x === "bigint" && typeof y === "bigint") {
    spend(words(x) / 32);
    return x < y ? -1 : x === y ? 0 : 1;
  }
  // V8 is slow to compare a `bigint` with a number.
  if (typeof x === "bigint" && Number.isSafeInteger(y) && (x > MAX_SAFE || x < MIN_SAFE)) return x < 0n ? -1 : 1;
  return x < y ? -1 : x > y ? 1 : x <= y ? 0 : Number.NaN;
}

function digits(value: Integer, radix: number = 10): string {
  if (typeof value === "bigint") charge(4 * words(value), 4 * productWork(words(value), words(value)));
  return value.toString(radix);
}

function parseInteger(text: string): Integer {
  if (text.length < 14) return Number(text) + 0;
  const size = text.length / 16;
  if (size > 4) charge(size, productWork(size, size));
  return integer(BigInt(text));
}

/** The number tower, for languages with `numbers: "exact"`. Its operations charge for their own work. */
export const numbers = {
  /** The class of floats with a whole value, such as 2.0. */
  Float,
  /** Whether a value is an integer. A whole float, such as 2.0, is not. */
  isInteger,
  /** Whether a value is an integer or a float. */
  isNumeric,
  /** A double as a float of the tower: a `Float` if it is whole, or else the number itself. */
  float,
  /** A `bigint` as an integer of the tower: a JavaScript number if it is safe, or else the `bigint` itself. */
  integer,
  /** The nearest double, which is infinite for a huge integer. */
  toNumber,
  /** An integer's size in 64-bit words, at most twice too high. */
  words,
  /** The sum: exact for two integers, and otherwise a float. */
  add,
  /** The difference: exact for two integers, and otherwise a float. */
  subtract,
  /** The product: exact for two integers, and otherwise a float. */
  multiply,
  /** The number with its sign reversed. The integer 0 stays 0, and the float 0.0 becomes -0.0. */
  negate,
  /** The quotient, rounded towards zero. `b` is not zero. */
  quotient,
  /** The remainder, with the sign of `a`. `b` is not zero. */
  remainder,
  /** The remainder of floor division, with the sign of `b`, which is not zero. It works on any two doubles too. */
  modulo,
  /** `base` to the power of `exponent`, which must not be negative. Too large a result is refused in advance. */
  power,
  /** Negative, zero or positive as `a` is below, equal to or above `b`, exactly; `NaN` if either is. */
  compare,
  /** An integer as text in the given radix, with a leading `-` if it is negative. */
  digits,
  /** The integer that `text` spells: digits after an optional `-`, or after `0x`, `0o` or `0b`. */
  parseInteger,
};
