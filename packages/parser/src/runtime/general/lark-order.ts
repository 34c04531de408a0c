// The order in which Lark's Earley parser prefers the derivations of one symbol over one stretch of text.
//
// Lark sorts them by their summed priorities and then by their alternatives. Two rules come before that. An empty
// alternative comes last. And Lark keeps only the first item that completes a symbol at a place, which is the scanner's
// if there is one, so an alternative that ends in a terminal beats one that ends in a rule.

import type { Chooser, Order } from "./choose.js";
import { addChildren, bestOf, Derivation, Edge, Leaf, Lexeme, Vertex } from "./forest.js";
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

/** The strength of a verdict, which is positive for the first derivation and negative for the second. */
enum Lead {
  AtEqualPriority = 1,
  Always = 2,
}

export class LarkOrder implements Order {
  readonly #chooser: Chooser;
  readonly #graph: Graph;

  constructor(chooser: Chooser) {
    this.#chooser = chooser;
    this.#graph = chooser.graph;
  }

  reset(): void {}

  overrules(first: number, second: number): number {
    return Math.trunc(this.#compare(first, second) / Lead.Always);
  }

  precedes(first: number, second: number): boolean {
    return this.#compare(first, second) > 0;
  }

  /**
   * The earlier alternative wins, and Lark leaves most of the rest to chance. Where tokens fork, what Lark has as one
   * node can be several here, so the comparison goes on into children that cover the same text.
   */
  #compare(first: number, second: number): number {
    const graph = this.#graph;
    const { cells, automaton } = graph;
    const rankOf = (derivation: number): number =>
      automaton.ranking(cells[derivation + Derivation.Production]!).decisions[3]!;
    let verdict = 0;
    const pairs = [first, second];
    for (let next = 0; next < pairs.length; next += 2) {
      const [one, other] = [pairs[next]!, pairs[next + 1]!];
      const tiers = tierOf(graph, other) - tierOf(graph, one);
      if (tiers !== 0) return Math.sign(tiers) * Lead.Always;
      const ranks = rankOf(other) - rankOf(one);
      verdict ||= ranks;
      if (ranks !== 0) continue;
      const left = addChildren(cells, one, []);
      const right = addChildren(cells, other, []);
      this.#chooser.charge(left.length);
      for (let at = left.length - 1, endsAlike = true; at >= 0; at--) {
        const [a, b] = [left[at]!, right[at]!];
        const lead = this.#lead(a, b, left[at - 1]);
        const areRules = cells[a + Derivation.Production]! >= 0 && cells[b + Derivation.Production]! >= 0;
        if (a !== b && areRules && endsAlike && lead === 0) pairs.push(bestOf(cells, a), bestOf(cells, b));
        endsAlike = this.#floorOf(a) === this.#floorOf(b);
        verdict ||= lead;
      }
    }
    return Math.sign(verdict) * Lead.AtEqualPriority;
  }

  /** The end of the last token before `edge`. */
  #floorOf(edge: number): number {
    const { cells } = this.#graph;
    return cells[cells[edge + Edge.Below]! + Vertex.Position]!;
  }

  /** Positive if `first` is the better of two edges for one symbol. `before` is an edge for the symbol before it. */
  #lead(first: number, second: number, before: number | undefined): number {
    const { cells } = this.#graph;
    const isToken = (edge: number | undefined): boolean =>
      edge !== undefined && cells[edge + Derivation.Production] === Leaf.Token;
    const startOf = (edge: number): number => cells[cells[edge + Derivation.Child]! + Lexeme.Start]!;
    // A symbol that begins later leaves more to those before it, so operators group to the left.
    const later = this.#floorOf(first) - this.#floorOf(second);
    if (!isToken(first) || !isToken(second)) return later;
    // A token keeps the text that could also be ignored before it.
    if (later === 0) return startOf(second) - startOf(first);
    // But between a rule and a token, such text is ignored.
    return startOf(first) === startOf(second) && !isToken(before) ? -later : later;
  }
}
