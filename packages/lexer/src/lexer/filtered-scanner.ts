import { PatoisError } from "../diagnostics/error.js";
import type { FilterRun } from "../filter/filter.js";
import type { Source } from "../text/source.js";
import type { DfaScanner } from "./scanner.js";
import type { Scanner } from "./types.js";

/** A scanner's tokens as a filter changes them. */
export class FilteredScanner<Name extends string> implements Scanner<Name> {
  name = "" as Name;
  start = 0;
  end = 0;
  /** What the inner scanner has found and this one has not yet passed on. */
  #ahead: "token" | "end" | undefined;

  constructor(
    private readonly inner: DfaScanner<Name>,
    private readonly filter: FilterRun<Name>,
    private readonly source: Source,
  ) {
    inner.onSkip = (start, end) => filter.skip?.(start, end);
  }

  get value(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get line(): number {
    return this.source.position(this.start).line;
  }

  get col(): number {
    return this.source.position(this.start).col;
  }

  next(): boolean {
    for (;;) {
      this.#ahead ??= this.inner.next() ? "token" : "end";
      const added = this.filter.insert?.(this.inner.start, this.#ahead);
      if (added?.fault !== undefined) {
        const span = this.source.span(added.start, added.end);
        throw new PatoisError([{ severity: "error", ...added.fault, span, hints: [] }]);
      }
      const { name, start, end } = added ?? this.inner;
      this.start = start;
      this.end = end;
      if (added === undefined && this.#ahead === "end") return false;
      if (added === undefined) this.#ahead = undefined;
      this.name = name;
      if (this.filter.take(name, start, end)) return true;
    }
  }
}
