// The order of derivations: read the decisions of each in preorder, and the first that differs settles it.
//
// Both derivations are unfolded lazily, each on a stack of nodes and decisions. A subtree that they share is skipped
// whole. To meet it on both sides at once, the newer of the two nodes on top is unfolded first.

import type { Chooser, Order } from "./choose.js";
import { addChildren, bestOf, Derivation, Leaf } from "./forest.js";

/** A comparison that took more steps than this is remembered, since a very ambiguous text asks for it again and again. */
const LONG_COMPARISON = 24;

export class Preorder implements Order {
  readonly #chooser: Chooser;
  /** Edges, and the complements of decisions. The next is on top. */
  readonly #left: number[] = [];
  readonly #right: number[] = [];
  readonly #children: number[] = [];
  /** By two edges: whether the first comes first. */
  readonly #known = new Map<number, Map<number, boolean>>();

  constructor(chooser: Chooser) {
    this.#chooser = chooser;
  }

  reset(): void {
    if (this.#known.size > 0) this.#known.clear();
  }

  precedes(first: number, second: number, position: number): boolean {
    const { cells } = this.#chooser.graph;
    const left = this.#left;
    const right = this.#right;
    left.length = right.length = 0;
    this.#unfold(first, position, left);
    this.#unfold(second, position, right);
    // The first two edges that differ, and how much lies under them. The answer is theirs if it comes from inside both.
    let leftEdge = 0;
    let rightEdge = 0;
    let leftDepth = 0;
    let rightDepth = 0;
    let isInside = true;
    let steps = 0;
    for (; left.length > 0 && right.length > 0; steps++) {
      const a = left[left.length - 1]!;
      const b = right[right.length - 1]!;
      if (left.length <= leftDepth || right.length <= rightDepth) isInside = false;
      if (a === b) {
        left.pop();
        right.pop();
      } else if (a < 0 && b < 0) {
        this.#chooser.charge(steps);
        if (steps > LONG_COMPARISON && leftEdge !== 0 && isInside) this.#remember(leftEdge, rightEdge, a > b);
        return a > b;
      } else {
        if (leftEdge === 0 && a > 0 && b > 0) {
          const known = this.#known.size > 0 ? this.#known.get(a)?.get(b) : undefined;
          if (known !== undefined) return known;
          leftEdge = a;
          rightEdge = b;
          leftDepth = left.length - 1;
          rightDepth = right.length - 1;
        }
        const side = urgency(cells, a) > urgency(cells, b) ? left : right;
        this.#unfold(bestOf(cells, side.pop()!), 0, side);
      }
    }
    this.#chooser.charge(steps);
    return left.length < right.length;
  }

  #remember(first: number, second: number, precedes: boolean): void {
    if (!this.#known.get(first)?.set(second, precedes)) this.#known.set(first, new Map([[second, precedes]]));
  }

  /** Pushes the decisions and subtrees of a derivation that begins at position `from` of its production. */
  #unfold(derivation: number, from: number, stack: number[]): void {
    const { graph, spines } = this.#chooser;
    const { cells } = graph;
    const production = cells[derivation + Derivation.Production]!;
    if (production === Leaf.Settled) {
      const choices = spines.decisions(cells[derivation + Derivation.Child]!);
      this.#chooser.charge(choices.length);
      for (let at = choices.length - 1; at >= 0; at--) stack.push(~choices[at]!);
      return;
    }
    const { decisions } = graph.automaton.ranking(production);
    const children = addChildren(cells, derivation, this.#children);
    let at = decisions.length - 2;
    for (let position = from + children.length; ; position--) {
      for (; at >= 0 && decisions[at] === position; at -= 2) stack.push(~decisions[at + 1]!);
      if (position === from) return;
      const child = children.pop()!;
      if (cells[child + Derivation.Production] !== Leaf.Token) stack.push(child);
    }
  }
}

/** Which of two entries to unfold: a new edge before an old one, that before a settled symbol, and never a decision. */
function urgency(cells: Int32Array, entry: number): number {
  return entry < 0 ? -1 : cells[entry + Derivation.Production] === Leaf.Settled ? 0 : entry;
}
