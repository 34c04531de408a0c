/** A line and column, both from 1. Columns count UTF-16 code units, as editors do. */
export interface Position {
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1. */
  readonly col: number;
}

/** A stretch of source text: UTF-16 offsets with `end` exclusive, and the position of `start`. */
export interface Span extends Position {
  /** The name of the source, if it has one. */
  readonly file: string | undefined;
  /** The offset of the first character. */
  readonly start: number;
  /** The offset just past the last character. */
  readonly end: number;
  /** Not enumerable, so logging or serialising a span does not spill the whole text. */
  readonly source: Source;
}

/** A text and its name, which turns offsets into lines and columns. LF, CRLF and CR each end a line. */
export class Source {
  /** The whole text. */
  readonly text: string;
  /** The text's name in diagnostics, if it has one. */
  readonly file: string | undefined;
  #lineStarts: number[] | undefined;
  #lastLine = 0;

  constructor(text: string, file?: string) {
    this.text = text;
    this.file = file;
  }

  /** Where `offset` lies. An offset outside the text counts as the nearer end. */
  position(offset: number): Position {
    const starts = this.#index();
    const at = clamp(offset, starts[0]!, this.text.length);
    // Callers mostly walk forwards, so try the line of the previous answer first.
    let low = this.#lastLine;
    if (at < starts[low]! || low + 1 === starts.length || at >= starts[low + 1]!) {
      if (at < starts[low]!) low = 0;
      for (let high = starts.length - 1; low < high; ) {
        const middle = (low + high + 1) >> 1;
        if (starts[middle]! <= at) low = middle;
        else high = middle - 1;
      }
      this.#lastLine = low;
    }
    return { line: low + 1, col: at - starts[low]! + 1 };
  }

  /** The span from `start` up to `end`, cut to fit the text. */
  span(start: number, end: number = start): Span {
    const from = clamp(start, 0, this.text.length);
    const span = { file: this.file, start: from, end: clamp(end, from, this.text.length), ...this.position(from) };
    return Object.defineProperty(span, "source", { value: this }) as Span;
  }

  /** The offsets of a line (from 1), without its line break. */
  lineRange(line: number): {
    /** The offset of the line's first character. */
    readonly start: number;
    /** The offset of its line break, or of the end of the text. */
    readonly end: number;
  } {
    const starts = this.#index();
    const index = clamp(line, 1, starts.length) - 1;
    const next = starts[index + 1];
    const end = next === undefined ? this.text.length : next - (this.text.endsWith("\r\n", next) ? 2 : 1);
    return { start: starts[index]!, end };
  }

  #index(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [textStart(this.text)];
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(this.text)) starts.push(lineBreak.lastIndex);
    this.#lineStarts = starts;
    return starts;
  }
}

/** The offset of the first character after a leading byte order mark, if there is one. */
export function textStart(text: string): number {
  return text.charCodeAt(0) === 0xfeff ? 1 : 0;
}

function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
