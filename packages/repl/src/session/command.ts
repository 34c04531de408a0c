import { suggest } from "@patois/lexer";

/** The session, as a {@link ReplCommand} sees it while it runs. */
export interface CommandContext {
  /** Prints `text` and a line break to the session's output. */
  print(text: string): void;
  /**
   * Runs `code` as if the user had entered it, and prints its value.
   *
   * @throws PatoisError if the code has a syntax error or fails while it runs.
   */
  evaluate(code: string): void;
}

/** A command that the user types as `:name argument`. Add one with the `commands` option. */
export interface ReplCommand {
  /** The one-line description that `:help` shows. */
  readonly summary: string;
  /** The placeholder that `:help` shows after the command's name, such as `FILE`. */
  readonly argument?: string;
  /**
   * Carries out the command. If it throws or rejects, the session prints the error and goes on.
   *
   * @param argument - The text after the command's name, trimmed. It is empty if there is none.
   * @param context - Lets the command print and run code in the session.
   */
  run(argument: string, context: CommandContext): void | Promise<void>;
}

/** A command was used wrongly, or could not do its work. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** Whether an entry is a command, which starts with a colon and a letter. */
export function isCommand(entry: string): boolean {
  return /^:\p{L}/u.test(entry);
}

/** Runs the command that `entry` names. @throws CommandError if there is no such command. */
export async function runCommand(
  entry: string,
  commands: ReadonlyMap<string, ReplCommand>,
  context: CommandContext,
): Promise<void> {
  const name = entry.slice(1).split(/\s/, 1)[0]!;
  const command = commands.get(name);
  if (command !== undefined) return command.run(entry.slice(1 + name.length).trim(), context);
  const similar = suggest(name, commands.keys()) ?? [...commands.keys()].find((known) => known.startsWith(name));
  throw new CommandError(`unknown command ':${name}'`, similar ? `did you mean ':${similar}'?` : ":help lists them");
}
