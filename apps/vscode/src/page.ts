// The webview's page. Its policy allows the page's own style sheets, by hash, and nothing else.

import { createHash } from "node:crypto";

const THEME = `html:root{color:var(--vscode-editor-foreground);background:var(--vscode-editor-background)}
.patois-notice{position:fixed;inset:0 0 auto;margin:0;padding:.5rem 1rem;background:var(--vscode-editorWidget-background)}`;
const DIMMED = "h1,.patois-rule{opacity:.4}";
const NOTICE = '<p class="patois-notice" role="status">This grammar cannot be drawn. See the Problems view.</p>';

/** Wraps the server's page. If `isStale`, it is the last one that could be drawn, and is dimmed under a notice. */
export function webviewPage(diagrams: string, isStale: boolean): string {
  const additions = isStale ? `<style>${THEME}${DIMMED}</style>${NOTICE}` : `<style>${THEME}</style>`;
  const content = diagrams.replace(/^<!DOCTYPE html>/i, "").replace(/<\/body>|$/, (end) => additions + end);
  const hashes = [...content.matchAll(/<style>(.*?)<\/style>/gs)].map(
    ([, sheet]) => `'sha256-${createHash("sha256").update(sheet!).digest("base64")}'`,
  );
  const policy = `default-src 'none'; style-src ${hashes.join(" ")}; base-uri 'none'; form-action 'none'`;
  // A policy governs only what follows it. The browser merges the server's `html` and `head` into those that this opens.
  return `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="${policy}">${content}`;
}
