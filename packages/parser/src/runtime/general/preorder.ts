// The order of derivations: read the decisions of each in preorder, and the first that differs settles it.
//
// Both derivations are unfolded lazily, each on a stack of nodes and decisions. A subtree that they share is skipped
// whole. To meet it on both sides at once, the newer of the two nodes on top is unfolded first.
//
// In a long sum with no precedence, the trees agree far down their left spines, and each comparison would repeat an
// earlier one from one level up. So the outcomes of long comparisons go into a cache of fixed size.

import type { Chooser, Order } from "./choose.js";
import { bestOf, Derivation, Leaf } from "./forest.js";
import { Numbers } from "./numbers.js";

const LONG_COMPARISON = 24;
const CACHE_BITS = 17;

/** An entry of the cache. */
enum Known {
  Winner = 0,
  Loser = 1,
  /** The forest that the two edges belong to. */
  Forest = 2,
  Size = 3,
}

export class Preorder implements Order {
  readonly #chooser: Chooser;
  /** Edges, and the complements of decisions. The next is on top. */
  readonly #left = new Numbers();
  readonly #right = new Numbers();
  readonly #children = new Numbers();
  #cache: Int32Array | undefined;
  #forest = 0;
  #isCaching = false;

  constructor(chooser: Chooser) {
    this.#chooser = chooser;
  }

  reset(): void {
    this.#isCaching = false;
  }

  precedes(first: number, second: number, position: number): boolean {
    this.#left.length = this.#right.length = 0;
    this.#unfold(first, position, this.#left);
    this.#unfold(second, position, this.#right);
    const lead = this.#compare();
    return lead === 0 ? this.#left.length < this.#right.length : lead > 0;
  }

  outranks(first: number, second: number): boolean {
    this.#left.length = this.#right.length = 0;
    this.#left.push(first);
    this.#right.push(second);
    return this.#compare() > 0;
  }

  /** Positive if the left side comes first, negative if the right does, and 0 if one ends before they differ. */
  #compare(): number {
    const { cells } = this.#chooser.graph;
    const left = this.#left;
    const right = this.#right;
    // The first two edges that differ, and how much lies under them. The outcome is theirs if it comes from inside both.
    let leftEdge = 0;
    let rightEdge = 0;
    let leftDepth = 0;
    let rightDepth = 0;
    let isInside = true;
    let lead = 0;
    let steps = 0;
    let isLong = false;
    for (; lead === 0 && left.length > 0 && right.length > 0; steps++) {
      const a = left.items[left.length - 1]!;
      const b = right.items[right.length - 1]!;
      if (left.length <= leftDepth || right.length <= rightDepth) isInside = false;
      if (a === b || (a < 0 && b < 0)) {
        lead = a - b;
        left.length--;
        right.length--;
        continue;
      }
      if (a > 0 && b > 0) {
        if (leftEdge === 0) {
          leftEdge = a;
          rightEdge = b;
          leftDepth = left.length - 1;
          rightDepth = right.length - 1;
        }
        if (this.#isCaching) lead = this.#recall(a, b);
        isLong = lead !== 0;
        if (isLong) continue;
      }
      const side = urgency(cells, a) > urgency(cells, b) ? left : right;
      this.#unfold(bestOf(cells, side.items[--side.length]!), 0, side);
    }
    this.#chooser.charge(steps);
    if (lead !== 0 && (isLong || steps > LONG_COMPARISON) && leftEdge !== 0 && isInside) {
      this.#remember(lead > 0 ? leftEdge : rightEdge, lead > 0 ? rightEdge : leftEdge);
    }
    return lead;
  }

  /** 1 if `a` is known to precede `b`, -1 if to follow it, or else 0. */
  #recall(a: number, b: number): number {
    const cache = this.#cache!;
    const at = placeOf(a, b);
    if (cache[at + Known.Forest] !== this.#forest) return 0;
    const winner = cache[at + Known.Winner];
    const loser = cache[at + Known.Loser];
    return winner === a && loser === b ? 1 : winner === b && loser === a ? -1 : 0;
  }

  #remember(winner: number, loser: number): void {
    this.#cache ??= new Int32Array(Known.Size << CACHE_BITS);
    if (!this.#isCaching) this.#forest = (this.#forest + 1) | 0;
    this.#isCaching = true;
    const at = placeOf(winner, loser);
    this.#cache[at + Known.Winner] = winner;
    this.#cache[at + Known.Loser] = loser;
    this.#cache[at + Known.Forest] = this.#forest;
  }

  /** Pushes the decisions and subtrees of a derivation that begins at position `from` of its production. */
  #unfold(derivation: number, from: number, stack: Numbers): void {
    const { graph, spines } = this.#chooser;
    const { cells } = graph;
    const production = cells[derivation + Derivation.Production]!;
    if (production === Leaf.Settled) {
      const choices = spines.decisions(cells[derivation + Derivation.Child]!);
      this.#chooser.charge(choices.length);
      for (let at = choices.length - 1; at >= 0; at--) stack.push(~choices[at]!);
      return;
    }
    const children = this.#children;
    for (let part = derivation; cells[part + Derivation.Child] !== 0; ) {
      children.push(cells[part + Derivation.Child]!);
      const rest = cells[part + Derivation.Rest]!;
      if (rest <= 0) break;
      part = bestOf(cells, rest);
    }
    const { decisions } = graph.automaton.ranking(production);
    let at = decisions.length - 2;
    for (let position = from + children.length; ; position--) {
      for (; at >= 0 && decisions[at] === position; at -= 2) stack.push(~decisions[at + 1]!);
      if (position === from) return;
      const child = children.items[--children.length]!;
      if (cells[child + Derivation.Production] !== Leaf.Token) stack.push(child);
    }
  }
}

/** Which of two entries to unfold: a new edge before an old one, that before a settled symbol, and never a decision. */
function urgency(cells: Int32Array, entry: number): number {
  return entry < 0 ? -1 : cells[entry + Derivation.Production] === Leaf.Settled ? 0 : entry;
}

/** The cache's entry for two edges, in either order. */
function placeOf(a: number, b: number): number {
  const hash = Math.imul(Math.imul(Math.min(a, b), 0x85ebca6b) ^ Math.max(a, b), 0x9e3779b1);
  return (hash >>> (32 - CACHE_BITS)) * Known.Size;
}
