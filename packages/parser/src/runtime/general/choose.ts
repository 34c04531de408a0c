// Chooses one derivation for each node of the forest: by the sum of its priorities, and then by the grammar's order.
//
// Nodes are decided only when they are asked for, so most stacks that die cost no comparisons. A derivation
// that leads back to its own node is passed over, so a cyclic grammar still gives a finite tree.

import { Production } from "../engine/machine.js";
import { addChildren, bestOf, Derivation, Edge, Leaf, Node } from "./forest.js";
import type { Graph } from "./graph.js";
import { LarkOrder } from "./lark-order.js";
import { allowance, tooAmbiguous } from "./limit.js";
import { Numbers } from "./numbers.js";
import { Preorder } from "./preorder.js";
import { Pruner } from "./prune.js";
import type { Spines } from "./spines.js";

/** Compares two derivations of one node, whose parts are all decided. */
export interface Order {
  /** Forgets what it learnt about the forest. */
  reset(): void;
  /** Positive if `first` wins even against a higher priority, and negative if `second` does. */
  overrules?(first: number, second: number): number;
  /** Whether `first` wins at equal priority. Both begin at `position` of their productions. */
  precedes(first: number, second: number, position: number): boolean;
  /** Whether edge `first` wins over `second`, which has the same symbol and start, whatever follows them. */
  outranks?(first: number, second: number): boolean;
}

/** The `Best` of a node while its derivations are being tried. */
const OPEN = -1;

enum Frame {
  Node = 0,
  Derivation = 1,
  /** How many of the derivation's two parts have been visited. */
  Visited = 2,
  Best = 3,
  Size = 4,
}

export class Chooser {
  readonly graph: Graph;
  spines!: Spines;
  /** Present if a stack can be known to lose before it ends. */
  readonly pruner: Pruner | undefined;
  readonly #order: Order;
  readonly #frames = new Numbers();
  #steps = 0;

  constructor(graph: Graph) {
    this.graph = graph;
    this.#order = graph.automaton.order === "lark" ? new LarkOrder(this) : new Preorder(this);
    const { isCyclic, hasPriorities } = graph.automaton;
    this.pruner = this.#order.outranks && !isCyclic && !hasPriorities ? new Pruner(this) : undefined;
  }

  /** Starts on a new forest. */
  reset(spines: Spines): void {
    this.spines = spines;
    this.#steps = 0;
    this.#order.reset();
  }

  charge(steps: number): void {
    const { reader, start, end } = this.graph;
    this.#steps += steps;
    // A step takes no memory, so it may be cheaper than a cell.
    if (this.#steps > 2 * allowance(end - start)) throw tooAmbiguous(reader!, start, end);
  }

  /** The derivation of `node` that wins. */
  best(node: number): number {
    const { cells } = this.graph;
    if (cells[node + Derivation.Other] !== 0 && cells[node + Node.Best] === 0) this.#decide(node);
    return bestOf(cells, node);
  }

  /** See `Order.outranks`. */
  outranks(first: number, second: number): boolean {
    const { cells } = this.graph;
    if (cells[first + Derivation.Production] === Leaf.Token) return false;
    this.#decide(first);
    this.#decide(second);
    return this.#order.outranks!(first, second);
  }

  /** Decides `root` and all below it, depth first. A node with only cyclic derivations stays undecided for now. */
  #decide(root: number): void {
    const { cells } = this.graph;
    const frames = this.#frames;
    frames.length = 0;
    this.#open(root);
    while (frames.length > 0) {
      const { items } = frames;
      const frame = frames.length - Frame.Size;
      const derivation = items[frame + Frame.Derivation]!;
      const child = cells[derivation + Derivation.Child]!;
      const rest = cells[derivation + Derivation.Rest]!;
      const visited = items[frame + Frame.Visited]!++;
      if (visited === 0 && child > 0 && this.#open(child)) continue;
      items[frame + Frame.Visited] = 2;
      if (visited < 2 && rest > 0 && this.#open(rest)) continue;

      const node = items[frame + Frame.Node]!;
      if ((child === 0 || cells[child + Node.Best]! > 0) && (rest <= 0 || cells[rest + Node.Best]! > 0)) {
        items[frame + Frame.Best] = this.#better(node, derivation, items[frame + Frame.Best]!);
      } else {
        this.charge(Frame.Size);
      }
      const other = cells[derivation + Derivation.Other]!;
      items[frame + Frame.Derivation] = other;
      items[frame + Frame.Visited] = 0;
      if (other !== 0) continue;
      cells[node + Node.Best] = items[frame + Frame.Best]!;
      frames.length = frame;
    }
  }

  /** Pushes a frame for `node`, if it needs deciding. */
  #open(node: number): boolean {
    const { cells } = this.graph;
    if (cells[node + Node.Best] !== 0) return false;
    if (cells[node + Derivation.Production]! < 0) {
      cells[node + Node.Best] = node;
      return false;
    }
    cells[node + Node.Best] = OPEN;
    const frames = this.#frames;
    frames.push(node);
    frames.push(node);
    frames.push(0);
    frames.push(0);
    return true;
  }

  /** The winner of `derivation` and `best`, which may be 0. Its score goes into the node. */
  #better(node: number, derivation: number, best: number): number {
    const { cells, automaton } = this.graph;
    const order = this.#order;
    const child = cells[derivation + Derivation.Child]!;
    const rest = cells[derivation + Derivation.Rest]!;
    const position = Math.max(cells[node + Node.Key]!, 0);
    let score = position === 0 ? automaton.ranking(cells[derivation + Derivation.Production]!).priority : 0;
    if (child > 0) score += cells[child + Node.Score]!;
    if (rest > 0) score += cells[rest + Node.Score]!;
    if (best !== 0) {
      const lead =
        (position === 0 && automaton.isCyclic
          ? Number(this.#repeats(node, best)) - Number(this.#repeats(node, derivation))
          : 0) ||
        order.overrules?.(derivation, best) ||
        score - cells[node + Node.Score]!;
      if (lead < 0 || (lead === 0 && !order.precedes(derivation, best, position))) return best;
    }
    cells[node + Node.Score] = Math.max(Math.min(score, 2 ** 30), -(2 ** 30));
    return derivation;
  }

  /**
   * Whether a derivation of `edge` has the edge's symbol over the same text inside it. After an empty symbol, as in
   * `a: empty a`, such a cycle runs through another edge, so the search for open nodes does not see it.
   */
  #repeats(edge: number, derivation: number): boolean {
    const { cells, automaton } = this.graph;
    const { productions } = automaton.machine;
    const symbolOf = (at: number): number => productions[cells[at + Derivation.Production]! + Production.Symbol]!;
    const todo = [derivation];
    for (let at = todo.pop(); at !== undefined; at = todo.pop()) {
      const children = addChildren(cells, at, []);
      this.charge(children.length);
      const filled = children.filter((child) => cells[child + Edge.IsEmpty] === 0);
      for (const child of filled.length === 0 ? children : filled.length === 1 ? filled : []) {
        const inner = bestOf(cells, child);
        if (cells[inner + Derivation.Production]! < 0) continue;
        if (symbolOf(inner) === symbolOf(edge)) return true;
        todo.push(inner);
      }
    }
    return false;
  }
}
