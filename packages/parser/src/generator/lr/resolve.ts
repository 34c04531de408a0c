// Chooses one action for each terminal of a state, by precedence and priority, as yacc does.

import type { Core } from "./cores.js";
import { EMPTY, has, members, singleton, type TerminalSet } from "./terminal-set.js";
import type { Conflict, LrGrammar } from "./types.js";

/**
 * A state's actions as sets of terminals: at `SHIFT`, at `REFUSE`, then one for each reduction. The sets overlap only
 * where a general grammar forks.
 */
export type Row = readonly TerminalSet[];
export const SHIFT = 0;
export const REFUSE = 1;
export const FIRST_REDUCTION = 2;

export type Clash = Pick<Conflict, "kind" | "terminal" | "productions">;

export interface Resolution {
  readonly row: Row;
  /** What was settled only by default. */
  readonly clashes: readonly Clash[];
}

export function resolveState(grammar: LrGrammar, core: Core, slots: readonly TerminalSet[]): Resolution {
  const claims = [core.shifts, EMPTY, ...core.reductions.map(({ slot }) => slots[slot]!)];
  const contested = core.reductions.length === 0 ? EMPTY : overlap(claims);
  if (contested === EMPTY) return { row: claims, clashes: [] };
  if (grammar.general) return { row: dropOverruled(grammar, core, claims, contested), clashes: [] };

  const row = claims.map((claim) => claim & ~contested);
  const clashes: Clash[] = [];
  const productions = core.reductions.map(({ production }) => production);
  for (const terminal of members(contested)) {
    const candidates = productions.filter((_, index) => has(claims[FIRST_REDUCTION + index]!, terminal));
    const winner = choose(grammar, terminal, has(core.shifts, terminal), candidates, clashes);
    const column =
      winner === "shift" ? SHIFT : winner === "refuse" ? REFUSE : FIRST_REDUCTION + productions.indexOf(winner);
    row[column]! |= singleton(terminal);
  }
  return { row, clashes };
}

/** Takes from `claims` the actions that precedence overrules, and leaves all others standing. */
function dropOverruled(grammar: LrGrammar, core: Core, claims: readonly TerminalSet[], contested: TerminalSet): Row {
  if (core.reductions.every(({ production }) => grammar.productions[production]!.precedence === undefined))
    return claims;
  const row = [...claims];
  for (const terminal of members(contested & core.shifts)) {
    const others = ~singleton(terminal);
    core.reductions.forEach(({ production }, index) => {
      const column = FIRST_REDUCTION + index;
      const verdict = has(claims[column]!, terminal) ? compare(grammar, production, terminal) : undefined;
      if (verdict === "shift" || verdict === "refuse") row[column]! &= others;
      if (verdict === "reduce" || verdict === "refuse") row[SHIFT]! &= others;
    });
    if (!row.some((terminals) => has(terminals, terminal))) row[REFUSE]! |= singleton(terminal);
  }
  return row;
}

/** The terminals that are in more than one of `sets`. */
export function overlap(sets: readonly TerminalSet[]): TerminalSet {
  let once = EMPTY;
  let twice = EMPTY;
  for (const set of sets) {
    twice |= once & set;
    once |= set;
  }
  return twice;
}

/** Gives the production to reduce, or another verdict, and adds to `clashes` what the grammar left open. */
function choose(
  grammar: LrGrammar,
  terminal: number,
  canShift: boolean,
  candidates: readonly number[],
  clashes: Clash[],
): number | "shift" | "refuse" {
  const standing = candidates.filter((production) => !canShift || compare(grammar, production, terminal) !== "shift");
  if (standing.length === 0) return "shift";

  const priorityOf = (production: number): number => grammar.productions[production]!.priority ?? 0;
  const highest = standing.reduce((best, production) => Math.max(best, priorityOf(production)), -Infinity);
  const staysOpen = standing.some((production) => grammar.productions[production]!.shared);
  const productions = standing.filter((production) => staysOpen || priorityOf(production) === highest);
  if (productions.length > 1) clashes.push({ kind: "reduce/reduce", terminal, productions });

  const winner = productions[0]!;
  const verdict = canShift ? compare(grammar, winner, terminal) : "reduce";
  if (verdict === undefined) clashes.push({ kind: "shift/reduce", terminal, productions: [winner] });
  return verdict === "reduce" ? winner : (verdict ?? "shift");
}

const ON_EQUAL_LEVELS = { left: "reduce", right: "shift", nonassoc: "refuse" } as const;

/** What precedence says about reducing `production` rather than shifting `terminal`, if anything. */
function compare(grammar: LrGrammar, production: number, terminal: number): "shift" | "reduce" | "refuse" | undefined {
  const level = grammar.productions[production]!.precedence;
  const ahead = grammar.precedence?.[terminal];
  if (level === undefined || ahead === undefined) return undefined;
  if (level === ahead.level) return ON_EQUAL_LEVELS[ahead.associativity];
  return level > ahead.level ? "reduce" : "shift";
}
