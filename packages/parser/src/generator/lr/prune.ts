// Drops the shifts that precedence overrules, and the states that only they lead to.

import type { Graph } from "./lookaheads.js";
import { resolveState, SHIFT } from "./resolve.js";
import { EMPTY, has } from "./terminal-set.js";
import type { LrGrammar } from "./types.js";

/** Gives `graph` itself if no shift is overruled. The start nodes keep their places. */
export function prune(grammar: LrGrammar, graph: Graph): Graph {
  const overruled = graph.nodes.map(
    ({ core }, node) => core.shifts ^ resolveState(grammar, core, graph.lookaheads[node]!).row[SHIFT]!,
  );
  if (overruled.every((terminals) => terminals === EMPTY)) return graph;

  const renumbered = new Map(grammar.starts.map((_, start) => [start, start]));
  const nodes = Array.from(renumbered.keys(), (node) => {
    const { core, next } = graph.nodes[node]!;
    const kept = next.map((target, transition) => {
      if (target === undefined || has(overruled[node]!, core.transitions[transition]!.symbol)) return undefined;
      // The iteration will come to a node added here.
      if (!renumbered.has(target)) renumbered.set(target, renumbered.size);
      return renumbered.get(target);
    });
    return { core, next: kept };
  });
  return { nodes, lookaheads: Array.from(renumbered.keys(), (node) => graph.lookaheads[node]!) };
}
