// A sum with one rounding. The running total is kept exactly, as doubles of rising size whose bits do not overlap.
// Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric Predicates", 1997.

import type { Value } from "../../../../index.js";
import { sumError } from "../../kernel/doubles/wide.js";
import { forEach, OverflowError, raise, toFloat, valueError } from "../../kernel/index.js";

function include(parts: number[], term: number): void {
  let carry = term;
  let kept = 0;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i]!;
    const error = sumError(carry, part);
    if (error !== 0) parts[kept++] = error;
    carry += part;
  }
  if (!Number.isFinite(carry)) raise(OverflowError, "intermediate overflow in fsum");
  parts[kept] = carry;
  while (parts.length > kept + 1) parts.pop();
}

function rounded(parts: number[]): number {
  let total = 0;
  let error = 0;
  while (error === 0 && parts.length > 0) {
    const part = parts.pop()!;
    error = sumError(total, part);
    total += part;
  }
  // An error of exactly half a place was rounded to even, but the smaller parts break the tie.
  const pulledOver = Math.sign(error) === Math.sign(parts.at(-1) ?? 0) && total + 2 * error - total === 2 * error;
  return pulledOver ? total + 2 * error : total;
}

export function fsum(terms: Value): number {
  const parts: number[] = [];
  const unbounded = new Set<number>();
  forEach(terms, (term) => {
    const x = toFloat(term);
    if (Number.isFinite(x)) include(parts, x);
    else {
      unbounded.add(x);
      parts.length = 0;
    }
  });
  if (unbounded.has(Infinity) && unbounded.has(-Infinity)) valueError("-inf + inf in fsum");
  return unbounded.size === 0 ? rounded(parts) : [...unbounded].reduce((a, b) => a + b);
}
