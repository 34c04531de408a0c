import type { Options } from "../command-line/table.js";
import { importsFrom, notationOf } from "../grammars/notation.js";
import { Exit, UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readText } from "../io/read.js";
import { reportDiagnostics } from "../io/report.js";
import { writeText } from "../io/write.js";

export async function main([path]: readonly [string], options: Options, host: Host): Promise<Exit> {
  const { output = "-" } = options;
  if (output !== "-" && !/\.([cm]?ts|json)$/i.test(output)) {
    throw new UsageError(`cannot generate ${output}`, "name a .ts file for a module, or a .json file for the tables");
  }
  const { text, file } = await readText(path, host);
  const start = options.start?.split(",").map((rule) => rule.trim());
  const { generateParser } = await notationOf(path, options);
  const { code, tables, warnings } = generateParser(text, { file, start, resolve: importsFrom(host) });
  reportDiagnostics(warnings, host);
  if (options.strict && warnings.length > 0) return Exit.fault;
  writeText(output, /\.json$/i.test(output) ? `${JSON.stringify(tables)}\n` : code, host);
  return Exit.success;
}
