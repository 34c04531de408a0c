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
