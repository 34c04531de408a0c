import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { runCached } from "../src/compile-cache.js";

test("bytecode is saved once, and again when the bundle changes or the cache is cut short", async () => {
  const folder = mkdtempSync(join(tmpdir(), "patois-"));
  vi.stubEnv("PATOIS_CACHE", join(folder, "cache"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  const [bundle, answer, cache] = ["bundle.cjs", "answer", "cache/bundle.bytecode"].map((name) => join(folder, name));
  /** Runs a bundle that writes `digit`, and gives the identity of the cache's file. */
  const run = async (digit) => {
    const work = `require("node:fs").writeFileSync(${JSON.stringify(answer)}, "${digit}")`;
    writeFileSync(
      bundle,
      `(function (module, require) {${work}; module.exports.finished = Promise.resolve()})//${digit}`,
    );
    runCached(bundle, "bundle");
    await setImmediate();
    expect(readFileSync(answer, "utf8")).toBe(digit);
    return statSync(cache, { bigint: true }).ino;
  };

  const first = await run("1");
  expect(await run("1")).toBe(first);
  expect(await run("2")).not.toBe(first);
  const cut = readFileSync(cache).subarray(0, -1);
  writeFileSync(cache, cut);
  await run("2");
  expect(readFileSync(cache).equals(cut)).toBe(false);
});
