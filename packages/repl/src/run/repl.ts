import { createInterface } from "node:readline";
import type { Language } from "@patois/evaluator";
import { builtInCommands } from "../commands/built-in.js";
import { Gatherer } from "../session/gatherer.js";
import { GrammarMode, type ReplGrammar } from "../session/grammar.js";
import { LanguageMode } from "../session/language.js";
import type { Mode, Surroundings } from "../session/mode.js";
import type { ReplOptions } from "../session/options.js";
import { Printer } from "../session/printer.js";
import { Session } from "../session/session.js";
import { Terminal } from "../terminal/terminal.js";

/** How a session ended. */
export interface ReplResult {
  /** How many entries ended in an error. */
  readonly errorCount: number;
  /** The exit code, if a program ended the session, as Python's `sys.exit` does. */
  readonly exitCode?: number;
}

/**
 * Runs a read-eval-print loop for `language`. All entries share one sandbox, so later entries see earlier definitions.
 * An error in an entry is printed and counted, and the session goes on.
 *
 * @returns A promise that resolves when the input ends, the user quits or a program exits. The streams stay open.
 */
export function runRepl(language: Language, options: ReplOptions = {}): Promise<ReplResult> {
  return run((surroundings) => new LanguageMode(language, surroundings), options);
}

/**
 * Runs a loop that parses each entry with `grammar` and prints its syntax tree. Nothing is evaluated.
 *
 * @returns A promise that resolves when the input ends or the user quits. The streams stay open.
 */
export function runGrammarRepl(grammar: ReplGrammar, options: ReplOptions = {}): Promise<ReplResult> {
  return run(() => new GrammarMode(grammar), options);
}

async function run(open: (surroundings: Surroundings) => Mode, options: ReplOptions): Promise<ReplResult> {
  const {
    output = process.stdout,
    errorOutput = options.output ?? process.stderr,
    interactive = isTerminal(options.input ?? process.stdin) && isTerminal(output),
    color = isTerminal(errorOutput) && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  } = options;
  const printer = new Printer(output, errorOutput, interactive, color);
  const terminal = interactive ? new Terminal(options.input ?? process.stdin, output, printer, options) : undefined;
  try {
    const { globals, modules, libraries, files, backend, limits } = options;
    const { write, writeError } = printer;
    const readLine = terminal?.readLine ?? options.readLine;
    const sandbox = { globals, modules, libraries, files, backend, limits, write, writeError, readLine };
    const session = new Session(open, { sandbox, poll: terminal?.poll }, printer, (opened) => ({
      ...builtInCommands(opened, options),
      ...options.commands,
    }));
    await (terminal ? terminal.serve(session) : servePipe(session, options));
    const { errorCount, exitCode } = session;
    return exitCode === undefined ? { errorCount } : { errorCount, exitCode };
  } finally {
    terminal?.close();
  }
}

async function servePipe(session: Session, { readLine, input }: ReplOptions): Promise<void> {
  const lines = readLine
    ? linesFrom(readLine)
    : createInterface({ input: input ?? process.stdin, terminal: false, crlfDelay: Infinity });
  const gatherer = new Gatherer(session);
  let isFirst = true;
  for await (const line of lines) {
    const entry = gatherer.add(isFirst ? line.replace(/^\uFEFF/, "") : line);
    isFirst = false;
    if (entry !== undefined) await session.enter(entry);
    if (session.isOver) return;
  }
  await session.enter(gatherer.take());
}

function* linesFrom(readLine: () => string | null | undefined): Iterable<string> {
  for (let line = readLine(); typeof line === "string"; line = readLine()) yield line;
}

function isTerminal(stream: object): boolean {
  return "isTTY" in stream && stream.isTTY === true;
}
