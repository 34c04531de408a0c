// Writes src/library/archive.js, which git ignores: CPython's library from `pyodide`, the zones of `moment-timezone`, and python/.
// Every tool that reads the workspace's sources calls `refreshArchive` first, so there is no step to remember.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { edited, editedPaths } from "./edits.js";
import { unicodeInputs, unicodeTables } from "./unicode.js";

const home = fileURLToPath(new URL("..", import.meta.url));
const ARCHIVE = join(home, "src/library/archive.js");
const DEFLATED = 8;

/**
 * The files of a zip archive, each still deflated. The offsets are those of PKWARE's APPNOTE, section 4.3.
 * @param {Buffer} zip
 * @returns {Generator<[string, Buffer]>}
 */
function* entriesOf(zip) {
  const end = zip.lastIndexOf("PK\x05\x06");
  for (let at = zip.readUInt32LE(end + 16); at < end; ) {
    const [method, nameSize, extraSize, commentSize] = [10, 28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const [size, header] = [20, 42].map((field) => zip.readUInt32LE(at + field));
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const data = zip.subarray(start, start + size);
    yield [zip.toString("utf8", at + 46, at + 46 + nameSize), method === DEFLATED ? data : deflateRawSync(data)];
    at += 46 + nameSize + extraSize + commentSize;
  }
}

/** Our own files, by their paths within python/. */
function overlays() {
  return readdirSync(join(home, "python"), { recursive: true, encoding: "utf8" })
    .filter((path) => !path.includes("__pycache__") && statSync(join(home, "python", path)).isFile())
    .sort()
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(home, "python", path))]);
}

/**
 * Ends each file that lazy.txt concerns with a comment that lists its lazy names, for the evaluator. Adds
 * `_lazy_imports.py`, a comment that lists the modules whose import may wait in a host's libraries.
 * @param {Map<string, Buffer>} files
 * @param {string} table
 */
function markLazyNames(files, table) {
  const listed = new Map();
  for (const [, path, names] of table.matchAll(/^([^#\s]+): (.+)$/gm)) {
    if (path !== "*" && path !== "+" && !files.has(path))
      throw new Error(`lazy.txt names ${path}, which is not in the archive`);
    listed.set(path, [...(listed.get(path) ?? []), ...names.split(" ")]);
  }
  for (const [path, data] of files) {
    if (!path.endsWith(".py")) continue;
    const text = inflateRawSync(data).toString();
    const imported = [...text.matchAll(/^import ([\w., ]+)/gm)].flatMap(([, list]) => list.trim().split(/, */));
    const common = imported.map((item) => item.split(" as ")).filter(([module]) => listed.get("*").includes(module));
    const names = [...common.map((words) => words.at(-1)), ...(listed.get(path) ?? [])];
    if (names.length > 0) files.set(path, deflateRawSync(`${text}\n# lazy: ${names.join(" ")}\n`, { level: 9 }));
  }
  const mayWait = [...listed.get("*"), ...listed.get("+")];
  files.set("_lazy_imports.py", deflateRawSync(`# ${mayWait.join(" ")}\n`));
}

/** Rewrites the archive if its inputs have changed. */
export function refreshArchive() {
  const zip = createRequire(import.meta.url).resolve("pyodide/python_stdlib.zip");
  const omitted = readFileSync(join(home, "omitted.txt"), "utf8");
  const lazy = readFileSync(join(home, "lazy.txt"), "utf8");
  const zones = readFileSync(createRequire(import.meta.url).resolve("moment-timezone/data/packed/latest.json"));
  const own = [...overlays(), ["zoneinfo/tzdata.json", zones]];
  const scripts = ["archive.js", "edits.js"].map((name) => readFileSync(join(home, "scripts", name)));
  const inputs = [zip, omitted, lazy, ...scripts, ...own.flat(), ...unicodeInputs()];
  const hash = inputs.reduce((sum, input) => sum.update(input), createHash("sha256")).digest("hex");
  const header = `// Written by scripts/archive.js from inputs ${hash}.\n`;
  if (existsSync(ARCHIVE) && readFileSync(ARCHIVE, "latin1").startsWith(header)) return;

  const prefixes = omitted.match(/^[^#\s*]+/gm);
  const isKept = ([path]) => !path.endsWith("/") && !prefixes.some((prefix) => path.startsWith(prefix));
  const files = new Map([...entriesOf(readFileSync(zip))].filter(isKept));
  for (const path of editedPaths) own.push([path, edited(path, inflateRawSync(files.get(path)).toString())]);
  for (const [path, content] of [...own, ...unicodeTables()]) files.set(path, deflateRawSync(content, { level: 9 }));
  markLazyNames(files, lazy);
  const rows = [...files].map(([path, data]) => `${JSON.stringify(path)}: "${data.toString("base64")}",\n`);
  // Several tools may run at once, and none must read half a file.
  const draft = `${ARCHIVE}.${process.pid}`;
  writeFileSync(draft, `${header}export const archive = {\n${rows.sort().join("")}};\n`);
  renameSync(draft, ARCHIVE);
}
