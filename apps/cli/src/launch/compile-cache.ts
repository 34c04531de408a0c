// Runs a bundle with the bytecode that an earlier run left in the user's cache folder.
// Node 22 has this built in, as `module.enableCompileCache`; Node 20 does not.
//
// V8 trusts the bytecode that it is given, and crashes on damage. So a file holds a header and then the bytecode twice,
// and is used only if the copies agree. Comparing them is several times quicker than loading a module for a checksum.
//
// V8 compiles functions lazily, so the cache is written after a run, when it holds all that were called. The first run
// may have called few, so the next few long runs of other commands add theirs.

import { closeSync, fstatSync, mkdirSync, openSync, readFileSync, readSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { replaceFile } from "@patois/repl/files";
import { xdgFolder } from "../io/xdg.js";

const MAX_WRITERS = 8;
/** A shorter run calls little that the cache lacks, and would notice the time that writing takes. */
const LONG_RUN_SECONDS = 0.25;
/** The second copy is compared piece by piece, since fresh memory costs more than reading does. */
const PIECE_BYTES = 1 << 16;

interface Saved {
  readonly data: Buffer;
  /** A number for each command that has added to the cache. */
  readonly writers: readonly number[];
}

function cacheFolder(): string | undefined {
  const { PATOIS_CACHE, LOCALAPPDATA, HOME } = process.env;
  const base = xdgFolder("XDG_CACHE_HOME") || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return (PATOIS_CACHE ?? (base && join(base, "patois"))) || undefined;
}

function headerOf(stamp: string, writers: readonly number[], length: number): string {
  const numbers = [length, ...writers].join(" ");
  return `${stamp} ${numbers};${numbers}\n`;
}

function readOpened(descriptor: number, stamp: string): Saved | undefined {
  const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
  const header = piece.toString("latin1", 0, readSync(descriptor, piece, 0, 1024, 0)).split("\n", 1)[0]!;
  const [length = 0, ...writers] = header
    .slice(header.lastIndexOf(";") + 1)
    .split(" ")
    .map(Number);
  const start = header.length + 1;
  if (`${header}\n` !== headerOf(stamp, writers, length) || fstatSync(descriptor).size !== start + 2 * length)
    return undefined;
  const data = Buffer.allocUnsafeSlow(length);
  if (readSync(descriptor, data, 0, length, start) !== length) return undefined;
  for (let at = 0; at < length; at += PIECE_BYTES) {
    const size = readSync(descriptor, piece, 0, PIECE_BYTES, start + length + at);
    if (!piece.subarray(0, size).equals(data.subarray(at, at + PIECE_BYTES))) return undefined;
  }
  return { data, writers };
}

function read(file: string, stamp: string): Saved | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    return readOpened(descriptor, stamp);
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The cache only saves time, so a failure to write it is ignored. */
function write(file: string, stamp: string, { data, writers }: Saved): void {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    replaceFile(file, Buffer.concat([Buffer.from(headerOf(stamp, writers, data.length), "latin1"), data, data]));
  } catch {}
}

/** A small hash of the command line, which tells commands apart and keeps none of their text. */
function commandNumber(): number {
  const text = process.argv.slice(2).join(" ");
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) % 65521;
  return hash;
}

/** Runs the script at `bundle`, which must be ASCII. Its bytecode is cached in a file called after `name`. */
export function runCached(bundle: string, name: string): void {
  const folder = cacheFolder();
  const file = folder && join(folder, `${name}.bytecode`);
  // Decoding it as UTF-8 would take ten times as long.
  const source = readFileSync(bundle, "latin1");
  // V8 checks only the source's length, so the build ends each bundle with a hash of it.
  const stamp = `${process.versions.v8} ${process.arch} ${source.slice(-64)}`;
  const found = file ? read(file, stamp) : undefined;
  const script = new Script(source, { filename: bundle, cachedData: found?.data });
  const saved = script.cachedDataRejected === false ? found : undefined;
  const loaded = { exports: {} as { finished: Promise<void> } };
  const started = process.uptime();
  script.runInThisContext()(loaded, require);
  const writers = saved?.writers ?? [];
  if (!file || writers.length >= MAX_WRITERS) return;
  loaded.exports.finished.then(() => {
    const writer = commandNumber();
    if (saved !== undefined && (process.uptime() - started < LONG_RUN_SECONDS || writers.includes(writer))) return;
    const data = script.createCachedData();
    // During a very long run V8 drops the bytecode that has gone unused.
    const fuller = saved !== undefined && saved.data.length > data.length ? saved.data : data;
    write(file, stamp, { data: fuller, writers: [...writers, writer] });
  });
}
