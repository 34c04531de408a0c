// Decides which floats stay out of their boxes.
//
// A float that may be whole has to be tested, and perhaps wrapped in a `Float`, before it can pass as a value. That
// also makes V8 put every other float at the same place on the heap. So a result that goes on to more arithmetic is
// kept in two variables: if `r5` is `undefined`, the value is the double in `d5`, and otherwise it is `r5` as usual.
//
// The second form includes the first, so paths can merge freely and the choice needs no flow analysis. Any reader but
// arithmetic boxes the value first. Where a site only meets floats, V8 folds the test and keeps `d5` in a register.

import {
  type Code,
  Constant,
  type Instruction,
  type InstructionOf,
  type Operand,
  type Variable,
} from "../code/code.js";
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

function isFloatConstant(operand: Operand): boolean {
  return operand instanceof Constant && !Number.isInteger(operand.value);
}

/** Whether a variable can have the two-variable form. One that may be unbound needs `undefined` for that. */
function isPlain(variable: Variable | undefined): variable is Variable {
  return variable !== undefined && !variable.checked && !variable.captured;
}

/** The variable that an operation sets. The value of a `let` goes to an alias, just before the declaration. */
function resultOf({ target }: Operation, next: Instruction | undefined): Variable | undefined {
  const declares = next?.kind === "declare" && next.filled && next.variable.slot === target?.slot;
  return declares && target.name === undefined ? next.variable : target;
}

/** What one function's arithmetic does with its results. */
export class DataFlow {
  /** For an operation of the tower whose result is a temporary: the one that takes it, if that is of the tower too. */
  readonly consumers = new Map<Operation, Operation>();
  /** The named variables that a loop computes and computes with. They have the two-variable form throughout. */
  readonly locals = new Set<Variable>();
  /** The operands that are floats unless a native gave them: a quotient, or what is computed from a float. */
  private readonly floats = new Map<Operation, Operand[]>();
  private readonly results = new Map<Operation, Variable>();

  constructor({ instructions }: Code) {
    const producers = new Map<unknown, Operation>();
    const operands = new Set<unknown>();
    const copies: InstructionOf<"move">[] = [];
    const loops: number[] = [];
    for (const [index, step] of instructions.entries()) {
      if (step.kind === "loop") loops.push(step.label);
      else if (step.kind === "end" && step.label === loops.at(-1)) loops.pop();
      else if (step.kind === "move" && step.target.name !== undefined && isPlain(step.target)) copies.push(step);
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
        if (producer !== undefined && this.makesFloat(producer) && this.leavesUnboxed(producer))
          this.floats.set(step, [...(this.floats.get(step) ?? []), arg]);
        producers.delete(arg);
        if (mayBeFloat) operands.add(arg);
      }
      const result = resultOf(step, instructions[index + 1]);
      if (!isPlain(result)) continue;
      if (result.name === undefined) producers.set(result, step);
      else this.results.set(step, result);
      if (result.name !== undefined && mayBeFloat && loops.length > 0) this.locals.add(result);
    }
    // A float may pass through other variables on its way round a loop, as in `x, y = x * y, x + y`.
    for (const { source, target } of copies) if (this.locals.has(source as Variable)) this.locals.add(target);
    for (const { source, target } of copies.reverse()) if (operands.has(target)) operands.add(source);
    for (const local of this.locals) if (!operands.has(local)) this.locals.delete(local);
  }

  private makesFloat(step: Operation): boolean {
    return step.native.fast === "divide" || this.floats.has(step) || step.args.some(isFloatConstant);
  }

  /** Whether an operand of `step` is so surely an unboxed float that any other case can be left to the native. */
  isFloat(step: Operation, operand: Operand): boolean {
    return this.floats.get(step)?.includes(operand) ?? false;
  }

  /** Whether a float that `step` makes is left in the `d` variable of its target. */
  leavesUnboxed(step: Operation): boolean {
    if (!isArithmetic(step)) return false;
    const consumer = this.consumers.get(step);
    if (consumer === undefined) return this.locals.has(this.results.get(step)!);
    return !isCounting(step) && (isArithmetic(consumer) || ORDERINGS.has(consumer.native.fast));
  }
}
