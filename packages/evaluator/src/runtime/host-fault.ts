// What the host's own code throws, as an error of the program that made it run.

import { Fault, Unwinding } from "./fault.js";
import { meter } from "./meter/meter.js";
import { checkRun } from "./meter/steps.js";
import { isStackOverflow } from "./unwind.js";

/** Anything can be thrown, even what has no text. */
function messageOf(thrown: unknown): string {
  const message = typeof thrown === "object" && thrown !== null ? (thrown as Partial<Error>).message : String(thrown);
  return typeof message === "string" && message !== "" ? message : "a host function failed";
}

/** What to throw on when a host function, callback or getter throws. A limit that the run has met comes first. */
export function hostFault(thrown: unknown): unknown {
  if (thrown instanceof Unwinding) return thrown;
  if (meter.engine !== undefined) checkRun();
  return isStackOverflow(thrown) ? thrown : new Fault(messageOf(thrown), [], thrown);
}
