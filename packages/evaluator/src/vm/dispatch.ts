// The interpreter's loop.
//
// It is one long function because its state has to stay in machine registers,
// and the operators are written out one by one because the engine keeps type
// feedback per site. `opcodes.ts` gives each instruction's operands.

import type { Code, Missing } from "../code/code.js";
import { Callable, MAX_DIRECT_ARGS, resolveCall } from "../runtime/callable.js";
import { CLOSURE_BYTES, Closure, LIST_BYTES, SLOT_BYTES } from "../runtime/closure.js";
import type { Stepper } from "../runtime/coroutine.js";
import { descend, meter, takeStep } from "../runtime/meter.js";
import type { Native } from "../runtime/native.js";
import { faultOf } from "../runtime/unwind.js";
import { Cell, type Value } from "../runtime/value.js";
import type { Fiber } from "./fiber.js";
import { Frame, releaseFrame, takeFrame } from "./frame.js";
import { Op } from "./opcodes.js";

type Registers = Value[];

/** Whether `result`, worked out on doubles, is the right value as it stands. */
function isExact(a: number, b: number, result: number): boolean {
  return Number.isInteger(a) && Number.isInteger(b) ? Number.isSafeInteger(result) : !Number.isInteger(result);
}

function isFraction(x: number): boolean {
  return Number.isFinite(x) && !Number.isInteger(x);
}

function isNatural(dividend: number, divisor: number): boolean {
  return Number.isInteger(dividend) && Number.isInteger(divisor) && dividend >= 0 && divisor > 0;
}

/** The values of the registers listed at `at`, after their count. */
function gather(r: Registers, words: Int32Array, at: number): Value[] {
  // An array that grows from empty takes room for 17 items, which doubles the collector's work for small lists.
  switch (words[at]) {
    case 1:
      return [r[words[at + 1]!]!];
    case 2:
      return [r[words[at + 1]!]!, r[words[at + 2]!]!];
    case 3:
      return [r[words[at + 1]!]!, r[words[at + 2]!]!, r[words[at + 3]!]!];
  }
  const values: Value[] = [];
  for (let i = 1; i <= words[at]!; i++) values.push(r[words[at + i]!]!);
  return values;
}

function callDirectly(callee: Callable, r: Registers, words: Int32Array, at: number): Value {
  switch (words[at]) {
    case 1:
      return callee.entry(r[words[at + 1]!]!);
    case 2:
      return callee.entry(r[words[at + 1]!]!, r[words[at + 2]!]!);
    case 3:
      return callee.entry(r[words[at + 1]!]!, r[words[at + 2]!]!, r[words[at + 3]!]!);
    default:
      return callee.entry(...gather(r, words, at));
  }
}

/**
 * Runs from `first`, the fiber's top frame, until the top is not bytecode or the fiber wants control.
 * Returns the value for the new top.
 */
export function dispatch(fiber: Fiber, first: Frame): Value | undefined {
  const { truthy } = meter.engine!.semantics;
  const { keepsCalls, stackless } = fiber;
  let frame = first;
  let pc = 0;
  try {
    for (;;) {
      const { words } = frame.bytecode;
      const r = frame.registers as Registers;
      let value: Value | undefined;
      pc = frame.pc;

      // `continue` goes to the next instruction, `break` to the native of an operator whose fast path does not
      // apply, and `break running` to the fiber's top frame, which may be another, with `value`.
      running: for (;;) {
        switch (words[pc] as Op) {
          case Op.Move:
            r[words[pc + 1]!] = r[words[pc + 2]!]!;
            pc += 3;
            continue;
          case Op.NewCell:
            r[words[pc + 1]!] = new Cell(r[words[pc + 2]!]);
            pc += 3;
            continue;
          case Op.GetCell:
            r[words[pc + 1]!] = (r[words[pc + 2]!] as Cell).value as Value;
            pc += 3;
            continue;
          case Op.GetGlobal: {
            const global = (r[words[pc + 2]!] as Cell).value;
            r[words[pc + 1]!] = global === undefined ? (r[words[pc + 3]!] as Missing)() : global;
            pc += 4;
            continue;
          }
          case Op.SetCell:
            (r[words[pc + 1]!] as Cell).value = r[words[pc + 2]!];
            pc += 3;
            continue;
          case Op.Unpack: {
            const { captures } = frame.closure;
            for (let i = 0; i < captures.length; i++) r[words[pc + 1]! + i] = captures[i]!;
            pc += 2;
            continue;
          }
          case Op.List:
            meter.credit -= LIST_BYTES + SLOT_BYTES * words[pc + 2]!;
            r[words[pc + 1]!] = gather(r, words, pc + 2);
            pc += 3 + words[pc + 2]!;
            continue;
          case Op.Closure:
            meter.credit -= CLOSURE_BYTES + SLOT_BYTES * words[pc + 3]!;
            r[words[pc + 1]!] = new Closure(r[words[pc + 2]!] as Code, gather(r, words, pc + 3));
            pc += 4 + words[pc + 3]!;
            continue;

          case Op.Jump:
            pc = words[pc + 1]!;
            continue;
          case Op.JumpIfTrue: {
            const test = r[words[pc + 1]!]!;
            pc = test === true || (test !== false && truthy(test)) ? words[pc + 2]! : pc + 3;
            continue;
          }
          case Op.JumpIfFalse: {
            const test = r[words[pc + 1]!]!;
            pc = test === true || (test !== false && truthy(test)) ? pc + 3 : words[pc + 2]!;
            continue;
          }
          case Op.JumpIfBound:
            pc = r[words[pc + 1]!] !== undefined ? words[pc + 2]! : pc + 3;
            continue;
          case Op.JumpIfUnbound:
            pc = r[words[pc + 1]!] === undefined ? words[pc + 2]! : pc + 3;
            continue;
          case Op.Loop:
            takeStep();
            pc = words[pc + 1]!;
            if (!fiber.interrupted) continue;
            frame.pc = pc;
            frame.result = frame.bytecode.discard;
            break running;
          case Op.Next: {
            const source = r[words[pc + 2]!];
            if (!Array.isArray(source)) {
              frame.pc = pc + 4;
              frame.result = words[pc + 1]!;
              value = fiber.next(source as Stepper);
              break running;
            }
            const index = r[words[pc + 3]!] as number;
            if (index < source.length) {
              r[words[pc + 1]!] = source[index];
              r[words[pc + 3]!] = index + 1;
              pc += 7;
            } else pc = words[pc + 6]!;
            continue;
          }

          case Op.Native:
            break;
          case Op.TailCall:
          case Op.Call: {
            const callee = r[words[pc + 2]!]!;
            const count = words[pc + 3]!;
            frame.pc = pc + 4 + count;
            frame.result = words[pc + 1]!;
            if (callee === frame.closure && words[pc] === Op.TailCall) {
              takeStep();
              const args = gather(r, words, pc + 3);
              for (let i = 0; i < count; i++) r[i] = args[i]!;
              frame.pc = 0;
              frame.result = frame.bytecode.discard;
            } else if (
              keepsCalls &&
              callee instanceof Closure &&
              callee.code.arity === count &&
              !callee.code.generator
            ) {
              takeStep();
              const inner = takeFrame(callee);
              for (let i = 0; i < count; i++) inner.registers[i] = r[words[pc + 4 + i]!];
              descend();
              inner.caller = frame;
              fiber.top = inner;
            } else if (
              !stackless &&
              callee instanceof Callable &&
              count <= MAX_DIRECT_ARGS &&
              callee.direct & (1 << count)
            ) {
              r[words[pc + 1]!] = callDirectly(callee, r, words, pc + 3);
              pc += 4 + count;
              continue;
            } else {
              const args = gather(r, words, pc + 3);
              value = fiber.call(resolveCall(callee, args), args);
            }
            break running;
          }
          case Op.Apply: {
            const args = r[words[pc + 3]!] as Value[];
            frame.pc = pc + 4;
            frame.result = words[pc + 1]!;
            value = fiber.call(meter.engine!.semantics.adapt(r[words[pc + 2]!]!, args), args);
            break running;
          }
          case Op.Return:
            value = r[words[pc + 1]!];
            meter.room++;
            fiber.top = frame.caller;
            releaseFrame(frame);
            break running;
          case Op.Finish:
            frame.coroutine!.state = "done";
            frame.coroutine!.result = r[words[pc + 1]!]!;
            meter.room++;
            fiber.top = frame.caller;
            frame.caller = undefined;
            break running;
          case Op.Yield:
            value = r[words[pc + 2]!];
            frame.coroutine!.state = "paused";
            frame.pc = pc + 3;
            frame.result = words[pc + 1]!;
            meter.room++;
            fiber.top = frame.caller;
            frame.caller = undefined;
            break running;
          case Op.Throw:
            frame.pc = pc + 2;
            fiber.raise(faultOf(r[words[pc + 1]!]!));
            return undefined;

          case Op.Add: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            const x = a + b;
            if (!isExact(a, b, x)) break;
            r[words[pc + 1]!] = x;
            pc += 6;
            continue;
          }
          case Op.Subtract: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            const x = a - b;
            if (!isExact(a, b, x)) break;
            r[words[pc + 1]!] = x;
            pc += 6;
            continue;
          }
          case Op.Multiply: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            const x = a * b + 0;
            if (!isExact(a, b, x)) break;
            r[words[pc + 1]!] = x;
            pc += 6;
            continue;
          }
          case Op.Divide: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            const x = a / b;
            if (!isFraction(x)) break;
            r[words[pc + 1]!] = x;
            pc += 6;
            continue;
          }
          case Op.Quotient: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!isNatural(a, b)) break;
            r[words[pc + 1]!] = (a - (a % b)) / b;
            pc += 6;
            continue;
          }
          case Op.Remainder: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!isNatural(a, b)) break;
            r[words[pc + 1]!] = a % b;
            pc += 6;
            continue;
          }
          case Op.QuotientOrDivide: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            const whole = Number.isInteger(a) && Number.isInteger(b);
            if (whole ? !isNatural(a, b) : !isFraction(a / b)) break;
            r[words[pc + 1]!] = whole ? (a - (a % b)) / b : a / b;
            pc += 6;
            continue;
          }
          case Op.BitAnd: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            if ((a | 0) !== a || (b | 0) !== b) break;
            r[words[pc + 1]!] = a & b;
            pc += 6;
            continue;
          }
          case Op.BitOr: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            if ((a | 0) !== a || (b | 0) !== b) break;
            r[words[pc + 1]!] = a | b;
            pc += 6;
            continue;
          }
          case Op.BitXor: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            if ((a | 0) !== a || (b | 0) !== b) break;
            r[words[pc + 1]!] = a ^ b;
            pc += 6;
            continue;
          }
          case Op.FloatAdd: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!Number.isFinite(a + b)) break;
            r[words[pc + 1]!] = a + b;
            pc += 6;
            continue;
          }
          case Op.FloatSubtract: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!Number.isFinite(a - b)) break;
            r[words[pc + 1]!] = a - b;
            pc += 6;
            continue;
          }
          case Op.FloatMultiply: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!Number.isFinite(a * b)) break;
            r[words[pc + 1]!] = a * b;
            pc += 6;
            continue;
          }
          case Op.FloatDivide: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!Number.isFinite(a / b)) break;
            r[words[pc + 1]!] = a / b;
            pc += 6;
            continue;
          }
          case Op.Less: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[words[pc + 1]!] = a < b;
            pc += 6;
            continue;
          }
          case Op.LessOrEqual: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[words[pc + 1]!] = a <= b;
            pc += 6;
            continue;
          }
          case Op.Greater: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[words[pc + 1]!] = a > b;
            pc += 6;
            continue;
          }
          case Op.GreaterOrEqual: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[words[pc + 1]!] = a >= b;
            pc += 6;
            continue;
          }
          case Op.Equal: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[words[pc + 1]!] = a === b;
            pc += 6;
            continue;
          }
          case Op.NotEqual: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[words[pc + 1]!] = a !== b;
            pc += 6;
            continue;
          }
          case Op.TestLess: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            pc = a < b ? pc + 9 : words[pc + 8]!;
            continue;
          }
          case Op.TestLessOrEqual: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            pc = a <= b ? pc + 9 : words[pc + 8]!;
            continue;
          }
          case Op.TestGreater: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            pc = a > b ? pc + 9 : words[pc + 8]!;
            continue;
          }
          case Op.TestGreaterOrEqual: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            pc = a >= b ? pc + 9 : words[pc + 8]!;
            continue;
          }
          case Op.TestEqual: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            pc = a === b ? pc + 9 : words[pc + 8]!;
            continue;
          }
          case Op.TestNotEqual: {
            const a = r[words[pc + 4]!];
            const b = r[words[pc + 5]!];
            if (typeof a !== "number" || typeof b !== "number") break;
            pc = a !== b ? pc + 9 : words[pc + 8]!;
            continue;
          }
          case Op.Identical:
            r[words[pc + 1]!] = r[words[pc + 4]!] === r[words[pc + 5]!];
            pc += 6;
            continue;
          case Op.TestIdentical:
            pc = r[words[pc + 4]!] === r[words[pc + 5]!] ? pc + 9 : words[pc + 8]!;
            continue;
          case Op.GetItem: {
            const list = r[words[pc + 4]!];
            const i = r[words[pc + 5]!];
            if (!Array.isArray(list) || typeof i !== "number" || (i | 0) !== i || i < 0 || i >= list.length) break;
            r[words[pc + 1]!] = list[i];
            pc += 6;
            continue;
          }
          case Op.SetItem: {
            const list = r[words[pc + 4]!];
            const i = r[words[pc + 5]!];
            if (!Array.isArray(list) || typeof i !== "number" || (i | 0) !== i || i < 0 || i >= list.length) break;
            list[i] = r[words[pc + 6]!];
            r[words[pc + 1]!] = r[words[pc + 6]!]!;
            pc += 7;
            continue;
          }
        }

        const native = r[words[pc + 2]!] as Native;
        const next = pc + 4 + words[pc + 3]!;
        if (native.gathers || (stackless && native.pausable !== undefined)) {
          frame.pc = next;
          frame.result = words[pc + 1]!;
          value = fiber.call(native, gather(r, words, pc + 3));
          break;
        }
        r[words[pc + 1]!] = callDirectly(native, r, words, pc + 3);
        pc = next;
      }

      const { top } = fiber;
      if (!(top instanceof Frame) || fiber.interrupted) return value;
      frame = top;
      frame.registers[frame.result] = value;
    }
  } catch (error) {
    frame.pc = pc + 1;
    fiber.raise(error);
    return undefined;
  }
}
