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

/** A time limit turns off the clock behind the default step limit, so that only the charges can end the run. */
const BY_CHARGES = { timeMs: HANG_MS };

const inPython = (setup, line, count) => `def main():\n ${setup}\n while True:\n${`  ${line}\n`.repeat(count)}main()`;
const inBanana = (setup, line, count) => `fn() { ${setup}; let c = 0; while (true) { ${`${line};`.repeat(count)} } }()`;

/** Loops that pack as many small, slow operations into each step as it pays for. */
const DENSE = {
  "big-integers.py": inPython("a = 2 ** 70; b = 2 ** 65", "c = a + b", 120),
  "special-methods.py": inPython("a = (1,); b = 1j", "c = a + a; c = b * b", 60),
  "lookups.py": inPython("a = {}; b = 'key'", "a[b] = b[1]", 60),
  "small-objects.py": inPython("a = [1, 2]", "c = range(2), a[1:], a.append", 6),
  "big-integers.banana": inBanana("let a = 4611686018427387904 * 256", "c = a * a", 120),
  "remainders.calc": `f(n, a) = n < 1 ? len([${Array(90).fill("a % 3.1")}]) : f(n - 1, a) + f(n - 1, a)\nf(60, 2.5e300)`,
};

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
    const { ending, growth } = await run({ file: join(PROGRAMS, name), backend, limits: BY_CHARGES });
    expect(["steps", "memory"]).toContain(ending);
    expect(growth).toBeLessThan(512 * MB);
  });

  // Whether the count or the clock ends these runs depends on the machine. The evaluator's `pace.test.ts` has a fake clock.
  test.each(Object.keys(DENSE))("the slow steps of %s meet the step limit, within twice the memory", async (name) => {
    const file = join(folder, name);
    writeFileSync(file, DENSE[name]);
    const { ending, growth } = await run({ file, backend });
    expect(ending).toBe("steps");
    expect(growth).toBeLessThan(512 * MB);
  });

  test("garbage forces no full collection", async () => {
    const file = join(folder, "litter.banana");
    writeFileSync(file, "for (i in range(6000000)) { let row = [i, i, i, i] }");
    expect(await run({ file, backend, limits: BY_CHARGES })).toMatchObject({ ending: "result", fullCollections: 0 });
  });
});

test.each(["keeps-every-prefix.py", "keeps-short-joins.py", "hoards-objects.py"])(
  "%s meets the memory limit under runAsync too",
  async (name) => {
    const { ending, growth } = await run({ file: join(PROGRAMS, name), method: "runAsync", limits: BY_CHARGES });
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
