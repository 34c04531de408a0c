import { basename } from "node:path";
import type { Diagnostic } from "@patois/lexer";
import type { Parser } from "@patois/parser/runtime";
import type { Options } from "../command-line/table.js";
import { Exit } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readText } from "../io/read.js";
import { reportDiagnostics } from "../io/report.js";
import { isGrammarFile, languageByExtension } from "../languages/choose.js";
import type { Mapping } from "../languages/configuration.js";
import { openProgram } from "../languages/program.js";
import { configurationOver, mappingOf } from "../languages/project.js";
import { checkSyntax } from "../languages/syntax.js";
import { forEachFile } from "./each-file.js";

export function main(paths: readonly string[], options: Options, host: Host): Promise<Exit> {
  const parsers = new Map<string, Parser>();
  const checkMapped = async (path: string, mapping: Mapping): Promise<Exit> => {
    const stored = await readText(path, host);
    const key = JSON.stringify([mapping.grammar, mapping.start, mapping.parser]);
    const { mappedParser } = await import("../grammars/mapped.js");
    const parser = parsers.get(key) ?? (await mappedParser(mapping, options, host));
    parsers.set(key, parser);
    return verdictOn(checkSyntax(parser, stored, stored.file).diagnostics, host);
  };
  return forEachFile(paths, host, async (path) => {
    if (isGrammarFile(path)) return checkGrammar(path, options, host);
    if (options.lang !== undefined) return checkProgram(path, options, host);
    if (basename(path) === "patois.json") return checkConfiguration(path, host);
    const mapping = await mappingOf(path, host);
    if (mapping !== undefined) return checkMapped(path, mapping);
    return (languageByExtension(path) === undefined ? checkGrammar : checkProgram)(path, options, host);
  });
}

function verdictOn(errors: readonly Diagnostic[], host: Host): Exit {
  reportDiagnostics(errors, host);
  return errors.length > 0 ? Exit.fault : Exit.success;
}

async function checkConfiguration(path: string, host: Host): Promise<Exit> {
  // If the file cannot be read, the search below would settle for another one.
  await readText(path, host);
  return verdictOn((await configurationOver(path, host))?.faults ?? [], host);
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

async function checkGrammar(path: string, given: Options, host: Host): Promise<Exit> {
  const { text, file } = await readText(path, host);
  const options = await (await import("../grammars/mapped.js")).optionsForGrammar(path, given, host);
  const { buildParser, importsFrom, notationOf, withLexers } = await import("../grammars/notation.js");
  const notation = withLexers(await notationOf(path, options));
  const { start } = options;
  const { warnings } = buildParser(notation, { text, file }, start, host);
  if (options.tables) host.write(notation.describeTables(text, { file, start, resolve: importsFrom(host) }));
  return options.strict && warnings.length > 0 ? Exit.fault : Exit.success;
}
