// The operators that text and binary data have in common.

import { strings, type Value } from "../../../../index.js";
import {
  asInteger,
  type Comparison,
  type Members,
  NotImplemented,
  OverflowError,
  raise,
  satisfies,
  typeError,
  typeName,
  typeOf,
} from "../../kernel/index.js";
import type { Flavour } from "./flavour.js";
import { formatPercent } from "./percent-format.js";

/** The right side of `*`, or `undefined` if it is no integer. */
export function repeatCount(value: Value): number | undefined {
  const count = asInteger(value);
  if (typeof count === "bigint" && BigInt.asIntN(64, count) !== count)
    raise(OverflowError, "cannot fit 'int' into an index-sized integer");
  return count === undefined ? undefined : Math.max(Number(count), 0);
}

/** What `*` gives for a right side that is no integer. Only a guest's class may still know how to multiply. */
export function declineRepeat(value: Value): Value {
  return typeOf(value).isHeap
    ? NotImplemented
    : typeError(`can't multiply sequence by non-int of type '${typeName(value)}'`);
}

export function textOperators<Self>(flavour: Flavour<Self>, repeat: (self: Self, count: number) => Value): Members {
  const { read, make, accept, isBinary } = flavour;
  const comparison = (symbol: Comparison) => (self: Self, other: Value) => {
    const right = accept(other);
    return right === undefined ? NotImplemented : satisfies(strings.compare(read(self), right), symbol);
  };
  const multiply = (decline: (other: Value) => Value) => (self: Self, other: Value) => {
    const count = repeatCount(other);
    return count === undefined ? decline(other) : repeat(self, count);
  };
  return {
    "__eq__(value, /)": comparison("=="),
    "__ne__(value, /)": comparison("!="),
    "__lt__(value, /)": comparison("<"),
    "__le__(value, /)": comparison("<="),
    "__gt__(value, /)": comparison(">"),
    "__ge__(value, /)": comparison(">="),
    "__len__()": flavour.length,
    "__mul__(value, /)": multiply(declineRepeat),
    "__rmul__(value, /)": multiply(() => NotImplemented),
    "__mod__(value, /)": (self: Self, operand: Value) => make(formatPercent(read(self), operand, isBinary)),
    "__rmod__(value, /)": {
      raw: true,
      run: (self: Value, other: Value) => {
        const template = accept(other);
        return template === undefined ? NotImplemented : make(formatPercent(template, self, isBinary));
      },
    },
  };
}
