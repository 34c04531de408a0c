// The gamma and error functions. At a pole they give NaN.
//
// Gamma is by Lanczos, "A Precision Approximation of the Gamma Function", 1964, with the coefficients that Boost
// publishes as lanczos13m53. CPython uses the same ones, so the last digits agree.

import { spend } from "../../../../index.js";
import { copySign } from "../../kernel/doubles/binary.js";
import { cos, exp, log, pow, sin } from "../../kernel/doubles/elementary.js";
import { over, plus, productError, times, type Wide, wide } from "../../kernel/doubles/wide.js";

const G = 6.02468004077673;
const NUMERATOR = [
  23531376880.41076, 42919803642.6491, 35711959237.35567, 17921034426.03721, 6039542586.352028, 1439720407.3117216,
  248874557.86205417, 31426415.585400194, 2876370.6289353725, 186056.26539522348, 8071.672002365816, 210.82427775157936,
  2.5066282746310002,
];
/** The coefficients of x (x + 1) ... (x + 11). */
const DENOMINATOR = [
  0, 39916800, 120543840, 150917976, 105258076, 45995730, 13339535, 2637558, 357423, 32670, 1925, 66, 1,
];
const TWO_OVER_ROOT_PI: Wide = { hi: 1.1283791670955126, lo: 1.533545961316588e-17 };
/** Where the error function's series gives way to a continued fraction. */
const SERIES_END = 3;

function lanczosSum(x: number): number {
  spend(4);
  // Both polynomials are divided by x^12 where they might overflow.
  const evaluate = (coefficients: readonly number[]): number =>
    x < 5 ? coefficients.reduceRight((sum, c) => sum * x + c) : coefficients.reduce((sum, c) => sum / x + c);
  return evaluate(NUMERATOR) / evaluate(DENOMINATOR);
}

/** sin(πx) for positive `x`, reduced before π spoils it. */
function sinPi(x: number): number {
  const quarter = Math.round(2 * (x % 2));
  const angle = Math.PI * ((x % 2) - quarter / 2);
  return (quarter & 2 ? -1 : 1) * (quarter & 1 ? cos(angle) : sin(angle));
}

export function gamma(x: number): number {
  if (x === -Infinity || (Number.isInteger(x) && x <= 0)) return Number.NaN;
  if (Number.isInteger(x) && x <= 23) return x === 1 ? 1 : (x - 1) * gamma(x - 1);
  const size = Math.abs(x);
  if (size < 1e-20) return 1 / x;
  if (size > 200) return x > 0 ? Infinity : -0 / sinPi(size);
  const shifted = size + (G - 0.5);
  const lost = size > G - 0.5 ? shifted - size - (G - 0.5) : shifted - (G - 0.5) - size;
  const correction = (lost * G) / shifted;
  // A large power is applied in two halves, so that it cannot overflow by itself.
  const [first, second] = size < 140 ? [pow(shifted, size - 0.5), 1] : [pow(shifted, size / 2 - 0.25), undefined];
  if (x > 0) {
    const factor = lanczosSum(size) / exp(shifted);
    return (factor + correction * factor) * first * (second ?? first);
  }
  const factor = ((-Math.PI / sinPi(size) / size) * exp(shifted)) / lanczosSum(size);
  return (factor - correction * factor) / first / (second ?? first);
}

export function lgamma(x: number): number {
  const size = Math.abs(x);
  if (size === Infinity) return size;
  if (Number.isInteger(x) && x <= 2) return x <= 0 ? Number.NaN : 0;
  if (size < 1e-20) return -log(size);
  const result = log(lanczosSum(size)) - G + (size - 0.5) * (log(size + G - 0.5) - 1);
  return x > 0 ? result : log(Math.PI) - log(Math.abs(sinPi(size))) - log(size) - result;
}

/** Taylor's series, in enough precision to survive its alternating signs. */
function erfSeries(x: number): Wide {
  spend(64);
  const square = times(wide(x), wide(-x));
  let sum = wide(x);
  for (let n = 1, term = sum; Math.abs(term.hi) > 1e-26 * Math.abs(x); n++) {
    term = over(times(term, square), wide(n));
    sum = plus(sum, over(term, wide(2 * n + 1)));
  }
  return times(sum, TWO_OVER_ROOT_PI);
}

/** Laplace's continued fraction. */
function erfcFraction(x: number): number {
  if (x > 30) return 0;
  spend(64);
  let divisor = wide(x);
  for (let n = 60; n > 0; n--) divisor = plus(wide(x), over(wide(n / 2), divisor));
  return times(over(TWO_OVER_ROOT_PI, divisor), wide(exp(-x * x, productError(-x, x)))).hi / 2;
}

export function erf(x: number): number {
  return copySign(Math.abs(x) < SERIES_END ? erfSeries(x).hi : 1 - erfcFraction(Math.abs(x)), x);
}

export function erfc(x: number): number {
  if (Math.abs(x) < SERIES_END) return plus(wide(1), erfSeries(-x)).hi;
  return x > 0 ? erfcFraction(x) : 2 - erfcFraction(-x);
}
