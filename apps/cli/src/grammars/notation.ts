import { dirname, isAbsolute, join } from "node:path";
import { createParser, describeTables, type GrammarOptions, type GrammarParser, generateParser } from "@patois/parser";
import type { IndentOptions, LarkOptions } from "@patois/parser/lark";
import type { Options } from "../command-line/table.js";
import { UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readGrammarIfPresent, type TextFile } from "../io/read.js";
import { reportDiagnostics } from "../io/report.js";
import { type NotationName, notationByExtension } from "../languages/choose.js";
import { allowingLexers } from "./lexer-grammar.js";

/** The functions that read grammars in one notation, with the command line's options applied. */
export interface Notation {
  readonly createParser: typeof createParser;
  readonly describeTables: typeof describeTables;
  readonly generateParser: typeof generateParser;
}

/** The notation of the grammar at `path`. An option that does not suit it is refused. */
export async function notationOf(path: string, options: Options): Promise<Notation> {
  const name = notationByExtension(path);
  if (name !== "lark" && options.indent !== undefined) {
    throw new UsageError(`--indent is for .lark grammars, and ${path} is not one`);
  }
  if (name === "antlr" && options.parser === "lr") {
    throw new UsageError(`--parser lr is not for ${path}`, "an ANTLR grammar always uses the general parser");
  }
  return loadNotation(name, options);
}

/** Imports a notation's code only when it is asked for. */
export async function loadNotation(name: NotationName, options: Options): Promise<Notation> {
  const { parser } = options;
  switch (name) {
    case "patois":
      return bind({ parser }, createParser, describeTables, generateParser);
    case "lark": {
      const settings = { parser, indent: options.indent === undefined ? undefined : readIndent(options.indent) };
      const lark = await import("@patois/parser/lark");
      return bind(settings, lark.createLarkParser, lark.describeLarkTables, lark.generateLarkParser);
    }
    case "antlr": {
      const antlr = await import("@patois/parser/antlr");
      return bind({}, antlr.createAntlrParser, antlr.describeAntlrTables, antlr.generateAntlrParser);
    }
  }
}

function bind(
  fixed: LarkOptions,
  create: typeof createParser,
  describe: typeof describeTables,
  generate: typeof generateParser,
): Notation {
  return {
    createParser: (text, settings) => create(text, { ...settings, ...fixed }),
    describeTables: (text, settings) => describe(text, { ...settings, ...fixed }),
    generateParser: (text, settings) => generate(text, { ...settings, ...fixed }),
  };
}

/** The same notation, for the commands that can use an ANTLR lexer grammar by itself. */
export function withLexers(notation: Notation): Notation {
  return {
    ...notation,
    createParser: allowingLexers(notation.createParser),
    describeTables: allowingLexers(notation.describeTables),
  };
}

function readIndent(value: string): IndentOptions | false {
  if (value === "off") return false;
  const [newline, indent, dedent, ...rest] = value.split(",").map((name) => name.trim());
  if (rest.length > 0 || (indent !== undefined && dedent === undefined)) {
    throw new UsageError(`--indent must be NEWLINE, NEWLINE,INDENT,DEDENT or off, not '${value}'`);
  }
  return { newline, indent, dedent };
}

/** Builds a grammar's parser and prints its warnings. */
export function buildParser(
  notation: Notation,
  { text, file }: TextFile,
  start: string | undefined,
  host: Host,
): GrammarParser {
  const parser = notation.createParser(text, { file, start, resolve: importsFrom(host) });
  reportDiagnostics(parser.warnings, host);
  return parser;
}

/** An import, or an ANTLR grammar's lexer, is relative to the file that holds it. */
export function importsFrom(host: Host): NonNullable<GrammarOptions["resolve"]> {
  return (path, from) => readGrammarIfPresent(isAbsolute(path) ? path : join(dirname(from ?? "."), path), host);
}
