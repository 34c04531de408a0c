// The syntax check that `patois check` and the language server share.

import type { Diagnostic } from "@patois/lexer";
import type { Parser } from "@patois/parser/runtime";
import { type FileText, readBestForm } from "../io/forms.js";

/** The outcome of checking a program's syntax. */
export interface CheckedText {
  /** The form of the file that was parsed. The diagnostics' offsets count in this text. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Finds all the syntax errors of a program. Error recovery runs only if no form of the file parses. */
export function checkSyntax(parser: Pick<Parser, "parse" | "recover">, stored: FileText, file: string): CheckedText {
  const parsed = readBestForm(stored, (text) => parser.parse(text, { file }));
  if (parsed.diagnostics.length === 0) return { text: parsed.text, diagnostics: [] };
  const recovered = readBestForm(
    stored,
    (text) => parser.recover(text, { file }),
    ({ diagnostics }) => diagnostics,
  );
  // A language's `parse` may check more than its grammar does, and `recover` misses those errors.
  const { text, diagnostics } = recovered.diagnostics.length > 0 ? recovered : parsed;
  return { text, diagnostics };
}
