// The files that the plugin reads and writes.

import { isUtf8 } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import { format, parse } from "node:path";
import { PatoisError, Source } from "@patois/lexer";

const NO_SUCH_FILE: readonly unknown[] = ["ENOENT", "ENOTDIR", "EISDIR", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"];

/** A file's bytes, or `undefined` if there is no such file. */
export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (NO_SUCH_FILE.includes((error as NodeJS.ErrnoException).code)) return undefined;
    throw error;
  }
}

/**
 * A grammar's text, with no byte-order mark and with line feeds, so that every checkout builds the same parser.
 * @throws PatoisError if the bytes are not UTF-8.
 */
export function decode(bytes: Buffer, file: string): string {
  const text = new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n");
  if (isUtf8(bytes)) return text;
  const span = new Source(text, file).span(text.indexOf("\uFFFD"));
  const message = "these bytes are not UTF-8 text";
  throw new PatoisError([{ severity: "error", code: "not-utf-8", message, span, hints: ["save the file as UTF-8"] }]);
}

/** Writes types where TypeScript looks for those of `grammar`. An unchanged file is left alone, so no watcher wakes. */
export function writeDeclarations(grammar: string, declarations: string): void {
  const { dir, name, ext } = parse(grammar);
  const path = format({ dir, name, ext: `.d${ext}.ts` });
  if (readIfPresent(path)?.toString().replaceAll("\r\n", "\n") !== declarations) writeFileSync(path, declarations);
}
