// What a grammar compiler hands to `packTables`. Symbols are numbered as for the LR construction:
// terminals from 0, which is the end of the input, then nonterminals.

import type { DfaData, ModeAction } from "@patois/lexer/runtime";
import type { GroupedState, State } from "./states.js";
import type { GeneralTables, Tables } from "./tables.js";

export interface TableSpec extends Pick<Tables, "indentation" | "openers" | "retypings" | "indenter" | "displayNames"> {
  /** The kind that editors give a token, by the token's name. */
  readonly highlights?: ReadonlyMap<string, string> | undefined;
  /** The lexer of an ANTLR grammar, which also needs `general`. */
  readonly antlr?: Tables["antlr"];
  /** Present if the tables are for the general parser. */
  readonly general?: Pick<GeneralTables, "lexing" | "order"> | undefined;
  readonly terminals: readonly TerminalSpec[];
  /** The first is the start mode. */
  readonly modes: readonly ModeSpec[];
  readonly productions: readonly ProductionSpec[];
  readonly states: readonly (State | GroupedState)[];
  /** The names of the start rules, the default first. State `i` begins a parse of rule `i`. */
  readonly starts: readonly string[];
}

export interface TerminalSpec {
  /** The name of its tokens. */
  readonly name: string;
  /** How error messages show it: `"]"` with its quotes for a literal. Defaults to the name. */
  readonly spelling?: string | undefined;
  /** Of two matches of one length, the lower rank wins. Defaults to the terminal's number. */
  readonly rank?: number | undefined;
  /** A match of higher priority wins even if it is shorter. At least 0, the default. */
  readonly priority?: number | undefined;
  /**
   * `name` is a pattern for names, as opposed to free text. `keyword` and `soft` are literals that a name
   * pattern matches too: neither is cut from the start of a longer name, and a `keyword` is never read as a name.
   */
  readonly word?: "name" | "keyword" | "soft" | undefined;
  /** All that it matches, if it is a choice of words. */
  readonly words?: readonly string[] | undefined;
  readonly steps?: readonly ModeAction[] | undefined;
}

export interface ModeSpec {
  readonly name: string;
  readonly dfa: DfaData;
  /** The terminal of each pattern that `dfa` was compiled from. */
  readonly terminals: readonly number[];
  /** Skipped wherever the parser cannot take them. */
  readonly ignored: readonly number[];
}

export interface ProductionSpec {
  readonly lhs: number;
  readonly rhs: readonly SymbolSpec[];
  /** The node it makes. Without one, its children go to the enclosing node, with their labels. */
  readonly node?: NodeSpec | undefined;
  /** `?rule`: with exactly one child, make no `node`. */
  readonly inlineSingle?: boolean | undefined;
  /** A second node around `node`, for an aliased alternative of a plain rule. */
  readonly wrapper?: NodeSpec | undefined;
  /** For each empty token to add to its children, how many symbols come before. */
  readonly placeholders?: readonly number[] | undefined;
  /** For the general parser: what taking this production decides, in preorder. Positions ascend. */
  readonly decisions?: readonly Decision[] | undefined;
  /** For the general parser: of two derivations, the one with the greater sum of these wins. It may be negative. */
  readonly priority?: number | undefined;
  /** For the general parser: the number of a condition that must hold where the production is reduced. */
  readonly guard?: number | undefined;
}

/** A choice among alternatives, or whether to take an optional part or go round a loop. */
export interface Decision {
  /** How many symbols of the right-hand side come before it. */
  readonly position: number;
  /** From 0. The lower is preferred. */
  readonly choice: number;
}

export interface SymbolSpec {
  readonly symbol: number;
  /** For a terminal: leave this occurrence out of the tree. */
  readonly drop?: boolean | undefined;
  /** Each child that this symbol yields joins these fields. */
  readonly labels?: readonly string[] | undefined;
}

export interface NodeSpec {
  readonly name: string;
  /** A token holding all the text matched, in place of a tree: a fake terminal. */
  readonly token?: boolean | undefined;
  /** Every label that its children may carry. A list field is `[]` where a single one is `undefined`. */
  readonly fields?: readonly { readonly label: string; readonly list: boolean }[] | undefined;
}
