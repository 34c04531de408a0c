// The grammars that patois.json names.

import { resolve } from "node:path";
import type { GrammarParser } from "@patois/parser";
import type { Options } from "../command-line/table.js";
import type { Host } from "../io/host.js";
import { readGrammarFile } from "../io/read.js";
import { notationByExtension } from "../languages/choose.js";
import type { Mapping } from "../languages/configuration.js";
import { configurationOver, shortPath } from "../languages/project.js";
import { importsFrom, notationOf, withLexers } from "./notation.js";

/** The parser for an entry's programs. The command line's options win. The grammar's warnings are left to `check`. */
export async function mappedParser(mapping: Mapping, options: Options, host: Host): Promise<GrammarParser> {
  const { text, file } = readGrammarFile(shortPath(mapping.grammar, host), host);
  const notation = await notationOf(file, withParserOf(mapping, options));
  const start = options.start ?? mapping.start;
  return withLexers(notation).createParser(text, { file, start, resolve: importsFrom(host) });
}

/** The command line's options, with the start rule and the parser that patois.json gives the grammar at `path`. */
export async function optionsForGrammar(path: string, options: Options, host: Host): Promise<Options> {
  const { mappings = [] } = (await configurationOver(path, host)) ?? {};
  const mapping = mappings.find(({ grammar }) => grammar === resolve(host.cwd, path));
  return mapping === undefined
    ? options
    : { ...(mapping.start && { start: mapping.start }), ...withParserOf(mapping, options) };
}

/** ANTLR grammars have one parser, so the language server ignores an entry's choice for them too. */
function withParserOf({ grammar, parser }: Mapping, options: Options): Options {
  return parser === undefined || notationByExtension(grammar) === "antlr" ? options : { parser, ...options };
}
