import type { Language, SandboxOptions } from "@patois/evaluator";
import type { ReplCommand } from "./command.js";

/**
 * The settings of {@link runRepl} and {@link runGrammarRepl}, all optional.
 * `globals`, `modules`, `libraries`, `files`, `backend` and `limits` are passed to the session's sandbox.
 */
export interface ReplOptions
  extends Pick<SandboxOptions, "globals" | "modules" | "libraries" | "files" | "backend" | "limits"> {
  /** The stream that entries are read from. The default is standard input. */
  readonly input?: NodeJS.ReadableStream;
  /**
   * Returns the next line of input, or `null` or `undefined` at the end. Programs read their input through it when
   * they cannot read from a terminal. A session that is not interactive also reads its entries from it, not from `input`.
   */
  readonly readLine?: () => string | null | undefined;
  /** The stream for entries' values and for what programs print. The default is standard output. */
  readonly output?: NodeJS.WritableStream;
  /** The stream for diagnostics and programs' error output. The default is `output` if given, or else standard error. */
  readonly errorOutput?: NodeJS.WritableStream;
  /** Whether to greet, prompt and edit lines. By default, when `input` and `output` are both terminals. */
  readonly interactive?: boolean;
  /** Whether to colour entries and diagnostics. By default, when these go to a terminal and `NO_COLOR` is not set. */
  readonly color?: boolean;
  /** The folder where an interactive session keeps a history file for each language. By default nothing is kept. */
  readonly historyFolder?: string | undefined;
  /** Extra commands, by name without the colon. A built-in command's name replaces that command, or removes it if `null`. */
  readonly commands?: Readonly<Record<string, ReplCommand | null>>;
  /** Returns the language that `:lang NAME` asks for, or throws. Without it, `:lang` cannot switch languages. */
  readonly loadLanguage?: (name: string) => Language | Promise<Language>;
  /** The folder that `:load` and `:save` resolve relative paths against. The default is the working directory. */
  readonly cwd?: string;
  /** @internal Turns the bytes of a file for `:load` into text, or throws. By default they must be UTF-8. */
  readonly decode?: (bytes: Uint8Array, path: string) => string;
}
