// A program can import a primitive and skip its Python wrapper. An argument of the wrong type could then make a charge
// negative or `NaN`, so each function checks its own.

import type { LibraryMeter } from "@patois/evaluator";

/** Whether a value will do as an argument. */
export type Check = (value: unknown) => boolean;

/** Throwing a JavaScript error captures a stack trace. */
const FAILURE_STEPS = 40;

/** Accepts `bytes`. */
export const isBytes: Check = (value) => value instanceof Uint8Array;
/** Accepts a `str`. */
export const isText: Check = (value) => typeof value === "string";
/** Accepts an integer that a double holds exactly. */
export const isInteger: Check = Number.isSafeInteger;
/** Accepts such an integer that is not negative. */
export const isCount: Check = (value) => isInteger(value) && (value as number) >= 0;

/** Also accepts `None`, or no argument. */
export function optional(check: Check): Check {
  return (value) => value === null || value === undefined || check(value);
}

/** Accepts a list whose items pass these checks in turn. */
export function listOf(...checks: Check[]): Check {
  return (value) => Array.isArray(value) && checks.every((check, index) => check(value[index]));
}

/** `run`, with a check for each of its arguments, and a charge for failing. */
export function checked<Args extends unknown[]>(
  meter: LibraryMeter,
  checks: Check[],
  run: (...args: Args) => unknown,
): (...args: Args) => unknown {
  const accepts = listOf(...checks);
  return (...args) => {
    try {
      if (!accepts(args)) throw new TypeError("an argument has the wrong type");
      return run(...args);
    } catch (error) {
      if (error instanceof Error) meter.spend(FAILURE_STEPS);
      throw error;
    }
  };
}
