import { Fault, Halt, type Site, Unwinding } from "./fault.js";
import { depthError } from "./meter/depth.js";
import { meter } from "./meter/meter.js";
import type { Value } from "./value.js";

const STACK_OVERFLOW = /call stack|too much recursion|stack overflow/i;
const TOO_BIG =
  /invalid (string|(typed )?array( buffer)?) length|maximum (bigint )?size|too (big|large)|allocation|memory/i;
/** A JavaScript `throw` takes microseconds, and each frame or handler that a fault meets costs one. */
const UNWIND_STEPS = 10;
const SITE_BYTES = 16;
/** Filling the host's stack takes thousands of calls, and those within built-ins are not steps. */
const OVERFLOW_STEPS = 10_000;

export function isStackOverflow(error: unknown): boolean {
  // V8's exact message is tested first, because running a regular expression needs more stack than may be left.
  if (!(error instanceof Error)) return false;
  // V8 compiles a regular expression at its first use, and reports a full stack there as a syntax error.
  if (error instanceof SyntaxError)
    return error.message.endsWith("Stack overflow") || error.message.endsWith("size exceeded");
  return (
    error.message === "Maximum call stack size exceeded" || (isEngineError(error) && STACK_OVERFLOW.test(error.message))
  );
}

function isEngineError(error: Error): boolean {
  return error instanceof RangeError || error.name === "InternalError";
}

/** Turns the JavaScript engine's own limits into ours. Any other error is not the guest's, and is left alone. */
export function classify(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  if (isStackOverflow(error)) {
    meter.fuel -= OVERFLOW_STEPS;
    return depthError("depth limit exceeded: the host's stack is full");
  }
  if (isEngineError(error) && TOO_BIG.test(error.message)) {
    return new Halt("memory", "memory limit exceeded: the value is too large for the host");
  }
  return error;
}

/** Adds a frame to the trace and charges for it. The stack may be full here, so the next step checks the limits. */
function record(error: Unwinding, site: Site): void {
  if (error instanceof Fault) {
    meter.fuel -= UNWIND_STEPS;
    meter.credit -= SITE_BYTES;
  }
  if (!error.traced) error.trace.push(site);
}

/** Adds the frame at `site` to the trace of an error that is leaving it, and returns the error to rethrow. */
export function leaveFrame(error: unknown, site: Site): unknown {
  const known = classify(error);
  if (known instanceof Unwinding) {
    record(known, site);
    known.traced = false;
  }
  return known;
}

/** Returns the fault for a handler in the frame at `site`, or rethrows an error that guests may not catch. */
export function trap(error: unknown, site: Site): Fault {
  const known = classify(error);
  if (!(known instanceof Fault)) throw known;
  record(known, site);
  known.traced = true;
  return known;
}

export function faultOf(thrown: Value): Fault {
  return thrown instanceof Fault ? thrown : new Fault(thrown);
}

export function caughtValue(fault: Value): Value {
  return meter.engine!.semantics.caught(fault as Fault);
}
