// What only a real process shows: the bundle, pipes and exit codes.

import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "patois-"));
const cli = join(folder, "dist/main.js");

/** Prints 2^depth lines. */
const flood = (depth) => `let f = fn(n) { if (n == 0) { puts("a line") } else { f(n - 1); f(n - 1) } }; f(${depth});`;

beforeAll(() => {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  execSync(`npm run --silent build -- --silent --out-dir "${join(folder, "dist")}"`);
});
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

const patoisWith = (env, ...args) =>
  spawnSync(process.execPath, [cli, ...args], {
    cwd: folder,
    input: "1 + 2\n",
    encoding: "utf8",
    env: { ...process.env, NODE_PATH: "", FORCE_COLOR: undefined, ...env },
  });
const patois = (...args) => patoisWith({}, ...args);
const outcome = ({ status, stdout, stderr }) => [status, stdout + stderr];

test("init writes a language that works before anything is installed, and overwrites nothing", () => {
  expect(patois("init", "shapes").status).toBe(0);
  expect(outcome(patois("run", "shapes/example.shapes"))).toEqual([0, "42\n"]);
  expect(outcome(patois("repl", "--lang", "./shapes"))).toEqual([0, "3\n"]);
  expect(outcome(patois("test", "shapes/grammar.tests"))).toEqual([0, "shapes/grammar.tests: 2 passed\n"]);
  const grammar = join(folder, "shapes/grammar.patois");
  writeFileSync(grammar, "mine");
  expect([patois("init", "shapes").status, readFileSync(grammar, "utf8")]).toEqual([2, "mine"]);
}, 60_000);

const DOUBLES = `defineLanguage({ name: "doubles", parser: createParser("start: N\\nN: /[0-9]+/"),
  lower: { N: (token) => ir.constant(2 * Number(token.value)) } })`;
const REQUIRES = `const { defineLanguage, ir } = require("@patois/evaluator");
  const { createParser } = require("@patois/parser"); module.exports = ${DOUBLES};`;
const IMPORTS = `import { defineLanguage, ir } from "@patois/evaluator";
  import { createParser } from "@patois/parser"; export default ${DOUBLES};`;

test.each([
  ["common.cjs", { "common.cjs": REQUIRES }],
  ["typed.cts", { "typed.cts": `enum Unused {} ${REQUIRES}` }],
  ["typed.mts", { "typed.mts": `enum Unused {} ${IMPORTS}` }],
  ["outer.mjs", { "outer.mjs": 'export { default } from "./inner.js";', "inner.ts": `enum Unused {} ${IMPORTS}` }],
])(
  "--lang takes %s",
  (name, files) => {
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
    expect(outcome(patois("eval", "--lang", `./${name}`, "21"))).toEqual([0, "42\n"]);
  },
  60_000,
);

test("a syntax error in a TypeScript module is given with its place", () => {
  writeFileSync(join(folder, "broken.ts"), "\nlet x: = 1");
  expect(outcome(patois("eval", "--lang", "./broken.ts", "1"))).toEqual([
    2,
    expect.stringMatching(/^.*broken\.ts:2:\d+\)\n$/),
  ]);
}, 60_000);

test("patois.json can give a built-in language's extension to a module", () => {
  const languages = [{ extensions: [".calc"], grammar: "n.patois", module: "doubles.mjs" }];
  const files = {
    "patois.json": JSON.stringify({ version: 1, languages }),
    "n.patois": "",
    "doubles.mjs": IMPORTS,
    "a.calc": "21",
  };
  mkdirSync(join(folder, "mapped"));
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, "mapped", file), text);
  expect(outcome(patois("disassemble", "mapped/a.calc"))).toEqual([0, expect.stringContaining("42")]);
  expect(outcome(patois("run", "mapped/a.calc"))).toEqual([0, ""]);
}, 60_000);

test.each([
  [{ FORCE_COLOR: "1", NO_COLOR: "" }, true],
  [{ FORCE_COLOR: "0", NO_COLOR: "" }, false],
  [{ FORCE_COLOR: "", NO_COLOR: "" }, false],
])("with %o, colour off a terminal is %s", (env, isColored) => {
  expect(patoisWith(env, "eval", "1 +").stderr.includes("\x1b[")).toBe(isColored);
});

/** Starts a command that watches, and gives a function that waits for its next output that matches a pattern. */
function watching(...args) {
  const child = spawn(process.execPath, [cli, ...args, "--watch"], { cwd: folder });
  onTestFinished(() => child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (piece) => (output += piece));
  return async (pattern) => {
    await vi.waitFor(
      () => expect([pattern.test(output), output.includes("Watching")], output).toEqual([true, true]),
      30_000,
    );
    output = "";
  };
}

test("generate and test watch a grammar's imports, through errors and missing files", async () => {
  const write = (file, text) => {
    writeFileSync(join(folder, "draft"), text);
    renameSync(join(folder, "draft"), join(folder, file));
  };
  write("outer.patois", 'start: WORD\n%import "./words.patois" (WORD)\n');
  write("outer.tests", "patois test 1\ngrammar: outer.patois\n\n=== a word\nfig\n---\nstart:\n  'WORD' 'fig'\n");
  const generated = watching("generate", "outer.patois", "-o", "outer.js");
  const tested = watching("test", "outer.tests");
  await Promise.all([generated(/error/), tested(/error/)]);
  write("words.patois", 'WORD: "plum"\n');
  await Promise.all([generated(/Wrote outer\.js/), tested(/1 failed/)]);
  write("words.patois", 'WORD: "fig"\n');
  await Promise.all([generated(/Wrote outer\.js/), tested(/1 passed/)]);
  expect(readFileSync(join(folder, "outer.d.ts"), "utf8")).toContain('Token<"WORD", "fig">');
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
