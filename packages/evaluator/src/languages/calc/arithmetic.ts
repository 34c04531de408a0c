// Everything that depends on the kind of number, and that kind's default: doubles.

import type { Native, Value } from "../../index.js";
import { maths } from "./builtins/maths.js";
import { rounding } from "./builtins/rounding.js";
import { binary, factorial, percent, signs } from "./operators.js";
import { fromBigInt } from "./values.js";

/** The literals, operators and functions of one kind of number. */
export interface Arithmetic {
  /** The value of digits in JavaScript's form, such as `1.5e3` or `0xff`, or `undefined` if it is too large. */
  literal(text: string): Value | undefined;
  /** The value of a host's `bigint`. */
  fromBigInt(value: bigint): Value;
  readonly binary: typeof binary;
  readonly signs: typeof signs;
  readonly factorial: Native;
  /** A hundredth of its operand. */
  readonly percent: Native;
  readonly constants: Readonly<Record<"pi" | "e" | "PI" | "E", Value>>;
  /** The built-in functions of numbers. Each replaces any other built-in of its name. */
  readonly functions: readonly Native[];
}

export const floats: Arithmetic = {
  literal: (text) => {
    const value = Number(text);
    return Number.isFinite(value) ? value : undefined;
  },
  fromBigInt,
  binary,
  signs,
  factorial,
  percent,
  constants: { pi: Math.PI, e: Math.E, PI: Math.PI, E: Math.E },
  functions: [...maths, ...rounding],
};
