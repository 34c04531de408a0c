// Indentation as Lark's `Indenter` does it, for a grammar with a newline terminal of its own.
//
// The newline token includes the next line's leading white space. After it, we add an indent token if that is wider
// than the innermost open block, or a dedent token for each open block that is wider than it.

import type { Insertion } from "@patois/lexer";
import type { IndenterTables } from "../tables.js";

interface Block {
  readonly width: number;
  readonly outer?: Block;
}

export class Indenter {
  private block: Block = { width: 0 };
  private brackets = 0;
  /** The latest line's indentation. */
  private margin = { width: 0, start: 0, end: 0 };
  private dedented = false;

  constructor(
    private readonly text: string,
    private readonly tables: IndenterTables,
  ) {}

  copy(): Indenter {
    return Object.assign(new Indenter(this.text, this.tables), this);
  }

  /** The token that is due before any more text is read. */
  due(): Insertion<number> | undefined {
    const { width, start, end } = this.margin;
    if (width === this.block.width) return undefined;
    if (width < this.block.width) return { name: this.tables.dedent, start, end };
    const indent = { name: this.tables.indent, start, end };
    const message = "this dedent does not match any outer level of indentation";
    return this.dedented ? { ...indent, fault: { code: "bad-dedent", message } } : indent;
  }

  /** The token that is due at the end of the text. */
  closing(): Insertion<number> | undefined {
    const end = this.text.length;
    this.margin = { width: 0, start: end, end };
    return this.due();
  }

  /** Whether to hide this terminal from the parser, as for a newline between brackets. */
  drops(terminal: number): boolean {
    return terminal === this.tables.newline && this.brackets > 0;
  }

  take(terminal: number, start: number, end: number): void {
    const { tables, block, margin } = this;
    if (terminal === tables.newline) this.measure(start, end);
    else if (terminal === tables.indent && margin.width > block.width)
      this.block = { width: margin.width, outer: block };
    else if (terminal === tables.dedent && margin.width < block.width) this.block = block.outer!;
    else if (tables.open.includes(terminal)) this.brackets++;
    else if (this.brackets > 0 && tables.close.includes(terminal)) this.brackets--;
    this.dedented = terminal === tables.dedent;
  }

  /** Recovers from an error by treating the current line as part of the innermost open block. */
  tolerate(): void {
    this.margin = { ...this.margin, width: this.block.width };
  }

  private measure(start: number, end: number): void {
    const { text } = this;
    let width = 0;
    for (let pos = end - 1; pos >= start; pos--) {
      if (text[pos] === "\n") {
        this.margin = { width, start: pos + 1, end };
        return;
      }
      width += text[pos] === " " ? 1 : text[pos] === "\t" ? this.tables.tabWidth : 0;
    }
  }
}
