// The exact functions of `math`.

import { type Integer, numbers, spend } from "../../../../index.js";
import { absolute, bitLength } from "../../kernel/doubles/binary.js";
import { chargeBits, OverflowError, raise, shiftLeft, shiftRight, valueError } from "../../kernel/index.js";
import { add, multiply, subtract } from "../../types/numbers/int-arithmetic.js";

const MAX_COUNT = 2n ** 63n - 1n;

export function gcd(first: Integer, second: Integer): Integer {
  let a = absolute(first);
  let b = absolute(second);
  while (b !== 0) {
    spend(1);
    const isSmall = typeof a === "number" && typeof b === "number" && a < 2 ** 31 && b < 2 ** 31;
    const rest = isSmall ? ((a as number) | 0) % ((b as number) | 0) : numbers.remainder(a, b);
    a = b;
    b = rest;
  }
  return a;
}

export function lcm(a: Integer, b: Integer): Integer {
  return a === 0 || b === 0 ? 0 : absolute(multiply(numbers.quotient(a, gcd(a, b)), b));
}

/** The root of the upper half of the bits is good for half of the answer's, and one Newton step doubles that. */
export function isqrt(n: Integer): Integer {
  if (n < 0) valueError("isqrt() argument must be nonnegative");
  let root: Integer;
  if (n < 2 ** 100) root = Math.floor(Math.sqrt(Number(n))) + 1;
  else {
    const shift = (bitLength(n) >> 2) - 1;
    const guess = shiftLeft(isqrt(shiftRight(n, 2 * shift)), shift);
    root = shiftRight(add(guess, numbers.quotient(n, guess)), 1);
  }
  while (multiply(root, root) > n) root = subtract(root, 1);
  return root;
}

/** Splits the range in two, so that large factors meet large ones. */
function productDown(top: Integer, count: number): Integer {
  spend(1);
  if (count <= 1) return count === 0 ? 1 : top;
  if (typeof top === "number" && count * (32 - Math.clz32(top)) <= 72 && top < 2 ** 31) {
    let product = top;
    for (let i = 1; i < count; i++) product *= top - i;
    if (Number.isSafeInteger(product)) return product;
  }
  const half = Math.floor(count / 2);
  return multiply(productDown(top, half), productDown(subtract(top, half), count - half));
}

/** `n * (n - 1) * ...`, with `count` factors. `what` names the count in an error. */
function falling(n: Integer, count: Integer, what: string): Integer {
  if (count > MAX_COUNT) raise(OverflowError, `${what} not exceed ${MAX_COUNT}`);
  if (count > 20) chargeBits(Number(count) * (bitLength(n) - 2));
  return productDown(n, Number(count));
}

export function factorial(n: Integer): Integer {
  if (n < 0) valueError("factorial() not defined for negative values");
  return falling(n, n, "factorial() argument should");
}

function checkChoice(n: Integer, k: Integer): void {
  if (n < 0 || k < 0) valueError(`${n < 0 ? "n" : "k"} must be a non-negative integer`);
}

export function perm(n: Integer, k: Integer): Integer {
  checkChoice(n, k);
  return k > n ? 0 : falling(n, k, "k must");
}

export function comb(n: Integer, k: Integer): Integer {
  checkChoice(n, k);
  if (k > n) return 0;
  const others = subtract(n, k);
  const count = others < k ? others : k;
  return numbers.quotient(falling(n, count, "min(n - k, k) must"), factorial(count));
}
