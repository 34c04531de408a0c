import { dirname, isAbsolute, join } from "node:path";
import { printable } from "@patois/lexer";
import { runTests, type Testable } from "@patois/parser/testing";
import type { Options } from "../command-line/table.js";
import { buildParser, loadNotation } from "../grammars/notation.js";
import { encodeLike } from "../io/encode.js";
import { Exit, UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readGrammarFile, readText, STANDARD_INPUT } from "../io/read.js";
import { writeFile } from "../io/write.js";
import { notationByExtension } from "../languages/choose.js";
import { forEachFile } from "./each-file.js";
import { watch } from "./watch.js";

export async function main(paths: readonly string[], options: Options, host: Host): Promise<Exit> {
  if (options.update && paths.includes(STANDARD_INPUT)) throw new UsageError("cannot update standard input");
  const testAll = (reader: Host): Promise<Exit> =>
    forEachFile(paths, reader, (path) => testFile(path, options, reader));
  return options.watch ? watch(paths, host, testAll) : testAll(host);
}

async function testFile(path: string, options: Options, host: Host): Promise<Exit> {
  const { update } = options;
  const stored = await readText(path, host);
  const { text, file } = stored;
  // `load` is synchronous, so each notation that the file may name is imported beforehand.
  const notations = {
    patois: await loadNotation("patois", options),
    lark: /\.lark/i.test(text) ? await loadNotation("lark", options) : undefined,
    antlr: /\.g4/i.test(text) ? await loadNotation("antlr", options) : undefined,
  };
  const load = (grammar: string): Testable => {
    const source = readGrammarFile(isAbsolute(grammar) ? grammar : join(dirname(path), grammar), host);
    return buildParser(notations[notationByExtension(grammar)]!, source, options.start, host);
  };
  const { results, failures, updated } = runTests(text, load, { file });
  if (update && failures.length > 0) writeFile(path, encodeLike(stored, updated), host);

  const verdict = update ? "updated" : "failed";
  const lines = failures.flatMap(({ title, line, diff }) => [
    `${file}:${line}: ${verdict}: ${title}`,
    ...diff.split("\n"),
    "",
  ]);
  const rest = failures.length > 0 ? `, ${failures.length} ${verdict}` : "";
  lines.push(`${file}: ${results.length - failures.length} passed${rest}`);
  for (const line of lines) host.write(`${printable(line)}\n`);
  return update || failures.length === 0 ? Exit.success : Exit.fault;
}
