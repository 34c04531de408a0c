// The archive as a tree of files. A file is inflated when it is first read, and then kept for other sandboxes.

import { archive } from "./archive.js";
import { inflate } from "./inflate.js";

const inflated = new Map<string, string | Uint8Array>();

function unpack(path: string): string | Uint8Array {
  const bytes = inflate(archive[path]!);
  return path.endsWith(".py") ? new TextDecoder().decode(bytes) : bytes;
}

/** The text of a module, or the bytes of any other file. */
export function readFile(path: string): string | Uint8Array | undefined {
  if (!inflated.has(path) && Object.hasOwn(archive, path)) inflated.set(path, unpack(path));
  return inflated.get(path);
}

/** Each folder's names, once it has been listed. */
const folders = new Map<string, readonly string[]>();
let lines: string | undefined;

/** The names in a folder, if there is one. */
export function listFolder(folder: string): string[] | undefined {
  const prefix = folder === "" ? "" : `${folder}/`;
  // Every import that fails asks about a folder that does not exist, so that answer must be quick.
  lines ??= `\n${Object.keys(archive).join("\n")}`;
  if (prefix.includes("\n") || !lines.includes(`\n${prefix}`)) return undefined;
  if (!folders.has(folder)) {
    const inside = Object.keys(archive).filter((path) => path.startsWith(prefix));
    folders.set(folder, [...new Set(inside.map((path) => path.slice(prefix.length).split("/", 1)[0]!))]);
  }
  return [...folders.get(folder)!];
}
