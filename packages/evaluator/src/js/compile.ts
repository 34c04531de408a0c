// The `js` back end: turns one function's linear code into a JavaScript
// function.
//
// `emit.ts` writes the text, and `new Function` compiles it. The text can name
// only the helpers in `support` and its own tables, and it counts steps and
// depth exactly as the VM does.

import type { Code } from "../code/code.js";
import type { LinkedCode } from "../code/link.js";
import { applyAdapted, Callable, directMask, type Entry, invoke } from "../runtime/callable.js";
import { Closure } from "../runtime/closure.js";
import { Counter } from "../runtime/counter.js";
import { allocate } from "../runtime/meter/memory.js";
import { type Meter, meter } from "../runtime/meter/meter.js";
import { canWait } from "../runtime/meter/runs.js";
import { refuel, spend } from "../runtime/meter/steps.js";
import { faultOf, isStackOverflow, leaveFrame, trap } from "../runtime/unwind.js";
import { Cell } from "../runtime/value.js";
import { interpret, rejectLoop } from "../vm/fiber.js";
import { arithmeticSupport } from "./arithmetic.js";
import { startCoroutine } from "./coroutine.js";
import { emit } from "./emit.js";
import { returnsFaults } from "./raises.js";
import { nameScript } from "./stack.js";
import { warmUp } from "./warm-up.js";

/** A larger function stays on the VM: V8 would take longer to compile it than the VM takes to run it, or would fail. */
const MAX_INSTRUCTIONS = 20_000;
const MAX_SLOTS = 2_000;
const STEPS_PER_FUNCTION = 1000;
const STEPS_PER_INSTRUCTION = 30;

/**
 * The slow path of a call's entry check, after `room` or `fuel` went negative. If the JavaScript stack is too deep, it
 * undoes both decrements and returns true, and the VM makes the call. Otherwise it refuels.
 */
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
 * Makes the limit checks that generated code calls: `step` on each loop turn, and `enter` on each call.
 *
 * Each check has a rare branch, taken when a slice of fuel runs out. V8 deoptimises a function the first time that it
 * takes a branch with no type feedback. If `if (--m.fuel < 0) refuel()` were emitted into every guest function, each
 * one would be deoptimised in turn. These shared helpers collect the feedback once, and V8 inlines them.
 *
 * The meter is passed as a parameter so that V8 treats it as a constant in the inlined code.
 */
function metering(m: Meter): { step(): void; enter(): boolean } {
  return {
    step(): void {
      if (--m.fuel < 0) refuel();
    },
    // The bitwise OR is negative if either counter is, so one branch tests both.
    enter: (): boolean => (--m.room | --m.fuel) < 0 && needsVm(),
  };
}

/** Everything that generated code can name. */
const support = {
  m: meter,
  isArray: Array.isArray,
  isInteger: Number.isInteger,
  none: Object.freeze([]),
  ...arithmeticSupport,
  Callable,
  Cell,
  Closure,
  Counter,
  applyAdapted,
  canWait,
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

/** Charges in advance for compiling a program's functions, so that the step count is the same on both back ends. */
export function chargeForCompiling(program: Code): void {
  const functions = [program];
  for (const code of functions) {
    for (const instruction of code.instructions) if (instruction.kind === "closure") functions.push(instruction.code);
    if (code !== program || code.hasLoop) {
      spend(STEPS_PER_FUNCTION + STEPS_PER_INSTRUCTION * code.instructions.length);
      allocate(4096 + 256 * code.instructions.length);
    }
  }
}

/** Gives `code` a JavaScript entry, or leaves it to the VM if it is too big for one. */
export function compileToJs(code: LinkedCode): void {
  const { linear } = code;
  code.tier = "vm";
  if (linear.instructions.length > MAX_INSTRUCTIONS || linear.slotCount > MAX_SLOTS) return;
  try {
    if (serial === 0) warmUp(support.step, support.enter);
    const { text, constants, sites, lines } = emit(linear, code.linker);
    // V8 caches compiled code by its text, so two functions with the same text would share type feedback, and neither
    // could have its `k0`, `k1`… folded as constants. The serial number makes each text unique.
    const body = `"use strict";${text}${nameScript(serial++, lines, sites)}`;
    const make = new Function(...Object.keys(support), "truthy", "k", "sites", body);
    code.entry = make(...Object.values(support), code.engine.semantics.truthy, constants, sites) as Entry;
  } catch (error) {
    if (isStackOverflow(error)) return;
    throw error;
  }
  code.direct = code.arity < 0 ? 0 : directMask(code.arity, code.arity);
  code.returnsFaults = returnsFaults(linear);
  code.tier = "js";
}
