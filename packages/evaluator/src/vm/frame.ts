import type { Closure } from "../runtime/closure.js";
import { allocate } from "../runtime/meter.js";
import type { Task } from "../runtime/task.js";
import type { Value } from "../runtime/value.js";
import { bytecodeOf } from "./assemble.js";
import type { Bytecode } from "./bytecode.js";
import type { VmCoroutine } from "./fiber.js";

/** The VM's stack is a linked list, so its depth is bounded by memory alone. */
export type Link = Frame | TaskFrame | undefined;

/** A call of a guest function. */
export class Frame {
  declare readonly bytecode: Bytecode;
  declare readonly registers: unknown[];
  declare closure: Closure;
  declare caller: Link;
  /** While it waits: where to go on, and the register for the value that it is waiting for. */
  declare pc: number;
  declare result: number;
  declare coroutine: VmCoroutine | undefined;

  constructor(bytecode: Bytecode, closure: Closure) {
    this.bytecode = bytecode;
    this.registers = bytecode.registers.slice();
    this.closure = closure;
    this.caller = undefined;
    this.pc = 0;
    this.result = bytecode.discard;
    this.coroutine = undefined;
  }
}

/** A call of a built-in that can pause. */
export class TaskFrame {
  constructor(
    readonly task: Task<Value | undefined>,
    readonly caller: Link,
  ) {
    allocate(256);
  }
}

/** Enough for the back-and-forth of ordinary recursion, without keeping a deep stack alive. */
const MAX_SPARE_FRAMES = 128;

/** A frame for `closure`, with its arguments still to be filled in. */
export function takeFrame(closure: Closure): Frame {
  const { code } = closure;
  const bytecode = code.bytecode ?? bytecodeOf(code);
  const frame = bytecode.spare;
  if (frame === undefined) {
    allocate(128 + 8 * bytecode.registers.length);
    return new Frame(bytecode, closure);
  }
  bytecode.spare = frame.caller as Frame | undefined;
  bytecode.spareCount--;
  frame.closure = closure;
  frame.pc = 0;
  frame.result = bytecode.discard;
  return frame;
}

export function releaseFrame(frame: Frame): void {
  const { bytecode } = frame;
  if (bytecode.spareCount === MAX_SPARE_FRAMES) return;
  bytecode.spareCount++;
  frame.caller = bytecode.spare;
  bytecode.spare = frame;
}
