// Lookaheads by propagation: pass them along every transition until nothing changes.
// With one node for each core this gives LALR(1). With more, each node gets the union
// of the lookaheads of the canonical LR(1) states that it stands for.
//
// Aho, Lam, Sethi and Ullman, "Compilers", 2nd edition, section 4.7.5.

import type { Core } from "./cores.js";
import { EMPTY, type TerminalSet } from "./terminal-set.js";
import { untilStable } from "./worklist.js";

/** A state of an automaton under construction. */
export interface Node {
  readonly core: Core;
  /** For each of the core's transitions, the node that it leads to, unless precedence has overruled the shift. */
  readonly next: readonly (number | undefined)[];
}

export interface Graph {
  readonly nodes: readonly Node[];
  /** For each node, the lookaheads of each slot. */
  readonly lookaheads: readonly (readonly TerminalSet[])[];
}

export function propagateLookaheads(nodes: readonly Node[]): Graph {
  const lookaheads = nodes.map(({ core }) => [...core.spontaneous]);
  untilStable(nodes.keys(), (index, revisit) => {
    const { core, next } = nodes[index]!;
    const slots = lookaheads[index]!;
    fillClosure(core, slots);
    core.transitions.forEach(({ sources }, transition) => {
      const target = next[transition];
      if (target === undefined) return;
      const kernel = lookaheads[target]!;
      for (let item = 0; item < sources.length; item++) {
        if (addTo(kernel, item, slots[sources[item]!]!)) revisit(target);
      }
    });
  });
  return { nodes, lookaheads };
}

/** Lets the lookaheads in `slots` flow through the closure. */
export function fillClosure(core: Core, slots: TerminalSet[]): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (let flow = 0; flow < core.flows.length; flow++) {
      const { from, to } = core.flows[flow]!;
      if (addTo(slots, to, slots[from]!)) changed = true;
    }
  }
}

/** Adds `terminals` to a slot, and says whether any was new. */
export function addTo(slots: TerminalSet[], slot: number, terminals: TerminalSet): boolean {
  const before = slots[slot]!;
  if (terminals === EMPTY || terminals === before) return false;
  const after = before === EMPTY ? terminals : before | terminals;
  if (after === before) return false;
  slots[slot] = after;
  return true;
}

/** The terminals for which a state has an action, and which its lexer therefore tries. */
export function offeredTerminals(core: Core, slots: readonly TerminalSet[]): TerminalSet {
  let offered = core.shifts;
  for (const { slot } of core.reductions) offered |= slots[slot]!;
  return offered;
}
