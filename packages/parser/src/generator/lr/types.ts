// What goes into the LR construction and what comes out. Symbols are integers:
// terminals first, from 0, and nonterminals from `terminalCount` up.

import type { Action, Item, State } from "../../runtime/states.js";

export type { Action, Item, State };

/** The terminal that stands for the end of the input. No production mentions it. */
export const END = 0;

export interface Precedence {
  /** A higher level binds tighter. */
  readonly level: number;
  readonly associativity: "left" | "right" | "nonassoc";
}

export interface Production {
  readonly lhs: number;
  readonly rhs: readonly number[];
  /** The level set against a terminal's in a shift/reduce conflict. It is not inferred from `rhs`. */
  readonly precedence?: number | undefined;
  /** The higher priority wins a reduce/reduce conflict, which then goes unreported. The default is 0. */
  readonly priority?: number | undefined;
  /** Several rules use it, so priorities settle no conflict that it is part of. */
  readonly shared?: boolean | undefined;
}

export interface LrGrammar {
  /** Counts `END` too. */
  readonly terminalCount: number;
  readonly productions: readonly Production[];
  /** Distinct nonterminals. State `i` begins a parse of `starts[i]`. */
  readonly starts: readonly number[];
  /** Indexed by terminal. */
  readonly precedence?: readonly (Precedence | undefined)[] | undefined;
  /** What precedence leaves open becomes a fork in its state, in place of a conflict. Priorities settle nothing. */
  readonly general?: boolean | undefined;
}

/** Says when offering the lexer one terminal too many, the intruder, could change how valid input is read. */
export interface LexicalRivalry {
  /**
   * Whether `intruder` could win at a place where `rightful` is the right reading. `followers` are the
   * terminals that the grammar allows after `rightful`: `+=` is no threat to `+` if none can begin with `=`.
   * Asked at most once for a pair. A needless `true` costs only states.
   */
  beats(intruder: number, rightful: number, followers: readonly number[]): boolean;
  /** Whether `intruder` could win where text should be skipped, as a line break may against white space. */
  beatsSkipped(intruder: number): boolean;
}

export interface LrOptions {
  /** `"lr1"`, the default, parses as canonical LR(1) does. `"lalr"` never splits a state. */
  readonly method?: "lr1" | "lalr" | undefined;
  readonly rivalry?: LexicalRivalry | undefined;
  /** Defaults to `MAX_STATES`. */
  readonly maxStates?: number | undefined;
}

export interface Conflict {
  /**
   * What the table does: `shift/reduce` shifts (or accepts), `reduce/reduce` takes the earliest production, and
   * `loop`, where reductions would go on for ever without reading input, has an error entry.
   */
  readonly kind: "shift/reduce" | "reduce/reduce" | "loop";
  readonly state: number;
  readonly terminal: number;
  /** The productions that could be reduced, in ascending order. */
  readonly productions: readonly number[];
  /** For `shift/reduce`, the items with their dot before `terminal`. */
  readonly shifts: readonly Item[];
}

export interface Automaton {
  readonly states: readonly State[];
  /** Those that precedence and priorities left unresolved, one for each kind, state and terminal. */
  readonly conflicts: readonly Conflict[];
  /** The productions that could be reduced where a terminal that has a precedence could be shifted. */
  readonly ranked: ReadonlySet<number>;
}
