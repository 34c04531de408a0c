// Real-valued distributions. Each uses the method that CPython uses, and rounds in the same order.

import { spend } from "../../../../index.js";
import { acos, cos, exp, log, pow } from "../../kernel/doubles/elementary.js";
import { raise, valueError, ZeroDivisionError } from "../../kernel/index.js";
import { floatModulo } from "../../types/numbers/float-arithmetic.js";
import { checked } from "../math/index.js";
import type { Source } from "./twister.js";

const TAU = 2 * Math.PI;

function divide(a: number, b: number): number {
  return b === 0 ? raise(ZeroDivisionError, "float division by zero") : a / b;
}

/** Repeats a trial until it gives a result. */
function byRejection(trial: () => number | undefined): number {
  for (;;) {
    spend(2);
    const result = trial();
    if (result !== undefined) return result;
  }
}

export function uniform(source: Source, a: number, b: number): number {
  return a + (b - a) * source.random();
}

export function triangular(source: Source, low: number = 0, high: number = 1, mode?: number): number {
  const u = source.random();
  if (high === low) return low;
  const peak = mode === undefined ? 0.5 : (mode - low) / (high - low);
  return u > peak ? high + (low - high) * Math.sqrt((1 - u) * (1 - peak)) : low + (high - low) * Math.sqrt(u * peak);
}

/** Kinderman and Monahan, "Computer Generation of Random Variables Using the Ratio of Uniform Deviates", 1977. */
export function normal(source: Source, mu: number = 0, sigma: number = 1): number {
  const width = (4 * exp(-0.5)) / Math.SQRT2;
  return byRejection(() => {
    const [u, v] = [source.random(), 1 - source.random()];
    const z = (width * (u - 0.5)) / v;
    return (z * z) / 4 <= -log(v) ? mu + z * sigma : undefined;
  });
}

export function logNormal(source: Source, mu: number, sigma: number): number {
  const power = normal(source, mu, sigma);
  return checked(exp(power), power);
}

export function exponential(source: Source, rate: number): number {
  return divide(-log(1 - source.random()), rate);
}

export function pareto(source: Source, alpha: number): number {
  return pow(1 - source.random(), divide(-1, alpha));
}

export function weibull(source: Source, alpha: number, beta: number): number {
  return alpha * pow(exponential(source, 1), divide(1, beta));
}

/** Best and Fisher's method, as in Fisher, "Statistical Analysis of Circular Data", 1993. */
export function vonMises(source: Source, mu: number, kappa: number): number {
  if (kappa <= 1e-6) return TAU * source.random();
  const s = 0.5 / kappa;
  const r = s + Math.sqrt(1 + s * s);
  const z = byRejection(() => {
    const candidate = cos(Math.PI * source.random());
    const d = candidate / (r + candidate);
    const u = source.random();
    return u < 1 - d * d || u <= (1 - d) * exp(d) ? candidate : undefined;
  });
  const turn = acos((1 / r + z) / (1 + (1 / r) * z));
  return floatModulo(source.random() > 0.5 ? mu + turn : mu - turn, TAU);
}

/** Cheng, "The Generation of Gamma Variables with Non-Integral Shape Parameter", 1977. */
function largeGamma(source: Source, alpha: number): number | undefined {
  const u = source.random();
  if (!(u > 1e-7 && u < 0.9999999)) return undefined;
  const root = Math.sqrt(2 * alpha - 1);
  const v = log(u / (1 - u)) / root;
  const x = alpha * exp(v);
  const z = u * u * (1 - source.random());
  const r = alpha - log(4) + (alpha + root) * v - x;
  return r + (1 + log(4.5)) - 4.5 * z >= 0 || r >= log(z) ? x : undefined;
}

/** Ahrens and Dieter's algorithm GS, 1974. */
function smallGamma(source: Source, alpha: number): number | undefined {
  const b = (Math.E + alpha) / Math.E;
  const p = b * source.random();
  const x = p <= 1 ? pow(p, 1 / alpha) : -log((b - p) / alpha);
  return source.random() <= (p <= 1 ? exp(-x) : pow(x, alpha - 1)) ? x : undefined;
}

export function gamma(source: Source, alpha: number, beta: number): number {
  if (alpha <= 0 || beta <= 0) valueError("gammavariate: alpha and beta must be > 0.0");
  if (alpha === 1) return exponential(source, 1) * beta;
  return byRejection(() => (alpha > 1 ? largeGamma : smallGamma)(source, alpha)) * beta;
}

export function beta(source: Source, first: number, second: number): number {
  const y = gamma(source, first, 1);
  return y === 0 ? 0 : y / (y + gamma(source, second, 1));
}
