import type { Language } from "@patois/evaluator";
import { isCommand, type ReplCommand, runCommand } from "./command.js";
import { LanguageMode } from "./language.js";
import { ENTRY_FILE, type Mode, type Surroundings } from "./mode.js";
import type { Printer } from "./printer.js";

/** Ctrl-C throws this from inside the running program, to stop it. */
export class Interrupt extends Error {}

/** Runs complete entries, from a terminal or a pipe, and holds the state that they share. */
export class Session {
  mode: Mode;
  readonly commands: ReadonlyMap<string, ReplCommand>;
  /** The entries that ran without an error since the last restart. `:save` writes them. */
  accepted: string[] = [];
  lastEntry: string | undefined = undefined;
  errorCount = 0;
  exitCode: number | undefined = undefined;
  isOver = false;

  constructor(
    private open: (surroundings: Surroundings) => Mode,
    private readonly surroundings: Surroundings,
    private readonly printer: Printer,
    commandsFor: (session: Session) => Readonly<Record<string, ReplCommand | null>>,
  ) {
    this.mode = open(surroundings);
    const commands = Object.entries(commandsFor(this));
    this.commands = new Map(commands.filter((pair): pair is [string, ReplCommand] => pair[1] !== null));
  }

  /** Whether to read another line before carrying out `entry`. */
  isUnfinished(entry: string): boolean {
    this.mode.refresh?.();
    return entry.trim() !== "" && !isCommand(entry) && this.mode.isUnfinished(entry);
  }

  /** Runs code or a command, and prints its result or its error. */
  async enter(entry: string): Promise<void> {
    for (const note of this.mode.notes?.splice(0) ?? []) this.printer.writeError(`${note}\n`);
    if (entry.trim() === "") return;
    try {
      if (!isCommand(entry)) this.evaluate(entry);
      else {
        await runCommand(entry, this.commands, {
          print: (text) => this.printer.print(text),
          evaluate: (code) => this.evaluate(code),
        });
      }
    } catch (error) {
      this.fail(error);
    }
    this.printer.endLine();
  }

  evaluate(code: string, file: string = ENTRY_FILE): void {
    this.lastEntry = code;
    const text = this.mode.run(code, file);
    this.accepted.push(code);
    if (text !== undefined) this.printer.print(text);
  }

  /** Forgets every definition, and goes on in `language` if one is given. */
  restart(language?: Language): void {
    const open = language ? (surroundings: Surroundings): Mode => new LanguageMode(language, surroundings) : this.open;
    this.mode = open(this.surroundings);
    this.open = open;
    this.accepted = [];
    this.lastEntry = undefined;
  }

  private fail(error: unknown): void {
    if (error instanceof Interrupt) return this.printer.print("Interrupted.");
    if (error instanceof Error && "exitCode" in error && typeof error.exitCode === "number") {
      this.exitCode = error.exitCode;
      this.isOver = true;
    } else this.errorCount++;
    this.printer.report(error);
  }
}
