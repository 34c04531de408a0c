// Gathers piped lines into entries.
//
// Asking the parser after every line takes time quadratic in an entry's length. So once an entry is long, the
// question is skipped for lines that plainly cannot end it: those inside brackets, and a block's indented lines and
// later branches. It is still asked whenever the entry has doubled, which bounds what a stray bracket can swallow.

import { highlight } from "@patois/parser/editor";
import { judge } from "./mode.js";
import type { Session } from "./session.js";

const LONG_ENTRY_LINES = 100;

export class Gatherer {
  private lines: string[] = [];
  /** How many lines there were when the parser was last asked. */
  private judged = 0;
  private openBrackets = 0;

  constructor(private readonly session: Session) {}

  /** Gives the entry that `line` ends, if it ends one. */
  add(line: string): string | undefined {
    const count = this.lines.push(line);
    if (this.judged >= LONG_ENTRY_LINES && count < 2 * this.judged && this.plainlyContinues(line)) return undefined;
    const entry = this.lines.join("\n");
    if (!this.session.isUnfinished(entry)) return this.take();
    this.judged = count;
    if (count >= LONG_ENTRY_LINES) this.openBrackets = this.bracketsOpenedBy(entry);
    return undefined;
  }

  /** Gives the entry as it stands, and starts the next. */
  take(): string {
    const entry = this.lines.join("\n");
    this.lines = [];
    this.judged = 0;
    return entry;
  }

  private plainlyContinues(line: string): boolean {
    const wasOpen = this.openBrackets > 0;
    this.openBrackets += this.bracketsOpenedBy(line);
    return this.openBrackets > 0 || (!wasOpen && this.session.mode.hasBlocks && this.isInBlock(line));
  }

  /** A later branch opens with a word that cannot start an entry, such as `else`. */
  private isInBlock(line: string): boolean {
    const word = /^\p{L}+(?![\p{L}\p{N}_])/u.exec(line)?.[0];
    return word === undefined ? /^\s+\S/.test(line) : judge(this.session.mode.parser, `${word} `) === "wrong";
  }

  private bracketsOpenedBy(text: string): number {
    let count = 0;
    for (const { start, end, kind } of highlight(this.session.mode.parser, text)) {
      if (kind !== "punctuation" && kind !== "operator") continue;
      for (const character of text.slice(start, end)) {
        if ("([{".includes(character)) count++;
        else if (")]}".includes(character)) count--;
      }
    }
    return count;
  }
}
