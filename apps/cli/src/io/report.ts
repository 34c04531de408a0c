import { type Diagnostic, printable, renderDiagnostic } from "@patois/lexer";
import { Exit, UsageError } from "./exit.js";
import type { Host } from "./host.js";

export function reportDiagnostics(diagnostics: readonly Diagnostic[], host: Host): void {
  for (const diagnostic of diagnostics) host.report(`${renderDiagnostic(diagnostic, { color: host.color })}\n`);
}

/** Prints whatever a command threw, and gives the exit code for it. */
export function reportError(error: unknown, host: Host): Exit {
  const diagnostics = diagnosticsOf(error);
  if (diagnostics.length > 0) {
    const { report, exitCode } = error as { report?: string; exitCode?: number };
    if (report === undefined) reportDiagnostics(diagnostics, host);
    else if (report !== "") host.report(`${report}\n`);
    return exitCode ?? Exit.fault;
  }
  host.report(`patois: ${printable(messageOf(error))}\n`);
  if (!(error instanceof UsageError)) return Exit.fault;
  if (error.hint !== undefined) host.report(`hint: ${printable(error.hint)}\n`);
  return Exit.usage;
}

/** An error's diagnostics, if it has any. `instanceof` would fail: a language module has its own copy of `PatoisError`. */
export function diagnosticsOf(error: unknown): readonly Diagnostic[] {
  return error instanceof Error && "diagnostics" in error && Array.isArray(error.diagnostics) ? error.diagnostics : [];
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
