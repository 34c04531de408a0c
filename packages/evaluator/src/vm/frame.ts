import { linkedCodeOf } from "../code/link.js";
import type { Closure } from "../runtime/closure.js";
import { allocate } from "../runtime/meter/memory.js";
import type { Task } from "../runtime/task.js";
import type { Value } from "../runtime/value.js";
import { assemble } from "./assemble.js";
import { Bytecode, type Operation } from "./bytecode.js";
import type { VmCoroutine } from "./fiber.js";

/** The VM's stack is a linked list, so its depth is bounded by memory alone. */
export type Link = Frame | TaskFrame | undefined;

/** A call of a guest function. */
export class Frame {
  declare readonly bytecode: Bytecode;
  declare registers: unknown[];
  declare closure: Closure;
  declare caller: Link;
  /** While the frame is suspended: the instruction in progress, whose register `d` will receive the awaited value. */
  declare at: Operation;
  declare coroutine: VmCoroutine | undefined;

  constructor(bytecode: Bytecode, closure: Closure) {
    this.bytecode = bytecode;
    this.registers = bytecode.registers.slice();
    this.closure = closure;
    this.caller = undefined;
    this.at = bytecode.start;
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

/** The size of a function's free list: enough for ordinary recursion, without keeping a deep stack's frames alive. */
const MAX_SPARE_FRAMES = 128;

/** Instructions name registers and never change, so sandboxes share them. Only the constant registers are linked. */
function bytecodeOf(closure: Closure): Bytecode {
  const { linear, linker } = linkedCodeOf(closure);
  linear.assembled ??= assemble(linear).bytecode;
  const { start, registers } = linear.assembled as Bytecode;
  const linked = registers.slice();
  for (let i = 0; i < linked.length; i++) if (typeof linked[i] === "object") linked[i] = linker.link(linked[i]);
  return new Bytecode(start, linked);
}

/** A frame for `closure`, with its arguments and `at` still to be filled in. */
export function takeFrame(closure: Closure): Frame {
  const { code } = closure;
  code.bytecode ??= bytecodeOf(closure);
  const { bytecode } = code;
  const frame = bytecode.spare;
  if (frame === undefined) {
    allocate(128 + 8 * bytecode.registers.length);
    return new Frame(bytecode, closure);
  }
  bytecode.spare = frame.caller as Frame | undefined;
  bytecode.spareCount--;
  frame.closure = closure;
  // A reused array has probably reached the old generation, where storing a new object takes the slow path of the write
  // barrier. A loop stores many, so a fresh copy in the young generation is cheaper.
  if (code.hasLoop) frame.registers = bytecode.registers.slice();
  return frame;
}

/** Puts a finished frame on its function's free list, unless the list is full. */
export function releaseFrame(frame: Frame): void {
  const { bytecode } = frame;
  if (bytecode.spareCount === MAX_SPARE_FRAMES) return;
  bytecode.spareCount++;
  frame.caller = bytecode.spare;
  bytecode.spare = frame;
}
