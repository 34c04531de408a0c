// From EBNF to plain productions, without adding conflicts.
//
// A helper rule for `x?` would make the parser decide too early, so an
// alternative is written out in full where that is small. Otherwise each state
// of its automaton becomes a right-recursive helper, `rest: x more | x`. Those
// are all reduced at the very end of the alternative, which is where the
// written-out production would be, so they cost no lookahead.
//
// A `*` or `+` becomes a left-recursive list, shared between equal repetitions,
// which keeps the parser's stack flat. A list is reduced after every item, and
// that can be too early, as in `X* X X`. The caller then names it in `unrolled`,
// and it becomes a loop among the right-recursive helpers instead.

import type { Span } from "@patois/lexer";
import { type SlotState, slotAutomaton } from "./automaton.js";
import {
  type Branch,
  mapSlots,
  type Nonterminal,
  type PlainProduction,
  type Slot,
  slotKey,
  slotsOf,
  type Term,
  termKey,
} from "./plain.js";

interface Path {
  readonly slots: readonly Slot[];
  readonly precedence: number | undefined;
}

/** An alternative is written out if that takes at most so many slots, plus so many for each edge of its automaton. */
const FREE_SLOTS = 256;
const SLOTS_PER_EDGE = 8;
/** How far into a state's edges to look for another state that has the rest of them. */
const MAX_OWN_EDGES = 8;

export function expand(branches: readonly Branch[], unrolled: ReadonlySet<string>): PlainProduction[] {
  const expansion = new Expansion(unrolled);
  for (const branch of branches) expansion.addBranch(branch);
  return [...expansion.productions.values()];
}

class Expansion {
  readonly productions = new Map<string, PlainProduction>();
  private readonly lists = new Map<string, Term>();
  private helperCount = 0;

  constructor(private readonly unrolled: ReadonlySet<string>) {}

  addBranch(branch: Branch): void {
    for (const path of this.paths(branch.term, branch)) this.add(branch.lhs, path, branch.span, branch.alias);
  }

  /** Equal productions, such as the empty one twice over in `a: X? | Y?`, count once. */
  private add(lhs: Nonterminal, { slots, precedence }: Path, span: Span, alias?: string): void {
    const key = `${lhs.id} ${alias} ${slots.map(slotKey)}`;
    const { priority } = lhs;
    if (!this.productions.has(key)) this.productions.set(key, { lhs, slots, alias, precedence, priority, span });
  }

  private helper({ lhs, span }: Branch): Nonterminal {
    return {
      kind: "nonterminal",
      id: -++this.helperCount,
      name: lhs.name,
      shape: "inline",
      span,
      priority: lhs.priority,
    };
  }

  private paths(term: Term, branch: Branch): Path[] {
    const states = slotAutomaton(this.withLists(term, branch), branch.span);
    return writeOut(states) ?? this.chain(states, branch);
  }

  /** Makes a helper of each state, and returns the paths that lead into them. */
  private chain(states: readonly SlotState[], branch: Branch): Path[] {
    const targets = new Set(states.flatMap((state) => state.edges.map((edge) => edge.target)));
    const helpers = new Map<SlotState, Nonterminal>();
    for (const state of targets) if (state.edges.length > 0) helpers.set(state, this.helper(branch));

    // In `a? b? c?` each state has the edges of the next, and one more. Deferring to it keeps the size linear.
    const signature = (edges: SlotState["edges"]): string =>
      edges.map(({ slot, target }) => `${slotKey(slot)}>${target.id}`).join();
    const bySignature = new Map([...helpers].map(([state, helper]) => [signature(state.edges), helper]));

    const leaving = ({ edges }: SlotState): Path[] => {
      const paths: Path[] = [];
      for (const [index, { slot, target }] of edges.entries()) {
        const others = index > 0 && index <= MAX_OWN_EDGES ? bySignature.get(signature(edges.slice(index))) : undefined;
        if (others !== undefined) return [...paths, { slots: [plainSlot(others)], precedence: undefined }];
        const rest = helpers.get(target);
        if (target.final) paths.push({ slots: [slot], precedence: target.precedence });
        if (rest !== undefined) paths.push({ slots: [slot, plainSlot(rest)], precedence: undefined });
      }
      return paths;
    };
    for (const [state, helper] of helpers) for (const path of leaving(state)) this.add(helper, path, branch.span);

    const start = states[0]!;
    return start.final ? [...leaving(start), { slots: [], precedence: start.precedence }] : leaving(start);
  }

  /** Puts a list helper in place of each unbounded repetition. */
  private withLists(term: Term, branch: Branch): Term {
    switch (term.kind) {
      case "slot":
      case "precedence":
        return term;
      case "sequence":
      case "choice":
        return { kind: term.kind, parts: term.parts.map((part) => this.withLists(part, branch)) };
      case "repeat": {
        const list = term.max === Infinity && term.min <= 1 ? this.list(term.part, branch) : undefined;
        if (list === undefined) return { ...term, part: this.withLists(term.part, branch) };
        return term.min === 0 ? optional(list) : list;
      }
    }
  }

  /** A term for one or more of `item`, unless that repetition is to be unrolled. */
  private list(labelledItem: Term, branch: Branch): Term | undefined {
    // Labels that all the children bear go on the list as a whole, so that `xs=X*` and `X*` share a helper.
    const kept = slotsOf(labelledItem).filter((slot) => slot.keep);
    const labels = kept[0]?.labels.filter((label) => kept.every((slot) => slot.labels.includes(label))) ?? [];
    const item = mapSlots(labelledItem, (slot) => ({
      ...slot,
      labels: slot.labels.filter((label) => !labels.includes(label)),
    }));
    const repeats = termKey(item);
    if (this.unrolled.has(repeats)) return undefined;
    let list = this.lists.get(repeats);
    if (list === undefined) {
      const helper: Nonterminal = { ...this.helper(branch), repeats, priority: undefined };
      const paths = this.paths(item, branch);
      const filled = paths.filter((path) => path.slots.length > 0);
      for (const { slots, precedence } of filled) {
        this.add(helper, { slots, precedence }, branch.span);
        this.add(helper, { slots: [plainSlot(helper), ...slots], precedence }, branch.span);
      }
      list = { kind: "slot", slot: plainSlot(helper) };
      if (filled.length < paths.length) list = optional(list);
      this.lists.set(repeats, list);
    }
    return mapSlots(list, (slot) => ({ ...slot, labels }));
  }
}

/** Every path through the automaton, or `undefined` if they are too many or too long. */
function writeOut(states: readonly SlotState[]): Path[] | undefined {
  let budget = states.reduce((sum, state) => sum + SLOTS_PER_EDGE * state.edges.length, FREE_SLOTS);
  // Paths that differ only in their labels, as in `a=X? b=X?`, would conflict. The greedy reading comes first and stays.
  const paths = new Map<string, Path>();
  const slots: Slot[] = [];
  const stack = [{ state: states[0]!, edge: 0 }];
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    if (--budget < 0) return undefined;
    const edge = top.state.edges[top.edge++];
    if (edge !== undefined) {
      slots.push(edge.slot);
      stack.push({ state: edge.target, edge: 0 });
      continue;
    }
    if (top.state.final) {
      budget -= slots.length;
      const key = slots.map((slot) => slot.symbol.id).join();
      if (!paths.has(key)) paths.set(key, { slots: [...slots], precedence: top.state.precedence });
    }
    stack.pop();
    slots.pop();
  }
  return [...paths.values()];
}

function plainSlot(symbol: Nonterminal): Slot {
  return { symbol, keep: true, labels: [] };
}

function optional(part: Term): Term {
  return { kind: "repeat", part, min: 0, max: 1 };
}
