// `run-program FILE js|vm on|off`: runs a program on that back end, with the limits on or off, and writes the
// milliseconds to standard error.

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

const [file, backend, limits] = process.argv.slice(2) as [string, Backend, keyof typeof LIMITS];
const lines: string[] = [];
const options = { print: (line: string): void => void lines.push(line), backend, limits: LIMITS[limits] };
const elapsed = stopwatch();
const box = file.endsWith(".py")
  ? createSandbox(python, { ...options, libraries: [debianPackages, stdlib] })
  : createSandbox(banana, options);
box.run(readFileSync(file, "utf8"));
process.stderr.write(`${elapsed()}`);
console.log(lines.join("\n"));
