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

/** Up to 15 digits and their power of ten are exact doubles, so their quotient is rounded correctly. */
const EXACT_DIGITS = 15;
const ZERO = "0".charCodeAt(0);
const POINT = ".".charCodeAt(0);

/** The value of a few digits with at most one point. `Number` takes several times as long, since V8 leaves JavaScript. */
function shortDecimal(text: string): number | undefined {
  if (text.length > EXACT_DIGITS) return undefined;
  let digits = 0;
  let scale = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === POINT) scale = 1;
    else if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    } else return undefined;
  }
  return scale === 0 ? digits : digits / scale;
}

export const floats: Arithmetic = {
  literal: (text) => {
    const value = shortDecimal(text) ?? Number(text);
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
