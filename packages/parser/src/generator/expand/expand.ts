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
//
// For the general parser, each production also records the decisions that lead
// to it. A list `L: x | L x` decides to go round before its later items, and
// its user decides to stop after it.

import type { Span } from "@patois/lexer";
import { type SlotState, slotAutomaton } from "./automaton.js";
import { orderedPaths } from "./ordered.js";
import {
  type Branch,
  mapSlots,
  type Nonterminal,
  type Path,
  type PlainProduction,
  plainSlot,
  type Slot,
  slotKey,
  slotsOf,
  type Term,
  termKey,
} from "./plain.js";

/** An alternative is written out if that takes at most so many slots, plus so many for each edge of its automaton. */
const FREE_SLOTS = 256;
const SLOTS_PER_EDGE = 8;
/** How far into a state's edges to look for another state that has the rest of them. */
const MAX_OWN_EDGES = 8;

export function expand(branches: readonly Branch[], unrolled: ReadonlySet<string>): PlainProduction[] {
  const expansion = new Expansion(unrolled, false);
  for (const branch of branches) expansion.addBranch(branch);
  return [...expansion.productions.values()];
}

/** Productions with their decisions. Of a rule's branches, the earlier is preferred. */
export function expandInOrder(branches: readonly Branch[]): PlainProduction[] {
  const expansion = new Expansion(new Set(), true);
  const counts = new Map<Nonterminal, number>();
  for (const { lhs } of branches) counts.set(lhs, (counts.get(lhs) ?? 0) + 1);
  const ranks = new Map<Nonterminal, number>();
  for (const branch of branches) {
    const rank = ranks.get(branch.lhs) ?? 0;
    ranks.set(branch.lhs, rank + 1);
    expansion.addBranch(branch, counts.get(branch.lhs) === 1 ? undefined : rank);
  }
  return [...expansion.productions.values()];
}

class Expansion {
  readonly productions = new Map<string, PlainProduction>();
  private readonly lists = new Map<string, Term>();
  /** For each list, the decision that ends it. */
  private readonly exits = new Map<Slot["symbol"], number>();
  private helperCount = 0;

  constructor(
    private readonly unrolled: ReadonlySet<string>,
    private readonly ordered: boolean,
  ) {}

  addBranch(branch: Branch, rank?: number): void {
    for (const path of this.paths(branch.term, branch))
      this.add(branch.lhs, after([], rank, path), branch.span, branch.alias);
  }

  /** Equal productions, such as the empty one twice over in `a: X? | Y?`, count once. */
  private add(lhs: Nonterminal, { slots, precedence, decisions }: Path, span: Span, alias?: string): void {
    const key = `${lhs.id} ${alias} ${slots.map(slotKey)}`;
    const { priority } = lhs;
    if (!this.productions.has(key))
      this.productions.set(key, { lhs, slots, alias, precedence, priority, decisions, span });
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
    const listed = this.withLists(term, branch);
    if (this.ordered) {
      return orderedPaths(listed, branch.span, this.exits, (paths) => {
        const helper = this.helper(branch);
        for (const path of paths) this.add(helper, path, branch.span);
        return helper;
      });
    }
    const states = slotAutomaton(listed, branch.span);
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
      case "decision":
        return term;
      case "sequence":
      case "choice":
        return { kind: term.kind, parts: term.parts.map((part) => this.withLists(part, branch)) };
      case "repeat": {
        const { part, min, max, lazy } = term;
        const list = max === Infinity ? this.list(part, lazy, branch) : undefined;
        if (list === undefined) return { ...term, part: this.withLists(part, branch) };
        if (min <= 1) return min === 0 ? optional(list, lazy) : list;
        const first: Term = { kind: "repeat", part: this.withLists(part, branch), min: min - 1, max: min - 1 };
        return { kind: "sequence", parts: [first, list] };
      }
    }
  }

  /** A term for one or more of `item`, unless that repetition is to be unrolled. */
  private list(labelledItem: Term, lazy: boolean | undefined, branch: Branch): Term | undefined {
    // Labels that all the children bear go on the list as a whole, so that `xs=X*` and `X*` share a helper.
    const kept = slotsOf(labelledItem).filter((slot) => slot.keep);
    const labels = kept[0]?.labels.filter((label) => kept.every((slot) => slot.labels.includes(label))) ?? [];
    const item = mapSlots(labelledItem, (slot) => ({
      ...slot,
      labels: slot.labels.filter((label) => !labels.includes(label)),
    }));
    const repeats = termKey(item) + (lazy ? " lazily" : "");
    if (this.unrolled.has(repeats)) return undefined;
    let list = this.lists.get(repeats);
    if (list === undefined) {
      const helper: Nonterminal = { ...this.helper(branch), repeats, priority: undefined };
      const paths = this.paths(item, branch);
      const filled = paths.filter((path) => path.slots.length > 0);
      const [again, exit] = lazy ? [1, 0] : [0, 1];
      this.exits.set(helper, exit);
      for (const path of filled) {
        this.add(helper, path, branch.span);
        this.add(helper, after([plainSlot(helper)], this.ordered ? again : undefined, path), branch.span);
      }
      list = { kind: "slot", slot: plainSlot(helper) };
      if (filled.length < paths.length) list = optional(list, lazy);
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

/** `slots`, then the decision `choice` if there is one, then `path`. */
function after(slots: readonly Slot[], choice: number | undefined, path: Path): Path {
  const later = path.decisions?.map(({ position, choice }) => ({ position: position + slots.length, choice }));
  const decisions = choice === undefined ? later : [{ position: slots.length, choice }, ...(later ?? [])];
  return { slots: [...slots, ...path.slots], precedence: path.precedence, decisions };
}

function optional(part: Term, lazy: boolean | undefined): Term {
  return { kind: "repeat", part, min: 0, max: 1, lazy };
}
