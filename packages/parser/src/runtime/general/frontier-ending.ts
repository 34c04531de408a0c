// Finds tokens that finish the text, for the repairs of a parser with conflicts.
//
// Trying every terminal on every frontier takes minutes with a large SQL grammar. So this searches single stacks, by
// single shifts and reductions, and carries along the terminals that may follow the reductions so far. As in
// `recovery/repair.ts`, it finishes one construct at a time, each with the fewest tokens.

import { type Machine, Production, Reduce, Shift } from "../engine/machine.js";
import { Slot } from "../engine/stack.js";
import { actionsOf, type Trial, trialAt } from "../engine/trial.js";
import { keyOf, MAX_DEPTH, MIN_DEPTH } from "../recovery/repair.js";
import { END } from "../tables.js";

/** The most stacks to visit for one construct. */
const MAX_SEEN = 50_000;
/** Sets of terminals are bits. */
const ANY = -1n;

/** What a state can do, and before which terminals. */
interface Moves {
  readonly shifts: readonly (readonly [terminal: number, bit: bigint, state: number])[];
  readonly reductions: readonly { readonly symbol: number; readonly length: number; readonly before: bigint }[];
  readonly accepts: boolean;
}

/** A stack, and the way to it. */
interface Way {
  readonly top: Trial;
  /** The terminals that may come next. */
  readonly next: bigint;
  readonly terminals: readonly number[];
}

export class Endings {
  readonly #machine: Machine;
  readonly #moves = new Map<number, Moves>();
  readonly #distinct = new Map<number, Moves["shifts"]>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** Terminals that finish the real stack up to `slot`, or about the first `limit` of them. `undefined` if none do. */
  find(stack: Int32Array, slot: number, limit: number): number[] | undefined {
    const path: number[] = [];
    let way: Way | undefined = { top: trialAt(stack, slot), next: ANY, terminals: [] };
    while (path.length < limit && !this.#accepts(way)) {
      // A finite limit also bounds the reductions, so that many errors on a deep stack take linear time.
      if (slot - way.top.slot > limit * limit * Slot.Size) break;
      const from: Way = { ...way, terminals: [] };
      way = undefined;
      for (let depth = MIN_DEPTH; !way && depth <= MAX_DEPTH; depth *= 2) way = this.#finishOne(stack, from, depth);
      if (!way) return undefined;
      path.push(...way.terminals);
    }
    return path;
  }

  /** The shortest way to accept, or to pop a slot of the real stack. */
  #finishOne(stack: Int32Array, from: Way, depth: number): Way | undefined {
    const { table } = this.#machine;
    const seen = new Map<string, bigint>();
    for (let level = [from]; level.length > 0 && seen.size < MAX_SEEN; ) {
      const fresh: Way[] = [];
      // Reductions cost nothing, so their results join the level as it is read.
      for (const way of level) {
        if (way.top.slot < from.top.slot || this.#accepts(way)) return way;
        const key = keyOf(way.top, depth);
        const known = seen.get(key) ?? 0n;
        if ((way.next & ~known) === 0n) continue;
        if (seen.set(key, known | way.next).size > MAX_SEEN) break;
        fresh.push(way);
        for (const { symbol, length, before } of this.#movesOf(way.top.state).reductions) {
          const next = way.next & before;
          if (next === 0n) continue;
          let below = way.top;
          for (let left = length; left > 0; left--) below = below.below ?? trialAt(stack, below.slot - Slot.Size);
          level.push({
            top: { state: table[below.state + symbol]!, slot: below.slot, below },
            next,
            terminals: way.terminals,
          });
        }
      }
      level = [];
      for (const { top, next, terminals } of fresh) {
        for (const [terminal, bit, state] of this.#shiftsOf(top.state)) {
          if (next & bit)
            level.push({ top: { state, slot: top.slot, below: top }, next: ANY, terminals: [...terminals, terminal] });
        }
      }
    }
    return undefined;
  }

  #accepts({ top, next }: Way): boolean {
    return (next & (1n << BigInt(END))) !== 0n && this.#movesOf(top.state).accepts;
  }

  /** The shifts of `state`, with just one of the tokens that only become the same symbol, as keywords become names. */
  #shiftsOf(state: number): Moves["shifts"] {
    let distinct = this.#distinct.get(state);
    if (distinct === undefined) {
      const symbols = new Set<number>();
      distinct = this.#movesOf(state).shifts.filter(([, , target]) => {
        const { shifts, reductions } = this.#movesOf(target);
        if (shifts.length > 0 || reductions.length !== 1 || reductions[0]!.length !== 1) return true;
        return symbols.size < symbols.add(reductions[0]!.symbol).size;
      });
      this.#distinct.set(state, distinct);
    }
    return distinct;
  }

  #movesOf(state: number): Moves {
    let moves = this.#moves.get(state);
    if (moves === undefined) {
      const machine = this.#machine;
      const { productions } = machine;
      const shifts: [number, bigint, number][] = [];
      const digits = new Map<number, Uint8Array>();
      for (const terminal of machine.terminalsOf(state)) {
        for (const action of actionsOf(machine, state, terminal)) {
          if (action > 0) shifts.push([terminal, 1n << BigInt(terminal), action >> Shift.FlagBits]);
          else {
            if (!digits.has(action)) digits.set(action, new Uint8Array(machine.terminals.length));
            digits.get(action)![terminal] = 1;
          }
        }
      }
      const accepts = digits.delete(Reduce.Accept);
      const reductions = [...digits].map(([action, members]) => {
        const operand = ~action >> 1;
        const before = BigInt(`0b${members.reverse().join("")}`);
        if (~action & Reduce.Unit) return { symbol: operand, length: 1, before };
        return {
          symbol: productions[operand + Production.Symbol]!,
          length: productions[operand + Production.Length]!,
          before,
        };
      });
      moves = { shifts, reductions, accepts };
      this.#moves.set(state, moves);
    }
    return moves;
  }
}
