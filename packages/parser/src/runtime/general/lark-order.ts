// The order in which Lark's Earley parser prefers the derivations of one symbol over one stretch of text.
//
// Lark sorts them by their summed priorities and then by their alternatives. Two rules come before that. An empty
// alternative comes last. And Lark keeps only the first item that completes a symbol at a place, which is the scanner's
// if there is one, so an alternative that ends in a terminal beats one that ends in a rule.

import type { Order } from "./choose.js";
import { addChildren, Derivation, Edge, Leaf, Lexeme, Vertex } from "./forest.js";
import type { Graph } from "./graph.js";

/** A production's first decision. Its second is its place in its rule. */
export enum Tier {
  EndsInToken = 0,
  EndsInRule = 1,
  Empty = 2,
}

export function tierOf({ cells, automaton }: Graph, derivation: number): Tier {
  return automaton.ranking(cells[derivation + Derivation.Production]!).decisions[1]!;
}

export class LarkOrder implements Order {
  readonly #graph: Graph;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  reset(): void {}

  tier(derivation: number): number {
    return tierOf(this.#graph, derivation);
  }

  /** The earlier alternative wins. Lark leaves the rest to chance, but for one case of ignored text. */
  precedes(first: number, second: number): boolean {
    const { cells, automaton } = this.#graph;
    const rank = (derivation: number): number =>
      automaton.ranking(cells[derivation + Derivation.Production]!).decisions[3]!;
    if (rank(first) !== rank(second)) return rank(first) < rank(second);
    const left = addChildren(cells, first, []);
    const right = addChildren(cells, second, []);
    for (let at = left.length - 1; at >= 0; at--) {
      const lead = this.#lead(left[at]!, right[at]!, left[at - 1]);
      if (lead !== 0) return lead > 0;
    }
    return false;
  }

  /** Positive if `first` is the better of two edges for one symbol. `before` is an edge for the symbol before it. */
  #lead(first: number, second: number, before: number | undefined): number {
    const { cells } = this.#graph;
    const isToken = (edge: number | undefined): boolean =>
      edge !== undefined && cells[edge + Derivation.Production] === Leaf.Token;
    const floorOf = (edge: number): number => cells[cells[edge + Edge.Below]! + Vertex.Position]!;
    const startOf = (edge: number): number => cells[cells[edge + Derivation.Child]! + Lexeme.Start]!;
    // A symbol that begins later leaves more to those before it, so operators group to the left.
    const later = floorOf(first) - floorOf(second);
    if (!isToken(first) || !isToken(second)) return later;
    // A token keeps the text that could also be ignored before it.
    if (later === 0) return startOf(second) - startOf(first);
    // But between a rule and a token, such text is ignored.
    return startOf(first) === startOf(second) && !isToken(before) ? -later : later;
  }
}
