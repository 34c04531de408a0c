import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { setImmediate } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { runCached } from "../src/launch/compile-cache.js";

test("bytecode is saved once, and again when the bundle changes or the cache is damaged", async () => {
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

  for (let tenths = 0; tenths < 10; tenths++) {
    const damaged = readFileSync(cache);
    damaged[Math.floor((damaged.length * tenths) / 10)] ^= 0xff;
    writeFileSync(cache, damaged);
    const { ino } = statSync(cache, { bigint: true });
    expect(await run("2")).not.toBe(ino);
  }
});

test("long runs of other commands add to the cache, a few times", async () => {
  const folder = mkdtempSync(join(tmpdir(), "patois-"));
  const { argv } = process;
  let now = 0;
  let seconds = 0;
  vi.stubEnv("PATOIS_CACHE", folder);
  vi.spyOn(process, "uptime").mockImplementation(() => (now += seconds));
  onTestFinished(() => {
    process.argv = argv;
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  const [bundle, cache] = ["bundle.cjs", "bundle.bytecode"].map((name) => join(folder, name));
  const rare = `function rare(n) { return [${Array.from({ length: 200 }, (_, i) => `n * ${i}`)}] }`;
  const work = 'if (process.argv[2] === "rare") rare(1); module.exports.finished = Promise.resolve()';
  writeFileSync(bundle, `(function (module) {${rare}; ${work}})`);
  const run = async (command, duration) => {
    process.argv = ["node", "patois", command];
    seconds = duration;
    runCached(bundle, "bundle");
    await setImmediate();
    return readFileSync(cache);
  };

  const first = await run("plain", 0);
  expect([await run("plain", 1), await run("rare", 0)]).toEqual([first, first]);
  expect((await run("rare", 1)).length).toBeGreaterThan(first.length + 1000);
  for (let i = 0; i < 8; i++) await run(`other ${i}`, 1);
  expect(await run("last", 1)).toEqual(await run("after the last", 1));
});

test.each([
  ["an absolute", (path) => path, "xdg"],
  ["a relative", (path) => relative(process.cwd(), path), ".cache"],
])("with %s XDG_CACHE_HOME, the cache goes where the specification says", async (_, spell, expected) => {
  const home = mkdtempSync(join(tmpdir(), "patois-"));
  const env = {
    HOME: home,
    XDG_CACHE_HOME: spell(join(home, "xdg")),
    PATOIS_CACHE: undefined,
    LOCALAPPDATA: undefined,
  };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(home, { recursive: true });
  });
  writeFileSync(join(home, "bundle.cjs"), "(function (module) {module.exports.finished = Promise.resolve()})");
  runCached(join(home, "bundle.cjs"), "bundle");
  await setImmediate();
  expect(readdirSync(home).filter((name) => name !== "bundle.cjs")).toEqual([expected]);
});
