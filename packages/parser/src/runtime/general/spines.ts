// What the general parser must remember of symbols that the deterministic loop reduced.
//
// With `e: e "+" e | N`, the readings of `a + b + c` begin with the decisions `0 0 a` and `0 a`. To compare them we need
// the first decisions of `a`, which may have been reduced before the conflict was met. That happens only with left
// recursion, and only the productions down the symbol's left spine matter. So the loop reports just those.

import { Production } from "../engine/machine.js";
import { Slot } from "../engine/stack.js";
import { PRODUCTION_FIELDS, SpineRole } from "../tables.js";
import type { Automaton } from "./automaton.js";

interface Spine {
  readonly production: number;
  /** Where the token after the symbol starts, which tells this symbol from a later one in the same slot. */
  readonly next: number;
  /** The spine that was in the slot before, if the first symbol is left-recursive too. */
  readonly inner: Spine | undefined;
}

export class Spines {
  readonly #automaton: Automaton;
  readonly #bySlot: (Spine | undefined)[] = [];
  /** By left-recursive symbol: its one unit production that the loop does not report, since it is on the fast path. */
  #quiet: Map<number, number> | undefined;
  readonly #symbols = new Map<number, number>();
  #stack: Int32Array | undefined;
  #top = 0;
  #ahead = 0;

  constructor(automaton: Automaton) {
    this.#automaton = automaton;
  }

  /** Notes a reduction into `slot`, before a token that starts at `next`. */
  note(production: number, stack: Int32Array, slot: number, next: number): void {
    const index = slot / Slot.Size;
    while (this.#bySlot.length <= index) this.#bySlot.push(undefined);
    const before = this.#bySlot[index];
    const isCurrent = before !== undefined && before.next === stack[slot + Slot.Size + Slot.Start];
    const inner = isCurrent && this.#automaton.role(production) >= SpineRole.Link ? before : undefined;
    this.#bySlot[index] = { production, next, inner };
  }

  /** Sets the stack that `decisions` reads, its top slot, and the start of the token ahead. */
  use(stack: Int32Array, top: number, ahead: number): void {
    this.#stack = stack;
    this.#top = top;
    this.#ahead = ahead;
  }

  /** The first decisions of the symbol in `slot`, as far as they are known. */
  decisions(slot: number): number[] {
    const automaton = this.#automaton;
    const { productions } = automaton.machine;
    const stack = this.#stack!;
    const next = slot === this.#top ? this.#ahead : stack[slot + Slot.Size + Slot.Start];
    let spine = this.#bySlot[slot / Slot.Size];
    if (spine?.next !== next) spine = undefined;
    const choices: number[] = [];
    for (let symbol = this.#symbolAt(stack, slot); symbol !== 0; ) {
      const isNoted = spine !== undefined && productions[spine.production + Production.Symbol] === symbol;
      const production = isNoted ? spine!.production : this.#quietProductions().get(symbol);
      if (production === undefined) break;
      const { decisions } = automaton.ranking(production);
      const role = automaton.role(production);
      for (let at = 0; decisions[at] === 0; at += 2) choices.push(decisions[at + 1]!);
      symbol = role >= SpineRole.Link ? role - SpineRole.Link : 0;
      spine = spine?.inner;
    }
    return choices;
  }

  /** The nonterminal in `slot`, or 0 for a token. */
  #symbolAt(stack: Int32Array, slot: number): number {
    const { table, terminals, symbolCount } = this.#automaton.machine;
    const state = stack[slot + Slot.State]!;
    let symbol = this.#symbols.get(state);
    if (symbol === undefined) {
      const below = stack[slot - Slot.Size + Slot.State]!;
      const found = table.subarray(below, below + symbolCount).indexOf(state, terminals.length);
      symbol = Math.max(found, 0);
      this.#symbols.set(state, symbol);
    }
    return symbol;
  }

  #quietProductions(): Map<number, number> {
    if (this.#quiet === undefined) {
      const { productions } = this.#automaton.machine;
      this.#quiet = new Map();
      for (let at = 0; at < productions.length; at += PRODUCTION_FIELDS) {
        if (this.#automaton.role(at) === SpineRole.Quiet) this.#quiet.set(productions[at + Production.Symbol]!, at);
      }
    }
    return this.#quiet;
  }
}
