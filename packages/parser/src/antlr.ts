// Grammars in ANTLR 4's notation. Each function is the twin of one for our own.

import {
  type GenerateOptions,
  type GrammarOptions,
  type GrammarParser,
  type generateParser,
  moduleOf,
  parserOf,
} from "./create.js";
import { compileAntlr } from "./notations/antlr/compile.js";
import { modelOf } from "./notations/antlr/drawing.js";
import { loadAntlr } from "./notations/antlr/read/load.js";
import { generalExtensions } from "./runtime/general/index.js";
import type { NearbyToken, NearbyTokens, Predicates } from "./runtime/types.js";
import { type DiagramOptions, drawGrammar } from "./tools/diagram/draw-grammar.js";

export type { NearbyToken, NearbyTokens, Predicates };

/** Options for reading an ANTLR grammar and building its tables. */
export interface AntlrOptions extends GrammarOptions {
  /** The rule to start from. By default, the first that ends in `EOF`, or else the first. */
  readonly start?: string | readonly string[] | undefined;
  /** A function for each `{...}?`, by the text between its braces. A predicate that has none is true. */
  readonly predicates?: Predicates | undefined;
}

/**
 * Builds a parser in memory from the text of a combined grammar or a parser grammar.
 * @throws GrammarError
 */
export function createAntlrParser(grammarText: string, options: AntlrOptions = {}): GrammarParser {
  const grammar = loadAntlr(grammarText, options);
  return parserOf(
    (start) => compileAntlr(grammar, start, answeredBy(options)),
    options.start,
    generalExtensions(options.predicates),
  );
}

/**
 * The source of a TypeScript module that exports the parser and the types of its nodes, and the tables in it.
 * A module cannot hold the functions of `predicates`, so give them to each parse, as an option of that name.
 * @throws GrammarError
 */
export function generateAntlrParser(
  grammarText: string,
  options: AntlrOptions & GenerateOptions = {},
): ReturnType<typeof generateParser> {
  return moduleOf(compileAntlr(loadAntlr(grammarText, options), options.start, answeredBy(options)), options);
}

/**
 * The grammar's LR states, as text for people. The layout may change.
 * @throws GrammarError
 */
export function describeAntlrTables(grammarText: string, options: AntlrOptions = {}): string {
  return compileAntlr(loadAntlr(grammarText, options), options.start, answeredBy(options)).listing();
}

/**
 * Draws every parser rule and lexer rule of a grammar, as it is written.
 * @throws GrammarError if the text is not a grammar, or an import fails.
 */
export function drawAntlrDiagram(grammarText: string, options: DiagramOptions = {}): string {
  return drawGrammar(modelOf(loadAntlr(grammarText, options)), options);
}

function answeredBy({ predicates = {} }: AntlrOptions): Set<string> {
  return new Set(Object.keys(predicates));
}
