import type { Parser } from "@patois/parser/runtime";
import { judge, type Mode, PROMPTS } from "./mode.js";

/** The grammar that {@link runGrammarRepl} parses entries with. It may change during the session. */
export interface ReplGrammar {
  /** The name that the greeting shows. It also names the history file. */
  readonly name: string;
  /**
   * Returns the current parser. The REPL calls this for every line, so it can reload a grammar that has changed.
   *
   * @param note - Queues a message, such as "Reloaded", which goes to the error output before the next entry's result.
   */
  parser(note: (text: string) => void): Parser;
}

/** The mode that parses each entry and shows its tree, without running it. */
export class GrammarMode implements Mode {
  readonly name: string;
  readonly prompts = PROMPTS;
  readonly hasBlocks = false;
  readonly notes: string[] = [];
  parser: Parser;

  constructor(private readonly grammar: ReplGrammar) {
    this.name = grammar.name;
    this.parser = this.current();
  }

  refresh(): void {
    this.parser = this.current();
  }

  private current(): Parser {
    return this.grammar.parser((text) => this.notes.push(text));
  }

  isUnfinished(entry: string): boolean {
    return judge(this.parser, terminated(this.parser, entry)) === "unfinished";
  }

  run(entry: string, file: string): string {
    return this.parser.parse(terminated(this.parser, entry), { file }).pretty();
  }

  names(): string[] {
    return [];
  }
}

/** Adds a final line break to `entry` if the grammar needs one. Entries arrive without it. */
export function terminated(parser: Parser, entry: string): string {
  return judge(parser, entry) === "unfinished" && judge(parser, `${entry}\n`) === "whole" ? `${entry}\n` : entry;
}
