// From linear code to the VM's instructions.
//
// Every slot, capture and constant gets a register. Blocks disappear: a jump out
// of one is recorded, and linked to its target once all instructions exist.

import {
  type Code,
  Constant,
  type Instruction,
  type Label,
  type Operand,
  type Target,
  type Variable,
} from "../code/code.js";
import type { Site } from "../runtime/fault.js";
import type { FastPath } from "../runtime/native.js";
import { unreachable } from "../runtime/value.js";
import { Bytecode, Operation } from "./bytecode.js";
import { Op } from "./opcodes.js";

const FAST: Readonly<Record<FastPath, Op>> = {
  add: Op.Add,
  subtract: Op.Subtract,
  multiply: Op.Multiply,
  divide: Op.Divide,
  quotient: Op.Quotient,
  remainder: Op.Remainder,
  quotientOrDivide: Op.QuotientOrDivide,
  bitAnd: Op.BitAnd,
  bitOr: Op.BitOr,
  bitXor: Op.BitXor,
  floatAdd: Op.FloatAdd,
  floatSubtract: Op.FloatSubtract,
  floatMultiply: Op.FloatMultiply,
  floatDivide: Op.FloatDivide,
  less: Op.Less,
  lessOrEqual: Op.LessOrEqual,
  greater: Op.Greater,
  greaterOrEqual: Op.GreaterOrEqual,
  equal: Op.Equal,
  notEqual: Op.NotEqual,
  identical: Op.Identical,
  getItem: Op.GetItem,
  setItem: Op.SetItem,
  shiftLeft: Op.Native,
  shiftRight: Op.Native,
  negate: Op.Native,
  power: Op.Native,
};

const JUMPS = { true: Op.JumpIfTrue, false: Op.JumpIfFalse, bound: Op.JumpIfBound, unbound: Op.JumpIfUnbound } as const;

/** Up to this many registers, searching them for a constant is quicker than keeping a map. */
const FEW_REGISTERS = 32;

/** A map cannot tell -0 from 0. */
const NEGATIVE_ZERO = Symbol("-0");

const NONE: readonly number[] = [];

interface Block {
  /** The index of its first instruction. */
  readonly start: number;
  /** The indices of the jumps that leave it. */
  readonly exits: number[];
}

/** A function's bytecode, with its instructions in the order of the source. */
export interface Assembly {
  readonly bytecode: Bytecode;
  readonly operations: readonly Operation[];
  /** The register that receives unused results. */
  readonly discard: number;
}

export function assemble(code: Code): Assembly {
  return new Assembler(code).assemble();
}

class Assembler {
  private readonly operations: Operation[] = [];
  /** Maps the index of each jump to the index of its target. */
  private readonly targets = new Map<number, number>();
  private readonly registers: unknown[] = [];
  private constants: Map<unknown, number> | undefined = undefined;
  private readonly blocks: Block[] = [];
  private site: Site;
  /** The `Catch` of the innermost open `try`. Its own `handler` is that of the enclosing `try`. */
  private handler: Operation | undefined = undefined;
  private readonly discard: number;
  /** Registers for the values of boxed operands, and how many this instruction has taken. */
  private readonly scratch: number[] = [];
  private scratchUsed = 0;

  constructor(private readonly code: Code) {
    this.site = code.site;
    const captures = code.captures?.size ?? 0;
    for (let i = 0; i < code.slotCount + captures; i++) this.registers.push(undefined);
    this.discard = this.registers.push(undefined) - 1;
    this.add(Op.Start, NONE);
    if (captures > 0) this.add(Op.Unpack, NONE, code.slotCount);
  }

  assemble(): Assembly {
    const { instructions } = this.code;
    for (let i = 0; i < instructions.length; i++) {
      this.scratchUsed = 0;
      const step = instructions[i]!;
      this.site = (step as { readonly site?: Site }).site ?? this.site;
      this.instruction(step, instructions[i + 1]);
    }
    this.link();
    const { operations, registers, discard } = this;
    return { bytecode: new Bytecode(operations[0]!, registers), operations, discard };
  }

  /**
   * Sets each instruction's `next` and `to`, with jump threading: a link to a `Jump` goes straight to that jump's
   * target. A `Jump` always leads forwards, so working backwards resolves a whole chain of them in one pass.
   */
  private link(): void {
    const { operations, targets } = this;
    const landing = (from: Operation, index: number): Operation => {
      // Only code that is never reached leads past the end.
      const found = operations[index] ?? from;
      return found.op === Op.Jump && from.op !== Op.Loop ? found.to : found;
    };
    for (let i = operations.length - 1; i >= 0; i--) {
      const operation = operations[i]!;
      const target = targets.get(i);
      if (target !== undefined) operation.to = landing(operation, target);
      // `Loop` never falls through. Its `next` is the loop's top, so that a frame suspended at it resumes there.
      operation.next = operation.op === Op.Loop ? operation.to : landing(operation, i + 1);
    }
  }

  private constant(value: unknown): number {
    const { registers } = this;
    // `indexOf` will not do for `undefined`, which slots and scratch registers also hold, or for 0, which equals -0.
    if (registers.length < FEW_REGISTERS && value !== undefined && value !== 0) {
      const found = registers.indexOf(value);
      return found >= 0 ? found : registers.push(value) - 1;
    }
    this.constants ??= new Map();
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    let register = this.constants.get(key);
    if (register === undefined) {
      register = registers.push(value) - 1;
      this.constants.set(key, register);
    }
    return register;
  }

  private storage(variable: Variable): number {
    return variable.owner === this.code ? variable.slot : this.code.slotCount + this.code.captures!.get(variable)!;
  }

  private read(operand: Operand): number {
    if (operand instanceof Constant) return this.constant(operand.value);
    if (!operand.captured) return operand.slot;
    if (!operand.boxed) return this.storage(operand);
    if (this.scratchUsed === this.scratch.length) this.scratch.push(this.registers.push(undefined) - 1);
    const register = this.scratch[this.scratchUsed++]!;
    this.add(Op.GetCell, [this.storage(operand)], register);
    return register;
  }

  private readAll(operands: readonly Operand[]): number[] {
    const registers = new Array<number>(operands.length);
    for (let i = 0; i < operands.length; i++) registers[i] = this.read(operands[i]!);
    return registers;
  }

  /** Appends an instruction and returns its index. */
  private add(op: Op, args: readonly number[], d: number = this.discard, f: number = this.discard): number {
    return this.operations.push(new Operation(op, d, f, args, this.site, this.handler)) - 1;
  }

  /** Appends an instruction that produces a value. A boxed target gets it through a following `SetCell`. */
  private write(op: Op, target: Target, args: readonly number[], f?: number): void {
    const isBoxed = target?.captured && target.boxed;
    this.add(op, args, target === undefined || isBoxed ? this.discard : this.storage(target), f);
    if (isBoxed) this.add(Op.SetCell, [this.storage(target), this.discard]);
  }

  private jumpOut(label: Label, op: Op, args: readonly number[]): void {
    this.blocks[label]!.exits.push(this.add(op, args));
  }

  private instruction(step: Instruction, following: Instruction | undefined): void {
    const { operations } = this;
    switch (step.kind) {
      case "declare": {
        const { variable, filled } = step;
        if (variable.boxed) this.add(Op.NewCell, [filled ? variable.slot : this.constant(undefined)], variable.slot);
        else if (variable.checked && !filled) this.add(Op.Move, [this.constant(undefined)], variable.slot);
        return;
      }
      case "move": {
        const { target, source } = step;
        if (target.boxed) this.add(Op.SetCell, [this.storage(target), this.read(source)]);
        else if (source instanceof Constant || !source.boxed) this.write(Op.Move, target, [this.read(source)]);
        else this.write(Op.GetCell, target, [this.storage(source)]);
        return;
      }
      case "load":
        if (step.missing === undefined) return this.write(Op.GetCell, step.target, [this.constant(step.cell)]);
        return this.write(Op.GetGlobal, step.target, [this.constant(step.cell), this.constant(step.missing)]);
      case "store":
        this.add(Op.SetCell, [this.constant(step.cell), this.read(step.source)]);
        return;
      case "op": {
        let op = step.native.fast === undefined ? Op.Native : FAST[step.native.fast];
        const decides = following?.kind === "exitIf" && following.consumes && following.test === step.target;
        // A comparison that only feeds a branch is fused with it: `Less` becomes `TestLess`, and so on in order.
        if (decides && following.when === "false" && op >= Op.Less && op <= Op.Identical) op += Op.TestLess - Op.Less;
        return this.write(op, step.target, this.readAll(step.args), this.constant(step.native));
      }
      case "call": {
        const callee = this.read(step.callee);
        return this.write(step.tail ? Op.TailCall : Op.Call, step.target, this.readAll(step.args), callee);
      }
      case "apply": {
        const callee = this.read(step.callee);
        return this.write(Op.Apply, step.target, [this.read(step.args)], callee);
      }
      case "list":
        return this.write(Op.List, step.target, this.readAll(step.items));
      case "closure": {
        const outer = step.code.captures;
        const captures = outer === undefined ? NONE : [...outer.keys()].map((variable) => this.storage(variable));
        return this.write(Op.Closure, step.target, captures, this.constant(step.code));
      }
      case "block":
      case "loop":
      case "try":
        this.blocks[step.label] = { start: operations.length, exits: [] };
        if (step.kind === "try") this.handler = new Operation(Op.Catch, this.discard, 0, NONE, this.site, this.handler);
        return;
      case "catch": {
        const handler = this.handler!;
        this.handler = handler.handler;
        this.jumpOut(step.label, Op.Jump, NONE);
        handler.d = step.target.slot;
        operations.push(handler);
        return;
      }
      case "end":
        for (const exit of this.blocks[step.label]!.exits) this.targets.set(exit, operations.length);
        return;
      case "exit":
        return this.jumpOut(step.label, Op.Jump, NONE);
      case "exitIf":
        return this.jumpOut(step.label, JUMPS[step.when], [this.read(step.test)]);
      case "repeat":
        this.targets.set(this.add(Op.Loop, NONE), this.blocks[step.label]!.start);
        return;
      case "next":
        this.write(Op.Next, step.target, [step.source.slot, step.index.slot]);
        return this.jumpOut(step.label, Op.JumpIfUnbound, [step.target.slot]);
      case "return":
        this.add(this.code.generator ? Op.Finish : Op.Return, [this.read(step.source)]);
        return;
      case "throw":
        this.add(Op.Throw, [this.read(step.source)]);
        return;
      case "yield":
        return this.write(Op.Yield, step.target, [this.read(step.source)]);
      default:
        return unreachable(step);
    }
  }
}
