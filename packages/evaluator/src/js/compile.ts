import type { Code } from "../code/code.js";
import { applyAdapted, Callable, directMask, type Entry, invoke } from "../runtime/callable.js";
import { Closure } from "../runtime/closure.js";
import { allocate } from "../runtime/meter/memory.js";
import { type Meter, meter } from "../runtime/meter/meter.js";
import { refuel, spend } from "../runtime/meter/steps.js";
import { faultOf, isStackOverflow, leaveFrame, trap } from "../runtime/unwind.js";
import { Cell } from "../runtime/value.js";
import { interpret, rejectLoop } from "../vm/fiber.js";
import { startCoroutine } from "./coroutine.js";
import { emit } from "./emit.js";

/** Past these sizes, the engine takes longer to read a function than the VM takes to run it, or cannot hold it. */
const MAX_INSTRUCTIONS = 20_000;
const MAX_SLOTS = 2_000;
const STEPS_PER_FUNCTION = 1000;
const STEPS_PER_INSTRUCTION = 30;

/** For a call that found `room` or `fuel` used up: whether to make it on the VM's stack instead. */
function needsVm(): boolean {
  meter.room++;
  if (meter.room <= 0) {
    meter.fuel++;
    return true;
  }
  refuel();
  meter.room--;
  return false;
}

/**
 * The checks for a loop turn and for a call, which the engine puts in line. Written out in each function, their rare
 * branch would cost each its optimised code when it is first taken. As a parameter, the meter is a constant in them.
 */
function metering(m: Meter): { step(): void; enter(): boolean } {
  return {
    step(): void {
      if (--m.fuel < 0) refuel();
    },
    enter: (): boolean => (--m.room | --m.fuel) < 0 && needsVm(),
  };
}

/** Everything that generated code can name. */
const support = {
  m: meter,
  isArray: Array.isArray,
  isInteger: Number.isInteger,
  none: Object.freeze([]),
  Callable,
  Cell,
  Closure,
  applyAdapted,
  faultOf,
  interpret,
  invoke,
  leaveFrame,
  ...metering(meter),
  rejectLoop,
  startCoroutine,
  trap,
};

let allowed: boolean | undefined;
let serial = 0;

/** Whether the host lets us make functions from text. A strict CSP and most edge workers do not. */
export function canGenerateCode(): boolean {
  try {
    allowed ??= new Function("return true")() === true;
  } catch {
    allowed = false;
  }
  return allowed;
}

/** Charges in advance for compiling a program's functions, so that the steps are the same whichever back end runs them. */
export function chargeForCompiling(program: Code): void {
  const functions = [program];
  for (const code of functions) {
    for (const instruction of code.instructions) if (instruction.kind === "closure") functions.push(instruction.code);
    // Straight-line code that runs once is quicker to interpret.
    if (code === program && !code.hasLoop) code.tier = "vm";
    else {
      spend(STEPS_PER_FUNCTION + STEPS_PER_INSTRUCTION * code.instructions.length);
      allocate(4096 + 256 * code.instructions.length);
    }
  }
}

/** Gives `code` a JavaScript entry, or leaves it to the VM if it is too big for one. */
export function compileToJs(code: Code): void {
  code.tier = "vm";
  if (code.instructions.length > MAX_INSTRUCTIONS || code.slotCount > MAX_SLOTS) return;
  try {
    const { text, constants, sites } = emit(code);
    // V8 shares what it learns between functions with the same text, and then cannot treat their constants as such.
    const body = `"use strict";/*${serial++}*/${text}`;
    const make = new Function(...Object.keys(support), "truthy", "k", "sites", body);
    code.entry = make(...Object.values(support), code.engine.semantics.truthy, constants, sites) as Entry;
  } catch (error) {
    if (isStackOverflow(error)) return;
    throw error;
  }
  code.direct = code.arity < 0 ? 0 : directMask(code.arity, code.arity);
  code.tier = "js";
}
