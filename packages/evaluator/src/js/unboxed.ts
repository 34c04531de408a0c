// Decides which floats stay out of their boxes.
//
// A float that may be whole has to be tested, and perhaps wrapped in a `Float`, before it can pass as a value. That
// also makes V8 put every other float at the same place on the heap. So a result that goes on to more arithmetic is
// kept in two variables: if `r5` is `undefined`, the value is the double in `d5`, and otherwise it is `r5` as usual.
//
// The second form includes the first, so paths can merge freely and the choice needs no flow analysis. Any reader but
// arithmetic boxes the value first. Where a site only meets floats, V8 folds the test and keeps `d5` in a register.

import { type Code, Constant, type InstructionOf, type Variable } from "../code/code.js";
import type { FastPath } from "../runtime/native.js";

export type Operation = InstructionOf<"op">;

const ARITHMETIC = new Set<FastPath | undefined>([
  "add",
  "subtract",
  "multiply",
  "divide",
  "quotientOrDivide",
  "power",
  "negate",
]);
const ORDERINGS = new Set<FastPath | undefined>(["less", "lessOrEqual", "greater", "greaterOrEqual"]);

/** Whether an operation is arithmetic on the number tower that floats take part in. */
function isArithmetic({ native }: Operation): boolean {
  return native.exact && ARITHMETIC.has(native.fast);
}

/** Whether it is like `i + 1`, which so seldom meets a float that it is not worth the code for one. */
export function isCounting({ native: { fast }, args: [, amount] }: Operation): boolean {
  return (fast === "add" || fast === "subtract") && amount instanceof Constant && Number.isInteger(amount.value);
}

/** What one function's arithmetic does with its results. */
export class DataFlow {
  /** For an operation of the tower whose result is a temporary: the one that takes it, if that is of the tower too. */
  readonly consumers = new Map<Operation, Operation>();
  /** The named variables that a loop computes and computes with. They have the two-variable form throughout. */
  readonly locals = new Set<Variable>();

  constructor(code: Code) {
    const producers = new Map<unknown, Operation>();
    const operands = new Set<unknown>();
    const loops: number[] = [];
    for (const step of code.instructions) {
      if (step.kind === "loop") loops.push(step.label);
      else if (step.kind === "end" && step.label === loops.at(-1)) loops.pop();
      if (step.kind !== "op" || !step.native.exact) {
        // A temporary has one reader, except that `and` and `or` test theirs and then pass it on.
        if (step.kind === "exitIf") producers.delete(step.test);
        else if ("target" in step) producers.delete(step.target);
        continue;
      }
      const mayBeFloat = isArithmetic(step) && !isCounting(step);
      for (const arg of step.args) {
        const producer = producers.get(arg);
        if (producer !== undefined) this.consumers.set(producer, step);
        producers.delete(arg);
        if (mayBeFloat) operands.add(arg);
      }
      const { target } = step;
      // A variable that may be unbound needs `undefined` for that.
      if (target === undefined || target.checked || target.captured) continue;
      if (target.name === undefined) producers.set(target, step);
      else if (mayBeFloat && loops.length > 0) this.locals.add(target);
    }
    for (const local of this.locals) if (!operands.has(local)) this.locals.delete(local);
  }

  /** Whether a float that `step` makes is left in the `d` variable of its target. */
  leavesUnboxed(step: Operation): boolean {
    if (!isArithmetic(step) || isCounting(step)) return this.locals.has(step.target!);
    const consumer = this.consumers.get(step);
    if (consumer === undefined) return this.locals.has(step.target!);
    return isArithmetic(consumer) || ORDERINGS.has(consumer.native.fast);
  }
}
