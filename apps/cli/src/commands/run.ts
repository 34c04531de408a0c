import { createSandbox } from "@patois/evaluator";
import type { Options } from "../command-line/table.js";
import { Exit } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readProgram } from "../languages/program.js";
import { sandboxOptions, standardStreams } from "./sandbox.js";

export async function main([path]: readonly [string], options: Options, host: Host): Promise<Exit> {
  const { text, file, language } = await readProgram(path, options.lang, host);
  const sandbox = createSandbox(language, { ...sandboxOptions(options), ...standardStreams(host) });
  sandbox.run(text, { file, script: true });
  return Exit.success;
}
