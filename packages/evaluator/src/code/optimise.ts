// Constant folding and dead-code removal, in one forward pass over linear code.
//
// Nothing here may change a result, an error or a step count. `1 + 2` can be
// folded, but `1 / 0` must fail at run time and a huge power must be charged
// there. So an operator is folded by running it with limits of zero: if it
// fails, or asks for a step or a byte, the instruction is kept.

import { Float } from "../numbers/tower.js";
import { allowanceOf, startRun, stopRun } from "../runtime/meter/runs.js";
import type { Native } from "../runtime/native.js";
import type { Engine } from "../runtime/realm.js";
import { unreachable, type Value } from "../runtime/value.js";
import { type Code, Constant, type Instruction, type InstructionOf, type Operand, type Variable } from "./code.js";

const NOTHING_ALLOWED = allowanceOf({ steps: 0, depth: 0, memoryBytes: 0, timeMs: Number.POSITIVE_INFINITY });

export function optimise(program: Code, engine: Engine): void {
  // A variable that is written once, before all of its reads, has that value in inner functions too.
  const settled = new Map<Variable, Constant>();
  const pending = [program];
  for (const code of pending) new Optimiser(code, engine, settled, pending).run();
}

function isScalar(value: Value | undefined): value is Value {
  return typeof value === "object" ? value === null || value instanceof Float : value !== undefined;
}

class Optimiser {
  private readonly kept: Instruction[] = [];
  /** The temporaries known to hold a constant here. It is cleared wherever control flow merges. */
  private readonly known = new Map<Variable, Constant>();
  /** For each open or reached block: its kind, and how many jumps leave it. */
  private readonly blocks: ({ readonly kind: string; exits: number } | undefined)[] = [];
  private reachable = true;

  constructor(
    private readonly code: Code,
    private readonly engine: Engine,
    private readonly settled: Map<Variable, Constant>,
    private readonly pending: Code[],
  ) {}

  run(): void {
    const { kept } = this;
    const { instructions } = this.code;
    for (let i = 0; i < instructions.length; i++) {
      const step = instructions[i]!;
      const { kind } = step;
      if (kind === "end") this.end(step);
      // A handler is reachable whenever its `try` was, even if the protected code ends in a jump.
      else if (kind === "catch" ? this.blocks[step.label] !== undefined : this.reachable)
        this.keep(this.simplify(step));
    }
    let count = 0;
    for (let i = 0; i < kept.length; i++) if (this.matters(kept[i]!)) kept[count++] = kept[i]!;
    kept.length = count;
    this.code.instructions = kept;
  }

  /**
   * Whether to keep an instruction. A move to an unread temporary is dropped, and so is a block that no jump leaves.
   */
  private matters(step: Instruction): boolean {
    if (step.kind === "move") return step.target.name !== undefined || step.target.checked || step.target.isRead;
    if (step.kind !== "block" && step.kind !== "end") return true;
    const block = this.blocks[step.label]!;
    return block.kind !== "block" || block.exits > 0;
  }

  /** Closes a block, and drops a jump to its end that would only fall through. */
  private end(step: InstructionOf<"end">): void {
    const block = this.blocks[step.label];
    if (block === undefined) return;
    let last = this.kept.length - 1;
    while (this.kept[last]!.kind === "end" && !this.matters(this.kept[last]!)) last--;
    const previous = this.kept[last]!;
    if (block.kind === "block" && previous.kind === "exit" && previous.label === step.label) {
      this.kept.splice(last, 1);
      block.exits--;
      this.reachable = true;
    }
    if (block.exits > 0 || block.kind === "try") {
      if (this.known.size > 0) this.known.clear();
      this.reachable = true;
    }
    this.kept.push(step);
  }

  /** Appends an instruction, and updates what is known about reachability and constants. */
  private keep(step: Instruction | undefined): void {
    if (step === undefined) return;
    this.kept.push(step);
    const { kind } = step;
    if (kind === "block" || kind === "loop" || kind === "try") this.blocks[step.label] = { kind, exits: 0 };
    if (kind === "exit" || kind === "exitIf" || kind === "next") this.blocks[step.label]!.exits++;
    if ((kind === "loop" || kind === "catch") && this.known.size > 0) this.known.clear();
    this.reachable = kind !== "exit" && kind !== "repeat" && kind !== "return" && kind !== "throw";
    const { target } = step as { readonly target?: Variable };
    if (target === undefined) return;
    const constant = kind === "move" && step.source instanceof Constant ? step.source : undefined;
    if (constant === undefined) {
      if (target.wasConstant) this.known.delete(target);
      return;
    }
    target.wasConstant = true;
    if (target.name === undefined) this.known.set(target, constant);
    else if (target.writes === 1 && !target.checked) this.settled.set(target, constant);
  }

  private read(operand: Operand): Operand {
    if (operand instanceof Constant) return operand;
    const constant = operand.wasConstant ? (this.known.get(operand) ?? this.settled.get(operand)) : undefined;
    if (constant === undefined) operand.isRead = true;
    return constant ?? operand;
  }

  /** Gives the same array unless an operand changes. */
  private readAll(operands: readonly Operand[]): readonly Operand[] {
    let changed: Operand[] | undefined;
    for (let i = 0; i < operands.length; i++) {
      const operand = this.read(operands[i]!);
      if (operand === operands[i]) continue;
      changed ??= operands.slice();
      changed[i] = operand;
    }
    return changed ?? operands;
  }

  private fold(native: Native, args: readonly Operand[]): Value | undefined {
    const values: Value[] = [];
    for (let i = 0; i < args.length; i++) {
      const arg = args[i]!;
      if (!(arg instanceof Constant && isScalar(arg.value))) return undefined;
      values.push(arg.value);
    }
    return this.attempt(() => native.apply(values));
  }

  /** An instruction that does not change is returned itself, since copies are most of what this pass would allocate. */
  private simplify(step: Instruction): Instruction | undefined {
    switch (step.kind) {
      case "op": {
        const args = this.readAll(step.args);
        const result = step.native.pure ? this.fold(step.native, args) : undefined;
        if (!isScalar(result)) return args === step.args ? step : { ...step, args };
        return step.target && { kind: "move", target: step.target, source: new Constant(result), site: step.site };
      }
      case "exitIf": {
        const test = this.read(step.test);
        const leaves = test instanceof Constant ? this.decide(test.value, step.when) : undefined;
        if (leaves === undefined) return test === step.test ? step : { ...step, test };
        return leaves ? { kind: "exit", label: step.label } : undefined;
      }
      case "move":
      case "store":
      case "return":
      case "throw":
      case "yield": {
        const source = this.read(step.source);
        return source === step.source ? step : { ...step, source };
      }
      case "call": {
        const callee = this.read(step.callee);
        const args = this.readAll(step.args);
        return callee === step.callee && args === step.args ? step : { ...step, callee, args };
      }
      case "apply":
        return { ...step, callee: this.read(step.callee), args: this.read(step.args) };
      case "list": {
        const items = this.readAll(step.items);
        return items === step.items ? step : { ...step, items };
      }
      case "next":
        step.source.isRead = true;
        step.index.isRead = true;
        return step;
      case "closure":
        this.pending.push(step.code);
        return step;
      case "declare":
      case "load":
      case "block":
      case "loop":
      case "try":
      case "catch":
      case "end":
      case "exit":
      case "repeat":
        return step;
      default:
        return unreachable(step);
    }
  }

  private decide(value: Value | undefined, when: InstructionOf<"exitIf">["when"]): boolean | undefined {
    if (when === "bound" || when === "unbound") return (value !== undefined) === (when === "bound");
    if (!isScalar(value)) return undefined;
    const truth = typeof value === "boolean" ? value : this.attempt(() => this.engine.semantics.truthy(value));
    return truth === undefined ? undefined : truth === (when === "true");
  }

  private attempt<Result>(compute: () => Result): Result | undefined {
    const outer = startRun(this.engine, NOTHING_ALLOWED);
    try {
      return compute();
    } catch {
      return undefined;
    } finally {
      stopRun(outer);
    }
  }
}
