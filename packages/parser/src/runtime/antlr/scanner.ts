// `parser.lexer` for an ANTLR grammar: the tokens of the default channel, with no parser.

import {
  characterHints,
  describeCharacter,
  type Lexer,
  PatoisError,
  type Scanner,
  type ScanOptions,
  Source,
  type Token,
} from "@patois/lexer";
import type { Machine } from "../engine/machine.js";
import { NO_TOKEN, Reader } from "../engine/reader.js";
import { Slot } from "../engine/stack.js";
import { END } from "../tables.js";

/** The parser's state has no part in what is read, so the first will do. */
const ANY_STACK = new Int32Array(Slot.Size);

export function standaloneLexer(machine: Machine): Lexer {
  const scan = (text: string, options?: ScanOptions): Scanner => {
    if (typeof text !== "string") throw new TypeError(`the text to scan must be a string, got ${typeof text}`);
    return new ReaderScanner(new Reader(machine, text, options?.file));
  };
  return {
    scan,
    tokenize(text: string, options?: ScanOptions): Token[] {
      const tokens: Token[] = [];
      for (const scanner = scan(text, options); scanner.next(); ) {
        const { name, value, start, end, line, col } = scanner;
        tokens.push({ name, value, start, end, line, col });
      }
      return tokens;
    },
  };
}

class ReaderScanner implements Scanner {
  name = "";
  start: number;
  end: number;
  readonly #reader: Reader;
  readonly #source: Source;

  constructor(reader: Reader) {
    this.#reader = reader;
    this.#source = new Source(reader.text, reader.file);
    this.start = this.end = reader.scanned;
  }

  get value(): string {
    return this.#source.text.slice(this.start, this.end);
  }

  get line(): number {
    return this.#source.position(this.start).line;
  }

  get col(): number {
    return this.#source.position(this.start).col;
  }

  next(): boolean {
    const reader = this.#reader;
    const terminal = reader.read(this.end, ANY_STACK, 0);
    this.start = reader.start;
    this.end = reader.end;
    if (terminal === NO_TOKEN) throw this.#error();
    if (terminal === END) return false;
    this.name = reader.machine.names[terminal]!;
    reader.changeMode(terminal);
    return true;
  }

  #error(): PatoisError {
    const { text, start, reach, fault } = this.#reader;
    const codePoint = text.codePointAt(start)!;
    const character = describeCharacter(codePoint);
    const { code, message } = fault ?? { code: "illegal-character", message: `unexpected character ${character}` };
    const unfinished = `${character} can begin a token, but what follows does not complete one`;
    const hints = fault ? [] : reach > start ? [unfinished] : characterHints(codePoint);
    const span = this.#source.span(start, start + (codePoint > 0xffff ? 2 : 1));
    return new PatoisError([{ severity: "error", code, message, span, hints }]);
  }
}
