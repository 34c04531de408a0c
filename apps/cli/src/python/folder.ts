// A real folder as a library. A program is lent the folder's code, and not whatever else the user keeps there: it sees
// modules, and the data files of packages and of installed distributions. No link leads out of the folder.

import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import type { Library } from "@patois/evaluator";
import { readWholeFile } from "@patois/repl/files";

const METADATA = /^[^/]+\.(?:dist|egg)-info(?:\/|$)/;

/** What cannot be read is not there, since the system's message would name the real path. */
function quietly<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The library of `folder`, which programs see at `root`. */
export function folderLibrary(folder: string, root: string): Library {
  const top = quietly(() => realpathSync.native(folder)) ?? folder;

  function isInPackage(path: string): boolean {
    const parent = dirname(path);
    return parent !== "." && (existsSync(join(top, parent, "__init__.py")) || isInPackage(parent));
  }

  /** Where an entry really is, if it is lent. It is judged by that place, so that a link gives nothing more. */
  function find(path: string): { real: string; isFolder: boolean } | undefined {
    if (!existsSync(join(top, path))) return undefined;
    const real = realpathSync.native(join(top, path));
    const within = relative(top, real).replaceAll(sep, "/");
    if (isAbsolute(within) || /(?:^|\/)\./.test(within)) return undefined;
    const stats = statSync(real);
    if (stats.isDirectory()) return { real, isFolder: true };
    const isLent = stats.isFile() && (within.endsWith(".py") || METADATA.test(within) || isInPackage(within));
    return isLent ? { real, isFolder: false } : undefined;
  }

  function read(path: string): Uint8Array | undefined {
    const entry = find(path);
    return entry?.isFolder === false ? readWholeFile(entry.real) : undefined;
  }

  function list(path: string): string[] | undefined {
    const entry = find(path);
    if (entry?.isFolder !== true) return undefined;
    return readdirSync(entry.real).filter((name) => quietly(() => find(join(path, name))) !== undefined);
  }

  return Object.assign((path: string) => quietly(() => read(path)), {
    root,
    list: (path: string) => quietly(() => list(path)),
  });
}
