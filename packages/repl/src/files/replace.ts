import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";

/**
 * Replaces a file whole or not at all, by renaming a draft over it. It keeps its mode, a link to it stays a link,
 * and missing folders are made. A device or a pipe is written to, not replaced.
 */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) writeFileSync(path, content);
  else renameOver(followLinks(path), content, old?.mode);
}

/** Unlike `realpath`, this also follows a link to a file that is not there yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function renameOver(target: string, content: string | Uint8Array, mode: number | undefined): void {
  // Renaming would get past a read-only file's protection.
  if (mode !== undefined) accessSync(target, constants.W_OK);
  mkdirSync(dirname(target), { recursive: true });
  // The global `crypto` loads on first use, where an import would slow every start.
  const draft = join(dirname(target), `.patois-${crypto.randomUUID()}`);
  try {
    writeFileSync(draft, content, { flag: "wx", mode: mode ?? 0o666, flush: true });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
