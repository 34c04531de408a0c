import { createSandbox } from "@patois/evaluator";
import type { Options } from "../command-line/table.js";
import { Exit } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { STANDARD_INPUT } from "../io/read.js";
import { reportDiagnostics } from "../io/report.js";
import { DEFAULT_LANGUAGE, loadLanguage } from "../languages/choose.js";
import { withNumbers } from "../languages/decimal.js";
import { readProgram } from "../languages/program.js";
import { importOptions } from "../python/imports.js";
import { sandboxOptions, standardStreams } from "./sandbox.js";

export async function main([code]: readonly [string], options: Options, host: Host): Promise<Exit> {
  const { text, file, language } =
    code === STANDARD_INPUT
      ? await readProgram(code, options.lang, host)
      : { text: code, file: "<eval>", language: await loadLanguage(options.lang ?? DEFAULT_LANGUAGE, host) };
  reportDiagnostics(language.warnings?.(text, { file }) ?? [], host);
  const settings = { ...sandboxOptions(options), ...standardStreams(host), ...importOptions(language, options, host) };
  const shown = createSandbox(await withNumbers(language, options), settings).echo(text, { file });
  if (shown !== undefined) host.write(`${shown}\n`);
  return Exit.success;
}
