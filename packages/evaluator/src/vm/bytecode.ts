// A function as the VM runs it.
//
// Instructions are records that point to their successors, not words in an array.
// The engine checks the bounds of every word that it reads, but the shape of a
// record only once, and an unconditional jump becomes a link that costs nothing.

import type { Site } from "../runtime/fault.js";
import type { Frame } from "./frame.js";
import type { Op } from "./opcodes.js";

/** `opcodes.ts` says which of the operands each kind uses. All of them are numbers of registers. */
export class Operation {
  declare readonly op: Op;
  /** That of a `Catch` is set late, since the instructions that it guards come first. */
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
    // Never anything but an operation, so the engine follows these links without a check.
    this.next = this;
    this.to = this;
    this.site = site;
    this.handler = handler;
  }
}

export class Bytecode {
  /** Frames to use again, linked through `caller`. Their constants are still in place. */
  spare: Frame | undefined = undefined;
  spareCount = 0;

  constructor(
    /** Where a frame stands before its first instruction. */
    readonly start: Operation,
    /** A new frame's registers: the code's slots, then constants, captures and scratch as they were needed. */
    readonly registers: readonly unknown[],
  ) {}
}
