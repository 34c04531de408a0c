// The archive as a tree of files. A file is inflated when it is first read, and then kept for other sandboxes.

import { inflateSync } from "fflate";
import { archive } from "./archive.js";

const inflated = new Map<string, string | Uint8Array>();

function inflate(path: string): string | Uint8Array {
  const binary = atob(archive[path]!);
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) packed[i] = binary.charCodeAt(i);
  const bytes = inflateSync(packed);
  return path.endsWith(".py") ? new TextDecoder().decode(bytes) : bytes;
}

/** The text of a module, or the bytes of any other file. */
export function readFile(path: string): string | Uint8Array | undefined {
  if (!inflated.has(path) && Object.hasOwn(archive, path)) inflated.set(path, inflate(path));
  return inflated.get(path);
}

let folders: Map<string, Set<string>> | undefined;

function indexFolders(): Map<string, Set<string>> {
  const index = new Map<string, Set<string>>();
  for (const parts of Object.keys(archive).map((path) => path.split("/"))) {
    for (const [depth, name] of parts.entries()) {
      const folder = parts.slice(0, depth).join("/");
      index.set(folder, (index.get(folder) ?? new Set<string>()).add(name));
    }
  }
  return index;
}

/** The names in a folder, if there is one. */
export function listFolder(folder: string): string[] | undefined {
  folders ??= indexFolders();
  const names = folders.get(folder);
  return names && [...names];
}
