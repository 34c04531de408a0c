// Decides which documents are sent to the language server.

import { type Uri, workspace } from "vscode";
import type { DocumentFilter } from "vscode-languageclient/node.js";

/** Matches every project's configuration. */
export const CONFIGURATIONS = "**/patois.json";

/** The built-in languages, the grammar notations, and each extension that a patois.json in the workspace names. */
export async function documentSelector(): Promise<DocumentFilter[]> {
  const configurations = await workspace.findFiles(CONFIGURATIONS, "**/node_modules/**");
  const named = await Promise.all(configurations.map(extensionsIn));
  // Another extension may claim `.lark` or `.g4` under its own language id, so those go by name.
  const extensions = [...new Set([".lark", ".g4", ...named.flat()])].sort();
  return [
    ...["file", "untitled"].flatMap((scheme) => ["patois", "banana", "calc"].map((language) => ({ scheme, language }))),
    ...[CONFIGURATIONS, ...extensions.map(globFor)].map((pattern) => ({ scheme: "file", pattern })),
  ];
}

/** The server reports the faults in a patois.json, so here a faulty part just names no extensions. */
async function extensionsIn(uri: Uri): Promise<string[]> {
  try {
    const { languages } = JSON.parse(new TextDecoder().decode(await workspace.fs.readFile(uri)));
    return (languages as ({ extensions?: unknown } | null)[])
      .flatMap((language) => language?.extensions)
      .filter((extension): extension is string => typeof extension === "string" && /^\.[^/\\*]+$/.test(extension))
      .map((extension) => extension.toLowerCase());
  } catch {
    return [];
  }
}

/** The server ignores an extension's case. A glob has no escapes, so `?` stands in for its special characters. */
function globFor(extension: string): string {
  const literal = extension.replace(/[[\]{}]/g, "?");
  return `**/*${literal.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)}`;
}
