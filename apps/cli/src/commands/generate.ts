import { printable } from "@patois/lexer";
import type { Options } from "../command-line/table.js";
import { importsFrom, notationOf } from "../grammars/notation.js";
import { Exit, UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readText } from "../io/read.js";
import { reportDiagnostics } from "../io/report.js";
import { writeFile, writeText } from "../io/write.js";
import { watch } from "./watch.js";

const JAVASCRIPT = /\.(m?)js$/i;

export async function main([path]: readonly [string], options: Options, host: Host): Promise<Exit> {
  const { output = "-" } = options;
  if (output !== "-" && !/\.([cm]?ts|m?js|json)$/i.test(output)) {
    throw new UsageError(
      `cannot generate ${output}`,
      "name a .ts, .js or .mjs file for an ES module, or a .json file for the tables",
    );
  }
  if (!options.watch) return generate(path, output, options, host);
  if (output === "-") throw new UsageError("--watch needs a file to write", "name one with -o");
  return watch([path], host, (watched) => generate(path, output, options, watched));
}

async function generate(path: string, output: string, options: Options, host: Host): Promise<Exit> {
  const { generateParser } = await notationOf(path, options);
  const { text, file } = await readText(path, host);
  const start = options.start?.split(",").map((rule) => rule.trim());
  const generated = generateParser(text, { file, start, resolve: importsFrom(host) });
  reportDiagnostics(generated.warnings, host);
  if (options.strict && generated.warnings.length > 0) return Exit.fault;
  if (JAVASCRIPT.test(output)) {
    writeFile(output, generated.javascript, host);
    writeFile(output.replace(JAVASCRIPT, ".d.$1ts"), generated.declarations, host);
  } else {
    writeText(output, /\.json$/i.test(output) ? `${JSON.stringify(generated.tables)}\n` : generated.code, host);
  }
  if (options.watch) host.report(`Wrote ${printable(output)}.\n`);
  return Exit.success;
}
