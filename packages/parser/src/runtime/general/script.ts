// The general parser's side of the parse loop: decide, then replay.
//
// A cell with a conflict is empty in the loop's table, so the loop comes here only where an LR parser would fail. We
// then read ahead with all the stacks at once until one is left, and write a script of the best derivation: its tokens,
// and its action at each conflict. The loop follows the script, so trees and actions are built by the same code as ever,
// and only for the reading that was chosen.

import type { Guide } from "../engine/loop.js";
import { ENDLESS, NO_TOKEN, type Reader } from "../engine/reader.js";
import { Slot } from "../engine/stack.js";
import { END } from "../tables.js";
import { Pool } from "./automaton.js";
import type { Chooser } from "./choose.js";
import { DeadEnds } from "./dead-ends.js";
import { Derivation, Edge, Leaf, Lexeme, Vertex } from "./forest.js";
import type { General } from "./general.js";
import type { Graph } from "./graph.js";
import { Numbers } from "./numbers.js";
import { Spines } from "./spines.js";

/** The stack that the reader sees while there are several: one slot, whose state stands for all the heads. */
const HEADS = /* @__PURE__ */ new Int32Array(Slot.Size);

export class Script implements Guide {
  start = 0;
  end = 0;
  horizon = 0;
  isAhead = false;
  isWhole = false;
  readonly spines: Spines;
  readonly #general: General;
  readonly #reader: Reader;
  readonly #deadEnds = new DeadEnds();
  readonly #tokens = new Numbers();
  #nextToken = 0;
  readonly #choices = new Numbers();
  #nextChoice = 0;
  /** The edges and choices that are yet to be written, the next on top. */
  readonly #todo = new Numbers();

  constructor(general: General, reader: Reader) {
    this.#general = general;
    this.#reader = reader;
    this.spines = new Spines(general);
  }

  read(): number {
    const { items, length } = this.#tokens;
    const at = this.#nextToken;
    this.#nextToken = at + Lexeme.Size;
    this.start = items[at + Lexeme.Start]!;
    this.end = items[at + Lexeme.End]!;
    this.#reader.mode = items[at + Lexeme.Mode]!;
    this.isAhead = at + Lexeme.Size < length;
    this.horizon = this.isAhead ? ENDLESS : this.#reader.horizon;
    return items[at + Lexeme.Terminal]!;
  }

  note(production: number, stack: Int32Array, slot: number, next: number): void {
    this.spines.note(production, stack, slot, next);
  }

  choose(stack: Int32Array, slot: number, shifted: number, terminal: number, start: number, end: number): number {
    if (this.#nextChoice === this.#choices.length) {
      const general = this.#general;
      if (general.cell(stack[slot + Slot.State]!, terminal) === Pool.Error) return 0;
      const reader = this.#reader;
      const chooser = general.borrow();
      const { graph } = chooser;
      graph.begin(reader, stack, slot, shifted, this.#deadEnds);
      const first = graph.lexeme(terminal, start, end, reader.mode);
      this.spines.use(stack, slot, start);
      chooser.reset(this.spines);
      const last = readAhead(graph, first, chooser);
      if (last !== 0) {
        this.write(chooser, last);
        // The loop already holds the first token.
        this.read();
      }
      general.giveBack(chooser);
      if (last === 0) return 0;
    }
    return this.#choices.items[this.#nextChoice++]!;
  }

  /** Writes the best derivation of the graph's one stack. `last` is the latest token, which may be the end of the text. */
  write(chooser: Chooser, last: number): void {
    const { cells, accepting, acceptance, heads } = chooser.graph;
    const todo = this.#todo;
    const choices = this.#choices;
    this.#tokens.length = this.#nextToken = choices.length = this.#nextChoice = todo.length = 0;
    let edge = cells[(accepting || heads.items[0]!) + Vertex.Edges]!;
    for (; edge > 0 && cells[edge + Derivation.Production] !== Leaf.Settled; ) {
      // After a syntax error there may be several stacks. Empty rules can join them in a loop, but not by oldest edges.
      while (cells[edge + Edge.Next] !== 0) edge = cells[edge + Edge.Next]!;
      todo.push(edge);
      edge = cells[cells[edge + Edge.Below]! + Vertex.Edges]!;
    }
    while (todo.length > 0) {
      let node = todo.items[--todo.length]!;
      if (node < 0) choices.push(node);
      while (node > 0) {
        const derivation = cells[node + Derivation.Other] === 0 ? node : chooser.best(node);
        const production = cells[derivation + Derivation.Production]!;
        const rest = cells[derivation + Derivation.Rest]!;
        node = cells[derivation + Derivation.Child]!;
        if (production < 0) {
          if (production === Leaf.Token) this.#addToken(cells, node, rest);
          break;
        }
        if (rest !== 0) todo.push(rest);
      }
    }
    if (accepting !== 0) this.#addToken(cells, last, acceptance);
    this.isAhead = true;
  }

  #addToken(cells: Int32Array, lexeme: number, choice: number): void {
    for (let field = 0; field < Lexeme.Size; field++) this.#tokens.push(cells[lexeme + field]!);
    if (choice !== 0) this.#choices.push(choice);
  }
}

/**
 * Parses on from the token `first` to the end of the text or, with a `chooser`, until one stack is left. Returns the latest
 * token, or 0 for a syntax error. The lexer's mode is not yet changed for that token.
 */
export function readAhead(graph: Graph, first: number, chooser?: Chooser): number {
  const { heads, shifts, crowded } = graph;
  const reader = graph.reader!;
  for (let lexeme = first; ; ) {
    graph.reduce(lexeme);
    const terminal = graph.cells[lexeme + Lexeme.Terminal]!;
    if (terminal === END) return graph.accepting === 0 ? 0 : lexeme;
    if (shifts.length === 0) return 0;
    for (let at = 0; at < crowded.length; at++) chooser?.pruner?.prune(crowded.items[at]!);
    graph.clearHeads();
    const { items } = shifts;
    for (let at = 0; at < shifts.length; at += 3) graph.shift(items[at]!, items[at + 1]!, items[at + 2]!, lexeme);
    if (chooser && heads.length === 1 && graph.isSingle(heads.items[0]!)) return lexeme;
    reader.changeMode(terminal);
    lexeme = readToken(graph, graph.cells[lexeme + Lexeme.End]!);
    if (lexeme === 0) return 0;
  }
}

/** The token after `pos` that is best for the heads together, or 0 if there is none. */
export function readToken(graph: Graph, pos: number): number {
  const reader = graph.reader!;
  HEADS[Slot.State] = contextOf(graph);
  const terminal = reader.read(pos, HEADS, 0);
  return terminal === NO_TOKEN ? 0 : graph.lexeme(terminal, reader.start, reader.end, reader.mode);
}

/** A state that offers the lexer the terminals of all the heads. */
export function contextOf({ heads, cells, automaton }: Graph): number {
  if (heads.length === 1 || automaton.lexing === "fixed") return cells[heads.items[0]! + Vertex.State]!;
  let union = ~0;
  for (let at = 0; at < heads.length; at++) union = automaton.join(union, cells[heads.items[at]! + Vertex.State]!);
  return union;
}
