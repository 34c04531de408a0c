// Numbers a grammar's LR(0) items, and works out what can come after each.

import { EMPTY, singleton, type TerminalSet } from "./terminal-set.js";
import { END, type Item, type LrGrammar, type Production } from "./types.js";
import { append, untilStable } from "./worklist.js";

/** The production, and its left-hand side, that is added for each start symbol: `GOAL -> start END`. */
export const GOAL = -1;

export interface ItemFacts extends Item {
  readonly lhs: number;
  /** The symbol after the dot, if there is one. */
  readonly symbol: number | undefined;
  /** The terminals that can begin the rest of the production, after `symbol`. */
  readonly restFirst: TerminalSet;
  readonly restIsNullable: boolean;
}

export interface ItemTable {
  readonly terminalCount: number;
  /** Moving the dot of item `i` gives item `i + 1`. */
  readonly items: readonly ItemFacts[];
  /** For each nonterminal, its items with the dot at the front. */
  readonly initial: ReadonlyMap<number, readonly number[]>;
  /** The nonterminals that list many terminals, with the items for each terminal. `initial` leaves these items out. */
  readonly wordLists: ReadonlyMap<number, ReadonlyMap<number, readonly number[]>>;
  /** For each start symbol, the item that begins a parse. */
  readonly goals: readonly number[];
  readonly nullable: ReadonlySet<number>;
}

/** A nonterminal is a word list if at least `minWords` of its productions are one terminal. */
export function numberItems({ terminalCount, productions, starts }: LrGrammar, minWords = Infinity): ItemTable {
  const terminals = Array.from({ length: terminalCount }, (_, terminal) => terminal);
  const nullable = symbolsDeriving([], productions);
  // A production that derives no text would let the parser read on where no sentence continues.
  const productive = symbolsDeriving(terminals, productions);
  const isUsable = ({ rhs }: Production): boolean => rhs.every((symbol) => productive.has(symbol));
  const first = firstSets(terminals, productions.filter(isUsable), nullable);

  const items: ItemFacts[] = [];
  function addItems({ lhs, rhs }: Production, production: number): number {
    const front = items.length;
    const backwards: ItemFacts[] = [];
    let restFirst = EMPTY;
    let restIsNullable = true;
    for (let dot = rhs.length; dot >= 0; dot--) {
      const symbol = rhs[dot];
      backwards.push({ production, dot, lhs, symbol, restFirst, restIsNullable });
      if (symbol === undefined) continue;
      restFirst = (first.get(symbol) ?? EMPTY) | (nullable.has(symbol) ? restFirst : EMPTY);
      restIsNullable &&= nullable.has(symbol);
    }
    for (const item of backwards.reverse()) items.push(item);
    return front;
  }

  const isWord = ({ rhs }: Production): boolean => rhs.length === 1 && rhs[0]! < terminalCount;
  const wordCounts = new Map<number, number>();
  for (const { lhs } of productions.filter(isWord)) wordCounts.set(lhs, (wordCounts.get(lhs) ?? 0) + 1);
  const wordLists = new Map<number, Map<number, number[]>>();
  for (const [lhs, count] of wordCounts) if (count >= minWords) wordLists.set(lhs, new Map());

  const initial = new Map<number, number[]>();
  productions.forEach((production, index) => {
    if (!isUsable(production)) return;
    const item = addItems(production, index);
    const words = isWord(production) ? wordLists.get(production.lhs) : undefined;
    if (words) append(words, production.rhs[0]!, item);
    else append(initial, production.lhs, item);
  });
  const goals = starts.map((start) => addItems({ lhs: GOAL, rhs: [start, END] }, GOAL));
  return { terminalCount, items, initial, wordLists, goals, nullable };
}

/** The symbols that derive some string, perhaps the empty one, over `alphabet`. */
function symbolsDeriving(alphabet: readonly number[], productions: readonly Production[]): Set<number> {
  const found = new Set(alphabet);
  const users = new Map<number, { lhs: number; missing: number }[]>();
  for (const { lhs, rhs } of productions) {
    const user = { lhs, missing: rhs.length };
    for (const symbol of rhs) append(users, symbol, user);
    if (rhs.length === 0) found.add(lhs);
  }
  for (const symbol of found) {
    for (const user of users.get(symbol) ?? []) if (--user.missing === 0) found.add(user.lhs);
  }
  return found;
}

function firstSets(
  terminals: readonly number[],
  productions: readonly Production[],
  nullable: ReadonlySet<number>,
): Map<number, TerminalSet> {
  const begunBy = new Map<number, number[]>();
  for (const { lhs, rhs } of productions) {
    for (const symbol of rhs) {
      append(begunBy, symbol, lhs);
      if (!nullable.has(symbol)) break;
    }
  }
  const first = new Map(terminals.map((terminal) => [terminal, singleton(terminal)]));
  untilStable(terminals, (symbol, revisit) => {
    for (const lhs of begunBy.get(symbol) ?? []) {
      const before = first.get(lhs) ?? EMPTY;
      const after = before | first.get(symbol)!;
      if (after === before) continue;
      first.set(lhs, after);
      revisit(lhs);
    }
  });
  return first;
}
