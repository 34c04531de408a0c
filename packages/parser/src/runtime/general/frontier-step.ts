// One step of a GLR recogniser: from the tops of all stacks, through every reduction, to the stacks that shift a token.
//
// The stacks share their cells, so they form a graph, whose vertices are `Trial`s. It builds no trees and never changes
// a vertex of an earlier step, so any frontier can be tried with one token after another.
//
// A reduction pops one vertex at a time, and each vertex remembers the pops that have reached it. So no path is walked
// twice, which makes a step quadratic at worst. An edge that an empty rule or a cycle adds late gets those pops too.
//
// Scott, Johnstone and Economopoulos, "BRNGLR: a cubic Tomita-style GLR parsing algorithm", Acta Informatica 44, 2007.

import { type Machine, Production, Reduce, Shift } from "../engine/machine.js";
import { Slot } from "../engine/stack.js";
import { actionsOf, type OnReduce, type Trial, trialAt } from "../engine/trial.js";

/** The top of one or more stacks. */
export interface Vertex extends Trial {
  /** What lies under it in the other stacks, beside `below`. */
  others?: Vertex[] | undefined;
  /** Whether it tops more than one stack. It is set when first asked for. */
  branches?: boolean | undefined;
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
  const reduced = new Map<number, Vertex>();
  const shifted = new Map<number, Vertex>();
  // A pop is the number of symbols left to remove, times `symbolCount`, plus the symbol to push then.
  const pops = new Map<Vertex | number, Set<number>>();
  const pending: [from: Vertex, pop: number, node: number][] = [];
  const acting = [...heads];
  while (acting.length > 0 || pending.length > 0) {
    for (const top of acting.splice(0)) {
      for (const action of actionsOf(machine, top.state, terminal)) {
        if (action === Reduce.Accept) return [top];
        const operand = ~action >> 1;
        if (action > 0) link(shifted, action >> Shift.FlagBits, top);
        else if (~action & Reduce.Unit) pending.push([top, symbolCount + operand, 0]);
        else {
          const pop =
            productions[operand + Production.Length]! * symbolCount + productions[operand + Production.Symbol]!;
          pending.push([
            top,
            pop,
            productions[operand + Production.Node] || productions[operand + Production.Wrapper]!,
          ]);
        }
      }
    }
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [from, pop, node] = next;
      budget.left--;
      // The real stack has no objects, so its vertices are known by their slots.
      const key = from.below ? from : from.slot;
      const seen = pops.get(key) ?? new Set();
      if (seen.has(pop)) continue;
      pops.set(key, seen.add(pop));
      if (pop >= symbolCount) {
        for (const other of from.others ?? []) pending.push([other, pop - symbolCount, node]);
        pending.push([from.below ?? trialAt(stack, from.slot - Slot.Size), pop - symbolCount, node]);
        continue;
      }
      if (onReduce?.(node) === false) return [];
      const top = link(reduced, table[from.state + pop]!, from);
      if (!top.others) acting.push(top);
      for (const earlier of pops.get(top) ?? []) {
        if (earlier >= symbolCount) pending.push([from, earlier - symbolCount, 0]);
      }
    }
  }
  return [...shifted.values()];
}

/** Puts the one vertex that `level` has for `state` on top of `below`. */
function link(level: Map<number, Vertex>, state: number, below: Vertex): Vertex {
  let top = level.get(state);
  if (top === undefined) {
    top = { state, slot: below.slot, below, start: undefined, others: undefined, branches: undefined };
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
