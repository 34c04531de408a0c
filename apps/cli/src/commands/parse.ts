import { type ParseOptions, type Parser, writeTree } from "@patois/parser/runtime";
import type { Options } from "../command-line/table.js";
import { Exit } from "../io/exit.js";
import { readBestForm } from "../io/forms.js";
import type { Host } from "../io/host.js";
import { reportDiagnostics } from "../io/report.js";
import { readSubject, type SubjectOperands } from "./subject.js";

export async function main(operands: SubjectOperands, options: Options, host: Host): Promise<Exit> {
  const subject = await readSubject(operands, options, host);
  const { parser, file } = subject;
  const read = (text: string, trace?: ParseOptions["trace"]): ReturnType<Parser["recover"]> => {
    const settings = { file, start: options.start, trace };
    return options.recover ? parser.recover(text, settings) : { tree: parser.parse(text, settings), diagnostics: [] };
  };
  const best = readBestForm(subject, read, ({ diagnostics }) => diagnostics);
  // Only the form that is kept is traced.
  const { tree, diagnostics } = options.trace ? read(best.text, (line) => host.writeError(`${line}\n`)) : best.result();
  reportDiagnostics(diagnostics, host);
  writeTree(tree, options.format === "json" ? "json" : "pretty", (piece) => host.write(piece));
  host.write("\n");
  return diagnostics.length > 0 ? Exit.fault : Exit.success;
}
