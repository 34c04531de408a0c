import type { Options } from "../command-line/table.js";
import { Exit } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readText } from "../io/read.js";
import { reportDiagnostics } from "../io/report.js";
import { isGrammarFile, languageByExtension } from "../languages/choose.js";
import { openProgram } from "../languages/program.js";
import { checkSyntax } from "../languages/syntax.js";
import { forEachFile } from "./each-file.js";

export function main(paths: readonly string[], options: Options, host: Host): Promise<Exit> {
  return forEachFile(paths, host, (path) => {
    const isProgram = !isGrammarFile(path) && (options.lang ?? languageByExtension(path)) !== undefined;
    return (isProgram ? checkProgram : checkGrammar)(path, options, host);
  });
}

async function checkProgram(path: string, options: Options, host: Host): Promise<Exit> {
  const program = await openProgram(path, options.lang, host);
  const { diagnostics } = checkSyntax(program.language.parser, program, program.file);
  reportDiagnostics(diagnostics, host);
  if (diagnostics.length > 0) return Exit.fault;
  const warnings = program.language.warnings?.(program.text, { file: program.file, script: true }) ?? [];
  reportDiagnostics(warnings, host);
  return options.strict && warnings.length > 0 ? Exit.fault : Exit.success;
}

async function checkGrammar(path: string, options: Options, host: Host): Promise<Exit> {
  const { text, file } = await readText(path, host);
  const { buildParser, importsFrom, notationOf, withLexers } = await import("../grammars/notation.js");
  const notation = withLexers(await notationOf(path, options));
  const { start } = options;
  const { warnings } = buildParser(notation, { text, file }, start, host);
  if (options.tables) host.write(notation.describeTables(text, { file, start, resolve: importsFrom(host) }));
  return options.strict && warnings.length > 0 ? Exit.fault : Exit.success;
}
