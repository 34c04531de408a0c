import { basename } from "node:path";
import { printable } from "@patois/lexer";
import type { Parser } from "@patois/parser/runtime";
import type { ReplGrammar } from "@patois/repl";
import type { Options } from "../command-line/table.js";
import type { Host } from "../io/host.js";
import { Inputs } from "../io/inputs.js";
import { readGrammarFile } from "../io/read.js";
import { reportDiagnostics, reportError } from "../io/report.js";
import { importsFrom, notationOf } from "./notation.js";

/** A grammar that is built again when its file, or one that it imports, has changed. The first build must succeed. */
export async function followGrammar(path: string, options: Options, host: Host): Promise<ReplGrammar> {
  const notation = await notationOf(path, options);
  let inputs: Inputs;
  const build = (reporter: Host): Parser => {
    inputs = new Inputs(host);
    const { text, file } = readGrammarFile(path, inputs.host);
    const parser = notation.createParser(text, { file, start: options.start, resolve: importsFrom(inputs.host) });
    reportDiagnostics(parser.warnings, reporter);
    return parser;
  };

  let parser = build(host);
  return {
    name: basename(path),
    parser(note): Parser {
      if (!inputs.haveChanged()) return parser;
      const reporter = { ...host, report: (text: string): void => note(text.trimEnd()) };
      try {
        parser = build(reporter);
        note(`Reloaded ${printable(path)}.`);
      } catch (error) {
        reportError(error, reporter);
        note("The last sound grammar is still in use.");
      }
      return parser;
    },
  };
}
