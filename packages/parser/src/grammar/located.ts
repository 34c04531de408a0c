import type { Span } from "@patois/lexer";
import { PatternError } from "@patois/lexer/automata";
import { fail } from "./error.js";

/** Does `work` on a pattern, and reports a fault of that pattern at `span`. */
export function located<Result>(span: Span, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof PatternError)) throw thrown;
    return fail(thrown.code, thrown.message, span);
  }
}
