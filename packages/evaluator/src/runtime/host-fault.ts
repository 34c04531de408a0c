// Turns an exception from host code into an error of the guest program that
// called that code.

import { Fault, Unwinding } from "./fault.js";
import { meter } from "./meter/meter.js";
import { checkRun } from "./meter/steps.js";
import { isStackOverflow } from "./unwind.js";

/** JavaScript can throw any value, so there may be no message to use. */
function messageOf(thrown: unknown): string {
  const message = typeof thrown === "object" && thrown !== null ? (thrown as Partial<Error>).message : String(thrown);
  return typeof message === "string" && message !== "" ? message : "a host function failed";
}

/**
 * The error to rethrow when a host function, callback or getter throws. A limit that the run has met takes priority.
 */
export function hostFault(thrown: unknown): unknown {
  if (thrown instanceof Unwinding) return thrown;
  if (meter.engine !== undefined) checkRun();
  return isStackOverflow(thrown) ? thrown : new Fault(messageOf(thrown), [], thrown);
}
