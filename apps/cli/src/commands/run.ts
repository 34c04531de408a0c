import { createSandbox } from "@patois/evaluator";
import type { Options } from "../command-line/table.js";
import { Exit } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { reportDiagnostics } from "../io/report.js";
import { withNumbers } from "../languages/decimal.js";
import { readProgram } from "../languages/program.js";
import { importOptions } from "../python/imports.js";
import { sandboxOptions, standardStreams } from "./sandbox.js";

export async function main(
  [path, ...args]: readonly [string, ...string[]],
  options: Options,
  host: Host,
): Promise<Exit> {
  const { text, file, language } = await readProgram(path, options.lang, host);
  reportDiagnostics(language.warnings?.(text, { file, script: true }) ?? [], host);
  const settings = {
    ...sandboxOptions(options),
    ...standardStreams(host),
    ...importOptions(language, options, host, path),
    arguments: args,
  };
  const sandbox = createSandbox(await withNumbers(language, options), settings);
  sandbox.run(text, { file, script: true });
  return Exit.success;
}
