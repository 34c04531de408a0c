// Remembers reductions that led down the real stack to nothing.
//
// At each `else` of `if a x else if b y else ...`, one stack ends the latest `if`, and then every `if` before it, only to
// find that none can take the `else`. Walking the whole chain each time would take quadratic time.

import { Slot } from "../engine/stack.js";

interface DeadEnd {
  /** The state in the slot, and the start of the symbol above it. They tell this slot from a later one in its place. */
  readonly below: number;
  readonly start: number;
  /** The states that must not be pushed on it, each with the terminal ahead. */
  readonly moves: Set<string>;
}

export class DeadEnds {
  readonly #bySlot = new Map<number, DeadEnd>();

  get isEmpty(): boolean {
    return this.#bySlot.size === 0;
  }

  /** Notes that `terminal` can never be shifted once `state` is pushed on `slot`. */
  add(stack: Int32Array, slot: number, state: number, terminal: number): void {
    const start = stack[slot + Slot.Size + Slot.Start]!;
    const deadEnd = this.#at(stack, slot) ?? { below: stack[slot + Slot.State]!, start, moves: new Set() };
    deadEnd.moves.add(`${state} ${terminal}`);
    this.#bySlot.set(slot, deadEnd);
  }

  has(stack: Int32Array, slot: number, state: number, terminal: number): boolean {
    return this.#at(stack, slot)?.moves.has(`${state} ${terminal}`) ?? false;
  }

  #at(stack: Int32Array, slot: number): DeadEnd | undefined {
    const deadEnd = this.#bySlot.get(slot);
    const isCurrent =
      deadEnd?.below === stack[slot + Slot.State] && deadEnd?.start === stack[slot + Slot.Size + Slot.Start];
    return isCurrent ? deadEnd : undefined;
  }
}
