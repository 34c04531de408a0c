import { decimals, fail } from "../../../index.js";
import type { Arithmetic } from "../arithmetic.js";
import { factorial, functions } from "./functions.js";
import { binary, percent, signs } from "./operators.js";
import { pi } from "./series.js";
import { exactly, ONE, resultOf, STANDARD, WORKING } from "./values.js";

let constants: Arithmetic["constants"] | undefined;

function findConstants(): Arithmetic["constants"] {
  const [circle, e] = [resultOf("pi", pi(WORKING.precision)), resultOf("e", decimals.exp(ONE, STANDARD))];
  return { pi: circle, e, PI: circle, E: e };
}

/** Decimals of 34 significant digits. */
export function decimalArithmetic(): Arithmetic {
  constants ??= findConstants();
  return {
    literal: (text) => exactly(decimals.parse(text) ?? decimals.of(BigInt(text))),
    fromBigInt: (value) => exactly(decimals.of(value)) ?? fail("a bigint from the host is too large for a decimal"),
    binary,
    signs,
    factorial,
    percent,
    constants,
    functions,
  };
}
