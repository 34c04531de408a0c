// Asks the host about the predicates of parser rules.
//
// The parse loop keeps no tokens. But ANTLR's lexer takes no context from the parser, so a second reader can find the
// same ones, as far as a predicate looks.

import { type Diagnostic, printable, Source } from "@patois/lexer";
import { Reader } from "../engine/reader.js";
import { Slot } from "../engine/stack.js";
import type { ScriptedReader } from "../recovery/replay.js";
import { END } from "../tables.js";
import type { NearbyToken } from "../types.js";
import type { Answers } from "./run.js";

const ANY_STACK = new Int32Array(Slot.Size);

/** The predicates of one call of the parser. */
export class Guards {
  readonly #answers: Answers;
  readonly #texts: readonly string[];
  #tokens: TokenList | undefined;
  /** The furthest place at which a predicate was false. */
  #refused: { readonly guard: number; readonly start: number; readonly end: number } | undefined;

  constructor(answers: Answers, texts: readonly string[]) {
    this.#answers = answers;
    this.#texts = texts;
  }

  /** Whether predicate `guard` holds before the token from `start` to `end`. */
  allows(guard: number, reader: Reader, start: number, end: number): boolean {
    const answer = this.#answers[guard];
    if (answer === undefined) return true;
    if ("original" in reader) {
      const place = (reader as ScriptedReader).original(start);
      return place === undefined || this.allows(guard, ...place);
    }
    const { text } = reader;
    if (this.#tokens?.text !== text) this.#tokens = new TokenList(reader);
    const tokens = this.#tokens;
    const token = (k: number): NearbyToken | undefined =>
      k === 0 ? undefined : tokens.at(tokens.indexAt(start, end) + (k > 0 ? k - 1 : k));
    if (answer({ text, offset: start, token })) return true;
    if (start > (this.#refused?.start ?? -1)) this.#refused = { guard, start, end };
    return false;
  }

  /** The fault of a text that only a predicate kept from parsing. */
  refusal(text: string, file: string | undefined): Diagnostic | undefined {
    if (this.#refused === undefined) return undefined;
    const { guard, start, end } = this.#refused;
    const message = `the predicate {${printable(this.#texts[guard]!)}}? is false here`;
    return {
      severity: "error",
      code: "failed-predicate",
      message,
      span: new Source(text, file).span(start, end),
      hints: [],
    };
  }
}

/** The tokens of a text's default channel, which are read as they are asked for. */
class TokenList {
  readonly text: string;
  readonly #tokens: NearbyToken[] = [];
  #reader: Reader | undefined;

  constructor({ machine, text, file }: Reader) {
    this.text = text;
    this.#reader = new Reader(machine, text, file);
  }

  at(index: number): NearbyToken | undefined {
    while (index >= this.#tokens.length && this.#reader) this.#read(this.#reader);
    return this.#tokens[index];
  }

  /** How many tokens come before the one from `start` to `end`. */
  indexAt(start: number, end: number): number {
    const tokens = this.#tokens;
    const isBefore = (token: NearbyToken | undefined): boolean => !token || token.start < start || token.end < end;
    while (this.#reader && isBefore(tokens.at(-1))) this.#read(this.#reader);
    let low = 0;
    for (let high = tokens.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (isBefore(tokens[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #read(reader: Reader): void {
    const terminal = reader.read(reader.scanned, ANY_STACK, 0);
    if (terminal <= END) {
      this.#reader = undefined;
      return;
    }
    const { machine, start, end } = reader;
    this.#tokens.push({ name: machine.names[terminal]!, text: this.text.slice(start, end), start, end });
    reader.changeMode(terminal);
  }
}
