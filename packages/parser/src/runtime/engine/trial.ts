// Simulates LR steps without changing the parser's stack, to learn whether a token would fit.
//
// Copying the stack for each attempt would cost time in proportion to its depth. A trial stack is instead an immutable
// linked list of pushed states, on top of a prefix of the real stack.

import type { Walker } from "../recovery/walker.js";
import type { CarefulReader } from "./careful.js";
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
  /** With several stacks alive: their tops. `state` is then their union, and `below` the trial before the token. */
  readonly heads?: readonly Trial[];
  /** Where its token begins, if it was shifted while several stacks were alive. */
  start?: number | undefined;
}

/** Hears of a reduction, with the type of its node or 0. It may return false to give up. */
export type OnReduce = (node: number) => unknown;

/** Other ways to cut a walker's text into tokens. See `general/frontier-route.ts`. */
export interface Detours {
  /** Settles the tokens so far. */
  anchor(): void;
  /** At a fault: goes back to the anchor and takes other tokens, if they get further. */
  take(): boolean;
  /** How many tokens parse on `top` from `at`, and up to where, if other tokens get past `fault`. */
  probe(top: Trial, at: number, limit: number, fault: number): { count: number; reach: number } | undefined;
}

/** Trials for a general parser, where one may stand for several stacks. See `general/frontiers.ts`. */
export interface Frontiers {
  advance(stack: Int32Array, from: Trial, terminal: number, onReduce: OnReduce | undefined): Trial | undefined;
  /** Terminals that finish the text, or about the first `limit` of them. */
  ending(stack: Int32Array, top: Trial, limit: number): number[];
  /** How many ways lead down from the tops of a result of `advance`. */
  width(top: Trial): number;
  /** One of the stacks, as a real one. */
  single(stack: Int32Array, top: Trial): [stack: Int32Array, slot: number];
  /** Notes that the walker's stack, which was `previous`, now ends in `top`. */
  store(walker: Walker, previous: Int32Array, top: Trial): void;
  /** There are none unless the parser forks on tokens. */
  detours(walker: Walker): Detours | undefined;
  /** Takes the reader to its first fault, or else to the end of the text, and then returns true. */
  readThrough(reader: CarefulReader, rule: number): boolean;
}

/** Every action that `state` has for `terminal`. */
export function actionsOf(machine: Machine, state: number, terminal: number): readonly number[] {
  machine.fill(state);
  const action = machine.table[state + terminal]!;
  return action ? [action] : (machine.general?.actions(state, terminal) ?? []);
}

/** A trial stack that equals the real stack up to `slot`. */
export function trialAt(stack: Int32Array, slot: number): Trial {
  return { state: stack[slot + Slot.State]!, slot };
}

/** The stack after `terminal` is shifted or accepted, if it can be. */
export function advance(
  machine: Machine,
  stack: Int32Array,
  from: Trial,
  terminal: number,
  onReduce?: OnReduce,
): Trial | undefined {
  return machine.frontiers
    ? machine.frontiers.advance(stack, from, terminal, onReduce)
    : advanceAlone(machine, stack, from, terminal, onReduce);
}

/** Like `advance`, for one stack. It fails at a conflict. */
export function advanceAlone(
  machine: Machine,
  stack: Int32Array,
  from: Trial,
  terminal: number,
  onReduce?: OnReduce,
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
