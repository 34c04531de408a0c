// Files and standard input, as the text that commands work on.

import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { describeSystemError, MAX_INPUT_BYTES, readWholeFile, TOO_LARGE } from "@patois/repl/files";
import { decode, withLineFeeds } from "./decode.js";
import { UsageError } from "./exit.js";
import type { Host } from "./host.js";

export const STANDARD_INPUT = "-";

export interface TextFile {
  /** Without a byte-order mark, and with every line break as a line feed. */
  readonly text: string;
  /** Its name in diagnostics. */
  readonly file: string;
}

export interface StoredFile extends TextFile {
  /** As it was saved, with its own line breaks. */
  readonly saved: ReturnType<typeof decode>;
}

/** Reads a file or standard input. @throws UsageError */
export async function readText(path: string, host: Host): Promise<StoredFile> {
  return textOf(await readBytes(path, host), path, host.encoding);
}

/** Reads a grammar that goes with an input. `--encoding` applies to it only if it is not UTF-8. @throws UsageError */
export async function readGrammar(path: string, host: Host): Promise<TextFile> {
  return grammarOf(await readBytes(path, host), path, host);
}

/** As `readGrammar`, but never from standard input. @throws UsageError */
export function readGrammarFile(path: string, host: Host): TextFile {
  return grammarOf(readFileBytes(path, host), path, host);
}

/** @throws UsageError if the file is there but cannot be read. */
export function readGrammarIfPresent(path: string, host: Host): TextFile | undefined {
  host.willRead?.(path);
  return existsSync(resolve(host.cwd, path)) ? readGrammarFile(path, host) : undefined;
}

/** A grammar in UTF-8 must stay readable beside an input in a code page. */
function grammarOf(bytes: Buffer, path: string, host: Host): TextFile {
  return textOf(bytes, path, isUtf8(bytes) ? undefined : host.encoding);
}

/** @throws UsageError */
export function textOf(bytes: Uint8Array, path: string, encoding: string | undefined): StoredFile {
  const file = nameOf(path);
  const saved = decode(bytes, file, encoding);
  return { text: withLineFeeds(saved.text), file, saved };
}

function nameOf(path: string): string {
  return path === STANDARD_INPUT ? "<stdin>" : path;
}

/** Reads a file or standard input. @throws UsageError */
export async function readBytes(path: string, host: Host): Promise<Buffer> {
  if (path !== STANDARD_INPUT) return readFileBytes(path, host);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of host.input()) {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      size += bytes.length;
      if (size > MAX_INPUT_BYTES) throw new Error(TOO_LARGE);
      chunks.push(bytes);
    }
  } catch (error) {
    unreadable(path, error);
  }
  return Buffer.concat(chunks);
}

function readFileBytes(path: string, host: Host): Buffer {
  host.willRead?.(path);
  try {
    return readWholeFile(resolve(host.cwd, path));
  } catch (error) {
    return unreadable(path, error);
  }
}

function unreadable(path: string, error: unknown): never {
  throw new UsageError(`cannot read ${nameOf(path)}: ${describeSystemError(error)}`);
}
