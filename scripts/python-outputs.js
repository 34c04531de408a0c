// `npm run python:outputs [-- [--check] [--python COMMAND] PATH...]`: writes what CPython prints for each test program to its `.out` file.
// A folder stands for the programs in it that have such a file. Name a new program itself to give it one.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "./workspace.js";

const VERSION = "3.11";
const TIMEOUT_MS = 120_000;
const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" }, python: { type: "string", default: `python${VERSION}` } },
  allowPositionals: true,
});
const { check: onlyChecks, python } = values;
/** The output must not depend on the machine. A sandbox, too, is in UTC and hashes the same way in every run. */
const env = { PATH: process.env.PATH, PYTHONHASHSEED: "0", PYTHONUTF8: "1", TZ: "UTC" };

/** @param {string} message @returns {never} */
function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** @param {string} program */
const outputOf = (program) => program.replace(/\.py$/, ".out");

/** @param {string} path */
function programsAt(path) {
  if (!existsSync(path)) refuse(`${path} does not exist`);
  if (!statSync(path).isDirectory()) return path.endsWith(".py") ? [path] : refuse(`${path} is not a Python program`);
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.py"];
  return execFileSync("git", args, { cwd: path, encoding: "utf8" })
    .split("\0")
    .filter((file) => file !== "")
    .map((file) => join(path, file))
    .filter((program) => existsSync(outputOf(program)));
}

/** Runs a program in an empty folder, with nothing but the standard library to import. @param {string} program */
function run(program) {
  const cwd = mkdtempSync(join(tmpdir(), "patois-outputs-"));
  try {
    const options = { cwd, env, input: "", timeout: TIMEOUT_MS, maxBuffer: Number.POSITIVE_INFINITY };
    return spawnSync(python, ["-B", "-P", "-s", program], options);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const found = spawnSync(python, ["--version"], { encoding: "utf8" }).stdout ?? "";
if (!found.startsWith(`Python ${VERSION}.`)) refuse(`'${python}' is not CPython ${VERSION}; name one with --python`);

const paths = positionals.map((arg) => resolve(process.env.INIT_CWD ?? "", arg));
const programs = (paths.length === 0 ? [root] : paths).flatMap(programsAt);
let [changed, failed] = [0, 0];
for (const program of programs) {
  const { status, stdout, stderr, error } = run(program);
  const output = outputOf(program);
  if (status !== 0) {
    failed++;
    console.error(`${relative(root, program)} failed, so its output is left alone:\n${error?.message ?? stderr}`);
  } else if (!existsSync(output) || !readFileSync(output).equals(stdout)) {
    changed++;
    console.log(`${relative(root, output)} ${onlyChecks ? "differs" : "written"}`);
    if (!onlyChecks) writeFileSync(output, stdout);
  }
}
console.log(`${programs.length} programs: ${changed} ${onlyChecks ? "differ" : "written"}, ${failed} failed`);
process.exit(failed > 0 || (onlyChecks && changed > 0) ? 1 : 0);
