import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { COMMANDS, OPTIONS } from "../src/command-line/table.js";
import { BUILT_INS } from "../src/languages/choose.js";
import { patois } from "./patois.js";

test("--version prints the package's version", async () => {
  expect((await patois(["--version"])).stdout).toBe(`${manifest.version}\n`);
});

test.each(BUILT_INS)("the table agrees with $name about itself, and the help names it", async (builtIn) => {
  expect(await builtIn.load()).toMatchObject({ name: builtIn.name, extensions: builtIn.extensions });
  expect((await patois(["--help"])).stdout).toContain(builtIn.name);
});

test("--lang loads a module, with or without its extension", async () => {
  const path = fileURLToPath(new URL("fixtures/language", import.meta.url));
  for (const lang of [path, `${path}.js`]) {
    expect(await patois(["eval", "7 / 2", "--lang", lang])).toEqual({ stdout: "3.5\n", stderr: "", exit: 0 });
  }
});

test("a byte-order mark is dropped, and bytes that are not UTF-8 are refused", async () => {
  expect((await patois(["run", "a.banana"], { files: { "a.banana": "\uFEFFputs(1)" } })).stdout).toBe("1\n");
  expect(await patois(["run", "a.banana"], { files: { "a.banana": Buffer.from([0x22, 0xe9, 0x22]) } })).toMatchObject({
    stderr: expect.stringContaining("these bytes are not UTF-8 text"),
    exit: 2,
  });
});

test("diagnostics are coloured where the host allows it", async () => {
  expect((await patois(["eval", "x"], { color: true })).stderr).toContain("\x1b[");
  expect((await patois(["eval", "x"])).stderr).not.toContain("\x1b[");
});

test("control characters in an argument do not reach the terminal", async () => {
  expect((await patois(["run", "\x1b[2J.banana"])).stderr).not.toContain("\x1b");
});

test("a tree of any depth prints as JSON", async () => {
  const depth = 50_000;
  const { stdout } = await patois(["parse", "g.patois", "-", "--format", "json"], {
    files: { "g.patois": 'start: "(" start? ")"' },
    stdin: "(".repeat(depth) + ")".repeat(depth),
  });
  let found = 0;
  for (let node = JSON.parse(stdout); node; node = node.children[0]) found++;
  expect(found).toBe(depth);
});

test("any command line gives a result, a diagnostic or a usage error", async () => {
  const flags = Object.keys(OPTIONS).map((name) => `--${name}`);
  const word = fc.constantFrom(...Object.keys(COMMANDS), ...flags, "-", "--", "", "1", "-1", "calc", "--__proto__");
  await fc.assert(
    fc.asyncProperty(fc.array(word, { maxLength: 4 }), async (args) => {
      const { stderr, exit } = await patois(args);
      expect(stderr).toMatch([/^$/, /^<\w+>:1:\d+: error: /, /^patois: /][exit]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
