// A deterministic automaton over the slots of one alternative.
//
// Its paths are the alternative written out in full, yet thirty optional parts
// make thirty states rather than a billion paths. Edges keep the order in which
// a greedy matcher would try them.
//
// It comes from the alternative's network by the subset construction.

import type { Span } from "@patois/lexer";
import { link, type Node, sizeCounter } from "./network.js";
import { type Slot, slotKey, type Term } from "./plain.js";

export interface SlotState {
  readonly id: number;
  readonly edges: { readonly slot: Slot; readonly target: SlotState }[];
  readonly final: boolean;
  /** The precedence of a production that ends here: from `%prec`, or else from the last terminal that has one. */
  readonly precedence: number | undefined;
}

type Step = Extract<Node, { kind: "step" }>;

/** The states of the automaton for `term`, the start first. */
export function slotAutomaton(term: Term, span: Span): SlotState[] {
  const grow = sizeCounter(span);
  const states = new Map<string, SlotState>();
  const pending: [SlotState, Step[], number | undefined][] = [];
  const stateFor = (nodes: readonly Node[], inherited: number | undefined): SlotState => {
    const { steps, final, explicit } = closure(nodes);
    const key = `${steps.map((step) => step.id)} ${final} ${inherited} ${explicit}`;
    let state = states.get(key);
    if (state === undefined) {
      state = { id: states.size, edges: [], final, precedence: explicit ?? inherited };
      states.set(key, state);
      pending.push([state, steps, inherited]);
    }
    return state;
  };

  stateFor([link(term, { kind: "accept" }, grow)], undefined);
  for (const [state, steps, inherited] of pending) {
    const moves = new Map<string, { slot: Slot; targets: Node[] }>();
    for (const { slot, next } of steps) {
      grow();
      const key = slotKey(slot);
      if (!moves.get(key)?.targets.push(next)) moves.set(key, { slot, targets: [next] });
    }
    for (const { slot, targets } of moves.values()) {
      const own = slot.symbol.kind === "terminal" ? slot.symbol.precedence?.level : undefined;
      state.edges.push({ slot, target: stateFor(targets, own ?? inherited) });
    }
  }
  return [...states.values()];
}

/** All that `nodes` reach without taking a slot. */
function closure(nodes: readonly Node[]): { steps: Step[]; final: boolean; explicit: number | undefined } {
  const steps: Step[] = [];
  let final = false;
  let explicit: number | undefined;
  const seen = new Set<Node>();
  const stack = nodes.toReversed();
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    if (node.kind === "step") steps.push(node);
    else if (node.kind === "accept") final = true;
    else if (node.kind === "fork") stack.push(...node.branches.toReversed());
    else {
      if (node.kind === "precedence") explicit = node.level;
      stack.push(node.next);
    }
  }
  return { steps, final, explicit };
}
