// The LR(0) automaton, whose states are the cores of the LR(1) states.
//
// All the items that a closure adds for one nonterminal have the same lookaheads, so a
// core keeps lookaheads in slots: one for each kernel item, then one for each nonterminal
// of its closure. How lookaheads flow between slots depends on the core alone. It is
// recorded here, and no later pass takes a closure again.
//
// SQL lets a thousand keywords stand as names, so most of its cores would have a thousand
// transitions, nearly all alike. For the general parser, those go in a stand-in core: one for
// each set of such word lists, whose kernel names the lists. A core leads to its stand-in on
// `COMMON`, and has transitions of its own only for the words that it also wants elsewhere.

import type { ItemTable } from "./items.js";
import { stateCounter } from "./limit.js";
import { EMPTY, singleton, type TerminalSet } from "./terminal-set.js";
import { END } from "./types.js";
import { append } from "./worklist.js";

/** The symbol of the transition from a core to the stand-in that has the shifts of its word lists. */
export const COMMON = -1;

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

/** Whether a core with this kernel only holds the shifts of word lists, and is no state. */
export function isStandIn(kernel: readonly number[]): boolean {
  return kernel[0]! < 0;
}

/** The items of a kernel's closure. */
export function closureItems(table: ItemTable, kernel: readonly number[]): number[] {
  return new CoreBuilder(table).closure(kernel).items;
}

interface Closure extends Pick<Core, "spontaneous" | "flows"> {
  readonly items: number[];
  /** The word lists among its nonterminals, whose words are not among `items`. */
  readonly lists: readonly { readonly symbol: number; readonly slot: number }[];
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
    const { items, spontaneous, flows, lists } = isStandIn(kernel) ? this.#words(kernel) : this.closure(kernel);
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
      if (symbol < table.terminalCount) {
        shifts |= singleton(symbol);
        if (lists.length > 0) this.#addWords(moved, symbol, lists);
      }
      if (symbol !== END) transitions.push(this.#move(symbol, moved));
    });
    if (lists.length > 0) {
      const target = this.intern(lists.map(({ symbol }) => ~symbol));
      transitions.push({ symbol: COMMON, target, sources: lists.map(({ slot }) => slot) });
    }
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
    const lists: { symbol: number; slot: number }[] = [];
    for (let at = 0; at < items.length; at++) {
      const { symbol, restFirst, restIsNullable } = table.items[items[at]!]!;
      if (symbol === undefined || symbol < table.terminalCount) continue;
      let to = slotByNonterminal.get(symbol);
      if (to === undefined) {
        to = spontaneous.push(EMPTY) - 1;
        slotByNonterminal.set(symbol, to);
        if (table.wordLists.has(symbol)) lists.push({ symbol, slot: to });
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
    return { items, spontaneous, flows, lists: lists.sort((a, b) => a.symbol - b.symbol) };
  }

  /** The closure of a stand-in, which has a slot for each word list. */
  #words(kernel: readonly number[]): Closure {
    const items = kernel.flatMap((list, slot) => {
      const words = [...this.#table.wordLists.get(~list)!.values()].flat();
      for (const item of words) this.#slotByItem[item] = slot;
      return words;
    });
    return { items, spontaneous: kernel.map(() => EMPTY), flows: [], lists: [] };
  }

  /** Adds to `items`, which stay in order, those with which `lists` shift `terminal`. */
  #addWords(items: number[], terminal: number, lists: Closure["lists"]): void {
    for (const { symbol, slot } of lists) {
      for (const item of this.#table.wordLists.get(symbol)!.get(terminal) ?? []) {
        this.#slotByItem[item] = slot;
        items.push(item);
      }
    }
    if (items.length > 1) items.sort((a, b) => a - b);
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
