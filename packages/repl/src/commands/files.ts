// The files of `:load` and `:save`.

import { isUtf8 } from "node:buffer";
import { statSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { describeSystemError, readWholeFile, replaceFile } from "../files/index.js";
import { CommandError } from "../session/command.js";

export function readProgram(path: string, cwd: string, decode: typeof decodeUtf8 = decodeUtf8): string {
  return decode(withFile("read", path, cwd, readWholeFile), path);
}

export function writeProgram(path: string, cwd: string, text: string): void {
  withFile("write", path, cwd, (file) => replaceFile(file, text));
}

function withFile<Result>(verb: "read" | "write", path: string, cwd: string, use: (file: string) => Result): Result {
  try {
    const file = locate(path, cwd);
    // A pipe or a device could block for good, and the session would be lost.
    if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) throw new Error("it is not a file");
    return use(file);
  } catch (error) {
    throw new CommandError(`cannot ${verb} ${path}: ${describeSystemError(error)}`);
  }
}

/** A path as a person types it: perhaps quoted, perhaps starting with `~`. */
function locate(path: string, cwd: string): string {
  const bare = path.replace(/^(["'])(.*)\1$/, "$2");
  return /^~[/\\]/.test(bare) ? resolve(homedir(), bare.slice(2)) : resolve(cwd, bare);
}

function decodeUtf8(bytes: Uint8Array, path: string): string {
  if (!isUtf8(bytes)) throw new CommandError(`cannot read ${path}: it is not UTF-8 text`);
  return new TextDecoder().decode(bytes);
}
