import type { Language, SandboxOptions } from "@patois/evaluator";
import type { ReplCommand } from "./commands/command.js";

export interface ReplOptions extends Pick<SandboxOptions, "globals" | "modules" | "backend" | "limits"> {
  /** Standard input by default. */
  readonly input?: NodeJS.ReadableStream;
  /** Gives programs their lines of input, where no terminal does. Unless the session is interactive, entries come from it too. */
  readonly readLine?: () => string | null | undefined;
  /** Takes values and what programs print. Standard output by default. */
  readonly output?: NodeJS.WritableStream;
  /** Takes diagnostics and programs' error output. By default `output` if that is given, or else standard error. */
  readonly errorOutput?: NodeJS.WritableStream;
  /** Whether to greet, prompt and edit lines. By default, when `input` and `output` are both terminals. */
  readonly interactive?: boolean;
  /** Whether to colour entries and diagnostics. By default, when these go to a terminal and `NO_COLOR` is not set. */
  readonly color?: boolean;
  /** The folder where an interactive session keeps a history file for each language. By default nothing is kept. */
  readonly historyFolder?: string | undefined;
  /** More commands, by name without the colon. One may replace a built-in command, and `null` removes it. */
  readonly commands?: Readonly<Record<string, ReplCommand | null>>;
  /** Finds the language that `:lang NAME` asks for, or throws. */
  readonly loadLanguage?: (name: string) => Language | Promise<Language>;
  /** Where the paths of `:load` and `:save` start. By default the working directory. */
  readonly cwd?: string;
  /** @internal Turns the bytes of a file for `:load` into text, or throws. By default they must be UTF-8. */
  readonly decode?: (bytes: Uint8Array, path: string) => string;
}
