// What only a real process shows: the bundle, pipes and exit codes.

import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "patois-"));
const cli = join(folder, "dist/main.js");

/** Prints 2^depth lines. */
const flood = (depth) => `let f = fn(n) { if (n == 0) { puts("a line") } else { f(n - 1); f(n - 1) } }; f(${depth});`;

beforeAll(() => {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  execSync(`npm run --silent build -- --silent --out-dir "${join(folder, "dist")}"`);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

test("output and diagnostics keep their order, with no colour off a terminal", () => {
  const path = join(folder, "output");
  const output = openSync(path, "w");
  const { status } = spawnSync(process.execPath, [cli], {
    input: "1\n2\nx\n3\n",
    stdio: ["pipe", output, output],
    env: { ...process.env, CI: "true" },
  });
  closeSync(output);
  expect(readFileSync(path, "utf8")).toMatch(/^1\n2\n<repl>:1:1: error: .*\n3\n$/s);
  expect(status).toBe(1);
});

test("a long output arrives whole", () => {
  const { stdout } = spawnSync(process.execPath, [cli, "run", "-"], { input: flood(16), encoding: "utf8" });
  expect(stdout === "a line\n".repeat(2 ** 16)).toBe(true);
});

test("a closed pipe ends the program quietly", async () => {
  const child = spawn(process.execPath, [cli, "eval", flood(60)], { timeout: 30_000 });
  const errors = child.stderr.toArray();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test.each([
  ["ends a program that writes to it", ["eval", "--lang", "python", "import sys\nwhile 1: print(file=sys.stderr)"], 0],
  ["leaves a fault its exit code", ["eval", "1 +"], 1],
])("a closed standard error %s", async (_, args, code) => {
  const child = spawn(process.execPath, [cli, ...args], { timeout: 30_000 });
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([code, null]);
});

test("a program that reads bytes that are not text is told of --encoding", () => {
  const args = [cli, "eval", "--lang", "python", "input()"];
  expect(String(spawnSync(process.execPath, args, { input: Buffer.of(0xe9, 0x0a) }).stderr)).toMatch(
    /<stdin>:1.*--encoding/,
  );
});

test("over a pipe the REPL answers each entry before the next arrives", async () => {
  const child = spawn(process.execPath, [cli], { timeout: 30_000 });
  for (const number of [1, 2, 3]) {
    child.stdin.write(`${number}\n`);
    expect(String(await once(child.stdout, "data"))).toBe(`${number}\n`);
  }
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("a program reads standard input, however it is cut into pieces", () => {
  const input = `${"é".repeat(100_000)}\r\n\nlast`;
  const code = "import sys; [len(input()), sys.stdin.read()]";
  const { stdout } = spawnSync(process.execPath, [cli, "eval", "--lang", "python", code], { input, encoding: "utf8" });
  expect(stdout).toMatch(/^\[100000, '\\nlast/);
});

test("init writes a language on which its next commands work, and overwrites nothing", () => {
  const patois = (...args) =>
    spawnSync(process.execPath, [cli, ...args], {
      cwd: folder,
      input: "1 + 2\n",
      encoding: "utf8",
      env: { ...process.env, NODE_PATH: "" },
    });
  const commands = [...patois("init", "shapes").stdout.matchAll(/^ {2}patois (.*)$/gm)].map(([, line]) =>
    patois(...line.split(" ")),
  );
  expect(commands.map(({ status, stdout, stderr }) => [status, stdout + stderr])).toEqual([
    [0, "42\n"],
    [0, "3\n"],
    [0, "./shapes/grammar.tests: 2 passed\n"],
    [0, ""],
  ]);
  const grammar = join(folder, "shapes/grammar.patois");
  writeFileSync(grammar, "mine");
  expect([patois("init", "shapes").status, readFileSync(grammar, "utf8")]).toEqual([2, "mine"]);
});

test("each language runs alike with no cache, a new one, a used one and a damaged one", () => {
  const cache = join(folder, "cache");
  writeFileSync(join(folder, "a.PY"), "print(7 // 2)");
  const answers = (PATOIS_CACHE) =>
    [
      ["eval", "7 / 2"],
      ["eval", "--lang=calc", "7 / 2"],
      ["run", "a.PY"],
      ["eval", "--lang", "python", "--", "-7 // 2"],
    ]
      .map((args) =>
        spawnSync(process.execPath, [cli, ...args], {
          cwd: folder,
          encoding: "utf8",
          env: { ...process.env, PATOIS_CACHE },
        }),
      )
      .map(({ stdout, stderr }) => stdout + stderr);
  const wanted = ["3\n", "3.5\n", "3\n", "-4\n"];
  for (const place of ["", join(folder, "a.PY"), cache, cache]) expect(answers(place)).toEqual(wanted);
  const saved = join(cache, "banana.bytecode");
  writeFileSync(saved, readFileSync(saved).subarray(0, 5000));
  expect(answers(cache)).toEqual(wanted);
});
