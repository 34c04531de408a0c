import { type Diagnostic, PatoisError, renderDiagnostic } from "@patois/lexer";
import { type complete, folds, type highlight } from "@patois/parser/editor";

const MAX_PROBLEMS = 100;
const MAX_REPORT = 4000;

export type AnyParser = Parameters<typeof highlight>[0];
export type Completions = ReturnType<typeof complete>;

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The part of a text that is in sight. */
export interface Visible {
  readonly from: number;
  readonly to: number;
}

/** A diagnostic as plain data, which can leave a worker. */
export interface Problem extends Pick<Diagnostic, "severity" | "message" | "hints"> {
  readonly span: Range;
  /** The whole of it, as the command line would print it. */
  readonly report: string;
}

export function foldsOf(parser: AnyParser, text: string): readonly Range[] {
  return attempt(() => folds(parser, text)).value ?? [];
}

/** Orders errors before warnings, and leaves each kind as it was. */
export function errorsFirst(one: Pick<Problem, "severity">, other: Pick<Problem, "severity">): number {
  return Number(other.severity === "error") - Number(one.severity === "error");
}

export function problemsOf(diagnostics: readonly Diagnostic[]): Problem[] {
  return diagnostics
    .toSorted(errorsFirst)
    .slice(0, MAX_PROBLEMS)
    .map((diagnostic) => ({
      span: { start: diagnostic.span.start, end: diagnostic.span.end },
      severity: diagnostic.severity,
      message: clip(diagnostic.message, MAX_REPORT),
      hints: diagnostic.hints.map((hint) => clip(hint, MAX_REPORT)),
      report: clip(renderDiagnostic(diagnostic).trimEnd(), MAX_REPORT),
    }));
}

/** The result of `work`, or else the diagnostics that it threw. */
export function attempt<Value>(work: () => Value): { value?: Value; diagnostics: readonly Diagnostic[] } {
  try {
    return { value: work(), diagnostics: [] };
  } catch (error) {
    if (error instanceof PatoisError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
