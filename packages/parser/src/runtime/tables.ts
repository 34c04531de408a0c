// The stored form of a parser: plain JSON, written by `storeTables` and read by `loadParser`.
//
// Names stay readable. Everything numeric is a list of whole numbers, and equal lists are stored once, which
// is where the size goes down: LR states mostly repeat each other's shifts, gotos and lookahead sets. The lists
// are numbered in order, and "a list" below means such a number. `lists.ts` has their coding.

import type { IndentationOptions } from "@patois/lexer";
import type { ModeAction } from "@patois/lexer/runtime";
import type { AntlrTables } from "./antlr/tables.js";
import type { Lists } from "./lists.js";

/** An optional member that an older runtime can ignore and still parse correctly needs no new version. */
export const TABLES_VERSION = 1;
/** The version of tables with a `general` member, which an LR runtime would misread. */
export const GENERAL_VERSION = 2;

/** The kinds that `%highlight` can give. */
export const HIGHLIGHT_KINDS = ["keyword", "name", "number", "string", "comment", "operator", "punctuation"] as const;

/**
 * A parser as plain JSON data, to store and give to `loadParser`. Where a member is "a list", it holds an index into
 * `lists`.
 */
export interface Tables {
  /** The version of this format. The runtime refuses one that it does not know. */
  readonly version: number;
  /** The names of the node types. Terminal `t` is node type `t`, and terminal 0 is the end of the input. */
  readonly names: readonly string[];
  /** By terminal: how error messages show it, or "" if by its name. */
  readonly spellings: readonly string[];
  /** The names of the labels, which other members refer to by index. */
  readonly labels: readonly string[];
  /** The node type of each start rule. State `i` begins a parse of rule `i`. */
  readonly starts: readonly number[];
  /** The number of terminals and nonterminals together. */
  readonly symbolCount: number;
  /** The automaton of each lexer mode. Lexing starts in the first. */
  readonly modes: readonly ModeTables[];
  /** The terminals that change the mode. */
  readonly steps: readonly {
    /** The terminal's number. */
    readonly terminal: number;
    /** The changes to the mode stack after it matches. */
    readonly actions: readonly ModeAction[];
  }[];
  /** With `%indent`: the terminals that it supplies, and its brackets. */
  readonly indentation?: IndentationOptions<number> | undefined;
  /** Skipped terminals that only begin an ignored fake terminal, each with the start rule that reads the whole. */
  readonly openers?:
    | readonly {
        /** The opening terminal's number. */
        readonly terminal: number;
        /** The index of the rule in `starts`. */
        readonly rule: number;
      }[]
    | undefined;
  /**
   * Present for a Lark grammar, where each terminal has a priority of its own and an ignored one is skipped even if
   * the parser could take it.
   */
  readonly retypings?: readonly Retyping[] | undefined;
  /** For a Lark grammar with significant indentation: its terminals and tab width. */
  readonly indenter?: IndenterTables | undefined;
  /** For a Lark grammar with `[x]`: the empty tokens that stand in for absent children. */
  readonly placeholders?:
    | {
        /** The node type of placeholders. */
        readonly type: number;
        /** A list with, for each production, a list of the positions that get a placeholder before them. */
        readonly positions: number;
      }
    | undefined;
  /** With `%name`: what messages call these terminals and rules, in the order of the directives. */
  readonly displayNames?:
    | readonly {
        /**
         * A terminal's number, or a rule's symbol. A rule can start in each state that has a goto on its symbol, even
         * if it makes no node. A template has an entry for each instance.
         */
        readonly symbol: number;
        /** The words for it, such as "a value". */
        readonly name: string;
        /** For a rule only: the terminals that it can begin with, in ascending order. */
        readonly first?: readonly number[] | undefined;
      }[]
    | undefined;
  /** With `%highlight`: the kinds that editors give these tokens. */
  readonly highlights?:
    | readonly {
        /** The node type of a terminal, which may be an ignored one, or of a fake terminal. */
        readonly type: number;
        /** `keyword`, `name`, `number`, `string`, `comment`, `operator` or `punctuation`. */
        readonly kind: string;
      }[]
    | undefined;
  /** The terminals that are a choice of words, such as `BOOL: "true" | "false"`. A single literal is in `spellings`. */
  readonly words?:
    | readonly {
        /** The terminal's number. */
        readonly terminal: number;
        /** Its words, as the grammar spells them. */
        readonly words: readonly string[];
      }[]
    | undefined;
  /** Present for an ANTLR grammar: its lexer. */
  readonly antlr?: AntlrTables | undefined;
  /** Present if the tables are for the general parser. */
  readonly general?: GeneralTables | undefined;
  /** A list with, for each terminal: its `Word` kind, rank and priority. */
  readonly terminals: number;
  /** A list with, for each node type, a list of (label, `FieldKind`) pairs. */
  readonly fields: number;
  /**
   * A list with, for each production: its symbol, length, flags, node type and wrapper type (0 for none),
   * a list of (position, label) pairs, and a list of the positions whose token it must hide.
   */
  readonly productions: number;
  /**
   * A list with, for each state: 1 if the token shifted into it is kept, a list of (terminal, state) pairs,
   * a list of (nonterminal, state) pairs, and a list of (verdict, list of terminals) pairs.
   */
  readonly states: number;
  /** Every list of numbers that the other members refer to, encoded as text. */
  readonly lists: string;
  /** A checksum of all other members, by which `loadParser` detects damaged tables. */
  readonly checksum?: number;
}

/**
 * What the general parser needs besides the LR tables, in which a cell with a conflict refuses its terminal. In place of
 * any list of (terminal, state) pairs there may be three lists: shared pairs, terminals to leave out of them, and more pairs.
 */
export interface GeneralTables {
  /**
   * Which tokens stand at a place. `fixed`: one, whatever the parser's state. `contextual`: the best one that some
   * stack can take, and if the text then has no parse, any of them. `dynamic`: the match of each such terminal.
   */
  readonly lexing: "fixed" | "contextual" | "dynamic";
  /** Which of two derivations of equal priority wins: by their decisions in preorder, or as in Lark. */
  readonly order: "decisions" | "lark";
  /** Whether some symbol derives itself with nothing beside it. */
  readonly cyclic: boolean;
  /** A list with, for each state, its conflicts: a list of (terminal, state) pairs and one of (verdict, list) pairs. */
  readonly forks: number;
  /**
   * A list with, for each production: a list of (position, choice) pairs, its priority (doubled, and odd if
   * negative), its guard plus 1 or else 0, and its `SpineRole`.
   */
  readonly productions: number;
}

/** Tables as the generator makes them. A parser can run these, so their lists are coded only for storing. */
export interface FreshTables extends Omit<Tables, "lists" | "checksum"> {
  readonly lists: Lists;
}

export type AnyTables = Tables | FreshTables;

/**
 * Lark's handling of keywords. A token of the regex `terminal`, such as `NAME`, whose text also matches one of
 * `strings`, such as `"if"`, becomes the first such string that the parser can accept.
 */
export interface Retyping {
  readonly terminal: number;
  readonly strings: readonly number[];
  /** The `strings` that are not matched directly in a context that has `terminal`. */
  readonly replaced: readonly number[];
}

/** Indentation where `newline` is a terminal of the grammar's own. */
export interface IndenterTables extends Required<IndentationOptions<number>> {
  readonly tabWidth: number;
}

/** The lexer's `DfaData` with its arrays as lists, `acceptSets` being a list of lists. */
export interface ModeTables {
  readonly name: string;
  readonly classCount: number;
  readonly classRuns: number;
  readonly transitions: number;
  readonly accepts: number;
  readonly acceptSets: number;
  readonly fallbacks: readonly {
    readonly pattern: number;
    readonly source: string;
    readonly flags: string;
    readonly first: number;
  }[];
  /** A list with the terminal of each pattern. */
  readonly terminals: number;
  /** A list of the terminals that this mode skips. */
  readonly ignored: number;
}

export const END = 0;
/** The name of the empty token that stands in for an absent child. */
export const PLACEHOLDER = "";

export const TERMINAL_FIELDS = 3;
export const PRODUCTION_FIELDS = 7;
export const STATE_FIELDS = 4;
export const FORK_FIELDS = 2;
export const GENERAL_PRODUCTION_FIELDS = 4;

// `Word` kinds. Both kinds of keyword are at least `SOFT_KEYWORD`.
export const NOT_A_WORD = 0;
export const NAME = 1;
export const SOFT_KEYWORD = 2;
export const KEYWORD = 3;

// Production flags.
export enum Flag {
  InlineSingle = 1,
  MakesToken = 2,
  /** Set at load time, and never stored: the production has labels, edits or a wrapper, and takes the slow path. */
  Elaborate = 4,
  /** Set at load time, and never stored: the general parser must hear of each reduction. See `general/spines.ts`. */
  Noted = 8,
}

/** A production's part in a left recursion whose decisions the general parser may need. See `general/spines.ts`. */
export enum SpineRole {
  None = 0,
  /** It ends the recursion, and is assumed where the parse loop reported no other. */
  Quiet = 1,
  /** It ends the recursion. */
  Foot = 2,
  /** `Link + s` continues the recursion through its first symbol `s`. */
  Link = 3,
}

export enum FieldKind {
  /** The child that carries the label, if there is one. */
  Single = 0,
  List = 1,
  /** `Placed + i` is child `i`, which need not carry the label. */
  Placed = 2,
}

// Verdicts. `REDUCE + p` reduces by production `p`.
export const REFUSE = 0;
export const ACCEPT = 1;
export const REDUCE = 2;
