import type { Span } from "@patois/lexer";
import { PatternError } from "@patois/lexer/automata";
import { fail } from "./error.js";
import type { Expression } from "./model.js";

/** Does `work` on a pattern, and reports a fault of that pattern at `span`. */
export function located<Result>(span: Span, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof PatternError)) throw thrown;
    return fail(thrown.code, thrown.message, span);
  }
}

/** The part of a regex that is at fault, if that is known, or else the whole expression. */
export function placeOf({ start, end }: PatternError, { kind, span }: Expression): Span {
  const afterSlash = span.start + 1;
  return kind === "regex" && end > 0 ? span.source.span(afterSlash + start, afterSlash + end) : span;
}
