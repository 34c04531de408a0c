// Calling a special method that says "no more" or "not here" by raising, as `__next__` and `__getattr__` do.
//
// The engine's `throw` takes as long as a hundred calls, and a compiled method can hand its fault over without one.

import { Closure, type Value } from "../../../index.js";
import { callFound } from "./call.js";

/** `callFound`, which gives `undefined` for an error that `isExpected`. */
export function callUnless(
  isExpected: (error: unknown) => boolean,
  found: Value,
  self: Value,
  a?: Value,
): Value | undefined {
  if (found instanceof Closure && found.direct & (a === undefined ? 2 : 4))
    return found.enterUnless(isExpected, self, a);
  try {
    return callFound(found, self, a);
  } catch (error) {
    if (isExpected(error)) return undefined;
    throw error;
  }
}
