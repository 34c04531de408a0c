// What travels up the stack when a run goes wrong.
//
// Neither kind is an `Error`: capturing a JavaScript stack would cost more than
// the rest of a guest's `throw` and `catch`. The guest's own stack is collected
// on the way up instead, one site per frame, so running code keeps no record.

import type { Source } from "@patois/lexer";
import type { Place, Value } from "./value.js";

/** Where a frame was when it stopped. */
export interface Site extends Place {
  readonly source: Source;
  /** The function's name; `undefined` at the top level. */
  readonly name: string | undefined;
}

export type LimitName = "steps" | "depth" | "memory" | "time";

export abstract class Unwinding {
  /** The frames passed so far, innermost first. */
  readonly trace: Site[];
  /** @internal Whether the current frame is in `trace` already, because one of its handlers saw this. */
  traced = false;

  constructor(trace: Site[] = []) {
    this.trace = trace;
  }
}

/** An error that guest code may catch. */
export class Fault extends Unwinding {
  constructor(
    /** What was thrown; the message, for a fault raised by `fail`. */
    readonly value: Value,
    readonly hints: readonly string[] = [],
    /** The host's own error, when a host function threw. */
    readonly cause?: unknown,
    /** The `trace` of an earlier fault, which this one shares and extends, for a value that is thrown again. */
    trace?: Site[],
  ) {
    super(trace);
  }
}

/** The end of a run that met a limit. Guest code cannot catch it, and its `finally` blocks do not run. */
export class Halt extends Unwinding {
  constructor(
    readonly limit: LimitName,
    readonly message: string,
  ) {
    super();
  }

  /** The same end, to be thrown from another place. */
  again(): Halt {
    return new Halt(this.limit, this.message);
  }
}

/** Stops the guest with a runtime error at the operation being run. */
export function fail(message: string, ...hints: string[]): never {
  throw new Fault(message, hints);
}
