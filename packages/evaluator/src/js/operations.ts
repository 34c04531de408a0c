// Writes an operator: its fast paths in turn, and then the call of its native.
//
// A comparison that only feeds a branch is written inside the branch, so that its fast paths need no test of truth.

import { Constant, type InstructionOf, type Operand, type Variable } from "../code/code.js";
import { type Case, exactCases } from "./arithmetic.js";
import type { Emitter } from "./emit.js";
import { inline, type Term } from "./fast-paths.js";
import { chosenEntry } from "./quicken.js";
import { expand } from "./snippets.js";
import type { Operation } from "./unboxed.js";

const TESTS = /^(less|greater|equal|notEqual|identical)/;

/** Whether `branch` is all that reads the result of `step`, whose fast paths give booleans. */
export function decides(step: Operation, branch: InstructionOf<"exitIf">): boolean {
  return branch.consumes && branch.test === step.target && TESTS.test(step.native.fast ?? "");
}

/** The call of the native, after its `inline` template if it has one. */
function slowPath(out: Emitter, step: Operation): string {
  const { native, args, site } = step;
  const operand = (arg: Operand): string => {
    const double = native.exact && out.unboxed(arg);
    return double ? `box(${out.place(arg as Variable)},${double})` : out.read(arg);
  };
  const operands = args.map(operand).join(",");
  const wide = out.widePaths.get(step);
  const specialise = out.flow === undefined ? undefined : native.specialise;
  const call =
    wide === undefined
      ? `${chosenEntry(out, specialise, out.constant(native.entry), operands)}(${native.gathers ? `[${operands}]` : operands})`
      : `${out.constant(wide)}(${out.constant(native)},${operands})`;
  const general = `(${out.at(site)},${call})`;
  return native.inline === undefined || wide !== undefined || out.flow === undefined
    ? general
    : expand(out, native.inline, general, args, operand);
}

function fastCases(out: Emitter, step: Operation, double: string | undefined): Case[] {
  const { native, args } = step;
  if (native.fast === undefined || out.flow === undefined) return [];
  if (native.exact) return exactCases(out, step, double);
  if (
    native.fast !== "identical" &&
    args.slice(0, 2).some((arg) => arg instanceof Constant && typeof arg.value === "string")
  )
    return [];
  const terms = args.map(
    (arg): Term => ({
      text: out.read(arg),
      number: arg instanceof Constant && typeof arg.value === "number" ? arg.value : undefined,
    }),
  );
  const path = inline(native.fast, terms);
  return [path && [path.guard, path.value]];
}

/** The expression for `step`. `double` is where it may leave a float unboxed, and `finish` wraps the slow path. */
export function emitOperation(
  out: Emitter,
  step: Operation,
  double?: string,
  finish: (slow: string) => string = (slow) => slow,
): string {
  let text = "";
  for (const [guard, value] of fastCases(out, step, double).filter((found) => found !== undefined)) {
    if (guard === "true") return `${text}(${value})`;
    text += `${guard}?${value}:`;
  }
  return text + finish(slowPath(out, step));
}
