// Parsing that also forks on which token stands at a place.
//
// Each terminal that some stack can take is matched on its own, so the stacks move on to different places. They wait
// there until the parser gets that far, and those that arrive in the same state merge. In Lark's dynamic lexer, ignored
// text is one more way to move on: it carries the stacks along unchanged.

import { END } from "../tables.js";
import { Derivation, Vertex } from "./forest.js";
import type { Graph } from "./graph.js";
import { Tier, tierOf } from "./lark-order.js";
import { contextOf, readToken } from "./script.js";

/** The tops of the stacks whose latest tokens end at one place. */
type Heads = readonly number[];

/** What waits at a place in the text. */
interface Arrivals {
  /** The arguments of `Graph.shift`, one call after another. */
  readonly shifts: number[];
  readonly carried: Set<Heads>;
}

export class TokenForks {
  readonly #graph: Graph;
  readonly #waiting = new Map<number, Arrivals>();
  /** By terminal: the state of `contexts` that matches it alone. */
  readonly #entries: number[];

  constructor(graph: Graph, entries: number[]) {
    this.#graph = graph;
    this.#entries = entries;
  }

  /** Parses from the graph's heads to the end of the text. Returns the token for that, or 0 for a syntax error, and leaves the heads that got furthest. */
  parse(): number {
    const graph = this.#graph;
    const { text } = graph.reader!;
    let groups = [this.#heads()];
    for (let pos = graph.start; pos < text.length; ) {
      // Each group is reduced apart, so that the derivations of a node all cover the same text.
      for (const heads of groups) {
        this.#use([heads]);
        const start = this.#skip(pos, heads);
        if (start === text.length) this.#at(start).carried.add(heads);
        else this.#fork(start);
      }
      if (this.#waiting.size === 0) {
        this.#use(groups);
        return 0;
      }
      do pos++;
      while (!this.#waiting.has(pos));
      groups = this.#arrive(pos);
    }
    const last = graph.lexeme(END, text.length, text.length, 0);
    if (graph.automaton.lexing === "dynamic") this.#acceptAsLark(groups, last);
    else {
      // Stacks that reach the end from different places accept together, so that their derivations are compared.
      this.#use(groups);
      graph.reduce(last);
    }
    return graph.accepting === 0 ? 0 : last;
  }

  /** Lark ignores all that it can at the end, unless the start rule itself ends in a token that takes more. */
  #acceptAsLark(groups: readonly Heads[], last: number): void {
    const graph = this.#graph;
    const endOf = (heads: Heads): number => graph.cells[heads[0]! + Vertex.Position]!;
    let accepting = 0;
    let acceptance = 0;
    for (const heads of groups.toSorted((a, b) => endOf(a) - endOf(b))) {
      this.#use([heads]);
      graph.accepting = 0;
      graph.reduce(last);
      if (graph.accepting !== 0 && (accepting === 0 || this.#endsInToken(graph.accepting)))
        ({ accepting, acceptance } = graph);
    }
    this.#use(groups);
    graph.accepting = accepting;
    graph.acceptance = acceptance;
  }

  #endsInToken(vertex: number): boolean {
    const { cells } = this.#graph;
    for (let at = cells[vertex + Vertex.Edges]!; at !== 0; at = cells[at + Derivation.Other]!) {
      if (tierOf(this.#graph, at) === Tier.EndsInToken) return true;
    }
    return false;
  }

  #fork(start: number): void {
    const graph = this.#graph;
    const { shifts } = graph;
    for (const terminal of this.#terminalsOf(contextOf(graph))) {
      const end = terminal === END ? start : this.#match(terminal, start);
      if (end === start) continue;
      const lexeme = graph.lexeme(terminal, start, end, 0);
      graph.reduce(lexeme);
      const { items } = shifts;
      for (let at = 0; at < shifts.length; at += 3) {
        this.#at(end).shifts.push(items[at]!, items[at + 1]!, items[at + 2]!, lexeme);
      }
    }
  }

  #terminalsOf(state: number): number[] {
    const { automaton } = this.#graph;
    return automaton.terminalsOf(state < 0 ? state : automaton.join(~0, state));
  }

  /** Deals with the ignored text at `pos`, and returns where the tokens begin. */
  #skip(pos: number, heads: Heads): number {
    const graph = this.#graph;
    if (graph.automaton.lexing !== "dynamic") {
      readToken(graph, pos);
      return graph.reader!.start;
    }
    for (const terminal of graph.automaton.machine.modes[0]!.ignored) {
      const end = this.#match(terminal, pos);
      if (end > pos) this.#at(end).carried.add(heads);
    }
    return pos;
  }

  #heads(): Heads {
    const { items, length } = this.#graph.heads;
    return Array.from(items.subarray(0, length));
  }

  #use(groups: readonly Heads[]): void {
    const graph = this.#graph;
    graph.clearHeads();
    for (const heads of groups) for (const head of heads) graph.heads.push(head);
  }

  /** The end of the terminal's match at `start`, or else `start`. */
  #match(terminal: number, start: number): number {
    const reader = this.#graph.reader!;
    this.#entries[terminal] ||= reader.machine.contexts.entry(0, [terminal], false);
    return reader.scan(start, this.#entries[terminal]) === terminal ? reader.end : start;
  }

  #at(pos: number): Arrivals {
    let arrivals = this.#waiting.get(pos);
    if (arrivals === undefined) {
      arrivals = { shifts: [], carried: new Set() };
      this.#waiting.set(pos, arrivals);
    }
    return arrivals;
  }

  #arrive(pos: number): Heads[] {
    const graph = this.#graph;
    const { shifts, carried } = this.#waiting.get(pos)!;
    this.#waiting.delete(pos);
    graph.clearHeads();
    for (let at = 0; at < shifts.length; at += 4) {
      graph.shift(shifts[at]!, shifts[at + 1]!, shifts[at + 2]!, shifts[at + 3]!);
    }
    return shifts.length > 0 ? [this.#heads(), ...carried] : [...carried];
  }
}
