/** A pattern that cannot be compiled. Callers know where it was written, and turn this into a diagnostic. */
export class PatternError extends Error {
  /** The name of the error's class, which survives minification. */
  override name = "PatternError";
  /** The kind of fault, for use as a diagnostic's `code`. */
  readonly code: "bad-regex" | "pattern-too-large";
  /** The offset of the fault in the regex's source. It and `end` are 0 if the fault has no one place. */
  readonly start: number;
  /** The offset just past the fault in the regex's source. */
  readonly end: number;
  /** From a function that takes a list of patterns: the index of the one most to blame. */
  pattern: number | undefined = undefined;

  constructor(code: PatternError["code"], message: string, start = 0, end = start) {
    super(message);
    this.code = code;
    this.start = start;
    this.end = end;
  }
}

export function tooLarge(reason: string, pattern?: number): PatternError {
  const error = new PatternError("pattern-too-large", `pattern too large: ${reason}`);
  error.pattern = pattern;
  return error;
}
