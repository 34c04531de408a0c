// Drops stacks that can no longer win.
//
// With `file: list*` and `list: item (";" item)*`, a list may begin at any item, so the parser would keep a stack for each
// item so far. But two stacks that have the same states have the same future, and the decisions that they have already
// made settle which of them wins. Keeping only that one makes such a text linear.

import type { Chooser } from "./choose.js";
import { Edge, Vertex } from "./forest.js";

/** A vertex with more edges than this is left alone, since pruning has not helped it so far. */
const MAX_EDGES = 12;
/** How many pairs of vertices to look at for one pair of edges. */
const MAX_PAIRS = 16;

export class Pruner {
  readonly #chooser: Chooser;
  #pairsLeft = 0;

  constructor(chooser: Chooser) {
    this.#chooser = chooser;
  }

  /** Removes the edges of `vertex` whose stacks all lose to those of another edge. Its reductions must be over. */
  prune(vertex: number): void {
    const { cells } = this.#chooser.graph;
    let count = 0;
    for (let edge = cells[vertex + Vertex.Edges]!; edge !== 0; edge = cells[edge + Edge.Next]!) {
      if (++count > MAX_EDGES) return;
    }
    for (let link = vertex + Vertex.Edges; cells[link] !== 0; ) {
      const edge = cells[link]!;
      this.#pairsLeft = MAX_PAIRS;
      if (this.#isBeaten(edge, vertex)) cells[link] = cells[edge + Edge.Next]!;
      else link = edge + Edge.Next;
    }
  }

  /** Whether each stack through `edge` loses to one with the same states that leads down from `rival`. */
  #isBeaten(edge: number, rival: number): boolean {
    const { cells } = this.#chooser.graph;
    const below = cells[edge + Edge.Below]!;
    for (let other = cells[rival + Vertex.Edges]!; other > 0; other = cells[other + Edge.Next]!) {
      const otherBelow = cells[other + Edge.Below]!;
      if (other === edge || cells[otherBelow + Vertex.State] !== cells[below + Vertex.State]) continue;
      if (otherBelow === below ? this.#chooser.outranks(other, edge) : this.#losesTo(below, otherBelow)) return true;
    }
    return false;
  }

  #losesTo(vertex: number, rival: number): boolean {
    const { cells } = this.#chooser.graph;
    let edge = cells[vertex + Vertex.Edges]!;
    if (edge <= 0 || --this.#pairsLeft < 0) return false;
    for (let count = 0; edge !== 0; edge = cells[edge + Edge.Next]!) {
      if (++count > MAX_EDGES || !this.#isBeaten(edge, rival)) return false;
    }
    return true;
  }
}
