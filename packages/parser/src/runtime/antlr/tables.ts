// The stored form of an ANTLR lexer: its rules as a nondeterministic automaton whose rules can call each other.

import type { ModeAction } from "@patois/lexer/runtime";

/** The lexer of an ANTLR grammar. The `modes` of its tables have the character classes, but an empty DFA. */
export interface AntlrTables {
  /**
   * Lists of numbers, coded as in `lists.ts`: the nodes, then two lists for each mode, then the character classes of
   * each set. A mode has the first node of each rule, and (terminal, commands) pairs for the terminals whose first rule
   * changes the mode.
   */
  readonly lists: string;
  /** What the `Accept` nodes do. */
  readonly commands: readonly Commands[];
  /** The text of each predicate. */
  readonly predicates: readonly string[];
}

export const LISTS_PER_MODE = 2;

/** The sum of the commands after an alternative's `->`, but for `type`. */
export interface Commands {
  /** Whether the match is dropped, or begins the next token. */
  readonly fate?: "skip" | "more" | undefined;
  /** With `channel`: whether the channel is another than the default one. */
  readonly hidden?: boolean | undefined;
  /** The changes to the mode stack. */
  readonly steps?: readonly ModeAction[] | undefined;
}

/** The fields of a node. A node is known by the offset of its first field, which holds its kind. */
export enum NodeField {
  Operand = 1,
  Next = 2,
  Count = 3,
}

export enum NodeKind {
  /** Reads a character of set `Operand`. */
  Set = 0,
  /** Matches the end of the text. */
  End = 1,
  /** Tries node `Operand` before `Next`. */
  Fork = 2,
  /** The `Fork` of a non-greedy operator. */
  LazyFork = 3,
  /** Matches the rule at node `Operand`, and returns to `Next`. */
  Call = 4,
  /** Goes on if predicate `Operand` holds. */
  Predicate = 5,
  /** Ends a rule. If no other rule called it, it makes terminal `Operand`, and `Next` is an index into `commands`. */
  Accept = 6,
}
