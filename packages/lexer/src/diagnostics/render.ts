import { printable } from "../text/characters.js";
import type { Span } from "../text/source.js";
import type { Diagnostic } from "./diagnostic.js";
import { excerpt } from "./excerpt.js";

/** How `renderDiagnostic` writes a diagnostic. */
export interface RenderOptions {
  /** Adds ANSI colours. Off by default. */
  readonly color?: boolean;
}

/** ANSI graphic renditions. */
const STYLE = { error: "1;31", warning: "1;33", note: "1;34", hint: "1;36", place: "1", gutter: "2" } as const;

/** `file:line:col: error: message`, the source with carets, related places and hints, with no final line break. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const lines: string[] = [];
  const paint = (style: keyof typeof STYLE, text: string): string =>
    options.color ? `\x1b[${STYLE[style]}m${text}\x1b[0m` : text;

  const show = (label: "error" | "warning" | "note", message: string, span: Span): void => {
    const place = `${span.file ? `${printable(span.file)}:` : ""}${span.line}:${span.col}:`;
    lines.push(`${paint("place", place)} ${paint(label, `${label}:`)} ${prose(message)}`);
    // A span that went through JSON or a structured clone has lost its source.
    const rows = span.source ? excerpt(span) : [];
    const width = Math.max(3, `${rows.at(-1)?.line ?? ""}`.length + 1);
    const gutter = (text: string): string => paint("gutter", `${text.padStart(width)} |`);
    rows.forEach(({ line, text, indent, carets }, index) => {
      if (index > 0 && line > rows[index - 1]!.line + 1) lines.push(gutter("..."));
      lines.push(`${gutter(`${line}`)} ${text}`.trimEnd());
      if (carets > 0) lines.push(`${gutter("")} ${" ".repeat(indent)}${paint(label, "^".repeat(carets))}`);
    });
  };

  show(diagnostic.severity, diagnostic.message, diagnostic.span);
  for (const { message, span } of diagnostic.related ?? []) show("note", message, span);
  for (const hint of diagnostic.hints) lines.push(`${paint("hint", "hint:")} ${prose(hint)}`);
  return lines.join("\n");
}

/** Further lines are indented, so that quoted text cannot pass for a diagnostic of its own. */
function prose(text: string): string {
  return text.split("\n").map(printable).join("\n  ");
}
