import { type ParseOptions, type Parser, writeTree } from "@patois/parser/runtime";
import type { Options } from "../command-line/table.js";
import { Exit, UsageError } from "../io/exit.js";
import { readBestForm } from "../io/forms.js";
import type { Host } from "../io/host.js";
import { reportDiagnostics } from "../io/report.js";
import { writeAmbiguityJson, writeAmbiguityLines } from "./ambiguities.js";
import { writeRecoveredJson, writeRecoveredLines } from "./recovered-tree.js";
import { readSubject, type SubjectOperands } from "./subject.js";

export async function main(operands: SubjectOperands, options: Options, host: Host): Promise<Exit> {
  if (options.ambiguities && (options.recover || options.trace)) {
    throw new UsageError("--ambiguities cannot be combined with --recover or --trace");
  }
  const subject = await readSubject(operands, options, host, "tree");
  const { parser, file } = subject;
  const write = (piece: string): void => host.write(piece);
  const isJson = options.format === "json";
  if (options.ambiguities) {
    const found = readBestForm(subject, (text) => parser.ambiguities(text, { file, start: options.start })).result();
    if (isJson) writeAmbiguityJson(found, write);
    else writeAmbiguityLines(found, file, write);
    return Exit.success;
  }
  const read = (text: string, trace?: ParseOptions["trace"]): ReturnType<Parser["recover"]> => {
    const settings = { file, start: options.start, trace };
    return options.recover
      ? parser.recover(text, settings)
      : { tree: parser.parse(text, settings), diagnostics: [], skipped: [] };
  };
  const best = readBestForm(subject, read, ({ diagnostics }) => diagnostics);
  // Only the form that is kept is traced.
  const result = options.trace ? read(best.text, (line) => host.writeError(`${line}\n`)) : best.result();
  const { tree, diagnostics } = result;
  reportDiagnostics(diagnostics, host);
  if (diagnostics.length === 0) writeTree(tree, isJson ? "json" : "pretty", write);
  else (isJson ? writeRecoveredJson : writeRecoveredLines)(result, write);
  host.write("\n");
  return diagnostics.length > 0 ? Exit.fault : Exit.success;
}
