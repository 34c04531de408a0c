// The real process as a host.
//
// Output to a pipe or a file is written synchronously. A running program never
// yields to the event loop, so through `process.stdout` its output would pile
// up in memory, and it would never learn that its reader had gone.

import { fstatSync, readSync, writeSync } from "node:fs";
import { describeSystemError } from "@patois/repl/files";
import { OutputBuffer } from "./buffer.js";
import { Exit } from "./exit.js";
import type { Host } from "./host.js";
import { LineReader } from "./lines.js";

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;

export function processHost(): Host & { flush(): void } {
  const screen = terminalAt(STDOUT);
  const errorScreen = terminalAt(STDERR);
  const buffer = new OutputBuffer((text) => endIfFailed(writeAll(STDOUT, text)));
  const lines = new LineReader((bytes) => {
    // Whoever is to write the input may be waiting for the output.
    buffer.flush();
    return readSome(bytes);
  });
  const writeError = (text: string): NodeJS.ErrnoException | undefined => {
    buffer.flush();
    if (!errorScreen) return writeAll(STDERR, text);
    errorScreen.write(text);
    return undefined;
  };
  return {
    cwd: process.cwd(),
    color: wantsColor(errorScreen !== undefined),
    input: () => process.stdin,
    readLine: (encoding) => lines.next(encoding),
    terminal: () => (screen && process.stdin.isTTY ? screen : undefined),
    write: (text) => (screen ? screen.write(text) : buffer.write(text)),
    writeError: (text) => endIfFailed(writeError(text)),
    report: writeError,
    flush: () => buffer.flush(),
  };
}

/** As in Node itself, `FORCE_COLOR` overrules the rest. */
function wantsColor(isTerminal: boolean): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal && !NO_COLOR && TERM !== "dumb";
}

function terminalAt(descriptor: typeof STDOUT | typeof STDERR): NodeJS.WriteStream | undefined {
  // Asked first because merely touching `process.stdout` loads Node's networking.
  if (!fstatSync(descriptor).isCharacterDevice()) return undefined;
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  return stream.isTTY ? stream : undefined;
}

function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** Waits for some bytes of standard input, and says how many came. One that cannot be read has ended. */
function readSome(bytes: Uint8Array): number {
  for (;;) {
    try {
      return readSync(STDIN, bytes);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN" && code !== "EINTR") return 0;
      pause(5);
    }
  }
}

/** Gives the error that stopped it, if one did. */
function writeAll(descriptor: number, text: string): NodeJS.ErrnoException | undefined {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const failure = error as NodeJS.ErrnoException;
      if (failure.code !== "EAGAIN") return failure;
      // The pipe is full and non-blocking: sleep while its reader catches up.
      pause(1);
    }
  }
  return undefined;
}

/** Exits instead of throwing, so that no program can catch the failure and run on. */
function endIfFailed(failure: NodeJS.ErrnoException | undefined): void {
  if (failure === undefined) return;
  const { code } = failure;
  if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") process.exit();
  writeAll(STDERR, `patois: cannot write the output: ${describeSystemError(failure)}\n`);
  process.exit(Exit.usage);
}
