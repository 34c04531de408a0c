// Chooses the form of a file's text to parse. The commands and the language server all go through here.
//
// A grammar with `NL: "\n"` should accept a file however an editor saved it. So the text is first tried with line feeds.
// If that fails, it is tried with a final line break added, with its original line breaks, and without a `#!` line.
// Every form keeps the file's line and column numbers.

import type { Diagnostic } from "@patois/lexer";
import { lineBreakOf } from "./decode.js";
import type { StoredFile } from "./read.js";
import { diagnosticsOf } from "./report.js";

/** A file's text with line feeds, and its text as it was saved. */
export type FileText = Pick<StoredFile, "text"> & { readonly saved: Pick<StoredFile["saved"], "text"> };

interface Reading<Result> {
  /** The form that was read. */
  readonly text: string;
  /** Empty if that form is valid. */
  readonly diagnostics: readonly Diagnostic[];
  /** Returns what `read` returned for that form, or throws what it threw. */
  result(): Result;
}

/** Whether there are no other forms to try, so that the text is known without parsing it. */
export function hasOneForm({ text, saved }: FileText): boolean {
  return text === saved.text && text.endsWith("\n") && !text.startsWith("#!");
}

/**
 * Calls `read` on each form of a file until one is valid. If none is, it keeps the form that came nearest.
 * A form is invalid if `read` throws diagnostics, or if `faultsIn` finds some in the result.
 */
export function readBestForm<Result>(
  file: FileText,
  read: (text: string) => Result,
  faultsIn: (result: Result) => readonly Diagnostic[] = () => [],
): Reading<Result> {
  const attempt = (form: string): Reading<Result> => readForm(form, read, faultsIn);
  const whole = tryLineBreaks(file.text, file.saved.text, attempt);
  if (firstFaultyLine(whole) !== 1 || !file.text.startsWith("#!")) return whole;
  const rest = tryLineBreaks(withoutShebang(file.text), withoutShebang(file.saved.text), attempt);
  return firstFaultyLine(rest) === 1 ? whole : rest;
}

function tryLineBreaks<Result>(
  text: string,
  savedText: string,
  attempt: (form: string) => Reading<Result>,
): Reading<Result> {
  const tryFinalBreak = (form: string): Reading<Result> => {
    const plain = attempt(form);
    if (plain.diagnostics.length === 0 || text === "" || text.endsWith("\n")) return plain;
    const ended = attempt(form + lineBreakOf(form));
    // A tie goes to the plain form, so that no error is shown after a line break that the file does not have.
    return ended.diagnostics.length < plain.diagnostics.length ? ended : plain;
  };
  const usual = tryFinalBreak(text);
  if (usual.diagnostics.length === 0 || savedText === text) return usual;
  const asSaved = tryFinalBreak(savedText);
  return firstFaultyLine(asSaved) > firstFaultyLine(usual) ? asSaved : usual;
}

function readForm<Result>(
  text: string,
  read: (text: string) => Result,
  faultsIn: (result: Result) => readonly Diagnostic[],
): Reading<Result> {
  try {
    const result = read(text);
    return { text, diagnostics: faultsIn(result), result: () => result };
  } catch (error) {
    const diagnostics = diagnosticsOf(error);
    if (diagnostics.length === 0) throw error;
    return {
      text,
      diagnostics,
      result(): never {
        throw error;
      },
    };
  }
}

/** The line break stays, so that later lines keep their numbers. */
function withoutShebang(text: string): string {
  return text.replace(/^#!.*/, "");
}

function firstFaultyLine({ diagnostics }: Reading<unknown>): number {
  return diagnostics[0]?.span.line ?? Infinity;
}
