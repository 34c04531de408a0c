// Generalised LR parsing: all the stacks that an LR parser could have, kept as one graph.
//
// For each token, `reduce` takes every reduction that the tables allow, and then `shift` moves on with the stacks that
// can take the token. Stacks in the same state share a vertex, so there are never more heads than states.
//
// A reduction walks down the graph, and leaves a suffix (see `forest.ts`) at each vertex that it passes. A second walk
// that finds the suffix adds a derivation to it and stops. Empty rules let a vertex gain an edge after a walk has
// passed it, and then its suffixes resume along that edge. So each path is walked once, and hidden left recursion and
// cycles need no special care.
//
// Tomita, "Efficient Parsing for Natural Language", 1986.
// Nozohoor-Farshi, "GLR Parsing for ε-Grammars", in Generalized LR Parsing, 1991.

import { Production, Reduce, Shift } from "../engine/machine.js";
import type { Reader } from "../engine/reader.js";
import { grown, Slot } from "../engine/stack.js";
import { type Automaton, Pool } from "./automaton.js";
import type { DeadEnds } from "./dead-ends.js";
import { Derivation, Edge, Leaf, Lexeme, Node, Paths, Vertex } from "./forest.js";
import { allowance, tooAmbiguous } from "./limit.js";
import { Numbers } from "./numbers.js";

const INITIAL_CELLS = 1 << 14;
const KEPT_CELLS = 1 << 20;
/** A chain of so many reductions that leads nowhere is remembered. */
const LONG_CHAIN = 32;
const NO_STACK = /* @__PURE__ */ new Int32Array(Slot.Size);

export class Graph {
  readonly automaton: Automaton;
  /** The records. The array is replaced when it grows. */
  cells: Int32Array = new Int32Array(INITIAL_CELLS);
  reader: Reader | undefined = undefined;
  /** The vertices on top of the stacks. */
  readonly heads = new Numbers();
  /** After `reduce`: a vertex, its shift, and the choice to record, for each stack that can take the token. */
  readonly shifts = new Numbers();
  /** After `reduce`: the vertices that it gave three edges or more. */
  readonly crowded = new Numbers();
  /** After `reduce`: the vertex that accepts the text, or 0, and the choice to record. */
  accepting = 0;
  acceptance = 0;
  /** The stretch of text that the graph covers. */
  start = 0;
  end = 0;
  readonly #table: Int32Array;
  readonly #productions: Int32Array;
  #stack: Int32Array = NO_STACK;
  #used = 1;
  /** The cells of the latest long stretch, for the next one, unless the garbage collector wants them first. */
  #large: WeakRef<Int32Array> | undefined;
  /** The token ahead, and its terminal. Records from `#floor` on were made for it. */
  #lexeme = 0;
  #terminal = 0;
  #floor = 0;
  /** A vertex, an edge that it has yet to get, and its cell. */
  readonly #pending = new Numbers();
  /** By state: the round in which it last got a vertex, and that vertex. */
  readonly #vertices: Int32Array;
  #round = 0;
  /** The entries of `#pending` from this one on have led to no shift. */
  #fruitless = 0;
  #deadEnds: DeadEnds | undefined;
  #metDeadEnd = false;

  constructor(automaton: Automaton) {
    this.automaton = automaton;
    this.#table = automaton.machine.table;
    this.#productions = automaton.machine.productions;
    this.#vertices = new Int32Array(2 * automaton.stateCount);
  }

  /** Starts anew, with one head: `slot` of the real stack, whose text ends at `position`. */
  begin(reader: Reader, stack: Int32Array, slot: number, position: number, deadEnds?: DeadEnds): void {
    this.reader = reader;
    this.#deadEnds = deadEnds;
    this.#stack = stack;
    this.#used = 1;
    this.start = this.end = position;
    this.accepting = 0;
    this.heads.length = 0;
    this.heads.push(this.#vertex(stack[slot + Slot.State]!, -slot, position));
  }

  /** Lets go of the text, and of the memory that a long stretch took. */
  release(): void {
    this.reader = this.#deadEnds = undefined;
    this.#stack = NO_STACK;
    if (this.cells.length <= KEPT_CELLS) return;
    this.#large = new WeakRef(this.cells);
    this.cells = new Int32Array(INITIAL_CELLS);
  }

  lexeme(terminal: number, start: number, end: number, mode: number): number {
    const lexeme = this.#allocate(Lexeme.Size);
    const { cells } = this;
    cells[lexeme + Lexeme.Terminal] = terminal;
    cells[lexeme + Lexeme.Start] = start;
    cells[lexeme + Lexeme.End] = end;
    cells[lexeme + Lexeme.Mode] = mode;
    if (end > this.end) this.end = end;
    return lexeme;
  }

  /** Takes every reduction from the heads with `lexeme` ahead, and fills `shifts`. */
  reduce(lexeme: number): void {
    const { automaton, heads } = this;
    const pending = this.#pending;
    this.#lexeme = lexeme;
    this.#terminal = this.cells[lexeme + Lexeme.Terminal]!;
    this.#floor = this.#used;
    this.#nextRound();
    this.shifts.length = this.crowded.length = 0;
    pending.length = this.#fruitless = 0;
    this.#metDeadEnd = false;
    for (let at = 0; at < heads.length; at++) {
      const head = heads.items[at]!;
      const cell = automaton.cell(this.cells[head + Vertex.State]!, this.#terminal);
      if (cell === Pool.Error) continue;
      let edge = this.#edgesOf(head);
      this.#act(head, edge, cell, true);
      while (edge !== 0) {
        edge = this.cells[edge + Edge.Next]!;
        if (edge !== 0) this.#act(head, edge, cell, false);
      }
    }
    for (let at = 0; at < pending.length; at += 3) {
      const { items } = pending;
      this.#attach(items[at]!, items[at + 1]!, items[at + 2]!);
    }
    if (this.#metDeadEnd || pending.length - this.#fruitless > 3 * LONG_CHAIN) this.#noteDeadEnds();
  }

  /** Drops the heads, so that `shift` can make the next ones. */
  clearHeads(): void {
    this.heads.length = 0;
    this.#nextRound();
  }

  /** Shifts `lexeme` onto the stacks of `below`, and adds the result to the heads. */
  shift(below: number, action: number, choice: number, lexeme: number): void {
    const state = action >> Shift.FlagBits;
    const vertices = this.#vertices;
    const at = 2 * this.automaton.indexOf(state);
    if (vertices[at] !== this.#round) {
      vertices[at] = this.#round;
      vertices[at + 1] = this.#vertex(state, 0, this.cells[lexeme + Lexeme.End]!);
      this.heads.push(vertices[at + 1]!);
    }
    const head = vertices[at + 1]!;
    const edge = this.#edge(state, below, Leaf.Token, lexeme, choice);
    const { cells } = this;
    cells[edge + Edge.Next] = cells[head + Vertex.Edges]!;
    cells[head + Vertex.Edges] = edge;
  }

  /** Whether just one stack leads down from `head`. The answer is noted along the way, so asking again is quick. */
  isSingle(head: number): boolean {
    const { cells } = this;
    let paths: Paths = Paths.Unknown;
    let last = head;
    for (;;) {
      const edge = cells[last + Vertex.Edges]!;
      paths = edge <= 0 ? Paths.One : cells[edge + Edge.Next] !== 0 ? Paths.Several : cells[last + Vertex.Paths]!;
      if (paths !== Paths.Unknown) break;
      last = cells[edge + Edge.Below]!;
    }
    if (paths === Paths.One) return true;
    for (let vertex = head; vertex !== last; vertex = cells[cells[vertex + Vertex.Edges]! + Edge.Below]!) {
      cells[vertex + Vertex.Paths] = paths;
    }
    return false;
  }

  /** Gives `vertex` an edge, and takes the reductions that the edge opens. */
  #attach(vertex: number, edge: number, cell: number): void {
    const { cells } = this;
    const next = cells[vertex + Vertex.Edges]!;
    let node = cells[vertex + Vertex.Nodes]!;
    cells[edge + Edge.Next] = next;
    cells[vertex + Vertex.Edges] = edge;
    const third = next && cells[next + Edge.Next]!;
    if (third !== 0 && cells[third + Edge.Next] === 0) this.crowded.push(vertex);
    this.#act(vertex, edge, cell, next === 0);
    for (; node !== 0; node = this.cells[node + Node.Sibling]!) {
      const position = this.cells[node + Node.Key]!;
      if (position > 0) this.#walk(this.cells[node + Derivation.Production]!, position - 1, edge, node);
    }
  }

  /** Takes the actions of `cell` that go through `edge`, and on the first call for a vertex those that need no edge. */
  #act(vertex: number, edge: number, cell: number, isFirst: boolean): void {
    const { pool } = this.automaton;
    const isFork = pool[cell] !== 0;
    for (let at = cell + Pool.FirstAction; pool[at] !== 0; at++) {
      const action = pool[at]!;
      const choice = isFork ? action : 0;
      // A shift may follow an empty reduction too, even one that an earlier edge of this vertex took.
      if (action > 0 || action === Reduce.Accept || this.#productions[(~action >> 1) + Production.Length] === 0) {
        this.#fruitless = this.#pending.length;
      }
      if (action > 0) {
        if (!isFirst) continue;
        this.shifts.push(vertex);
        this.shifts.push(action);
        this.shifts.push(choice);
      } else if (action === Reduce.Accept) {
        this.accepting = vertex;
        this.acceptance = choice;
      } else {
        const production = ~action >> 1;
        const length = this.#productions[production + Production.Length]!;
        if (length === 0 && !isFirst) continue;
        if (isFork && this.automaton.machine.extensions!.guard && !this.#allows(production)) continue;
        if (length === 0) this.#derive(vertex, production, 0, choice);
        else this.#walk(production, length - 1, edge, choice);
      }
    }
  }

  #allows(production: number): boolean {
    const { automaton, cells } = this;
    const { guard } = automaton.ranking(production);
    if (guard < 0) return true;
    this.#fruitless = this.#pending.length;
    const start = cells[this.#lexeme + Lexeme.Start]!;
    return automaton.machine.extensions!.guard!(guard, this.reader!, start, cells[this.#lexeme + Lexeme.End]!);
  }

  /** Goes on with a reduction in which `edge` is the symbol at `position`, and `rest` is what follows. */
  #walk(production: number, position: number, edge: number, rest: number): void {
    let { cells } = this;
    const below = cells[edge + Edge.Below]!;
    if (position === 0) {
      this.#derive(below, production, edge, rest);
      return;
    }
    const latest = cells[below + Vertex.Nodes]!;
    for (let node = latest; node >= this.#floor; node = cells[node + Node.Sibling]!) {
      if (cells[node + Derivation.Production] === production && cells[node + Node.Key] === position) {
        this.#addDerivation(node, production, edge, rest);
        return;
      }
    }
    const suffix = this.#allocate(Node.Size);
    cells = this.cells;
    writeNode(cells, suffix, position, production, edge, rest);
    cells[suffix + Node.Sibling] = latest;
    cells[below + Vertex.Nodes] = suffix;
    for (let next = this.#edgesOf(below); next !== 0; next = this.cells[next + Edge.Next]!) {
      this.#walk(production, position - 1, next, suffix);
    }
  }

  /** Ends a reduction whose symbols begin at the vertex `below`. */
  #derive(below: number, production: number, child: number, rest: number): void {
    const { automaton } = this;
    let { cells } = this;
    const state = this.#table[cells[below + Vertex.State]! + this.#productions[production + Production.Symbol]!]!;
    const cell = automaton.cell(state, this.#terminal);
    if (cell === Pool.Error) return;
    if (this.#deadEnds?.isEmpty === false && this.#isDeadEnd(below, state)) return;
    const vertices = this.#vertices;
    const at = 2 * automaton.indexOf(state);
    if (vertices[at] === this.#round) {
      for (let node = cells[below + Vertex.Nodes]!; node >= this.#floor; node = cells[node + Node.Sibling]!) {
        if (cells[node + Node.Key] === ~state) {
          this.#addDerivation(node, production, child, rest);
          return;
        }
      }
    } else {
      if (this.#repeatsBase(below, state)) {
        this.#fruitless = this.#pending.length;
        return;
      }
      vertices[at] = this.#round;
      vertices[at + 1] = this.#vertex(state, 0, cells[this.heads.items[0]! + Vertex.Position]!);
    }
    const edge = this.#edge(state, below, production, child, rest);
    cells = this.cells;
    // All the derivations of an edge are empty or none is, and one that is has only empty symbols.
    if (automaton.isCyclic && (child === 0 || (cells[child + Edge.IsEmpty] === 1 && isEmptyRest(cells, rest)))) {
      cells[edge + Edge.IsEmpty] = 1;
    }
    cells[edge + Node.Sibling] = cells[below + Vertex.Nodes]!;
    cells[below + Vertex.Nodes] = edge;
    this.#pending.push(vertices[at + 1]!);
    this.#pending.push(edge);
    this.#pending.push(cell);
  }

  #isDeadEnd(below: number, state: number): boolean {
    const slot = this.cells[below + Vertex.Slot]!;
    const isDead = slot >= 0 && this.#deadEnds!.has(this.#stack, slot, state, this.#terminal);
    this.#metDeadEnd ||= isDead;
    return isDead;
  }

  /** Remembers the top of a fruitless chain. The next walk down the stack meets that first. */
  #noteDeadEnds(): void {
    const { cells } = this;
    const { items, length } = this.#pending;
    for (let at = this.#fruitless; at < Math.min(length, this.#fruitless + 3 * LONG_CHAIN); at += 3) {
      const slot = cells[cells[items[at + 1]! + Edge.Below]! + Vertex.Slot]!;
      if (slot >= 0) this.#deadEnds?.add(this.#stack, slot, cells[items[at]! + Vertex.State]!, this.#terminal);
    }
  }

  /** Whether a cycle has led back to the stack that the graph began with. */
  #repeatsBase(below: number, state: number): boolean {
    const { cells } = this;
    const head = this.heads.items[0]!;
    if (cells[head + Vertex.State] !== state) return false;
    return cells[cells[head + Vertex.Edges]! + Edge.Below] === below;
  }

  #addDerivation(node: number, production: number, child: number, rest: number): void {
    // The node may lead to a shift.
    this.#fruitless = this.#pending.length;
    const derivation = this.#allocate(Derivation.Size);
    const { cells } = this;
    cells[derivation + Derivation.Production] = production;
    cells[derivation + Derivation.Child] = child;
    cells[derivation + Derivation.Rest] = rest;
    cells[derivation + Derivation.Other] = cells[node + Derivation.Other]!;
    cells[node + Derivation.Other] = derivation;
  }

  /** The first edge of `vertex`. The real stack joins the graph here, a slot at a time. */
  #edgesOf(vertex: number): number {
    const edges = this.cells[vertex + Vertex.Edges]!;
    if (edges >= 0) return edges;
    const stack = this.#stack;
    const slot = -edges;
    const below = this.#vertex(stack[slot - Slot.Size + Slot.State]!, Slot.Size - slot, stack[slot + Slot.Start]!);
    const edge = this.#edge(stack[slot + Slot.State]!, below, Leaf.Settled, slot, 0);
    this.cells[below + Vertex.Slot] = slot - Slot.Size;
    this.cells[vertex + Vertex.Edges] = edge;
    return edge;
  }

  #vertex(state: number, edges: number, position: number): number {
    const vertex = this.#allocate(Vertex.Size);
    const { cells } = this;
    cells[vertex + Vertex.State] = state;
    cells[vertex + Vertex.Edges] = edges;
    cells[vertex + Vertex.Nodes] = 0;
    cells[vertex + Vertex.Paths] = Paths.Unknown;
    cells[vertex + Vertex.Position] = position;
    cells[vertex + Vertex.Slot] = -1;
    return vertex;
  }

  #edge(state: number, below: number, production: number, child: number, rest: number): number {
    const edge = this.#allocate(Edge.Size);
    const { cells } = this;
    writeNode(cells, edge, ~state, production, child, rest);
    cells[edge + Edge.Below] = below;
    cells[edge + Edge.Next] = 0;
    cells[edge + Edge.IsEmpty] = 0;
    return edge;
  }

  #allocate(size: number): number {
    const record = this.#used;
    this.#used = record + size;
    if (record + size > this.cells.length) this.#grow();
    return record;
  }

  #grow(): void {
    const limit = allowance(this.end - this.start);
    if (this.#used > limit) throw tooAmbiguous(this.reader!, this.start, this.end);
    const { cells } = this;
    const large = this.#large?.deref();
    if (large !== undefined && large.length > cells.length && large.length <= limit) {
      large.set(cells);
      this.cells = large;
      return;
    }
    // Pages take no memory until they are used, so growth is generous. An eighth at least keeps the copying linear while
    // the limit creeps up.
    this.cells = grown(cells, Math.max(Math.min(8 * cells.length, limit), cells.length + (cells.length >> 3)));
  }

  #nextRound(): void {
    if (++this.#round < 2 ** 30) return;
    this.#vertices.fill(0);
    this.#round = 1;
  }
}

function isEmptyRest(cells: Int32Array, rest: number): boolean {
  for (let suffix = rest; suffix > 0; suffix = cells[suffix + Derivation.Rest]!) {
    if (cells[cells[suffix + Derivation.Child]! + Edge.IsEmpty] === 0) return false;
  }
  return true;
}

function writeNode(
  cells: Int32Array,
  node: number,
  key: number,
  production: number,
  child: number,
  rest: number,
): void {
  cells[node + Derivation.Production] = production;
  cells[node + Derivation.Child] = child;
  cells[node + Derivation.Rest] = rest;
  cells[node + Derivation.Other] = 0;
  cells[node + Node.Key] = key;
  cells[node + Node.Best] = 0;
  cells[node + Node.Score] = 0;
}
