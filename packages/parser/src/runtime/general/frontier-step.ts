// One step of a GLR recogniser: from the tops of all stacks, through every reduction, to the stacks that shift a token.
//
// The stacks share their cells, so they form a graph, whose vertices are `Trial`s. It builds no trees and never changes
// the edges of an earlier step, so any frontier can be tried with one token after another.
//
// A reduction pops one vertex at a time, and each vertex remembers the pops that have reached it. So no path is walked
// twice, which makes a step quadratic at worst. An edge that an empty rule or a cycle adds late gets those pops too.
//
// Scott, Johnstone and Economopoulos, "BRNGLR: a cubic Tomita-style GLR parsing algorithm", Acta Informatica 44, 2007.

import { type Machine, Production, Reduce, Shift } from "../engine/machine.js";
import { Slot } from "../engine/stack.js";
import { type OnReduce, type Trial, trialAt } from "../engine/trial.js";
import { Pool } from "./automaton.js";

/** The top of one or more stacks. */
export interface Vertex extends Trial {
  /** What lies under it in the other stacks, beside `below`. */
  others?: Vertex[] | undefined;
  /** Whether it tops more than one stack. It is set when first asked for. */
  branches?: boolean | undefined;
  /** The latest step that reached it, and the pops with which it did. */
  round?: object | undefined;
  pops?: number[] | undefined;
}

/** The tops after `terminal` is shifted, or the one that accepts it. There are none if `onReduce` gives up. */
export function step(
  machine: Machine,
  stack: Int32Array,
  heads: readonly Vertex[],
  terminal: number,
  onReduce: OnReduce | undefined,
  budget: { left: number },
): Vertex[] {
  const { table, productions, symbolCount } = machine;
  const general = machine.general!;
  const reduced = new Map<number, Vertex>();
  const shifted = new Map<number, Vertex>();
  // The real stack has no objects, so the first that a step meets for a slot stands for it.
  const bases = new Map<number, Vertex>();
  const round = {};
  // A pop is the number of symbols left to remove, times `symbolCount`, plus the symbol to push then.
  const pending: [from: Vertex, pop: number, node: number][] = [];
  const reach = (vertex: Vertex, pop: number, node: number): void => {
    budget.left--;
    let from = vertex;
    if (!from.below) {
      from = bases.get(vertex.slot) ?? vertex;
      bases.set(vertex.slot, from);
    }
    if (from.round !== round) {
      from.round = round;
      from.pops = [pop];
    } else if (from.pops!.includes(pop)) return;
    else from.pops!.push(pop);
    pending.push([from, pop, node]);
  };
  const acting = [...heads];
  while (acting.length > 0) {
    for (const top of acting.splice(0)) {
      for (let at = general.cell(top.state, terminal) + Pool.FirstAction; general.pool[at] !== 0; at++) {
        const action = general.pool[at]!;
        if (action === Reduce.Accept) return [top];
        if (action > 0) {
          link(shifted, action >> Shift.FlagBits, top);
          continue;
        }
        const record = ~action >> 1;
        const pop = productions[record + Production.Length]! * symbolCount + productions[record + Production.Symbol]!;
        reach(top, pop, productions[record + Production.Node] || productions[record + Production.Wrapper]!);
      }
    }
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [from, pop, node] = next;
      if (pop >= symbolCount) {
        if (from.others) for (const other of from.others) reach(other, pop - symbolCount, node);
        reach(from.below ?? trialAt(stack, from.slot - Slot.Size), pop - symbolCount, node);
        continue;
      }
      const state = table[from.state + pop]!;
      if (general.cell(state, terminal) === Pool.Error) continue;
      if (onReduce?.(node) === false) return [];
      const top = link(reduced, state, from);
      if (!top.others) acting.push(top);
      for (const earlier of top.pops ?? []) if (earlier >= symbolCount) reach(from, earlier - symbolCount, 0);
    }
  }
  return [...shifted.values()];
}

/** Puts the one vertex that `level` has for `state` on top of `below`. */
function link(level: Map<number, Vertex>, state: number, below: Vertex): Vertex {
  let top = level.get(state);
  if (top === undefined) {
    top = {
      state,
      slot: below.slot,
      below,
      start: undefined,
      others: undefined,
      branches: undefined,
      round: undefined,
      pops: undefined,
    };
    level.set(state, top);
  } else if (top.others) top.others.push(below);
  else top.others = [below];
  return top;
}

/** Whether more than one stack ends in `top`. */
export function branches(top: Vertex): boolean {
  const path: Vertex[] = [];
  let at: Vertex | undefined = top;
  for (; at && at.branches === undefined && !at.others; at = at.below) path.push(at);
  const found = at !== undefined && at.branches !== false;
  for (const vertex of path) vertex.branches = found;
  return found;
}
