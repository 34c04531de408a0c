import { Callable } from "./callable.js";
import type { FunctionCode } from "./function-code.js";
import type { Name } from "./ir-nodes.js";
import type { Cell, Value } from "./value.js";

/** See `js/raises.ts`. `isWanted` is true only between a call and the first statement of its callee. */
export const handover: { isWanted: boolean; error: unknown } = { isWanted: false, error: undefined };

/**
 * A guest function. It belongs to neither back end: captured variables are explicit, so the VM can run any closure,
 * whichever back end made it, and a function can move to JavaScript once it is hot.
 */
export class Closure extends Callable {
  /** @internal */
  declare readonly code: FunctionCode;
  /** @internal The captured variables: a `Cell` for each one that can change, and the plain value for the rest. */
  declare readonly captures: readonly Value[];
  /** Free for the language to use, for default arguments or attributes. */
  declare data: unknown;

  /** @internal */
  constructor(code: FunctionCode, captures: readonly Value[]) {
    super();
    this.direct = code.direct;
    this.entry = code.entry;
    this.code = code;
    this.captures = captures;
    this.data = undefined;
  }

  /** The `name` given to `ir.fn`, `"<anonymous>"` if none was, or `"the program"` for a top level. */
  get name(): string {
    return this.code.name ?? "the program";
  }

  /** The number of parameters, as both the minimum and the maximum. */
  get arity(): readonly [min: number, max: number] {
    return [this.code.paramCount, this.code.paramCount];
  }

  /** The `info` given to `ir.fn`. */
  get info(): unknown {
    return this.code.info;
  }

  /** The current values of the captured variables, by name. An unbound variable maps to `undefined`. */
  captured(): Map<Name, Value | undefined> {
    const entries = [...(this.code.captures ?? [])].map(([{ name, boxed }, index]) => {
      const held = this.captures[index];
      return [name!, boxed ? (held as Cell).value : held] as const;
    });
    return new Map(entries);
  }

  /** Whether `count` is the number of parameters. It is always false for a function marked `adapted`. */
  override accepts(count: number): boolean {
    return count === this.code.arity;
  }

  /**
   * Calls `entry` with one or two arguments, a count that `direct` must allow, and gives `undefined` for an error that
   * `isExpected`. It is much quicker than catching, where the function's own `throw` raises the error.
   */
  enterUnless(isExpected: (error: unknown) => boolean, a: Value, b?: Value): Value | undefined {
    let error: unknown;
    try {
      handover.isWanted = this.code.returnsFaults;
      const result = b === undefined ? this.entry(a) : this.entry(a, b);
      if (result !== undefined || handover.error === undefined) return result;
      error = handover.error;
      handover.error = undefined;
    } catch (thrown) {
      handover.isWanted = false;
      error = thrown;
    }
    if (isExpected(error)) return undefined;
    throw error;
  }

  /** Runs the function, on the back end that the sandbox picks, with one argument for each parameter. */
  apply(args: Value[]): Value {
    return this.code.engine.enter(this, args);
  }
}

/** What the meter is charged for a closure, and for a list, besides the slots in them. */
export const CLOSURE_BYTES = 96;
export const LIST_BYTES = 48;
export const SLOT_BYTES = 8;
