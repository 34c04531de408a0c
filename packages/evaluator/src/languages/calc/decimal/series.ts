// The functions that the core's decimals lack, worked to 16 more digits than a result keeps.

import { type Decimal, type DecimalContext, decimals, spend } from "../../../index.js";
import { ONE, TWO, WORKING } from "./values.js";

const { abs, adjusted, compare, negate, of } = decimals;

function working(operation: (a: Decimal, b: Decimal, context: DecimalContext) => Decimal) {
  return (a: Decimal, b: Decimal): Decimal => {
    spend(2);
    return operation(a, b, WORKING);
  };
}

export const plus = working(decimals.add);
const minus = working(decimals.subtract);
export const times = working(decimals.multiply);
export const over = working(decimals.divide);

const whole = (n: number): Decimal => of(BigInt(n));
const withSignOf = (x: Decimal, size: Decimal): Decimal => (x.negative ? negate(size) : size);
/** Whether a number is so near to zero that subtracting 1 from a function of it would lose its digits. */
const isSmall = (x: Decimal): boolean => x.coefficient === 0n || adjusted(x) < -1;

const sqrt = (x: Decimal): Decimal => decimals.root(x, 2, WORKING);
export const ln = (x: Decimal): Decimal => decimals.ln(x, WORKING);
const exp = (x: Decimal): Decimal => decimals.exp(x, WORKING);

/** Sums terms, each made from the one before and its own index, until they are too small to count. */
function series(first: Decimal, next: (term: Decimal, n: number) => Decimal): Decimal {
  let sum = first;
  for (let term = next(first, 1), n = 2; term.coefficient !== 0n; term = next(term, n++)) {
    if (adjusted(term) < adjusted(sum) - WORKING.precision) break;
    sum = plus(sum, term);
  }
  return sum;
}

/** π to this many places, by Machin's formula. */
export function pi(places: number): Decimal {
  spend(places + (places * places) / 256);
  const unit = 10n ** BigInt(places + 6);
  const arccot = (x: bigint): bigint => {
    let sum = 0n;
    for (let power = unit / x, n = 1n; power !== 0n; power /= -x * x, n += 2n) sum += power / n;
    return sum;
  };
  return of((16n * arccot(5n) - 4n * arccot(239n)) / 1_000_000n, -places);
}

/** sin(x + quarters × π/2). */
function sine(x: Decimal, quarters: bigint): Decimal {
  // An angle can match a multiple of π/2 in as many digits as it has, and those digits cancel.
  const places = WORKING.precision + Math.max(adjusted(x), 0) + adjusted(x) - x.exponent + 8;
  const quarter = of(pi(places).coefficient / 2n, -places);
  const [turns, rest] = isSmall(x) ? [of(0n), abs(x)] : decimals.divideWhole(abs(x), quarter);
  const quadrant = (turns.coefficient + quarters) % 4n;
  const angle = quadrant % 2n === 0n ? rest : minus(quarter, rest);
  const factor = negate(times(angle, angle));
  const size = series(angle, (term, n) => over(times(term, factor), whole(2 * n * (2 * n + 1))));
  return quadrant < 2n ? size : negate(size);
}

export const sin = (x: Decimal): Decimal => withSignOf(x, sine(x, 0n));
export const cos = (x: Decimal): Decimal => sine(x, 1n);
export const tan = (x: Decimal): Decimal => over(sin(x), cos(x));

/** x + x × factor / 3 + x × factor² / 5 ..., which is atan or atanh by the sign of the factor. */
function oddSeries(x: Decimal, factor: Decimal): Decimal {
  return series(x, (term, n) => over(times(times(term, factor), whole(2 * n - 1)), whole(2 * n + 1)));
}

export function atan(x: Decimal): Decimal {
  const square = times(x, x);
  return isSmall(x) ? oddSeries(x, negate(square)) : times(TWO, atan(over(x, plus(ONE, sqrt(plus(ONE, square))))));
}

export function atan2(y: Decimal, x: Decimal): Decimal {
  if (x.coefficient === 0n) return y.coefficient === 0n ? y : withSignOf(y, over(pi(WORKING.precision), TWO));
  const angle = atan(over(y, x));
  return x.negative ? plus(angle, withSignOf(y, pi(WORKING.precision))) : angle;
}

const otherSide = (x: Decimal): Decimal => sqrt(times(minus(ONE, x), plus(ONE, x)));
export const asin = (x: Decimal): Decimal => atan2(x, otherSide(x));
export const acos = (x: Decimal): Decimal => atan2(otherSide(x), x);

export function expm1(x: Decimal): Decimal {
  return isSmall(x) ? series(x, (term, n) => over(times(term, x), whole(n + 1))) : minus(exp(x), ONE);
}

export function log1p(x: Decimal): Decimal {
  if (!isSmall(x)) return ln(plus(ONE, x));
  const z = over(x, plus(TWO, x));
  return times(TWO, oddSeries(z, times(z, z)));
}

export const sinh = (x: Decimal): Decimal => over(minus(expm1(x), expm1(negate(x))), TWO);
export const cosh = (x: Decimal): Decimal => over(plus(exp(x), exp(negate(x))), TWO);

export function tanh(x: Decimal): Decimal {
  const less = expm1(negate(times(TWO, abs(x))));
  return withSignOf(x, negate(over(less, plus(less, TWO))));
}

export function asinh(x: Decimal): Decimal {
  const square = times(x, x);
  return withSignOf(x, log1p(plus(abs(x), over(square, plus(ONE, sqrt(plus(ONE, square)))))));
}

export function acosh(x: Decimal): Decimal {
  const excess = minus(x, ONE);
  return log1p(plus(excess, sqrt(times(excess, plus(x, ONE)))));
}

export function atanh(x: Decimal): Decimal {
  return withSignOf(x, over(log1p(over(times(TWO, abs(x)), minus(ONE, abs(x)))), TWO));
}

/** Euler's integral for the gamma function, cut off here, is short by about e^-110, or 10^-48. */
const CUT_OFF = of(110n);
/** Beyond this either way, the gamma function is out of the range of decimals. */
const GAMMA_RANGE = of(2300n);

/** `x` must not be zero or a negative whole number. */
export function gamma(x: Decimal): Decimal {
  if (compare(abs(x), GAMMA_RANGE) > 0) return x.negative ? of(0n) : exp(times(x, x));
  // The recurrence Γ(s + 1) = s Γ(s) brings the argument between 0 and 1, where the series is quick.
  let [s, factor] = [x, ONE];
  for (; s.negative; s = plus(s, ONE)) factor = over(factor, s);
  while (compare(s, ONE) > 0) {
    s = minus(s, ONE);
    factor = times(factor, s);
  }
  const sum = series(over(ONE, s), (term, n) => over(times(term, CUT_OFF), plus(s, whole(n))));
  return times(times(factor, sum), exp(minus(times(s, ln(CUT_OFF)), CUT_OFF)));
}
