// The project's texts as the editor has them: an open document hides the file on disk.

import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { GrammarFile } from "@patois/parser/editor/notation";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { decode } from "../io/decode.js";
import { isGrammarFile, notationByExtension } from "../languages/choose.js";

/** Gives a file's text, or `undefined` if it cannot be read. */
export type Read = (file: string) => string | undefined;

const MAX_FILE_BYTES = 16 * 2 ** 20;
/** Bounds the search for grammars when the workspace is something like a home folder. */
const MAX_FOLDERS = 20_000;

/** A document's path, or its URI if it has none. */
export function fileOf(uri: string): string {
  try {
    return withOneDrive(fileURLToPath(uri));
  } catch {
    return uri;
  }
}

/** Editors differ in the case of a Windows drive letter, even from one message to the next. */
function withOneDrive(path: string): string {
  return path.replace(/^\/?[A-Z]:(?=[\\/]|$)/, (drive) => drive.toLowerCase());
}

export function importsThrough(read: Read): (path: string, from: string | undefined) => GrammarFile | undefined {
  return (path, from = "") => {
    if (!isAbsolute(path) && !isAbsolute(from)) return undefined;
    const file = withOneDrive(resolve(dirname(from), path));
    const text = read(file);
    return text === undefined ? undefined : { file, text };
  };
}

export class Files {
  readonly open = new Map<string, TextDocument>();
  readonly folders = new Set<string>();

  readonly read: Read = (file) => this.open.get(withOneDrive(file))?.getText() ?? readFromDisk(file);

  /** An open document keeps the editor's own spelling of its URI. */
  uriOf(file: string): string {
    return this.open.get(withOneDrive(file))?.uri ?? pathToFileURL(file).href;
  }

  /** The grammars in the Patois notation that are open, in the workspace, or under the folder of a stray `file`. */
  grammarsAround(file: string, read: Read = this.read): GrammarFile[] {
    const isInside = [...this.folders].some((folder) => file.startsWith(join(folder, "/")));
    const folders = new Set(isInside || !isAbsolute(file) ? this.folders : [...this.folders, dirname(file)]);
    const paths = new Set(this.open.keys());
    for (const folder of folders) {
      for (const entry of entriesOf(folder)) {
        const path = join(folder, entry.name);
        if (!entry.isDirectory()) paths.add(path);
        else if (!/^\.|^node_modules$/.test(entry.name) && folders.size < MAX_FOLDERS) folders.add(path);
      }
    }
    return [...paths]
      .filter((path) => isGrammarFile(path) && notationByExtension(path) === "patois")
      .map((path) => ({ file: path, text: read(path) ?? "" }));
  }
}

function readFromDisk(file: string): string | undefined {
  try {
    // A project can name any path, and reading a pipe or a device might never end.
    const stats = statSync(file);
    return stats.isFile() && stats.size <= MAX_FILE_BYTES ? decode(readFileSync(file), file).text : undefined;
  } catch {
    return undefined;
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
