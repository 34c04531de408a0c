import { linter } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import type { LanguageService } from "./service.js";

const PAUSE_MS = 250;

export function diagnostics(diagnose: NonNullable<LanguageService["diagnose"]>): Extension {
  return linter(
    async ({ state: { doc } }) =>
      (await diagnose(doc.toString())).map(({ span, severity, message, hints }) => ({
        from: Math.min(span.start, doc.length),
        to: Math.min(span.end, doc.length),
        severity,
        message: [message, ...hints].join("\n"),
      })),
    { delay: PAUSE_MS },
  );
}
