import type { Diagnostic } from "./diagnostic.js";
import { renderDiagnostic } from "./render.js";

const MAX_IN_MESSAGE = 20;

/** The base of every error that Patois throws for a fault in a text. */
export class PatoisError extends Error {
  /** The name of the error's class, which survives minification. */
  override name = "PatoisError";
  /** Every fault that was found. `message` renders the first 20. */
  readonly diagnostics: readonly Diagnostic[];
  /** The error in its language's customary form, such as a traceback, if it has one. It is safe for a terminal. */
  declare report?: string;

  constructor(diagnostics: readonly Diagnostic[], options?: ErrorOptions) {
    const parts = diagnostics.slice(0, MAX_IN_MESSAGE).map((diagnostic) => renderDiagnostic(diagnostic));
    if (diagnostics.length > MAX_IN_MESSAGE) parts.push(`... and ${diagnostics.length - MAX_IN_MESSAGE} more`);
    super(parts.join("\n"), options);
    this.diagnostics = diagnostics;
  }
}
