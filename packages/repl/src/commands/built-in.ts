import { printable } from "@patois/lexer";
import { CommandError, type ReplCommand } from "../session/command.js";
import { terminated } from "../session/grammar.js";
import { LanguageMode } from "../session/language.js";
import { ENTRY_FILE } from "../session/mode.js";
import type { ReplOptions } from "../session/options.js";
import { Interrupt, type Session } from "../session/session.js";
import { readProgram, writeProgram } from "./files.js";
import { programOf } from "./program.js";

const LONGEST_VALUE = 100;

/** The commands that every session starts with, by name. */
export function builtInCommands(session: Session, options: ReplOptions): Record<string, ReplCommand> {
  const { cwd = ".", loadLanguage } = options;
  const language = (): LanguageMode => {
    if (session.mode instanceof LanguageMode) return session.mode;
    throw new CommandError("this command needs a language, and here there is only a grammar");
  };
  /** A command that shows something about code without running it. */
  const view = (summary: string, show: (code: string) => string): ReplCommand => ({
    summary,
    argument: "[CODE]",
    run(code, { print }): void {
      print(show(terminated(session.mode.parser, required(code || session.lastEntry, "some code"))));
    },
  });

  return {
    help: {
      summary: "List the commands",
      run(_, { print }): void {
        const commands = [...session.commands];
        print(table(commands.map(([name, { argument = "", summary }]) => [`:${name} ${argument}`, summary])));
      },
    },
    vars: {
      summary: "List what is defined",
      run(_, { print }): void {
        const mode = language();
        for (const name of mode.sandbox.names()) print(printable(`${name} = ${excerptOf(name, mode)}`));
      },
    },
    tokens: view("Show the tokens of the code, or of the last entry", (code) => {
      const tokens = session.mode.parser.tokenize(code, { file: ENTRY_FILE });
      return table(tokens.map(({ line, col, name, value }) => [`${line}:${col}`, name, JSON.stringify(value)]));
    }),
    tree: view("Show its syntax tree", (code) => session.mode.parser.parse(code, { file: ENTRY_FILE }).pretty()),
    ir: view("Show what it compiles to", (code) =>
      language().sandbox.disassemble(code, { file: ENTRY_FILE, form: "ir" }),
    ),
    time: {
      summary: "Run the code, and show how long it took",
      argument: "CODE",
      run(code, { print, evaluate }): void {
        const start = performance.now();
        evaluate(required(code, "some code"));
        const time = `${(performance.now() - start).toFixed(1)} ms`;
        const { mode } = session;
        print(mode instanceof LanguageMode ? `${time}, ${counted(mode.sandbox.steps, "step", "steps")}` : time);
      },
    },
    load: {
      summary: "Run a file in this session",
      argument: "FILE",
      run: (path) => session.evaluate(readProgram(required(path, "a file"), cwd, options.decode), path),
    },
    save: {
      summary: "Write the entries that ran without an error",
      argument: "FILE",
      run(path, { print }): void {
        const { accepted, mode } = session;
        required(path, "a file");
        if (accepted.length === 0) throw new CommandError("there is nothing to save yet");
        writeProgram(path, cwd, programOf(accepted, mode.parser));
        print(`Saved ${counted(accepted.length, "entry", "entries")} to ${printable(path)}.`);
      },
    },
    reset: { summary: "Forget every definition", run: () => session.restart() },
    lang: {
      summary: "Show the language, or start afresh in another",
      argument: "[NAME]",
      async run(name, { print }): Promise<void> {
        if (name === "") return print(printable(session.mode.name));
        if (loadLanguage === undefined) throw new CommandError("this session has no other languages");
        session.restart(await loadLanguage(name));
      },
    },
    quit: {
      summary: "Leave",
      run(): void {
        session.isOver = true;
      },
    },
  };
}

function required(argument: string | undefined, what: string): string {
  if (!argument) throw new CommandError(`this command needs ${what} after its name`);
  return argument;
}

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]?.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]!.length), 0)) ?? [];
  const pad = (cell: string, column: number): string =>
    column + 1 < widths.length ? cell.padEnd(widths[column]!) : cell;
  return rows.map((row) => printable(row.map(pad).join("  "))).join("\n");
}

function excerptOf(name: string, mode: LanguageMode): string {
  try {
    const text = mode.inspect(name) ?? "";
    const characters = [...text.slice(0, 4 * LONGEST_VALUE).replace(/\n\s*/g, " ")];
    return characters.length > LONGEST_VALUE
      ? `${characters.slice(0, LONGEST_VALUE).join("")}...`
      : characters.join("");
  } catch (error) {
    if (error instanceof Interrupt) throw error;
    return "(cannot be shown)";
  }
}
