// What an editor does at each keystroke, on 10,000 lines of real code with one typo, against a parse of the clean text.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Parser, SyntaxNode } from "@patois/parser";
import { complete, highlight } from "@patois/parser/editor";
import { tables } from "@patois/parser/python";
import { loadParser } from "@patois/parser/runtime";
import { inProcess } from "../clock.js";
import { LUA_FOLDER, LUA_PACKAGE, luaParser } from "../lua.js";
import type { Match, Row } from "../row.js";

const LINES = 10_000;
/** About 60 lines. */
const SCREEN = 2400;

interface Corpus {
  readonly name: string;
  /** The Debian package that has the files. */
  readonly source: string;
  readonly folder: string;
  readonly extension: string;
  parser(): Parser<SyntaxNode>;
  /** A file's text in a form that another may follow. */
  wrap(text: string): string;
}

const CORPORA: readonly Corpus[] = [
  {
    name: "Lua",
    source: LUA_PACKAGE,
    folder: LUA_FOLDER,
    extension: ".lua",
    parser: luaParser,
    wrap: (text) => `do\n${text}\nend\n`,
  },
  {
    name: "Python",
    source: "libpython3.11-stdlib",
    folder: "/usr/lib/python3.11",
    extension: ".py",
    // The grammar alone, since the checks of Python's own `parse` would flatter the ratios.
    parser: () => loadParser(tables),
    wrap: (text) => text,
  },
];

interface Task {
  readonly name: string;
  /** The most clean parses that it may cost. */
  readonly parses: number;
  /** Whether the result is right, for a text whose typo is at `at`, just after an assignment's `= `. */
  run(parser: Parser<SyntaxNode>, text: string, at: number): boolean;
}

const TASKS: readonly Task[] = [
  { name: "recover", parses: 2.5, run: (parser, text) => parser.recover(text).diagnostics.length === 1 },
  {
    name: "highlight a screen of",
    parses: 2.5,
    run: (parser, text, at) =>
      highlight(parser, text, { from: at - SCREEN / 2, to: at + SCREEN / 2 }).some(({ end }) => end === at - 1),
  },
  {
    name: "complete in",
    parses: 3,
    run: (parser, text, at) => complete(parser, text, at).items.some(({ label }) => label === "data"),
  },
];

const PLACES = { start: 0, middle: 0.5, end: 1 };

export const keystrokes: readonly Row[] = CORPORA.flatMap((corpus) =>
  TASKS.flatMap((task) =>
    Object.entries(PLACES).map(([place, share]) => ({
      name: `Keystroke: ${task.name} ${corpus.name}, typo at the ${place}`,
      target: 1 / task.parses,
      prepare: () => keystrokeMatch(corpus, task, share),
    })),
  ),
);

function keystrokeMatch(corpus: Corpus, task: Task, share: number): Match | { readonly skipped: string } {
  if (!existsSync(corpus.folder)) return { skipped: `needs Debian's ${corpus.source}` };
  const parser = corpus.parser();
  const clean = gather(corpus);
  const { text, at } = withTypo(parser, clean, share);
  return {
    patois: inProcess("Patois", () => task.run(parser, text, at)),
    peers: [inProcess("a clean parse", () => parser.parse(clean).end > 0)],
    expected: true,
  };
}

/** Whole files in the order of their names, until there are enough lines. */
function gather({ folder, extension, wrap }: Corpus): string {
  let text = "";
  for (const file of readdirSync(folder).sort()) {
    if (text.split("\n").length > LINES) break;
    if (file.endsWith(extension)) text += wrap(readFileSync(`${folder}/${file}`, "utf8"));
  }
  return text;
}

/** Types a stray `)` after the `=` that is `share` of the way through the text. */
function withTypo(parser: Parser<SyntaxNode>, clean: string, share: number): { text: string; at: number } {
  const signs = parser.tokenize(clean).filter(({ value, end }) => value === "=" && clean[end] === " ");
  const at = signs[Math.round(share * (signs.length - 1))]!.end + 1;
  return { text: `${clean.slice(0, at)})${clean.slice(at)}`, at };
}
