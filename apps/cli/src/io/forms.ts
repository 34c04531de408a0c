// How an editor ended the lines should not matter, but a grammar may insist on a final line break, or on CRLF.
// So a text that does not fit is tried in its other forms. One that fits is read only once.

import type { Diagnostic } from "@patois/lexer";
import { lineBreakOf } from "./decode.js";
import type { StoredFile } from "./read.js";
import { diagnosticsOf } from "./report.js";

interface Reading<Result> {
  readonly text: string;
  /** None if the text fits. */
  readonly diagnostics: readonly Diagnostic[];
  /** Gives what reading the text gave, or throws what it threw. */
  result(): Result;
}

/** Reads the first form of a file that fits, or else the one that comes nearest. */
export function readBestForm<Result>(
  { text, saved }: StoredFile,
  read: (text: string) => Result,
  faultsIn: (result: Result) => readonly Diagnostic[] = () => [],
): Reading<Result> {
  const attempt = (form: string): Reading<Result> => {
    try {
      const result = read(form);
      return { text: form, diagnostics: faultsIn(result), result: () => result };
    } catch (error) {
      const diagnostics = diagnosticsOf(error);
      if (diagnostics.length === 0) throw error;
      return {
        text: form,
        diagnostics,
        result(): never {
          throw error;
        },
      };
    }
  };
  const attemptEnded = (form: string): Reading<Result> => {
    const plain = attempt(form);
    if (plain.diagnostics.length === 0 || text === "" || text.endsWith("\n")) return plain;
    const ended = attempt(form + lineBreakOf(form));
    // Otherwise a fault would be shown after a line break that the file does not have.
    return ended.diagnostics.length < plain.diagnostics.length ? ended : plain;
  };

  const usual = attemptEnded(text);
  if (usual.diagnostics.length === 0 || saved.text === text) return usual;
  const asSaved = attemptEnded(saved.text);
  return firstFaultyLine(asSaved) > firstFaultyLine(usual) ? asSaved : usual;
}

function firstFaultyLine({ diagnostics }: Reading<unknown>): number {
  return diagnostics[0]?.span.line ?? Infinity;
}
