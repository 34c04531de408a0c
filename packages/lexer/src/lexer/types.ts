import type { Pattern } from "../pattern/pattern.js";

/** One kind of token. If it has several mode actions, they apply in the order reset, pop, replace, push. */
export interface Rule<Name extends string = string> {
  /** The `name` of the tokens that this rule makes. */
  readonly name: Name;
  /** A string matches itself. A regex matches the longest text it can, whatever the order of its alternatives. */
  readonly match: string | RegExp | Pattern;
  /** Matched, but not reported. */
  readonly skip?: boolean;
  /** Goes back to the start mode alone. */
  readonly reset?: boolean;
  /** Leaves this many modes (`true` is one), but never the last. */
  readonly pop?: boolean | number;
  /** Swaps the current mode for this one. */
  readonly replace?: string;
  /** Enters this mode. */
  readonly push?: string;
}

/** Rules by mode. The first mode is the start. */
export type Modes<Name extends string = string> = Readonly<Record<string, readonly Rule<Name>[]>>;

/** A piece of the text that one rule matched. */
export interface Token<Name extends string = string> {
  /** The name of the rule that matched. */
  readonly name: Name;
  /** The matched text. */
  readonly value: string;
  /** The offset at which the token begins, in UTF-16 code units. */
  readonly start: number;
  /** The offset just past the token. */
  readonly end: number;
  /** The line of `start`, from 1. */
  readonly line: number;
  /** The column of `start`, from 1, in UTF-16 code units. */
  readonly col: number;
}

/** A token that moves through the text. `value`, `line` and `col` are worked out only when read. */
export interface Scanner<Name extends string = string> extends Token<Name> {
  /** Moves to the next token, or returns `false` at the end. Throws a `PatoisError` where no rule matches. */
  next(): boolean;
}

/** Options for reading one text. */
export interface ScanOptions {
  /** The text's name in diagnostics. */
  readonly file?: string | undefined;
}

/** Splits texts into tokens. One lexer can serve any number of texts at once. */
export interface Lexer<Name extends string = string> {
  /** All the tokens. Throws a `PatoisError` where no rule matches. */
  tokenize(text: string, options?: ScanOptions): Token<Name>[];
  /** The tokens one at a time, with no object made for any. */
  scan(text: string, options?: ScanOptions): Scanner<Name>;
}
