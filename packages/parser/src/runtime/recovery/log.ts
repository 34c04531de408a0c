import { textStart } from "@patois/lexer/runtime";
import { END } from "../tables.js";
import { enlarge } from "../tree/buffer.js";

// The fields of a record in a `TokenLog`.
export enum Logged {
  Size = 4,
  Terminal = 0,
  Start = 1,
  End = 2,
  /** The lexer's mode, or `MADE_UP`. */
  Mode = 3,
}

/** Stands in place of the mode for a token that recovery inserted. */
export const MADE_UP = -1;

/** The tokens that the parser has taken, as flat records. The first record is no token, but the start of the text. */
export class TokenLog {
  cells: Int32Array;
  /** The number of cells in use. */
  length: number = Logged.Size;
  readonly #textLength: number;

  constructor(text: string) {
    this.#textLength = text.length;
    this.cells = new Int32Array((text.length >> 4) + 4 * Logged.Size);
    this.cells[Logged.Terminal] = END;
    this.cells[Logged.Start] = this.cells[Logged.End] = textStart(text);
  }

  add(terminal: number, start: number, end: number, mode: number): void {
    const at = this.length;
    if (at + Logged.Size > this.cells.length) this.cells = enlarge(this.cells, end / (this.#textLength + 1));
    const { cells } = this;
    cells[at + Logged.Terminal] = terminal;
    cells[at + Logged.Start] = start;
    cells[at + Logged.End] = end;
    cells[at + Logged.Mode] = mode;
    this.length = at + Logged.Size;
  }
}
