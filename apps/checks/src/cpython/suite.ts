// Where CPython's tests are, and what is known of each.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Library } from "@patois/evaluator";

/** The `Lib` folder that holds the tests. Debian's `libpython3.11-testsuite` puts them here. */
export const LIB: string = process.env.CPYTHON_LIB ?? "/usr/lib/python3.11";

/** What became of one test. A `detail` is marked as belonging to CPython's implementation, and is not run. */
export interface Outcome {
  readonly test: string;
  readonly status: "passed" | "failed" | "skipped" | "detail";
  readonly reason: string;
}

/** The name under which a file is listed when it cannot be loaded, or its process dies. */
export const WHOLE_FILE = "(file)";

/** The module of a test file: `test_int` is `test.test_int`, and the tests of `unittest` live in that package. */
export function moduleOf(name: string): string {
  return name.startsWith("unittest.") ? name : `test.${name}`;
}

function kindOf(path: string): "file" | "folder" | undefined {
  if (!/^(?:unittest\/)?test(?:\/|$)/.test(path)) return undefined;
  const stats = statSync(join(LIB, path), { throwIfNoEntry: false });
  return stats && (stats.isDirectory() ? "folder" : "file");
}

/** The tests, and nothing else of the installed library. */
export const testLibrary: Library = Object.assign(
  (path: string) => (kindOf(path) === "file" ? readFileSync(join(LIB, path)) : undefined),
  { list: (path: string) => (kindOf(path) === "folder" ? readdirSync(join(LIB, path)).sort() : undefined) },
);

function sourceOf(name: string): string {
  const stem = moduleOf(name).replaceAll(".", "/");
  return String(testLibrary(`${stem}.py`) ?? testLibrary(`${stem}/__init__.py`) ?? "");
}

/** The first line of a file's list. It names the file's version, since Debian's security updates change the tests. */
export function headingOf(name: string): string {
  return `# For the file whose SHA-256 begins ${createHash("sha256").update(sourceOf(name)).digest("hex").slice(0, 12)}.\n`;
}

/** How many tests a file defines, going by its text. A file that cannot be loaded counts as failing them all. */
export function countTests(name: string): number {
  return Math.max(sourceOf(name).match(/^\s*(?:async )?def test/gm)?.length ?? 0, 1);
}
