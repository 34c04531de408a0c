// `run-program FILE auto|js|vm on|off [FIRST]`: runs a program on that back end, with the limits on or off, and writes
// the milliseconds to standard error. The clock starts after the code FIRST has run.

import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Backend, createSandbox } from "@patois/evaluator";
import { banana } from "@patois/evaluator/banana";
import { python } from "@patois/evaluator/python";
import { stdlib } from "@patois/python-stdlib";
import { stopwatch } from "../clock.js";

const DEBIAN_PACKAGES = "/usr/lib/python3/dist-packages";
const LIMITS = {
  off: { steps: Infinity, memoryBytes: Infinity },
  // Memory and depth have their defaults. The default for steps would stop most workloads.
  on: { steps: 10_000_000_000, timeMs: 600_000 },
};

function debianPackages(path: string): string | undefined {
  const file = join(DEBIAN_PACKAGES, path);
  return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, "utf8") : undefined;
}

const [file, backend, limits, first] = process.argv.slice(2) as [string, Backend, keyof typeof LIMITS, string?];
const lines: string[] = [];
const options = { print: (line: string): void => void lines.push(line), backend, limits: LIMITS[limits] };
let elapsed = stopwatch();
const box = file.endsWith(".py")
  ? createSandbox(python, { ...options, libraries: [debianPackages, stdlib] })
  : createSandbox(banana, options);
if (first) {
  box.run(first);
  elapsed = stopwatch();
}
box.run(readFileSync(file, "utf8"));
process.stderr.write(`${elapsed()}`);
console.log(lines.join("\n"));
