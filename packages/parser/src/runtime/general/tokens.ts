// Parsing that also forks on which token stands at a place.
//
// Each terminal that some stack can take is matched on its own, so the stacks move on to different places. They wait
// there until the parser gets that far, and those that arrive in the same state merge. In Lark's dynamic lexer, ignored
// text is one more way to move on: it carries the stacks along unchanged.

import { END } from "../tables.js";
import type { Graph } from "./graph.js";
import { contextOf, readToken } from "./script.js";

/** What waits at a place in the text. */
interface Arrivals {
  /** The arguments of `Graph.shift`, one call after another. */
  readonly shifts: number[];
  readonly carried: Set<number>;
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

  /** Parses from the graph's heads to the end of the text. Returns the token for that, or 0 for a syntax error. */
  parse(): number {
    const graph = this.#graph;
    const { text } = graph.reader!;
    for (let pos = graph.start; pos < text.length; ) {
      const start = this.#skip(pos);
      // Stacks that reach the end from different places accept together, so that their derivations are compared.
      if (start === text.length) this.#addHeads(this.#at(start).carried);
      else this.#fork(start);
      if (this.#waiting.size === 0) return 0;
      do pos++;
      while (!this.#waiting.has(pos));
      this.#arrive(pos);
    }
    const last = graph.lexeme(END, text.length, text.length, 0);
    graph.reduce(last);
    return graph.accepting === 0 ? 0 : last;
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
  #skip(pos: number): number {
    const graph = this.#graph;
    if (graph.automaton.lexing !== "dynamic") {
      readToken(graph, pos);
      return graph.reader!.start;
    }
    for (const terminal of graph.automaton.machine.modes[0]!.ignored) {
      const end = this.#match(terminal, pos);
      if (end > pos) this.#addHeads(this.#at(end).carried);
    }
    return pos;
  }

  #addHeads(carried: Set<number>): void {
    const { heads } = this.#graph;
    for (let at = 0; at < heads.length; at++) carried.add(heads.items[at]!);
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

  #arrive(pos: number): void {
    const graph = this.#graph;
    const { shifts, carried } = this.#waiting.get(pos)!;
    this.#waiting.delete(pos);
    graph.clearHeads();
    for (let at = 0; at < shifts.length; at += 4) {
      graph.shift(shifts[at]!, shifts[at + 1]!, shifts[at + 2]!, shifts[at + 3]!);
    }
    for (const head of carried) graph.heads.push(head);
  }
}
