// Simulates LR steps without changing the parser's stack, to learn whether a token would fit.
//
// Copying the stack for each attempt would cost time in proportion to its depth. A trial stack is instead an immutable
// linked list of pushed states, on top of a prefix of the real stack.

import { type Machine, Production, Reduce, Shift } from "./machine.js";
import { Slot } from "./stack.js";

/**
 * The top of a trial stack. It has the real stack's slots up to `slot`, and then the states linked by `below`. With no
 * `below`, nothing is pushed, and `state` is that of the real `slot`.
 */
export interface Trial {
  readonly state: number;
  readonly slot: number;
  readonly below?: Trial;
}

/** A trial stack that equals the real stack up to `slot`. */
export function trialAt(stack: Int32Array, slot: number): Trial {
  return { state: stack[slot + Slot.State]!, slot };
}

/** The stack after `terminal` is shifted or accepted, if it can be. `onReduce` may return false to give up. */
export function advance(
  machine: Machine,
  stack: Int32Array,
  from: Trial,
  terminal: number,
  onReduce?: (node: number) => unknown,
): Trial | undefined {
  const { table, productions } = machine;
  for (let top = from; ; ) {
    machine.fill(top.state);
    const action = table[top.state + terminal]!;
    if (action === 0) return undefined;
    if (action === Reduce.Accept) return top;
    if (action > 0) return { state: action >> Shift.FlagBits, slot: top.slot, below: top };
    const operand = ~action >> 1;
    const isUnit = (~action & Reduce.Unit) !== 0;
    const node = isUnit ? 0 : productions[operand + Production.Node] || productions[operand + Production.Wrapper]!;
    if (onReduce?.(node) === false) return undefined;
    for (let left = isUnit ? 1 : productions[operand + Production.Length]!; left > 0; left--) {
      top = top.below ?? trialAt(stack, top.slot - Slot.Size);
    }
    const symbol = isUnit ? operand : productions[operand + Production.Symbol]!;
    top = { state: table[top.state + symbol]!, slot: top.slot, below: top };
  }
}
