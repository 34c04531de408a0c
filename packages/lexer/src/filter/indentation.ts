// The off-side rule, as in the Python Language Reference, section 2.1.8.
//
// A line is measured twice, with a tab as one column and as up to eight. If the two
// measures disagree about how it relates to an open block, its meaning would depend
// on the editor, and it is refused.

import { textStart } from "../text/source.js";
import type { FilterRun, Insertion, TokenFilter } from "./filter.js";

/** The tokens that the indentation filter adds, and the brackets that suspend it. */
export interface IndentationOptions<Name> {
  /** The token to add at the end of each logical line. */
  readonly newline: Name;
  /** The token to add where a line is indented further than the one before. */
  readonly indent: Name;
  /** The token to add for each block that a line closes. */
  readonly dedent: Name;
  /** The opening brackets. Line breaks inside brackets do not count. */
  readonly open?: readonly Name[];
  /** The closing brackets that match `open`. */
  readonly close?: readonly Name[];
}

interface Level {
  readonly width: number;
  readonly characters: number;
  readonly outer?: Level;
  /** A wrong indentation that was reported in this block. */
  readonly mistake?: Level;
}

const MARGIN: Level = { width: 0, characters: 0 };
const TAB_STOP = 8;

/** The indentation filter's state for one text: the open blocks and brackets, and the current line. */
export class IndentationRun<Name> implements FilterRun<Name> {
  private level = MARGIN;
  private brackets = 0;
  /** Whether the logical line has had a token, and so needs a newline at its end. */
  private inLine = false;
  /** Where the latest line begins, until its first token is taken; otherwise -1. */
  private lineStart: number;
  private lastEnd = 0;

  constructor(
    private readonly text: string,
    private readonly names: IndentationOptions<Name>,
  ) {
    this.lineStart = textStart(text);
  }

  /** Whether a line break has been passed since the last token. */
  get sawBreak(): boolean {
    return this.lineStart >= 0;
  }

  /** An independent filter in the same state, for looking ahead. */
  copy(): IndentationRun<Name> {
    return Object.assign(new IndentationRun(this.text, this.names), this);
  }

  /** Notes skipped text. A line break counts only in its trailing white space, and not after a backslash. */
  skip(start: number, end: number): void {
    if (this.brackets > 0) return;
    const { text } = this;
    for (let pos = end - 1; pos >= start; pos--) {
      const character = text[pos];
      if (character === " " || character === "\t" || character === "\f") continue;
      if (character !== "\n" && character !== "\r") return;
      const before = character === "\n" && text[pos - 1] === "\r" ? pos - 2 : pos - 1;
      if (before < start || text[before] !== "\\") {
        this.lineStart = pos + 1;
        return;
      }
      pos = before;
    }
  }

  /** The newline, indent or dedent token that is due at `offset`, if any. */
  insert(offset: number, follows: "unknown" | "token" | "end"): Insertion<Name> | undefined {
    if (this.brackets > 0 || (this.lineStart < 0 && follows !== "end")) return undefined;
    const { names, lastEnd } = this;
    // These stand at the end of the last token, so that no node's span takes in blank lines or comments.
    if (this.inLine) return { name: names.newline, start: lastEnd, end: lastEnd };
    if (follows === "unknown") return undefined;
    const line = follows === "end" ? MARGIN : this.indentation();
    const { level } = this;
    let enclosing = level;
    while (enclosing.width > line.width) enclosing = enclosing.outer!;
    const indent = { name: names.indent, start: offset, end: offset };
    if (enclosing !== level && enclosing.width !== line.width) {
      return {
        ...indent,
        fault: { code: "bad-dedent", message: "this dedent does not match any outer level of indentation" },
      };
    }
    if (Math.sign(line.characters - enclosing.characters) !== Math.sign(line.width - enclosing.width)) {
      return {
        ...indent,
        fault: { code: "inconsistent-tabs", message: "inconsistent use of tabs and spaces in indentation" },
      };
    }
    if (line.width > level.width) return indent;
    return line.width < level.width ? { name: names.dedent, start: lastEnd, end: lastEnd } : undefined;
  }

  /** Updates the open blocks and brackets for a token. This filter drops none. */
  take(name: Name, _start: number, end: number): boolean {
    const { names } = this;
    if (name === names.newline) this.inLine = false;
    else if (name === names.indent) this.level = this.innerLevel();
    else if (name === names.dedent) this.level = this.level.outer ?? MARGIN;
    else {
      if (names.open?.includes(name)) this.brackets++;
      else if (this.brackets > 0 && names.close?.includes(name)) this.brackets--;
      // A token that recovery makes up can stand before a break that has been seen already.
      if (!this.inLine || end >= this.lineStart) this.lineStart = -1;
      this.inLine = true;
      this.lastEnd = end;
    }
    return true;
  }

  /** After an error, takes the current line's indentation for another way to write that of the open block. */
  tolerate(): void {
    this.level = { ...this.level, mistake: this.measure() };
  }

  private innerLevel(): Level {
    const line = this.measure();
    const outer = this.level;
    if (line.width > outer.width) return { width: line.width, characters: line.characters, outer };
    // An indent that recovery made up. The block must still count as deeper, or it would never end.
    return { width: outer.width + 0.5, characters: outer.characters + 0.5, outer, mistake: line };
  }

  /** The current line's indentation, with a tolerated one put right. */
  private indentation(): Level {
    const line = this.measure();
    const { mistake } = this.level;
    return mistake?.width === line.width && mistake.characters === line.characters ? this.level : line;
  }

  private measure(): Level {
    let width = 0;
    let characters = 0;
    for (let pos = this.lineStart; ; pos++) {
      const character = this.text[pos];
      if (character === "\f") width = characters = 0;
      else if (character !== " " && character !== "\t") return { width, characters };
      else {
        width += character === " " ? 1 : TAB_STOP - (width % TAB_STOP);
        characters++;
      }
    }
  }
}

/** A filter that adds newline, indent and dedent tokens. The lexer must skip white space, line breaks included. */
export function indentation<Name>(options: IndentationOptions<Name>): TokenFilter<Name> {
  return (text) => new IndentationRun(text, options);
}
