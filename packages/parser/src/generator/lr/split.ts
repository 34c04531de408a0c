// Splits LALR states by just those lookaheads that can make a difference.
//
// A lookahead is decisive for a reduction if it takes part in a conflict that the shift
// does not win anyway, or if it threatens another terminal in the lexer. Following the
// flow of lookaheads backwards marks it in every kernel item that could have supplied it.
// Knuth's construction then runs with every other lookahead masked out. The canonical
// states that fall together agree on all that is decisive, so they act alike.

import type { Core } from "./cores.js";
import { stateCounter, stepCounter } from "./limit.js";
import { addTo, fillClosure, type Node, offeredTerminals } from "./lookaheads.js";
import { overlap, resolveState, SHIFT } from "./resolve.js";
import type { Threats } from "./rivals.js";
import { EMPTY, type TerminalSet } from "./terminal-set.js";
import type { LrGrammar } from "./types.js";
import { untilStable } from "./worklist.js";

/** For each core and slot, the lookaheads whose presence may change an action or a token, there or later. */
export function decisiveLookaheads(
  grammar: LrGrammar,
  cores: readonly Core[],
  lookaheads: readonly (readonly TerminalSet[])[],
  threats: Threats,
  maxStates: number,
): TerminalSet[][] {
  const decisive = cores.map((core) => core.spontaneous.map(() => EMPTY));
  const mark = (index: number, slot: number, terminals: TerminalSet): boolean =>
    terminals !== EMPTY &&
    // A spontaneous lookahead is there in every context, and one that LALR lacks is there in none.
    addTo(decisive[index]!, slot, terminals & lookaheads[index]![slot]! & ~cores[index]!.spontaneous[slot]!);

  const marked = new Set<number>();
  const entrances = cores.map((): { from: number; sources: readonly number[] }[] => []);
  cores.forEach((core, index) => {
    for (const { target, sources } of core.transitions) entrances[target]!.push({ from: index, sources });
    const terminals = sensitiveTerminals(grammar, core, lookaheads[index]!, threats);
    for (const { slot } of core.reductions) if (mark(index, slot, terminals)) marked.add(index);
  });

  const spend = stepCounter(maxStates, cores.length);
  untilStable(marked, (index, revisit) => {
    const slots = decisive[index]!;
    const { flows } = cores[index]!;
    for (let changed = true; changed; ) {
      changed = false;
      for (let flow = flows.length - 1; flow >= 0; flow--) {
        const { from, to } = flows[flow]!;
        if (mark(index, from, slots[to]!)) changed = true;
      }
    }
    for (const { from, sources } of entrances[index]!) {
      spend(sources.length);
      for (let item = 0; item < sources.length; item++) if (mark(from, sources[item]!, slots[item]!)) revisit(from);
    }
  });
  return decisive;
}

/** The terminals that the LALR state may treat differently from a canonical state with its core. */
function sensitiveTerminals(
  grammar: LrGrammar,
  core: Core,
  slots: readonly TerminalSet[],
  threats: Threats,
): TerminalSet {
  if (core.reductions.length === 0) return EMPTY;
  const offered = offeredTerminals(core, slots);
  const displacedShifts = core.shifts & ~resolveState(grammar, core, slots).row[SHIFT]!;
  // A fork that LALR invents loses no input.
  const reducedTwice = grammar.general ? EMPTY : overlap(core.reductions.map(({ slot }) => slots[slot]!));
  return displacedShifts | reducedTwice | threats(offered & ~core.shifts, offered);
}

/** The canonical LR(1) automaton over the decisive lookaheads alone. Its first nodes are the start states. */
export function splitCores(
  cores: readonly Core[],
  startCount: number,
  decisive: readonly (readonly TerminalSet[])[],
  maxStates: number,
): Node[] {
  const found: { core: Core; kernel: readonly TerminalSet[] }[] = [];
  const known = cores.map((): KernelTrie => ({}));
  function intern(core: number, sources: readonly number[], slots: readonly TerminalSet[]): number {
    const masks = decisive[core]!;
    let trie = known[core]!;
    for (let item = 0; item < sources.length; item++) {
      if (masks[item] !== EMPTY) trie = descend(trie, slots[sources[item]!]! & masks[item]!);
    }
    if (trie.node === undefined) {
      const kernel = sources.map((source, item) => slots[source]! & masks[item]!);
      trie.node = found.push({ core: cores[core]!, kernel }) - 1;
    }
    return trie.node;
  }

  for (let start = 0; start < startCount; start++) intern(start, [], []);
  const nodes: Node[] = [];
  const count = stateCounter(maxStates);
  for (const { core, kernel } of found) {
    count(core.itemCount);
    const slots = core.spontaneous.map((terminals, slot) => kernel[slot] ?? terminals);
    fillClosure(core, slots);
    nodes.push({ core, next: core.transitions.map(({ target, sources }) => intern(target, sources, slots)) });
  }
  return nodes;
}

/** Finds a core's node by the lookaheads of its kernel items, one item at each level. */
interface KernelTrie {
  node?: number;
  children?: Map<TerminalSet, KernelTrie>;
}

function descend(trie: KernelTrie, lookaheads: TerminalSet): KernelTrie {
  trie.children ??= new Map();
  let child = trie.children.get(lookaheads);
  if (!child) {
    child = {};
    trie.children.set(lookaheads, child);
  }
  return child;
}
