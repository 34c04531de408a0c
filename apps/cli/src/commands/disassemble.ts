import { createSandbox } from "@patois/evaluator";
import type { Options } from "../command-line/table.js";
import { Exit } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readProgram } from "../languages/program.js";
import { sandboxOptions } from "./sandbox.js";

export async function main([path]: readonly [string], options: Options, host: Host): Promise<Exit> {
  const { text, file, language } = await readProgram(path, options.lang, host);
  const sandbox = createSandbox(language, { ...sandboxOptions(options), optimize: !options["no-optimize"] });
  host.write(`${sandbox.disassemble(text, { file, script: true, form: options.ir ? "ir" : "bytecode" })}\n`);
  return Exit.success;
}
