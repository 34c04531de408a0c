// The runtime leaves out only tokens, so a rule is left out by way of a silent twin: one that
// matches the same text, but drops every token and makes no node.

import { type Branch, mapSlots, type Nonterminal, type Slot } from "./plain.js";

/** Puts a twin wherever `branches` use a rule without keeping it. */
export function silenceDroppedRules(branches: readonly Branch[], nextId: () => number): Branch[] {
  const twins = new Map<Nonterminal, Nonterminal>();
  const silence = ({ symbol }: Slot): Slot => {
    if (symbol.kind === "terminal") return { symbol, keep: false, labels: [] };
    if (!twins.has(symbol)) twins.set(symbol, { ...symbol, id: nextId(), shape: "inline" });
    return { symbol: twins.get(symbol)!, keep: true, labels: [] };
  };
  const result = branches.map((branch): Branch => {
    return { ...branch, term: mapSlots(branch.term, (slot) => (slot.keep ? slot : silence(slot))) };
  });
  for (const [original, twin] of twins) {
    for (const { lhs, term, span } of branches) {
      if (lhs === original) result.push({ lhs: twin, term: mapSlots(term, silence), alias: undefined, span });
    }
  }
  return result;
}
