import { resolve } from "node:path";
import { describeSystemError, replaceFile } from "@patois/repl/files";
import { UsageError } from "./exit.js";
import type { Host } from "./host.js";

const STANDARD_OUTPUT = "-";

/** Replaces a file, or writes to standard output if there is no path or it is `-`. @throws UsageError */
export function writeText(path: string | undefined, text: string, host: Host): void {
  if (path === undefined || path === STANDARD_OUTPUT) {
    host.write(text);
  } else {
    writeFile(path, text, host);
  }
}

/** @throws UsageError */
export function writeFile(path: string, content: string | Uint8Array, host: Host): void {
  try {
    replaceFile(resolve(host.cwd, path), content);
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${describeSystemError(error)}`);
  }
}
