// Finds the reductions that ANTLR's greedy loop of operators would never make.
//
// In `1 + 2 * 3` the grammar lets the `*` go to the operand `2` or to the sum, and the operand wins by being asked first.
// Leaving that to the general parser would fork at every operator. So where a production ends in a level, it is reduced
// only before a terminal that can follow it as something other than an operator of that level. To tell, we work out
// FOLLOW sets in which each operator counts as a terminal of its own.

import type { Nonterminal, PlainProduction, Slot } from "../../../generator/expand/plain.js";
import type { Translation } from "./productions.js";

type AnySymbol = Slot["symbol"];
/** For each symbol, a bit for each terminal's number, and above those a bit for each operator. */
type Sets = Map<AnySymbol, bigint>;

/** Gives the terminals before which reducing a production can lead to a reading that wins, unless that is all of them. */
export function dominance(
  { productions, levels }: Translation,
  terminalCount: number,
): (production: PlainProduction) => bigint | undefined {
  if (levels.size === 0) return () => undefined;
  const tails = new Set([...levels.values()].flatMap((each) => [...each]));
  const operators: Sets = new Map([...tails].map((tail, index) => [tail, 1n << BigInt(terminalCount + index)]));
  const nullable = nullableSymbols(productions);
  const first = firstSets(productions, nullable);
  const follow = followSets(productions, nullable, (symbol) => operators.get(symbol) ?? first.get(symbol) ?? 0n);

  const neededBefore = ({ lhs }: PlainProduction, own: ReadonlySet<AnySymbol>): bigint => {
    const followers = follow.get(lhs) ?? 0n;
    let terminals = followers | 1n;
    for (const [tail, bit] of operators) if (followers & bit && !own.has(tail)) terminals |= first.get(tail) ?? 0n;
    return terminals;
  };
  return (production) => {
    const last = production.slots.at(-1);
    const own = last && levels.get(last.symbol);
    return own && neededBefore(production, own);
  };
}

function nullableSymbols(productions: readonly PlainProduction[]): Set<AnySymbol> {
  const nullable = new Set<AnySymbol>();
  const users = new Map<AnySymbol, PlainProduction[]>();
  for (const production of productions) {
    if (production.slots.length === 0) nullable.add(production.lhs);
    if (production.slots.some(({ symbol }) => symbol.kind === "terminal")) continue;
    for (const { symbol } of production.slots)
      if (!users.get(symbol)?.push(production)) users.set(symbol, [production]);
  }
  for (const symbol of nullable) {
    for (const { lhs, slots } of users.get(symbol) ?? []) {
      if (slots.every((slot) => nullable.has(slot.symbol))) nullable.add(lhs);
    }
  }
  return nullable;
}

function firstSets(productions: readonly PlainProduction[], nullable: ReadonlySet<AnySymbol>): Sets {
  const flow = new Flow();
  for (const { lhs, slots } of productions) {
    for (const { symbol } of slots) {
      flow.connect(symbol, lhs);
      if (!nullable.has(symbol)) break;
    }
    for (const { symbol } of slots) if (symbol.kind === "terminal") flow.add(symbol, 1n << BigInt(symbol.id));
  }
  return flow.settle();
}

function followSets(
  productions: readonly PlainProduction[],
  nullable: ReadonlySet<AnySymbol>,
  first: (symbol: AnySymbol) => bigint,
): Sets {
  const flow = new Flow();
  for (const { lhs, slots } of productions) {
    let after = 0n;
    let last = true;
    for (const { symbol } of slots.toReversed()) {
      if (symbol.kind === "nonterminal") {
        flow.add(symbol, after);
        if (last) flow.connect(lhs, symbol);
      }
      after = nullable.has(symbol) ? after | first(symbol) : first(symbol);
      last &&= nullable.has(symbol);
    }
  }
  return flow.settle();
}

/** Sets that must include one another. */
class Flow {
  private readonly sets: Sets = new Map();
  private readonly edges = new Map<AnySymbol, Set<Nonterminal>>();

  /** Returns whether the set grew. */
  add(symbol: AnySymbol, members: bigint): boolean {
    const before = this.sets.get(symbol) ?? 0n;
    const after = before | members;
    this.sets.set(symbol, after);
    return after !== before;
  }

  connect(from: AnySymbol, to: Nonterminal): void {
    this.edges.set(from, (this.edges.get(from) ?? new Set<Nonterminal>()).add(to));
  }

  settle(): Sets {
    const pending = new Set(this.sets.keys());
    for (const from of pending) {
      pending.delete(from);
      for (const to of this.edges.get(from) ?? []) if (this.add(to, this.sets.get(from)!)) pending.add(to);
    }
    return this.sets;
  }
}
