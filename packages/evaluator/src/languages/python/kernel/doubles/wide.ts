// Double-double arithmetic: a number is the unrounded sum of two doubles, which gives about 106 bits.
// Dekker, "A Floating-Point Technique for Extending the Available Precision", Numerische Mathematik 18, 1971.

export interface Wide {
  /** The nearest double. */
  readonly hi: number;
  readonly lo: number;
}

const SPLITTER = 2 ** 27 + 1;

/** What `a + b` loses in rounding. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** What `a * b` loses in rounding. */
export function productError(a: number, b: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

export function wide(large: number, small: number = 0): Wide {
  const hi = large + small;
  return { hi, lo: small - (hi - large) };
}

export function plus(a: Wide, b: Wide): Wide {
  return wide(a.hi + b.hi, sumError(a.hi, b.hi) + a.lo + b.lo);
}

export function times(a: Wide, b: Wide): Wide {
  return wide(a.hi * b.hi, productError(a.hi, b.hi) + a.hi * b.lo + a.lo * b.hi);
}

export function over(a: Wide, b: Wide): Wide {
  const quotient = a.hi / b.hi;
  return wide(quotient, plus(a, times(b, wide(-quotient))).hi / b.hi);
}
