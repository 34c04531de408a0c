// The two ways from a grammar's text to a parser: in memory, or as a module to commit.

import type { Diagnostic } from "@patois/lexer";
import { emitModule } from "./generator/codegen/module.js";
import { compileGrammar } from "./generator/compile.js";
import type { Compiled } from "./generator/tables/compiled.js";
import { type LoadOptions, loadGrammar } from "./notations/patois/imports.js";
import type { Extensions } from "./runtime/engine/extensions.js";
import { generalExtensions } from "./runtime/general/index.js";
import type { ParseOptions, Parser, Tables } from "./runtime/index.js";
import { parserFrom } from "./runtime/parser.js";
import { storeTables } from "./runtime/stored.js";

/** Options for reading a grammar and building its tables. */
export interface GrammarOptions extends LoadOptions {
  /** The rule to start from, `"start"` by default. Of several, the first is the default. */
  readonly start?: string | readonly string[] | undefined;
  /** `"general"` takes any context-free grammar, and `"lr"` refuses conflicts. By default `"lr"`, unless the grammar has `%general`. */
  readonly parser?: "lr" | "general" | undefined;
}

/** Options for `generateParser`. */
export interface GenerateOptions extends GrammarOptions {
  /** Where the module imports the runtime from, `"@patois/parser/runtime"` by default. */
  readonly runtime?: string | undefined;
}

/** A parser that was built from a grammar's text, with what the build found and made. */
export interface GrammarParser extends Parser {
  /** Likely mistakes in the grammar that did not stop the build, such as an unused rule. */
  readonly warnings: readonly Diagnostic[];
  /** Plain JSON data, from which `loadParser` makes this parser again. */
  readonly tables: Tables;
}

/**
 * Builds a parser in memory from the text of a grammar.
 * @throws GrammarError
 */
export function createParser(grammarText: string, options: GrammarOptions = {}): GrammarParser {
  const grammar = loadGrammar(grammarText, options);
  return parserOf((start) => compileGrammar(grammar, start, options.parser), options.start);
}

export function parserOf(
  compile: (start: GrammarOptions["start"]) => Compiled,
  first: GrammarOptions["start"],
  extensions: Extensions = generalExtensions(),
): GrammarParser {
  const { tables, warnings, starts } = compile(first);
  const main = parserFrom(tables, extensions);
  let stored: Tables | undefined;

  // Starting from every rule would multiply the states, so the others get their tables on first use.
  const parsers = new Map(starts.map(({ name }) => [name, main]));
  const parserFor = ({ start }: ParseOptions = {}): Parser => {
    if (start === undefined) return main;
    if (!parsers.has(start)) parsers.set(start, parserFrom(compile(start).tables, extensions));
    return parsers.get(start)!;
  };
  return {
    warnings,
    get tables(): Tables {
      stored ??= storeTables(tables);
      return stored;
    },
    parse: (text, options) => parserFor(options).parse(text, options),
    recover: (text, options) => parserFor(options).recover(text, options),
    transform: (text, actions, options) => parserFor(options).transform(text, actions, options),
    tokenize: (text, options) => parserFor(options).tokenize(text, options),
    expected: (text, offset, options) => parserFor(options).expected(text, offset, options),
    ambiguities: (text, options) => parserFor(options).ambiguities(text, options),
    get lexer(): Parser["lexer"] {
      return main.lexer;
    },
  };
}

/**
 * The source of a TypeScript module that exports the parser and the types of its nodes, and the tables in it.
 * @throws GrammarError
 */
export function generateParser(
  grammarText: string,
  options: GenerateOptions = {},
): {
  /** The source of the module, in TypeScript. */
  readonly code: string;
  /** The same module in JavaScript, as an ES module. */
  readonly javascript: string;
  /** The `.d.ts` file that goes with `javascript`. */
  readonly declarations: string;
  /** The module's tables as plain JSON data, for `loadParser`. */
  readonly tables: Tables;
  /** Likely mistakes in the grammar that did not stop the build. */
  readonly warnings: readonly Diagnostic[];
} {
  return moduleOf(compileGrammar(loadGrammar(grammarText, options), options.start, options.parser), options);
}

export function moduleOf(compiled: Compiled, options: GenerateOptions): ReturnType<typeof generateParser> {
  const { tables, warnings } = compiled;
  return {
    ...emitModule(compiled, options.runtime ?? "@patois/parser/runtime"),
    tables: storeTables(tables),
    warnings,
  };
}

/**
 * The grammar's LR states and lexer automata, as text for people. The layout may change.
 * @throws GrammarError
 */
export function describeTables(grammarText: string, options: GrammarOptions = {}): string {
  return compileGrammar(loadGrammar(grammarText, options), options.start, options.parser).listing();
}
