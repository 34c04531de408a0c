// The interpreter's dispatch loop. `opcodes.ts` gives each instruction's
// operands.
//
// It is one long function so that its state (`frame`, the register file `r` and
// the current instruction `at`) can stay in machine registers. The operators
// repeat each other on purpose: V8 keeps type feedback for each place in the
// source, and a shared helper would mix the feedback of all of them.

import type { Missing } from "../code/code.js";
import type { LinkedCode } from "../code/link.js";
import { Callable, MAX_DIRECT_ARGS, resolveCall } from "../runtime/callable.js";
import { CLOSURE_BYTES, Closure, LIST_BYTES, SLOT_BYTES } from "../runtime/closure.js";
import type { Stepper } from "../runtime/coroutine.js";
import { descend } from "../runtime/meter/depth.js";
import { meter } from "../runtime/meter/meter.js";
import { takeStep } from "../runtime/meter/steps.js";
import type { Native } from "../runtime/native.js";
import { faultOf } from "../runtime/unwind.js";
import { Cell, type Value } from "../runtime/value.js";
import type { Operation } from "./bytecode.js";
import type { Fiber } from "./fiber.js";
import { Frame, releaseFrame, takeFrame } from "./frame.js";
import { Op } from "./opcodes.js";

type Registers = Value[];

/** Whether a result computed on doubles is already in the number tower's form, and needs no `Float` or `bigint`. */
function isExact(a: number, b: number, result: number): boolean {
  if (!Number.isInteger(result)) return true;
  return Number.isInteger(a) && Number.isInteger(b) && Math.abs(result) <= Number.MAX_SAFE_INTEGER;
}

function isFraction(x: number): boolean {
  return Number.isFinite(x) && !Number.isInteger(x);
}

function isNatural(dividend: number, divisor: number): boolean {
  return Number.isInteger(dividend) && Number.isInteger(divisor) && dividend >= 0 && divisor > 0;
}

/** Whether a call is one of those that are interpreted before the function is compiled. If so, this counts it. */
function staysCold({ code }: Closure): boolean {
  return code.coldCalls > 0 && code.coldCalls-- > 0;
}

/** The values of an instruction's `args`. */
function gather(r: Registers, at: Operation): Value[] {
  // V8 reserves 17 slots on the first `push`, which doubles the garbage collector's work. A literal is sized exactly.
  switch (at.args.length) {
    case 1:
      return [r[at.a]!];
    case 2:
      return [r[at.a]!, r[at.b]!];
    case 3:
      return [r[at.a]!, r[at.b]!, r[at.c]!];
  }
  const values: Value[] = [];
  for (const register of at.args) values.push(r[register]!);
  return values;
}

function callDirectly(callee: Callable, r: Registers, at: Operation): Value {
  switch (at.args.length) {
    case 1:
      return callee.entry(r[at.a]!);
    case 2:
      return callee.entry(r[at.a]!, r[at.b]!);
    case 3:
      return callee.entry(r[at.a]!, r[at.b]!, r[at.c]!);
    default:
      return callee.entry(...gather(r, at));
  }
}

/**
 * Runs bytecode from `first`, the fiber's top frame, until the top frame is a task, the stack is empty, or the fiber is
 * interrupted or has an error. Returns the value to deliver to the new top frame.
 * For speed, calls and returns between bytecode functions update only the local `frame`, and not `fiber.top`.
 * The fiber is brought up to date before anything that can run guest code, which may ask for the call stack.
 */
export function dispatch(fiber: Fiber, first: Frame): Value | undefined {
  const { truthy } = meter.engine!.semantics;
  const { keepsCalls, stackless } = fiber;
  let frame = first;
  let { at } = frame;
  try {
    for (;;) {
      let r = frame.registers as Registers;
      let value: Value | undefined;
      at = frame.at.next;

      // Each case ends in one of three ways:
      //   `continue` runs the instruction now in `at`;
      //   `break` takes the slow path below the switch, which calls the operator's native;
      //   `break running` delivers `value` to the fiber's top frame, which may have changed.
      running: for (;;) {
        switch (at.op) {
          case Op.Move:
            r[at.d] = r[at.a]!;
            at = at.next;
            continue;
          case Op.NewCell:
            r[at.d] = new Cell(r[at.a]);
            at = at.next;
            continue;
          case Op.GetCell:
            r[at.d] = (r[at.a] as Cell).value as Value;
            at = at.next;
            continue;
          case Op.GetGlobal: {
            const global = (r[at.a] as Cell).value;
            r[at.d] = global === undefined ? (r[at.b] as Missing)() : global;
            at = at.next;
            continue;
          }
          case Op.SetCell:
            (r[at.a] as Cell).value = r[at.b];
            at = at.next;
            continue;
          case Op.Unpack: {
            const { captures } = frame.closure;
            for (let i = 0; i < captures.length; i++) r[at.d + i] = captures[i]!;
            at = at.next;
            continue;
          }
          case Op.List:
            meter.credit -= LIST_BYTES + SLOT_BYTES * at.args.length;
            r[at.d] = gather(r, at);
            at = at.next;
            continue;
          case Op.Closure:
            meter.credit -= CLOSURE_BYTES + SLOT_BYTES * at.args.length;
            r[at.d] = new Closure(r[at.f] as LinkedCode, gather(r, at));
            at = at.next;
            continue;

          case Op.Jump:
            at = at.to;
            continue;
          case Op.JumpIfTrue: {
            const test = r[at.a]!;
            if (typeof test === "object") fiber.suspend(frame, at);
            at = test === true || (test !== false && truthy(test)) ? at.to : at.next;
            continue;
          }
          case Op.JumpIfFalse: {
            const test = r[at.a]!;
            if (typeof test === "object") fiber.suspend(frame, at);
            at = test === true || (test !== false && truthy(test)) ? at.next : at.to;
            continue;
          }
          case Op.JumpIfBound:
            at = r[at.a] !== undefined ? at.to : at.next;
            continue;
          case Op.JumpIfUnbound:
            at = r[at.a] === undefined ? at.to : at.next;
            continue;
          case Op.Loop:
            takeStep();
            if (fiber.interrupted) return fiber.suspend(frame, at);
            at = at.next;
            continue;
          case Op.Next: {
            const source = r[at.a];
            if (!Array.isArray(source)) {
              fiber.suspend(frame, at);
              value = fiber.next(source as Stepper);
              break running;
            }
            const index = r[at.b] as number;
            if (index < source.length) {
              r[at.d] = source[index];
              r[at.b] = index + 1;
              at = at.next.next;
            } else at = at.next.to;
            continue;
          }

          case Op.Native:
            break;
          case Op.TailCall:
          case Op.Call: {
            const callee = r[at.f]!;
            const { args } = at;
            const count = args.length;
            if (at.op === Op.TailCall && callee === frame.closure) {
              takeStep();
              const values = gather(r, at);
              for (let i = 0; i < count; i++) r[i] = values[i]!;
              at = frame.bytecode.start;
            } else if (
              callee instanceof Closure &&
              callee.code.arity === count &&
              !callee.code.generator &&
              (keepsCalls || staysCold(callee))
            ) {
              takeStep();
              const inner = takeFrame(callee);
              const parameters = inner.registers as Registers;
              for (let i = 0; i < count; i++) parameters[i] = r[args[i]!]!;
              descend();
              frame.at = at;
              inner.caller = frame;
              frame = inner;
              r = parameters;
              at = inner.bytecode.start;
            } else if (
              !stackless &&
              callee instanceof Callable &&
              count <= MAX_DIRECT_ARGS &&
              callee.direct & (1 << count)
            ) {
              fiber.suspend(frame, at);
              r[at.d] = callDirectly(callee, r, at);
              at = at.next;
              continue;
            } else {
              const values = gather(r, at);
              fiber.suspend(frame, at);
              value = fiber.call(resolveCall(callee, values), values);
              break running;
            }
            if (fiber.interrupted) return fiber.suspend(frame, at);
            at = at.next;
            continue;
          }
          case Op.Apply: {
            const args = r[at.a] as Value[];
            fiber.suspend(frame, at);
            value = fiber.call(meter.engine!.semantics.adapt(r[at.f]!, args), args);
            break running;
          }
          case Op.Return: {
            const { caller } = frame;
            const result = r[at.a]!;
            releaseFrame(frame);
            meter.room++;
            if (!(caller instanceof Frame)) {
              fiber.top = caller;
              return result;
            }
            frame = caller;
            r = caller.registers as Registers;
            r[caller.at.d] = result;
            at = caller.at.next;
            continue;
          }
          case Op.Finish:
            frame.coroutine!.state = "done";
            frame.coroutine!.result = r[at.a]!;
            meter.room++;
            fiber.top = frame.caller;
            frame.caller = undefined;
            break running;
          case Op.Yield:
            value = r[at.a];
            frame.coroutine!.state = "paused";
            fiber.suspend(frame, at);
            meter.room++;
            fiber.top = frame.caller;
            frame.caller = undefined;
            break running;
          case Op.Throw:
            fiber.suspend(frame, at);
            fiber.raise(faultOf(r[at.a]!));
            return undefined;

          case Op.Add: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            const x = a + b;
            if (!isExact(a, b, x)) break;
            r[at.d] = x;
            at = at.next;
            continue;
          }
          case Op.Subtract: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            const x = a - b;
            if (!isExact(a, b, x)) break;
            r[at.d] = x;
            at = at.next;
            continue;
          }
          case Op.Multiply: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            const x = a * b + 0;
            if (!isExact(a, b, x)) break;
            r[at.d] = x;
            at = at.next;
            continue;
          }
          case Op.Divide: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            const x = a / b;
            if (!isFraction(x)) break;
            r[at.d] = x;
            at = at.next;
            continue;
          }
          case Op.Quotient: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!isNatural(a, b)) break;
            r[at.d] = (a - (a % b)) / b;
            at = at.next;
            continue;
          }
          case Op.Remainder: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!isNatural(a, b)) break;
            r[at.d] = a % b;
            at = at.next;
            continue;
          }
          case Op.QuotientOrDivide: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            const whole = Number.isInteger(a) && Number.isInteger(b);
            if (whole ? !isNatural(a, b) : !isFraction(a / b)) break;
            r[at.d] = whole ? (a - (a % b)) / b : a / b;
            at = at.next;
            continue;
          }
          case Op.BitAnd: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            if ((a | 0) !== a || (b | 0) !== b) break;
            r[at.d] = a & b;
            at = at.next;
            continue;
          }
          case Op.BitOr: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            if ((a | 0) !== a || (b | 0) !== b) break;
            r[at.d] = a | b;
            at = at.next;
            continue;
          }
          case Op.BitXor: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            if ((a | 0) !== a || (b | 0) !== b) break;
            r[at.d] = a ^ b;
            at = at.next;
            continue;
          }
          case Op.FloatAdd: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!Number.isFinite(a + b)) break;
            r[at.d] = a + b;
            at = at.next;
            continue;
          }
          case Op.FloatSubtract: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!Number.isFinite(a - b)) break;
            r[at.d] = a - b;
            at = at.next;
            continue;
          }
          case Op.FloatMultiply: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!Number.isFinite(a * b)) break;
            r[at.d] = a * b;
            at = at.next;
            continue;
          }
          case Op.FloatDivide: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            if (!Number.isFinite(a / b)) break;
            r[at.d] = a / b;
            at = at.next;
            continue;
          }
          case Op.Less: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[at.d] = a < b;
            at = at.next;
            continue;
          }
          case Op.LessOrEqual: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[at.d] = a <= b;
            at = at.next;
            continue;
          }
          case Op.Greater: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[at.d] = a > b;
            at = at.next;
            continue;
          }
          case Op.GreaterOrEqual: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[at.d] = a >= b;
            at = at.next;
            continue;
          }
          case Op.Equal: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[at.d] = a === b;
            at = at.next;
            continue;
          }
          case Op.NotEqual: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            r[at.d] = a !== b;
            at = at.next;
            continue;
          }
          case Op.TestLess: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            at = a < b ? at.next.next : at.next.to;
            continue;
          }
          case Op.TestLessOrEqual: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            at = a <= b ? at.next.next : at.next.to;
            continue;
          }
          case Op.TestGreater: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            at = a > b ? at.next.next : at.next.to;
            continue;
          }
          case Op.TestGreaterOrEqual: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            at = a >= b ? at.next.next : at.next.to;
            continue;
          }
          case Op.TestEqual: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            at = a === b ? at.next.next : at.next.to;
            continue;
          }
          case Op.TestNotEqual: {
            const a = r[at.a];
            const b = r[at.b];
            if (typeof a !== "number" || typeof b !== "number") break;
            at = a !== b ? at.next.next : at.next.to;
            continue;
          }
          case Op.Identical:
            r[at.d] = r[at.a] === r[at.b];
            at = at.next;
            continue;
          case Op.TestIdentical:
            at = r[at.a] === r[at.b] ? at.next.next : at.next.to;
            continue;
          case Op.GetItem: {
            const list = r[at.a];
            const i = r[at.b];
            if (!Array.isArray(list) || typeof i !== "number" || (i | 0) !== i || i < 0 || i >= list.length) break;
            r[at.d] = list[i];
            at = at.next;
            continue;
          }
          case Op.SetItem: {
            const list = r[at.a];
            const i = r[at.b];
            if (!Array.isArray(list) || typeof i !== "number" || (i | 0) !== i || i < 0 || i >= list.length) break;
            list[i] = r[at.c];
            r[at.d] = r[at.c]!;
            at = at.next;
            continue;
          }
        }

        const native = r[at.f] as Native;
        fiber.suspend(frame, at);
        if (native.gathers || (stackless && native.pausable !== undefined)) {
          value = fiber.call(native, gather(r, at));
          break;
        }
        r[at.d] = callDirectly(native, r, at);
        at = at.next;
      }

      const { top } = fiber;
      if (!(top instanceof Frame) || fiber.interrupted) return value;
      frame = top;
      frame.registers[frame.at.d] = value;
    }
  } catch (error) {
    fiber.suspend(frame, at);
    fiber.raise(error);
    return undefined;
  }
}
