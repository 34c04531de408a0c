import type { SandboxOptions } from "@patois/evaluator";
import type { Parser } from "@patois/parser/runtime";

/** What a mode's programs run in. */
export interface Surroundings {
  readonly sandbox: SandboxOptions;
  /** Throws to stop the running program. */
  readonly poll: (() => void) | undefined;
}

/** What entries are written in, and what is done with them. */
export interface Mode {
  readonly name: string;
  readonly parser: Parser;
  readonly prompts: readonly [first: string, later: string];
  /** Whether an entry can go on although it parses, as a block does until an empty line. */
  readonly hasBlocks: boolean;
  /** Catches up with changes outside the session, before a line is judged. */
  refresh?(): void;
  /** What it has to say about them, once the entry has been typed. */
  readonly notes?: string[];
  isUnfinished(entry: string): boolean;
  /** Gives the text to show, if any. */
  run(entry: string, file: string): string | undefined;
  /** For completion. */
  names(): string[];
  /** For completion after a dot: the members of the value at `path`. */
  readonly members?: ((path: readonly string[]) => string[]) | undefined;
  /** The white space that starts a new line after the text `before`. */
  readonly indent?: ((before: string) => string) | undefined;
}

export const PROMPTS = ["> ", ". "] as const;
export const ENTRY_FILE = "<repl>";

export function judge(parser: Parser, text: string): "whole" | "unfinished" | "wrong" {
  try {
    parser.parse(text);
    return "whole";
  } catch (error) {
    return error instanceof Error && "incomplete" in error && error.incomplete ? "unfinished" : "wrong";
  }
}
