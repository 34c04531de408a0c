import { type Diagnostic, PatoisError, type Span, suggest } from "@patois/lexer";

/** A grammar that no parser can be built from. */
export class GrammarError extends PatoisError {
  /** The name of the error's class, which survives minification. */
  override readonly name: string = "GrammarError";
}

export function error(code: string, message: string, span: Span, hints: readonly string[] = []): Diagnostic {
  return { severity: "error", code, message, span, hints };
}

export function warning(code: string, message: string, span: Span, hints: readonly string[] = []): Diagnostic {
  return { severity: "warning", code, message, span, hints };
}

export function fail(code: string, message: string, span: Span, hints: readonly string[] = []): never {
  throw new GrammarError([error(code, message, span, hints)]);
}

export function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
}

export function didYouMean(name: string, known: Iterable<string>): string[] {
  const nearest = suggest(name, known);
  return nearest === undefined ? [] : [`did you mean '${nearest}'?`];
}
