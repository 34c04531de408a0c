// The LR(0) automaton, whose states are the cores of the LR(1) states.
//
// All the items that a closure adds for one nonterminal have the same lookaheads, so a
// core keeps lookaheads in slots: one for each kernel item, then one for each nonterminal
// of its closure. How lookaheads flow between slots depends on the core alone. It is
// recorded here, and no later pass takes a closure again.

import type { ItemTable } from "./items.js";
import { stateCounter } from "./limit.js";
import { EMPTY, singleton, type TerminalSet } from "./terminal-set.js";
import { END } from "./types.js";
import { append } from "./worklist.js";

export interface Transition {
  readonly symbol: number;
  /** An index into the cores. */
  readonly target: number;
  /** For each kernel item of the target, the slot here that supplies its lookaheads. */
  readonly sources: readonly number[];
}

export interface Core {
  readonly kernel: readonly number[];
  /** With those of the closure. */
  readonly itemCount: number;
  /** For each slot, the lookaheads that it has whatever the kernel's are. */
  readonly spontaneous: readonly TerminalSet[];
  /** Slot `to` has every lookahead of slot `from`. */
  readonly flows: readonly { readonly from: number; readonly to: number }[];
  readonly transitions: readonly Transition[];
  /** In the order of the productions. */
  readonly reductions: readonly { readonly production: number; readonly slot: number }[];
  /** Accepting counts as shifting `END`, though it has no transition. */
  readonly shifts: TerminalSet;
}

/** Core `i` begins a parse of start symbol `i`. */
export function buildCores(table: ItemTable, maxStates: number): Core[] {
  const builder = new CoreBuilder(table);
  for (const goal of table.goals) builder.intern([goal]);
  const cores: Core[] = [];
  const count = stateCounter(maxStates);
  for (const kernel of builder.kernels) {
    const core = builder.build(kernel);
    count(core.itemCount);
    cores.push(core);
  }
  return cores;
}

/** The items of a kernel's closure. */
export function closureItems(table: ItemTable, kernel: readonly number[]): number[] {
  return new CoreBuilder(table).closure(kernel).items;
}

interface Closure extends Pick<Core, "spontaneous" | "flows"> {
  readonly items: number[];
}

class CoreBuilder {
  readonly kernels: number[][] = [];
  readonly #table: ItemTable;
  readonly #indexByKernel = new Map<number | string, number>();
  /** For the items of the latest closure. */
  readonly #slotByItem: Int32Array;
  /** By item: the latest transition that moved it alone. Most closures are alike, and can share these. */
  readonly #loneMoves: (Transition | undefined)[];

  constructor(table: ItemTable) {
    this.#table = table;
    this.#slotByItem = new Int32Array(table.items.length);
    this.#loneMoves = new Array(table.items.length);
  }

  intern(kernel: number[]): number {
    const key = kernel.length === 1 ? kernel[0]! : kernel.join();
    let index = this.#indexByKernel.get(key);
    if (index === undefined) {
      index = this.kernels.push(kernel) - 1;
      this.#indexByKernel.set(key, index);
    }
    return index;
  }

  build(kernel: readonly number[]): Core {
    const table = this.#table;
    const { items, spontaneous, flows } = this.closure(kernel);
    const reductions: { production: number; slot: number }[] = [];
    const itemsBySymbol = new Map<number, number[]>();
    const sorted = new Int32Array(items).sort();
    for (let at = 0; at < sorted.length; at++) {
      const item = sorted[at]!;
      const { symbol, production } = table.items[item]!;
      if (symbol === undefined) reductions.push({ production, slot: this.#slotByItem[item]! });
      else append(itemsBySymbol, symbol, item);
    }

    const transitions: Transition[] = [];
    let shifts = EMPTY;
    itemsBySymbol.forEach((moved, symbol) => {
      if (symbol < table.terminalCount) shifts |= singleton(symbol);
      if (symbol !== END) transitions.push(this.#move(symbol, moved));
    });
    return { kernel, itemCount: items.length, spontaneous, flows, transitions, reductions, shifts };
  }

  closure(kernel: readonly number[]): Closure {
    const table = this.#table;
    const slotByItem = this.#slotByItem;
    const items = kernel.slice();
    for (let slot = 0; slot < kernel.length; slot++) slotByItem[kernel[slot]!] = slot;
    const slotByNonterminal = new Map<number, number>();
    const spontaneous = kernel.map(() => EMPTY);
    const flows: { from: number; to: number }[] = [];
    for (let at = 0; at < items.length; at++) {
      const { symbol, restFirst, restIsNullable } = table.items[items[at]!]!;
      if (symbol === undefined || symbol < table.terminalCount) continue;
      let to = slotByNonterminal.get(symbol);
      if (to === undefined) {
        to = spontaneous.push(EMPTY) - 1;
        slotByNonterminal.set(symbol, to);
        const added = table.initial.get(symbol) ?? [];
        for (let i = 0; i < added.length; i++) {
          slotByItem[added[i]!] = to;
          items.push(added[i]!);
        }
      }
      if (restFirst !== EMPTY) spontaneous[to]! |= restFirst;
      const from = slotByItem[items[at]!]!;
      if (restIsNullable && from !== to) flows.push({ from, to });
    }
    return { items, spontaneous, flows };
  }

  #move(symbol: number, items: readonly number[]): Transition {
    const first = items[0]!;
    const known = items.length === 1 ? this.#loneMoves[first] : undefined;
    if (known && known.sources[0] === this.#slotByItem[first]) return known;
    const target = known?.target ?? this.intern(items.map((item) => item + 1));
    const transition = { symbol, target, sources: items.map((item) => this.#slotByItem[item]!) };
    if (items.length === 1) this.#loneMoves[first] = transition;
    return transition;
  }
}
