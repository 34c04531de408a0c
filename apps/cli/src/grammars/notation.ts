import { dirname, isAbsolute, join } from "node:path";
import { createParser, describeTables, type GrammarOptions, type GrammarParser, generateParser } from "@patois/parser";
import type { IndentOptions } from "@patois/parser/lark";
import type { Options } from "../command-line/table.js";
import { UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readGrammarIfPresent, type TextFile } from "../io/read.js";
import { reportDiagnostics } from "../io/report.js";
import { isLarkFile } from "../languages/choose.js";

/** The functions that read grammars in one notation: Patois's or Lark's. */
export interface Notation {
  readonly createParser: typeof createParser;
  readonly describeTables: typeof describeTables;
  readonly generateParser: typeof generateParser;
}

export const PATOIS: Notation = { createParser, describeTables, generateParser };

export async function notationOf(path: string, options: Options): Promise<Notation> {
  if (isLarkFile(path)) return loadLark(options);
  if (options.indent !== undefined) throw new UsageError(`--indent is for .lark grammars, and ${path} is not one`);
  return PATOIS;
}

export async function loadLark(options: Options): Promise<Notation> {
  const indent = options.indent === undefined ? undefined : readIndent(options.indent);
  const lark = await import("@patois/parser/lark");
  return {
    createParser: (text, settings) => lark.createLarkParser(text, { ...settings, indent }),
    describeTables: (text, settings) => lark.describeLarkTables(text, { ...settings, indent }),
    generateParser: (text, settings) => lark.generateLarkParser(text, { ...settings, indent }),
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

/** An `%import` is relative to the file that holds it. */
export function importsFrom(host: Host): NonNullable<GrammarOptions["resolve"]> {
  return (path, from) => readGrammarIfPresent(isAbsolute(path) ? path : join(dirname(from ?? "."), path), host);
}
