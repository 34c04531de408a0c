import type { Parser } from "@patois/parser/runtime";
import type { Options } from "../command-line/table.js";
import { UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readGrammar, readText, type StoredFile } from "../io/read.js";
import { openProgram } from "../languages/program.js";
import { mappingOf } from "../languages/project.js";

export type SubjectOperands = readonly [program: string] | readonly [grammar: string, input: string];

/** A text, and the parser to read it with. */
export interface Subject extends StoredFile {
  readonly parser: Pick<Parser, "parse" | "recover" | "tokenize" | "ambiguities">;
}

/** Reads the operands that `parse` and `tokens` share, and prints the grammar's warnings. */
export async function readSubject(
  [first, second]: SubjectOperands,
  options: Options,
  host: Host,
  need: "tree" | "tokens",
): Promise<Subject> {
  if (second === undefined) {
    const mapping = options.lang === undefined ? await mappingOf(first, host) : undefined;
    if (mapping !== undefined) {
      const input = await readText(first, host);
      const { mappedParser } = await import("../grammars/mapped.js");
      return { ...input, parser: await mappedParser(mapping, options, host) };
    }
    if (options.indent !== undefined) throw new UsageError("--indent needs a .lark grammar and an input");
    if (options.parser !== undefined) throw new UsageError("--parser needs a grammar and an input");
    const program = await openProgram(first, options.lang, host);
    return { ...program, parser: program.language.parser };
  }
  if (options.lang !== undefined) throw new UsageError("give either a grammar or --lang, not both");
  const grammar = await readGrammar(first, host);
  const input = await readText(second, host);
  const { buildParser, notationOf, withLexers } = await import("../grammars/notation.js");
  const notation = await notationOf(first, options);
  const parser = buildParser(need === "tokens" ? withLexers(notation) : notation, grammar, options.start, host);
  return { ...input, parser };
}
