// What `recover` tells its caller beside the tree: the errors, and the text that it skipped.

import { type Diagnostic, Source } from "@patois/lexer";
import type { CarefulReader } from "../engine/careful.js";
import { diagnose } from "../errors.js";
import type { Skipped } from "../types.js";

const MAX_DIAGNOSTICS = 100;

export class Report {
  readonly skipped: Skipped[] = [];
  readonly #diagnostics: Diagnostic[] = [];
  readonly #reader: CarefulReader;
  readonly #source: Source;
  #unreported = 0;

  constructor(reader: CarefulReader) {
    this.#reader = reader;
    this.#source = new Source(reader.text, reader.file);
  }

  /** Adds the error at which the reader has stopped. */
  error(): void {
    if (this.#diagnostics.length < MAX_DIAGNOSTICS) this.#diagnostics.push(diagnose(this.#reader, this.#source));
    else this.#unreported++;
  }

  /** Points from the latest error to the text that probably caused it. */
  blame(message: string, { start, end }: Skipped): void {
    if (this.#unreported > 0) return;
    const latest = this.#diagnostics.pop()!;
    const cause = { message, span: this.#source.span(start, end) };
    this.#diagnostics.push({ ...latest, related: [cause, ...(latest.related ?? [])] });
  }

  /** Notes skipped text. Stretches that touch become one. */
  skip(start: number, end: number): void {
    if (start >= end) return;
    const latest = this.skipped.at(-1);
    if (latest === undefined || latest.end < start) this.skipped.push({ start, end });
    else this.skipped[this.skipped.length - 1] = { start: latest.start, end: Math.max(latest.end, end) };
  }

  /** The errors. If there are too many to list, the last says how many more follow. */
  diagnostics(): Diagnostic[] {
    const count = this.#unreported;
    if (count === 0) return this.#diagnostics;
    const last = this.#diagnostics.at(-1)!;
    const more = count === 1 ? "1 more is" : `${count} more are`;
    return this.#diagnostics.with(-1, { ...last, message: `${last.message} (too many errors: ${more} not shown)` });
  }
}
