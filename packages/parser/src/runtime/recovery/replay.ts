import { CarefulReader } from "../engine/careful.js";
import { END } from "../tables.js";
import type { Walker } from "./walker.js";

/** The second pass of error recovery: feeds the parse loop the repaired token sequence that a `Walker` recorded. */
export class ReplayReader extends CarefulReader {
  readonly #tokens: readonly number[];
  #next = 0;

  constructor({ reader, tokens }: Walker) {
    super(reader.machine, reader.text, reader.file);
    this.#tokens = tokens;
  }

  override read(_pos: number, stack: Int32Array, slot: number): number {
    const tokens = this.#tokens;
    const terminal = tokens[this.#next++] ?? END;
    this.start = tokens[this.#next++] ?? this.text.length;
    this.end = tokens[this.#next++] ?? this.text.length;
    this.mode = tokens[this.#next++] ?? this.mode;
    this.onStep?.(terminal, stack, slot);
    return terminal;
  }
}
