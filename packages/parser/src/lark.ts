// Grammars in Lark's notation. Each function is the twin of one for our own.

import {
  type GenerateOptions,
  type GrammarOptions,
  type GrammarParser,
  type generateParser,
  moduleOf,
  parserOf,
} from "./create.js";
import { compileLark } from "./notations/lark/compile.js";
import { modelOf } from "./notations/lark/model.js";
import { loadLark } from "./notations/lark/read/load.js";
import type { IndentOptions } from "./notations/lark/translate/indent.js";
import { type DiagramOptions, drawGrammar } from "./tools/diagram/draw-grammar.js";

export type { IndentOptions };

/** Options for reading a Lark grammar and building its tables. */
export interface LarkOptions extends GrammarOptions {
  /** Makes indent and dedent tokens as Lark's `Indenter` does. By default, on if `_INDENT` and `_DEDENT` are declared. */
  readonly indent?: boolean | IndentOptions | undefined;
}

/**
 * Builds a parser in memory from the text of a grammar in Lark's notation.
 * @throws GrammarError
 */
export function createLarkParser(grammarText: string, options: LarkOptions = {}): GrammarParser {
  const grammar = loadLark(grammarText, options);
  return parserOf((start) => compileLark(grammar, start, options), options.start);
}

/**
 * The source of a TypeScript module that exports the parser and the types of its nodes, and the tables in it.
 * @throws GrammarError
 */
export function generateLarkParser(
  grammarText: string,
  options: LarkOptions & GenerateOptions = {},
): ReturnType<typeof generateParser> {
  return moduleOf(compileLark(loadLark(grammarText, options), options.start, options), options);
}

/**
 * The grammar's LR states and lexer automaton, as text for people. The layout may change.
 * @throws GrammarError
 */
export function describeLarkTables(grammarText: string, options: LarkOptions = {}): string {
  return compileLark(loadLark(grammarText, options), options.start, options).listing();
}

/**
 * Draws every rule and terminal of a grammar, even one that needs Earley.
 * @throws GrammarError if the text is not a grammar, or an import fails.
 */
export function drawLarkDiagram(grammarText: string, options: DiagramOptions = {}): string {
  return drawGrammar(modelOf(loadLark(grammarText, options)), options);
}
