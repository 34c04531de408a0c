// A deterministic automaton over the slots of one alternative.
//
// Its paths are the alternative written out in full, yet thirty optional parts
// make thirty states rather than a billion paths. Edges keep the order in which
// a greedy matcher would try them.
//
// Thompson, "Regular Expression Search Algorithm", CACM 11(6), 1968, followed
// by the subset construction.

import type { Span } from "@patois/lexer";
import { fail } from "../../grammar/error.js";
import { type Slot, slotKey, type Term } from "./plain.js";

export interface SlotState {
  readonly id: number;
  readonly edges: { readonly slot: Slot; readonly target: SlotState }[];
  readonly final: boolean;
  /** The precedence of a production that ends here: from `%prec`, or else from the last terminal that has one. */
  readonly precedence: number | undefined;
}

type Node =
  | { readonly kind: "step"; readonly id: number; readonly slot: Slot; readonly next: Node }
  | { readonly kind: "fork"; readonly branches: Node[] }
  | { readonly kind: "precedence"; readonly level: number; readonly next: Node }
  | { readonly kind: "accept" };
type Step = Extract<Node, { kind: "step" }>;

/** Bounds the nodes and edges made for one alternative. */
const MAX_SIZE = 50_000;

/** The states of the automaton for `term`, the start first. */
export function slotAutomaton(term: Term, span: Span): SlotState[] {
  let size = 0;
  const grow = (): number => {
    if (++size <= MAX_SIZE) return size;
    return fail("grammar-too-large", "this alternative is too large to expand", span, [
      "move a part of it into a rule of its own, or use '*' in place of a large count",
    ]);
  };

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

/** The node that matches `term` and goes on to `next`. */
function link(term: Term, next: Node, grow: () => number): Node {
  const id = grow();
  switch (term.kind) {
    case "slot":
      return { kind: "step", id, slot: term.slot, next };
    case "precedence":
      return { kind: "precedence", level: term.level, next };
    case "sequence":
      return term.parts.reduceRight((rest: Node, part) => link(part, rest, grow), next);
    case "choice":
      return { kind: "fork", branches: term.parts.map((part) => link(part, next, grow)) };
    case "repeat": {
      let rest = next;
      let required = term.min;
      if (term.max === Infinity) {
        const branches: Node[] = [];
        const loop: Node = { kind: "fork", branches };
        const body = link(term.part, loop, grow);
        branches.push(body, next);
        rest = required-- > 0 ? body : loop;
      } else {
        for (let count = term.min; count < term.max; count++) {
          rest = { kind: "fork", branches: [link(term.part, rest, grow), next] };
        }
      }
      for (; required > 0; required--) rest = link(term.part, rest, grow);
      return rest;
    }
  }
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
      explicit = node.level;
      stack.push(node.next);
    }
  }
  return { steps, final, explicit };
}
