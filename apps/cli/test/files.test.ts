import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadParser } from "@patois/parser/runtime";
import { afterAll, describe, expect, test } from "vitest";
import { patois } from "./patois.js";

const root = fs.mkdtempSync(join(tmpdir(), "patois-"));
afterAll(() => fs.rmSync(root, { recursive: true }));

const GRAMMAR = 'start: A\nother: A A\nA: "a"';
const read = (path) => fs.readFileSync(path, "utf8");
function folder(files) {
  const path = fs.mkdtempSync(join(root, "case-"));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(path, name), text);
  return (name) => join(path, name);
}
const generate = (args, stdin = GRAMMAR) => patois(["generate", "-", ...args], { stdin });

describe("generate", () => {
  test("writes the same module to standard output and into a new folder", async () => {
    const path = folder({})("new/parser.ts");
    expect((await generate(["-o", path])).exit).toBe(0);
    expect(read(path)).toContain("export interface Start");
    expect(read(path)).toBe((await generate([])).stdout);
  });

  test("writes tables with several start rules", async () => {
    const path = folder({})("tables.json");
    await generate(["--start", "start,other", "-o", path]);
    expect(loadParser(read(path)).parse("aa", { start: "other" }).name).toBe("other");
  });

  test.each([
    ["a fault in the grammar", "out.ts", [], "start: B", 1],
    ["a warning under --strict", "out.ts", ["--strict"], GRAMMAR, 1],
    ["an output that is no module", "out.patois", [], GRAMMAR, 2],
  ])("leaves the file alone after %s", async (_, name, args, grammar, exit) => {
    const path = folder({ [name]: "old" })(name);
    expect((await generate([...args, "-o", path], grammar)).exit).toBe(exit);
    expect(read(path)).toBe("old");
  });

  test.skipIf(process.platform === "win32")("follows links, keeps the mode and leaves no draft", async () => {
    const at = folder({ "real.ts": "old" });
    fs.chmodSync(at("real.ts"), 0o640);
    fs.symlinkSync("real.ts", at("link.ts"));
    fs.symlinkSync("absent.ts", at("dangling.ts"));
    for (const name of ["link.ts", "dangling.ts"]) await generate(["-o", at(name)]);
    expect(read(at("real.ts"))).toBe(read(at("absent.ts")));
    expect(fs.statSync(at("real.ts")).mode & 0o777).toBe(0o640);
    expect(fs.readdirSync(at(".")).sort()).toEqual(["absent.ts", "dangling.ts", "link.ts", "real.ts"]);
  });

  test("says why it cannot write", async () => {
    const path = folder({})("folder.ts");
    fs.mkdirSync(path);
    const { exit, stderr } = await generate(["-o", path]);
    expect(exit).toBe(2);
    expect(stderr).toContain(`cannot write ${path}: it is a directory`);
  });
});

describe("test", () => {
  const tests = (tree) => `\uFEFFpatois test 1\r\ngrammar: g.patois\r\n=== one\r\na\r\n---\r\n${tree}\r\n# kept\r\n`;
  const files = { "g.patois": 'start: A\nA: "a"', "g.tests": tests("start:") };

  test("shows a diff, and --update mends the file", async () => {
    const path = folder(files)("g.tests");
    const stdout = `${path}:3: failed: one\n  start:\n+   'A' 'a'\n\n${path}: 0 passed, 1 failed\n`;
    expect(await patois(["test", path])).toEqual({ exit: 1, stdout, stderr: "" });
    expect((await patois(["test", "--update", path])).exit).toBe(0);
    expect(read(path)).toBe(tests("start:\r\n  'A' 'a'"));
    expect(await patois(["test", path])).toEqual({ exit: 0, stdout: `${path}: 1 passed\n`, stderr: "" });
  });

  test("goes on after a file whose grammar is missing", async () => {
    const result = await patois(["test", "sub/g.tests", "g.tests"], { files: { ...files, "sub/g.tests": tests("") } });
    expect(result.exit).toBe(2);
    expect(result.stderr).toContain(`cannot read ${join("sub", "g.patois")}`);
    expect(result.stdout).toContain("g.tests: 0 passed, 1 failed");
  });

  test("reads a grammar in Lark's notation", async () => {
    const lark = {
      "g.lark": "start: LETTER ~ 1\n%import common.LETTER",
      "g.tests": tests("start:\r\n  'LETTER' 'a'").replace("g.patois", "g.lark"),
    };
    expect(await patois(["test", "g.tests"], { files: lark })).toMatchObject({
      exit: 0,
      stdout: "g.tests: 1 passed\n",
    });
  });

  test("reads a grammar in ANTLR's notation", async () => {
    const antlr = {
      "g.g4": "grammar g; start : A EOF ; A : 'a' ;",
      "g.tests": tests("start:\r\n  'A' 'a'").replace("g.patois", "g.g4"),
    };
    expect(await patois(["test", "g.tests"], { files: antlr })).toMatchObject({
      exit: 0,
      stdout: "g.tests: 1 passed\n",
    });
  });

  test("cannot update standard input", async () => {
    expect((await patois(["test", "--update", "-"], { files, stdin: tests("") })).exit).toBe(2);
  });
});
