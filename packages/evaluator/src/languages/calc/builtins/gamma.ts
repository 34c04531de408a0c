// The gamma function on doubles, by Stirling's series.

/** From here up, the terms below leave an error smaller than a double can show. */
const STIRLING_FROM = 10;
/** B(2k) / (2k (2k - 1)), for the Bernoulli numbers B. */
const TERMS = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];
/** Past this the result is too large for a double, and its reflection too small. */
const MAX_ARGUMENT = 200;

/** Γ(x) for a positive `x`, as two factors, since the product may overflow where its reciprocal does not. */
function factors(x: number): [number, number] {
  if (x > MAX_ARGUMENT) return [Number.POSITIVE_INFINITY, 1];
  let divisor = 1;
  let steps = 0;
  for (; x + steps < STIRLING_FROM; steps++) divisor *= x + steps;
  const z = x + steps;
  const correction = TERMS.reduceRight((sum, term) => sum / (z * z) + term, 0) / z;
  const half = z ** (z / 2 - 0.25);
  return [half * Math.exp(-z), (half * Math.sqrt(2 * Math.PI) * Math.exp(correction)) / divisor];
}

/** NaN at zero and the negative whole numbers, where the function has poles. */
export function gamma(x: number): number {
  if (x <= 0 && Number.isInteger(x)) return Number.NaN;
  const [first, second] = factors(Math.abs(x));
  if (x > 0) return first * second;
  // Euler's reflection formula. The whole turns come off first, so that the sine stays accurate near a pole.
  const turns = Math.round(x);
  const sine = Math.sin(Math.PI * (x - turns)) * (turns % 2 === 0 ? 1 : -1);
  return Math.PI / sine / (-x * first) / second;
}
