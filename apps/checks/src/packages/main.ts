// `npm run test:packages -- [NAME...]`: runs our programs over Debian's Python packages, with the CLI and with CPython,
// and compares what they print. `--debian` only lists the Debian packages that this needs.

import { execSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../repository.js";

interface Entry {
  readonly debian: string;
  /** A folder outside the package in which Debian keeps its data. The program gets a copy at the same path. */
  readonly data?: string;
  /** Why the package does not run yet, if it does not. */
  readonly fails?: string;
}

interface Outcome {
  readonly output: string;
  /** How the program failed, if it did. */
  readonly failure: string | undefined;
}

const PROGRAMS = join(root, "apps/checks/python-packages");
const { PYTHON = "/usr/bin/python3", PYTHON_PACKAGES = "/usr/lib/python3/dist-packages" } = process.env;
const TIMEOUT_MS = 300_000;

function run(command: string, args: readonly string[]): Outcome {
  // A guest sees no environment, so CPython must not see ours: `NO_COLOR`, for one, changes what Rich prints.
  const env = { PATH: process.env.PATH, PYTHONPATH: PYTHON_PACKAGES, PYTHONUTF8: "1", PATOIS_CACHE: "", TZ: "UTC" };
  const { status, stdout, stderr, error } = spawnSync(command, args, { env, encoding: "utf8", timeout: TIMEOUT_MS });
  return { output: stdout, failure: status === 0 ? undefined : (error?.message ?? stderr.trim()) };
}

function firstDifference(wanted: string, got: string): string | undefined {
  if (wanted === got) return undefined;
  const [left, right] = [wanted.split("\n"), got.split("\n")];
  const differing = left.findIndex((line, index) => line !== right[index]);
  const index = differing < 0 ? left.length : differing;
  return `line ${index + 1} differs\n  CPython: ${left[index]}\n  Patois:  ${right[index]}`;
}

/** The options that lend a copy of `data`, which is made in `scratch`. */
function lend(data: string | undefined, scratch: string): string[] {
  if (data === undefined) return [];
  const top = mkdtempSync(join(scratch, "data-"));
  cpSync(data, join(top, data), { recursive: true, dereference: true });
  return ["--mount", top];
}

/** Checks one package, and says what is wrong if it does not do as its entry says. */
function check(name: string, { debian, data, fails }: Entry, build: string): string | undefined {
  const program = join(PROGRAMS, `use_${name}.py`);
  const wanted = run(PYTHON, ["-B", program]);
  if (wanted.failure !== undefined) return `CPython fails; is ${debian} installed?\n${wanted.failure}`;
  const options = ["--path", PYTHON_PACKAGES, ...lend(data, build)];
  for (const backend of ["js", "vm"]) {
    const got = run(process.execPath, [join(build, "main.js"), "run", "--backend", backend, ...options, program]);
    const problem = got.failure ?? firstDifference(wanted.output, got.output);
    if (problem !== undefined) return fails === undefined ? `on ${backend}, ${problem}` : undefined;
  }
  return fails === undefined ? undefined : "it runs now, so remove its `fails` from packages.json";
}

function checkAll(entries: readonly [string, Entry][]): void {
  const build = mkdtempSync(join(tmpdir(), "patois-cli-"));
  try {
    execSync(`npm run --silent build -- --silent --out-dir "${build}"`, { cwd: join(root, "apps/cli") });
    for (const [name, entry] of entries) {
      const problem = check(name, entry, build);
      const expected = entry.fails === undefined ? "prints what CPython prints" : `fails as expected: ${entry.fails}`;
      console.log(`${name}: ${problem === undefined ? expected : `FAILED: ${problem}`}`);
      if (problem !== undefined) process.exitCode = 1;
    }
  } finally {
    rmSync(build, { recursive: true });
  }
}

const all: Record<string, Entry> = JSON.parse(readFileSync(join(PROGRAMS, "packages.json"), "utf8"));
const names = process.argv.slice(2).filter((arg) => arg !== "--debian");
const unknown = names.find((name) => !Object.hasOwn(all, name));
const chosen = Object.entries(all).filter(([name]) => names.length === 0 || names.includes(name));
if (unknown !== undefined) {
  console.error(`no package is called '${unknown}'; choose from ${Object.keys(all).join(", ")}`);
  process.exitCode = 2;
} else if (process.argv.includes("--debian")) console.log(chosen.map(([, { debian }]) => debian).join("\n"));
else checkAll(chosen);
