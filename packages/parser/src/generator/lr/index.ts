// LR(1) tables of nearly LALR size that act as canonical LR(1) tables do.
//
// Canonical LR(1) keeps states apart whenever their lookaheads differ, which makes ten
// times too many. LALR never does, which can invent conflicts, let precedence settle one
// in a context that had none, and offer a contextual lexer a terminal that steals the text
// of the right one. So start from LALR (cores.ts, lookaheads.ts), split states by the few
// lookaheads that could do such harm (split.ts), settle conflicts (resolve.ts), and merge
// again what turned out to act alike (merge.ts).
//
// The guarantee is that of IELR(1), and for the lexer that of PSLR(1). Where they annotate
// states to judge a merge before the successors exist, we build first and merge afterwards.
//
// Knuth, "On the Translation of Languages from Left to Right", 1965.
// Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables
// for non-LR(1) grammars with conflict resolution", 2010.
// Denny, "PSLR(1): Pseudo-Scannerless Minimal LR(1) for the Deterministic Parsing of
// Composite Languages", 2010.

import { assemble } from "./assemble.js";
import { buildCores } from "./cores.js";
import { numberItems } from "./items.js";
import { MAX_STATES } from "./limit.js";
import { propagateLookaheads } from "./lookaheads.js";
import { prune } from "./prune.js";
import { findThreats, NO_THREATS } from "./rivals.js";
import { decisiveLookaheads, splitCores } from "./split.js";
import type { Automaton, LrGrammar, LrOptions } from "./types.js";

export { buildGrouped, type Restriction, ungroup } from "./grouped.js";
export { TooManyStatesError } from "./limit.js";
export * from "./types.js";

/** @throws {TooManyStatesError} if any stage needs more than `maxStates` states, or fewer that are very large. */
export function buildAutomaton(grammar: LrGrammar, options: LrOptions = {}): Automaton {
  const { method = "lr1", rivalry, maxStates = MAX_STATES } = options;
  const table = numberItems(grammar);
  const cores = buildCores(table, maxStates);
  const lalr = propagateLookaheads(cores.map((core) => ({ core, next: core.transitions.map(({ target }) => target) })));
  if (method === "lalr") return assemble(grammar, table, prune(grammar, lalr), NO_THREATS);

  const threats = rivalry ? findThreats(rivalry, grammar.terminalCount, cores, lalr.lookaheads) : NO_THREATS;
  const decisive = decisiveLookaheads(grammar, cores, lalr.lookaheads, threats, maxStates);
  const nodes = splitCores(cores, grammar.starts.length, decisive, maxStates);
  const split = nodes.length === cores.length ? lalr : propagateLookaheads(nodes);
  const pruned = prune(grammar, split);
  // Lookaheads that arrived only by an overruled shift would show conflicts that no input can reach.
  return assemble(grammar, table, pruned === split ? split : propagateLookaheads(pruned.nodes), threats);
}
