// The order in which Lark's Earley parser prefers the derivations of one symbol over one stretch of text.

import { Production } from "../engine/machine.js";
import type { Order } from "./choose.js";
import { addChildren, Derivation, Edge, Vertex } from "./forest.js";
import type { Graph } from "./graph.js";

export class LarkOrder implements Order {
  readonly #graph: Graph;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  reset(): void {}

  /** An empty alternative comes last, whatever its priority. */
  tier(derivation: number): number {
    const { cells, automaton } = this.#graph;
    return Number(automaton.machine.productions[cells[derivation + Derivation.Production]! + Production.Length] === 0);
  }

  /** The earlier alternative wins, and then the one whose last symbols begin later. */
  precedes(first: number, second: number): boolean {
    const { cells, automaton } = this.#graph;
    const rank = (derivation: number): number =>
      automaton.ranking(cells[derivation + Derivation.Production]!).decisions[1] ?? 0;
    if (rank(first) !== rank(second)) return rank(first) < rank(second);
    const left = addChildren(cells, first, []);
    const right = addChildren(cells, second, []);
    const startOf = (edge: number): number => cells[cells[edge + Edge.Below]! + Vertex.Position]!;
    while (left.length > 0 && right.length > 0) {
      const lead = startOf(left.pop()!) - startOf(right.pop()!);
      if (lead !== 0) return lead > 0;
    }
    return false;
  }
}
