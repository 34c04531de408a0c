// Runs a bundle with the bytecode that an earlier run left in the user's cache folder.
// Node 22 has this built in, as `module.enableCompileCache`; Node 20 does not.
//
// V8 trusts the bytecode that it is given, and crashes on damage. So a file holds a stamp and then the bytecode twice,
// and is used only if the copies agree. Comparing them is several times quicker than loading a module for a checksum.

import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { replaceFile } from "@patois/repl/files";
import { xdgFolder } from "../io/xdg.js";

function cacheFolder(): string | undefined {
  const { PATOIS_CACHE, LOCALAPPDATA, HOME } = process.env;
  const base = xdgFolder("XDG_CACHE_HOME") || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return (PATOIS_CACHE ?? (base && join(base, "patois"))) || undefined;
}

function read(file: string, stamp: string): Buffer | undefined {
  try {
    const saved = readFileSync(file);
    const start = saved.indexOf("\n") + 1;
    const length = (saved.length - start) / 2;
    if (saved.toString("utf8", 0, start) !== `${stamp} ${length}\n`) return undefined;
    const data = saved.subarray(start, start + length);
    return data.equals(saved.subarray(start + length)) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** The cache only saves time, so a failure to write it is ignored. */
function write(file: string, stamp: string, data: Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    replaceFile(file, Buffer.concat([Buffer.from(`${stamp} ${data.length}\n`), data, data]));
  } catch {}
}

/** Runs the script at `bundle`. Its bytecode is cached in a file called after `name`. */
export function runCached(bundle: string, name: string): void {
  const folder = cacheFolder();
  const file = folder && join(folder, `${name}.bytecode`);
  const source = readFileSync(bundle, "utf8");
  // V8 checks only the source's length, so the build ends each bundle with a hash of it.
  const stamp = `${process.versions.v8} ${process.arch} ${source.slice(-64)}`;
  const cachedData = file ? read(file, stamp) : undefined;
  const script = new Script(source, { filename: bundle, cachedData });
  const loaded = { exports: {} as { finished: Promise<void> } };
  script.runInThisContext()(loaded, require);
  if (!file || script.cachedDataRejected === false) return;
  // V8 compiles functions lazily, so the cache is written after the run, when it holds all that were called.
  loaded.exports.finished.then(() => write(file, stamp, script.createCachedData()));
}
