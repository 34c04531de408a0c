// Hashing and modular arithmetic without `bigint`.
//
// In `(h * 16777619 + c) & 0xFFFFFFFF` or `a * b % m`, the product outgrows a double, but the result does not. Where a
// chain of operators ends in a mask or a remainder, an overflow therefore makes a `Wide`: a note of the operation, with
// the low 32 bits of its result. The end of the chain reads its answer from the notes. If it cannot, or some operand
// turns out to be no integer, the natives carry out the noted operations after all.
//
// A `Wide` only ever passes from one operator to the next, and the steps are those that the natives would take.

import { spend } from "../runtime/meter/steps.js";
import type { FastPath, Native } from "../runtime/native.js";
import type { Value } from "../runtime/value.js";
import { remainder } from "./arithmetic.js";
import type { DataFlow, Operation } from "./unboxed.js";

type Integer = number | Wide;
type SlowPath = (operator: Native, a: Value, b: Value) => Value;

class Wide {
  constructor(
    readonly operator: Native,
    readonly a: Integer,
    readonly b: Integer,
    readonly low: number,
  ) {}
}

/** Longer chains could make integers large enough to cost steps. */
const MAX_CHAIN = 8;
const isSmall = Number.isInteger as (value: Value) => value is number;

function force(value: Value): Value {
  return value instanceof Wide ? general(value.operator, value.a, value.b) : value;
}

function general(operator: Native, a: Value, b: Value): Value {
  return operator.entry(force(a), force(b));
}

function lowBits(value: Value): number | undefined {
  return value instanceof Wide ? value.low : isSmall(value) ? value | 0 : undefined;
}

const product: SlowPath = (operator, a, b) =>
  isSmall(a) && isSmall(b) ? new Wide(operator, a, b, Math.imul(a, b)) : general(operator, a, b);

const shift: SlowPath = (operator, a, b) =>
  isSmall(a) && isSmall(b) && b >= 0 && b < 32 ? new Wide(operator, a, b, a << b) : general(operator, a, b);

const combine: SlowPath = (operator, a, b) => {
  const x = lowBits(a);
  const y = lowBits(b);
  if (x === undefined || y === undefined) return general(operator, a, b);
  const { fast } = operator;
  const low = fast === "add" ? x + y : fast === "subtract" ? x - y : fast === "bitOr" ? x | y : x ^ y;
  return new Wide(operator, a as Integer, b as Integer, low | 0);
};

const mask: SlowPath = (operator, a, b) =>
  a instanceof Wide && typeof b === "number" && b >>> 0 === b ? (a.low & b) >>> 0 : general(operator, a, b);

/** It takes `a * b % m` and `(a * b + c) % m`, where nothing is negative. */
const reduce: SlowPath = (operator, value, m) => {
  if (!(value instanceof Wide) || !isSmall(m) || m <= 0 || m > 2 ** 32) return general(operator, value, m);
  const isSum = value.operator.fast === "add";
  const term = isSum ? value.a : value;
  const c = isSum ? value.b : 0;
  if (!(term instanceof Wide) || term.operator.fast !== "multiply" || typeof c !== "number" || c < 0)
    return general(operator, value, m);
  const { a, b } = term as { readonly a: number; readonly b: number };
  if (a < 0 || b < 0) return general(operator, value, m);
  // The division of a `bigint` takes a step.
  spend(1);
  // One factor is split in two, so that every product is exact.
  const x = remainder(a, m);
  const y = remainder(b, m);
  return remainder(remainder(x * (y >>> 16), m) * 65536 + x * (y & 0xffff) + remainder(c, m), m);
};

const LINKS: Partial<Record<FastPath, SlowPath>> = {
  multiply: product,
  shiftLeft: shift,
  add: combine,
  subtract: combine,
  bitOr: combine,
  bitXor: combine,
};
const ENDS: Partial<Record<FastPath, SlowPath>> = { bitAnd: mask, remainder: reduce };

/** For each operation in such a chain: what to call in place of its native. */
export function widePaths({ consumers }: DataFlow): Map<Operation, SlowPath> {
  const paths = new Map<Operation, SlowPath>();
  for (const first of consumers.keys()) {
    if (first.native.fast !== "multiply" && first.native.fast !== "shiftLeft") continue;
    const chain: Operation[] = [];
    let step: Operation | undefined = first;
    for (; step && step.native.fast! in LINKS && chain.length < MAX_CHAIN; step = consumers.get(step)) chain.push(step);
    const end = step && ENDS[step.native.fast!];
    if (end === undefined) continue;
    for (const link of chain) paths.set(link, LINKS[link.native.fast!]!);
    paths.set(step!, end);
  }
  return paths;
}
