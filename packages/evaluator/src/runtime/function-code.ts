import type { Entry } from "./callable.js";
import type { Site } from "./fault.js";
import type { Name } from "./ir-nodes.js";
import type { Engine } from "./realm.js";

/** A variable of an enclosing function that a closure holds. */
export interface Capture {
  readonly name: Name | undefined;
  /** Whether the closure holds the variable's `Cell`, and not a copy of its value. */
  readonly boxed: boolean;
}

/**
 * What all the closures of one function share, as far as calling them needs it.
 * The compiler's `LinkedCode` implements this and adds the instructions, so the runtime does not depend on their form.
 * The VM adds a `bytecode` field of its own; see `vm/bytecode.ts`.
 */
export interface FunctionCode {
  readonly engine: Engine;
  /** The function's name, or `undefined` for a program's top level. */
  readonly name: string | undefined;
  readonly paramCount: number;
  /** The argument count that needs no `adapt`, or -1 if every call needs it. */
  readonly arity: number;
  /** The function's own place, for an error that has no better one. */
  readonly site: Site;
  /** Each captured variable, with its index in a closure's `captures`. */
  readonly captures: ReadonlyMap<Capture, number> | undefined;
  readonly generator: boolean;
  readonly hasLoop: boolean;
  /** The `info` given to `ir.fn`. */
  readonly info: unknown;
  /** What the meter is charged for a frame that lives on the heap. */
  readonly frameBytes: number;

  /** The back end that runs the function. A `cold` function is interpreted until it is worth compiling. */
  tier: "cold" | "js" | "vm";
  /** How many more calls are to be interpreted while the function is cold, or -1 before the first. */
  coldCalls: number;
  /** The `js` back end sets `direct` and `entry`, and each closure copies them. See `Callable`. */
  direct: number;
  entry: Entry;
  /** The compiled function itself, where the language has widened `entry`. */
  exact: Entry | undefined;
  /** Whether the compiled function can hand its caller a fault without throwing it. See `js/raises.ts`. */
  returnsFaults: boolean;
}
