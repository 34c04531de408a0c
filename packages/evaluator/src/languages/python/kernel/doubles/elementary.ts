// Elementary functions that are almost always correctly rounded.
//
// JavaScript's `Math` may be off by one in the last place, where the C library under CPython hardly ever is, and
// programs print that digit. So each function here splits its argument into a table point and a small rest, takes a
// short series in the rest, and carries the leading terms in two doubles. Table entries are made when first needed.
//
// Tang, "Table-Lookup Algorithms for Elementary Functions and Their Error Analysis", ARITH 1991.

import { exponentOf, scale } from "./binary.js";
import { over, plus, productError, sumError, times, type Wide, wide } from "./wide.js";

const LN2: Wide = { hi: Math.LN2, lo: 2.3190468138462996e-17 };
/** What is left of π/2 after its nearest double, and after that. */
const HALF_PI_REST: Wide = { hi: 6.123233995736766e-17, lo: -1.4973849048591698e-33 };
/** Larger angles would need more digits of π. */
const MAX_ANGLE = 2 ** 30;
/** Table points per unit. */
const POINTS = 128;

/** Sums the series that starts with `first`, in which each term is `ratio(n)` times the one before. */
function series(first: Wide, ratio: (n: number) => Wide): Wide {
  let sum = first;
  for (let n = 1, term = first; n < 30 && Math.abs(term.hi) > 2 ** -90 * Math.abs(sum.hi); n++) {
    term = times(term, ratio(n));
    sum = plus(sum, term);
  }
  return sum;
}

const powersOfTwo = new Array<Wide | undefined>(POINTS);
const logarithms = new Array<Wide | undefined>(2 * POINTS);
const rotations = new Array<{ sin: Wide; cos: Wide } | undefined>(2 * POINTS);

function powerEntry(index: number): Wide {
  const exponent = times(LN2, wide(index / POINTS));
  return series(wide(1), (n) => over(exponent, wide(n)));
}

function logarithmEntry(index: number): Wide {
  const s = over(wide(index - POINTS), wide(index + POINTS));
  return series(plus(s, s), (n) => times(times(s, s), over(wide(2 * n - 1), wide(2 * n + 1))));
}

function rotationEntry(angle: number): { sin: Wide; cos: Wide } {
  const ratio = (n: number): Wide => over(wide(-angle * angle), wide(n * (n - 1)));
  return { sin: series(wide(angle), (n) => ratio(2 * n + 1)), cos: series(wide(1), (n) => ratio(2 * n)) };
}

/** `e` to the power of `x + tail`. */
export function exp(x: number, tail: number = 0): number {
  if (!(Math.abs(x) < 750)) return Math.exp(x);
  const steps = Math.round(x * (POINTS / Math.LN2));
  const turns = steps / POINTS;
  const near = x - turns * LN2.hi;
  const small = tail - productError(turns, LN2.hi) - turns * LN2.lo;
  const r = near + small;
  const rest = sumError(near, small) + r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r / 720))));
  const index = steps & (POINTS - 1);
  powersOfTwo[index] ??= powerEntry(index);
  const { hi, lo } = powersOfTwo[index];
  const low = sumError(hi, hi * r) + productError(hi, r) + hi * rest + lo * (1 + r);
  return scale(hi + hi * r + low, (steps - index) / POINTS);
}

export function exp2(x: number): number {
  return pow(2, x);
}

/** `x` is positive and finite. */
function wideLog(x: number): Wide {
  let exponent = exponentOf(x);
  let mantissa = scale(x, -exponent);
  if (mantissa < Math.SQRT1_2) {
    mantissa *= 2;
    exponent--;
  }
  const index = Math.round(mantissa * POINTS);
  const point = index / POINTS;
  logarithms[index] ??= logarithmEntry(index);
  // log(mantissa / point) is 2 atanh(s).
  const sum = mantissa + point;
  const s = (mantissa - point) / sum;
  const sLow = (mantissa - point - s * sum - productError(s, sum) - s * sumError(mantissa, point)) / sum;
  const square = s * s;
  const rest = 2 * sLow + s * square * (2 / 3 + square * (2 / 5 + square * (2 / 7)));
  const { hi, lo } = logarithms[index];
  const whole = exponent * LN2.hi;
  const low = productError(exponent, LN2.hi) + exponent * LN2.lo + lo + sumError(whole, hi);
  return wide(whole + hi + 2 * s, sumError(whole + hi, 2 * s) + low + rest);
}

function isOrdinary(x: number): boolean {
  return x > 0 && x < Infinity;
}

export function log(x: number): number {
  return isOrdinary(x) ? wideLog(x).hi : Math.log(x);
}

export function log2(x: number): number {
  return isOrdinary(x) ? over(wideLog(x), LN2).hi : Math.log2(x);
}

/** C libraries build this from the natural logarithm in three roundings, and so must we to agree with them. */
export function log10(x: number): number {
  if (!isOrdinary(x)) return Math.log10(x);
  const exponent = exponentOf(x) - Number(x >= 1);
  return exponent * 3.694239077158931e-13 + Math.LOG10E * log(scale(x, -exponent)) + exponent * 0.30102999566361177;
}

/** A power whose exponent is a small multiple of a half, by multiplying in two doubles. */
function smallPower(x: number, y: number): number {
  let hi = 1;
  let lo = 0;
  if (!Number.isInteger(y)) {
    hi = Math.sqrt(x);
    lo = (x - hi * hi - productError(hi, hi)) / (2 * hi);
  }
  for (let left = Math.abs(y); left >= 1; left--) {
    lo = lo * x + productError(hi, x);
    hi *= x;
  }
  if (y >= 0) return hi + lo;
  const inverse = 1 / hi;
  return inverse + inverse * (1 - inverse * hi - productError(inverse, hi) - inverse * lo);
}

/** As C's `pow`. */
export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (!isOrdinary(Math.abs(x)) || !(Math.abs(y) < 2 ** 64)) return x ** y;
  if (x < 0) return Number.isInteger(y) ? (y % 2 === 0 ? 1 : -1) * pow(-x, y) : Number.NaN;
  if (y === 0.5) return Math.sqrt(x);
  if (Number.isInteger(2 * y) && Math.abs(y) <= 6 && x > 1e-30 && x < 1e30) return smallPower(x, y);
  const { hi, lo } = wideLog(x);
  return exp(y * hi, productError(y, hi) + y * lo);
}

/** The sine of `x` plus some quarter turns. */
function wideSine(x: number, quarters: number): Wide {
  const turns = Math.round(x * (2 / Math.PI));
  const near = x - turns * (Math.PI / 2) - productError(turns, Math.PI / 2);
  const small = -turns * HALF_PI_REST.hi;
  const tail = sumError(near, small) + productError(-turns, HALF_PI_REST.hi) - turns * HALF_PI_REST.lo;
  const index = Math.round((near + small) * POINTS);
  const d = near + small - index / POINTS;
  rotations[index + POINTS] ??= rotationEntry(index / POINTS);
  const { sin, cos } = rotations[index + POINTS]!;
  // The result is ±(a cos d + b sin d).
  const quadrant = (turns + quarters) & 3;
  const a = quadrant & 1 ? cos : sin;
  const b = quadrant & 1 ? sin : cos;
  const step = quadrant & 1 ? -d : d;
  const square = d * d;
  const cosRest = square * (-1 / 2 + square * (1 / 24 - square / 720)) - d * tail;
  const sinRest = step * square * (-1 / 6 + square * (1 / 120 - square / 5040)) + (quadrant & 1 ? -tail : tail);
  const product = b.hi * step;
  const low = sumError(a.hi, product) + productError(b.hi, step) + a.lo + b.lo * step + b.hi * sinRest + a.hi * cosRest;
  const sign = quadrant & 2 ? -1 : 1;
  return wide(sign * (a.hi + product), sign * low);
}

function isReducible(angle: number): boolean {
  return Math.abs(angle) < MAX_ANGLE && Math.abs(angle) > 2 ** -30;
}

export function sin(x: number): number {
  return isReducible(x) ? wideSine(x, 0).hi : Math.sin(x);
}

export function cos(x: number): number {
  return isReducible(x) ? wideSine(x, 1).hi : Math.cos(x);
}

export function tan(x: number): number {
  return isReducible(x) ? over(wideSine(x, 0), wideSine(x, 1)).hi : Math.tan(x);
}

// The inverse functions improve JavaScript's answer by one step of Newton's method.

export function asin(x: number): number {
  const angle = Math.asin(x);
  if (!isReducible(angle) || Math.abs(x) === 1) return angle;
  const { hi, lo } = wideSine(angle, 0);
  return angle + (x - hi - lo) / Math.cos(angle);
}

export function acos(x: number): number {
  const angle = Math.acos(x);
  if (!isReducible(angle) || x === -1) return angle;
  const { hi, lo } = wideSine(angle, 1);
  return angle - (x - hi - lo) / Math.sin(angle);
}

export function atan2(y: number, x: number): number {
  const angle = Math.atan2(y, x);
  const size = Math.abs(x) + Math.abs(y);
  if (!isReducible(angle) || !(size > 1e-200 && size < 1e200)) return angle;
  const sine = wideSine(angle, 0);
  const cosine = wideSine(angle, 1);
  return angle + plus(times(wide(y), cosine), times(wide(-x), sine)).hi / (x * cosine.hi + y * sine.hi);
}

/** The length of a vector. */
export function hypot(coordinates: readonly number[]): number {
  let largest = 0;
  for (let i = 0; i < coordinates.length; i++) {
    const size = Math.abs(coordinates[i]!);
    if (size === Infinity) return Infinity;
    largest = Math.max(largest, size);
  }
  if (!(largest > 0)) return largest;
  // Scaling only keeps the squares in range.
  const exponent = largest > 1e-50 && largest < 1e50 ? 0 : exponentOf(largest);
  let sum = 0;
  let low = 0;
  for (let i = 0; i < coordinates.length; i++) {
    const x = exponent === 0 ? coordinates[i]! : scale(coordinates[i]!, -exponent);
    low += productError(x, x) + sumError(sum, x * x);
    sum += x * x;
  }
  const root = Math.sqrt(sum + low);
  const length = root + (sum - root * root - productError(root, root) + low) / (2 * root);
  return exponent === 0 ? length : scale(length, exponent);
}

/**
 * The magnitude of a complex number, for which CPython asks the C library. One correction follows the plain root.
 * Borges, "An Improved Algorithm for hypot(a,b)", 2019.
 */
export function planeLength(x: number, y: number): number {
  const long = Math.max(Math.abs(x), Math.abs(y));
  const short = Math.min(Math.abs(x), Math.abs(y));
  if (!(long > 1e-99 && long < 1e99)) return hypot([x, y]);
  const root = Math.sqrt(long * long + short * short);
  const isSteep = root <= 2 * short;
  const gap = root - (isSteep ? short : long);
  const excess = isSteep
    ? long * (2 * gap - long) + (gap - 2 * (long - short)) * gap
    : 2 * gap * (long - 2 * short) + ((4 * gap - short) * short + gap * gap);
  return root - excess / (2 * root);
}
