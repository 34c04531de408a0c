import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { printable } from "@patois/lexer";
import type { Parser } from "@patois/parser/runtime";
import type { ReplGrammar } from "@patois/repl";
import type { Options } from "../command-line/table.js";
import type { Host } from "../io/host.js";
import { readGrammarFile } from "../io/read.js";
import { reportDiagnostics, reportError } from "../io/report.js";
import { importsFrom, notationOf } from "./notation.js";

/** A grammar that is built again when its file, or one that it imports, has changed. The first build must succeed. */
export async function followGrammar(path: string, options: Options, host: Host): Promise<ReplGrammar> {
  const notation = await notationOf(path, options);
  const stamps = new Map<string, string>();
  const stampOf = (file: string): string => {
    try {
      const { ino, size, ctimeMs } = statSync(resolve(host.cwd, file));
      return `${ino} ${size} ${ctimeMs}`;
    } catch {
      return "missing";
    }
  };
  const build = (reporter: Host): Parser => {
    for (const file of [path, ...stamps.keys()]) stamps.set(file, stampOf(file));
    const parser = notation.createParser(readGrammarFile(path, host).text, {
      file: path,
      start: options.start,
      resolve(name, from) {
        const imported = importsFrom(host)(name, from);
        if (typeof imported === "object" && imported.file) stamps.set(imported.file, stampOf(imported.file));
        return imported;
      },
    });
    reportDiagnostics(parser.warnings, reporter);
    return parser;
  };

  let parser = build(host);
  return {
    name: basename(path),
    parser(note): Parser {
      if ([...stamps].every(([file, stamp]) => stampOf(file) === stamp)) return parser;
      const reporter = { ...host, report: (text: string): void => note(text.trimEnd()) };
      try {
        parser = build(reporter);
        note(`Reloaded ${printable(path)}.`);
      } catch (error) {
        reportError(error, reporter);
        note("The last sound grammar is still in use.");
      }
      return parser;
    },
  };
}
