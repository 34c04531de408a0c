// JavaScript and C use the same identities for these. In the ranges where they rest on `exp` or `log`, taking our
// more accurate ones gives C's last digit.

import { exp, log } from "../../kernel/doubles/elementary.js";

function restsOnLog(x: number): boolean {
  return x > 2 && x < 2 ** 28;
}

export function cosh(x: number): number {
  const size = Math.abs(x);
  if (!(size > Math.LN2 / 2 && size < 709)) return Math.cosh(x);
  const growth = exp(size);
  return growth / 2 + 0.5 / growth;
}

export function acosh(x: number): number {
  return restsOnLog(x) ? log(2 * x - 1 / (x + Math.sqrt(x * x - 1))) : Math.acosh(x);
}

export function asinh(x: number): number {
  const size = Math.abs(x);
  return restsOnLog(size) ? Math.sign(x) * log(2 * size + 1 / (size + Math.sqrt(x * x + 1))) : Math.asinh(x);
}
