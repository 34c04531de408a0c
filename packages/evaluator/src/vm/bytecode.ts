// A function as the VM runs it.
//
// Instructions are objects that point to their successors, not words in an
// array. V8 would bounds-check every word that the loop read, but it checks an
// object's shape once for all of its operands. An unconditional jump also costs
// nothing: it is just the previous instruction's `next`.

import type { Site } from "../runtime/fault.js";
import type { Frame } from "./frame.js";
import type { Op } from "./opcodes.js";

// The field is declared here so that lower layers need not import the VM. Leaving it opaque and narrowing it with
// `instanceof` would add a check to every call.
declare module "../runtime/function-code.js" {
  interface FunctionCode {
    /** The function's bytecode, assembled on its first call on the VM. */
    bytecode: Bytecode | undefined;
  }
}

/** One VM instruction. Every operand is a register number, and `opcodes.ts` says which ones each opcode uses. */
export class Operation {
  declare readonly op: Op;
  /** The destination register. It is mutable because a `Catch` is made before its destination is known. */
  declare d: number;
  declare readonly f: number;
  /** The first three of `args`. */
  declare readonly a: number;
  declare readonly b: number;
  declare readonly c: number;
  declare readonly args: readonly number[];
  declare next: Operation;
  /** Where a jump leads. */
  declare to: Operation;
  declare readonly site: Site;
  /** The `Catch` for a fault that it raises. */
  declare readonly handler: Operation | undefined;

  constructor(op: Op, d: number, f: number, args: readonly number[], site: Site, handler: Operation | undefined) {
    this.op = op;
    this.d = d;
    this.f = f;
    this.a = args.length > 0 ? args[0]! : 0;
    this.b = args.length > 1 ? args[1]! : 0;
    this.c = args.length > 2 ? args[2]! : 0;
    this.args = args;
    // The links start as `this`, not `undefined`, so V8 knows the fields' type and follows them without a check.
    this.next = this;
    this.to = this;
    this.site = site;
    this.handler = handler;
  }
}

export class Bytecode {
  /** A free list of frames, linked through `caller`. Their constant registers are already filled. */
  spare: Frame | undefined = undefined;
  spareCount = 0;

  constructor(
    /** The `Start` instruction, whose `next` is the first one to run. */
    readonly start: Operation,
    /** The template for a new frame's registers: slots, captures, the discard register, then constants and scratch. */
    readonly registers: readonly unknown[],
  ) {}
}
