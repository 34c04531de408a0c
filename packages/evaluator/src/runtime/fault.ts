// What travels up the stack when a run goes wrong.
//
// Neither kind is an `Error`: capturing a JavaScript stack would cost more than
// the rest of a guest's `throw` and `catch`. The guest's own stack is collected
// on the way up instead, one site per frame, so running code keeps no record.

import type { Source } from "@patois/lexer";
import type { Place, Value } from "./value.js";

/** One entry of a guest stack trace: a place in the source, and the function that it is in. */
export interface Site extends Place {
  /** The text that `start` and `end` refer to. */
  readonly source: Source;
  /** The function's name; `undefined` at the top level. */
  readonly name: string | undefined;
  /** The `info` that was given to `ir.fn` for that function. */
  readonly info?: unknown;
}

/** The limits that can end a run. */
export type LimitName = "steps" | "depth" | "memory" | "time";

/** Something thrown through guest frames, which collects a stack trace as it goes. */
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
  /** Makes a fault to throw. For a plain message, `fail` is shorter. */
  constructor(
    /** What was thrown; the message, for a fault raised by `fail`. */
    readonly value: Value,
    /** Advice to show under the message, such as "did you mean 'x'?". */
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

  /** A copy with an empty trace, for throwing the same limit again from another place. */
  again(): Halt {
    return new Halt(this.limit, this.message);
  }
}

/** Throws a `Fault` with this message at the operation being run. The program may catch it. */
export function fail(message: string, ...hints: string[]): never {
  throw new Fault(message, hints);
}
