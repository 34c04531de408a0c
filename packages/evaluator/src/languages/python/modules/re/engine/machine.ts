// The state of a match, which the interpreter and generated code share.
//
// The stack holds choices to come back to, mixed with the old values of the
// registers written since. Failing pops it down to the latest choice, undoing
// the writes on the way, so no choice has to copy the captures.

import { allocate, spend } from "../../../../../index.js";
import { NONE } from "./program.js";

/** An entry is `address, position, detail` for a choice, or `~register, value, 0` for a write to undo. */
const ENTRY = 3;
/** Work is counted in instructions and characters, which are much smaller than steps. */
const WORK_PER_STEP = 4;
/** A match pays when it owes this much, at its next failure or backward jump. */
export const WORK_PER_PAYMENT = 4096;

const smallStack: Int32Array = new Int32Array(ENTRY * 1024);

/** Matching runs no guest code, so one machine serves every match. */
export const machine: { stack: Int32Array; registers: Int32Array; unpaid: number } = {
  stack: smallStack,
  registers: new Int32Array(64),
  unpaid: 0,
};

/** Prepares for a match that needs `count` registers. */
export function reset(count: number): void {
  if (machine.registers.length < count) machine.registers = new Int32Array(count);
  const { registers } = machine;
  for (let register = 2; register < count; register++) registers[register] = NONE;
  machine.unpaid = count;
}

/** Drops a stack that has grown. */
export function release(): void {
  if (machine.stack !== smallStack) machine.stack = smallStack;
}

/** Charges for `work`, and returns what is left, which is less than a step. */
export function pay(work: number): number {
  spend((work / WORK_PER_STEP) | 0);
  return work % WORK_PER_STEP;
}

/** Adds an entry to a stack of height `top`. Like `write` and `cut`, it returns the new height. */
export function push(top: number, address: number, position: number, detail: number): number {
  if (top === machine.stack.length) grow();
  const { stack } = machine;
  stack[top] = address;
  stack[top + 1] = position;
  stack[top + 2] = detail;
  return top + ENTRY;
}

function grow(): void {
  const { stack } = machine;
  allocate(stack.byteLength * 2);
  machine.stack = new Int32Array(stack.length * 2);
  machine.stack.set(stack);
}

/** Sets a register in a way that failure undoes. */
export function write(top: number, register: number, value: number): number {
  const old = machine.registers[register]!;
  machine.registers[register] = value;
  return push(top, ~register, old, 0);
}

/** Undoes the writes above the latest choice, and returns that choice's place on the stack, or less than zero. */
export function unwind(top: number): number {
  const { stack, registers } = machine;
  let entry = top - ENTRY;
  for (; entry >= 0 && stack[entry]! < 0; entry -= ENTRY) registers[~stack[entry]!] = stack[entry + 1]!;
  return entry;
}

/** Drops the choices above `base`, but keeps the writes for an earlier choice to undo. */
export function cut(base: number, top: number): number {
  const { stack } = machine;
  let kept = base;
  for (let entry = base; entry < top; entry += ENTRY) {
    if (stack[entry]! < 0) kept = push(kept, stack[entry]!, stack[entry + 1]!, 0);
  }
  return kept;
}

/** Whether a group has both its ends. */
export function hasMatched(group: number): boolean {
  const { registers } = machine;
  return registers[2 * group]! !== NONE && registers[2 * group + 1]! >= registers[2 * group]!;
}
