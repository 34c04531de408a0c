// Lets each place in a program choose the function that it calls, as a quickening interpreter rewrites its instructions.
// Stefan Brunthaler, "Inline Caching Meets Quickening", ECOOP 2010.
//
// A native that serves every kind of operand is large, and its type feedback is mixed, so V8 gains little by inlining
// it. Its `specialise` gives a small function for the kind that first arrives. The choice is never changed, and is made
// before the first call, so V8 sees one target at that call and inlines it.

import type { Specialise } from "../runtime/native.js";
import type { Emitter } from "./emit.js";

/** The expression for the function to call with `operands`: the one that `specialise` chooses, or else `general`. */
export function chosenEntry(
  out: Emitter,
  specialise: Specialise | undefined,
  general: string,
  operands: string,
): string {
  return specialise === undefined ? general : `(${out.memo()}??=${out.constant(specialise)}(${operands})??${general})`;
}
