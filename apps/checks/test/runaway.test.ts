// Each program in the evaluator's `runaway` folder would crash or hang a host that did not charge for its work.

import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, test } from "vitest";
import { bundle } from "../src/bundle.js";
import { root } from "../src/repository.js";

const MB = 2 ** 20;
const PROGRAMS = join(root, "packages/evaluator/test/runaway");
/** Only a guard against hangs. */
const HANG_MS = 90_000;

const folder = mkdtempSync(join(tmpdir(), "patois-runaway-"));
const runner = join(folder, "run.mjs");
bundle(join(import.meta.dirname, "fixtures/run-limited.ts"), runner);
afterAll(() => rmSync(folder, { recursive: true }));

async function run(job) {
  const args = ["--max-old-space-size=512", "--expose-gc", runner, JSON.stringify(job)];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: HANG_MS, killSignal: "SIGKILL" });
  return JSON.parse(stdout);
}

describe.each(["js", "vm"])("%s", (backend) => {
  test.each(readdirSync(PROGRAMS))("%s meets a default limit, within twice the memory", async (name) => {
    const { ending, growth } = await run({ file: join(PROGRAMS, name), backend });
    expect(["steps", "memory"]).toContain(ending);
    expect(growth).toBeLessThan(512 * MB);
  });

  test("garbage forces no full collection", async () => {
    const file = join(folder, "litter.banana");
    writeFileSync(file, "for (i in range(6000000)) { let row = [i, i, i, i] }");
    expect(await run({ file, backend })).toMatchObject({ ending: "result", fullCollections: 0 });
  });
});

test.each(["keeps-every-prefix.py", "keeps-short-joins.py", "hoards-objects.py"])(
  "%s meets the memory limit under runAsync too",
  async (name) => {
    const { ending, growth } = await run({ file: join(PROGRAMS, name), method: "runAsync" });
    expect(ending).toBe("memory");
    expect(growth).toBeLessThan(512 * MB);
  },
);

test("kept tracebacks count as memory", async () => {
  const limits = { memoryBytes: 16 * MB, steps: 1e9 };
  const { ending, growth } = await run({ file: join(PROGRAMS, "keeps-tracebacks.py"), limits });
  expect(ending).toBe("memory");
  expect(growth).toBeLessThan(96 * MB);
});
