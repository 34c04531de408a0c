import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { patois } from "./patois.js";

const ARGV = { files: { "a.py": "import sys\nprint(*sys.argv)", "a.calc": "1" } };

test.each([
  ["a.py one -2", "a.py one -2"],
  ["a.py --count 3 --backend vm -o x --help", "a.py --count 3 -o x --help"],
  ["--backend vm a.py -- --backend x --", "a.py --backend x --"],
])("run %s gives the program %s", async (line, argv) => {
  expect((await patois(["run", ...line.split(" ")], ARGV)).stdout).toBe(`${argv}\n`);
});

test.each([
  ["a.py --max-step 5", "did you mean '--max-steps'?"],
  ["--count a.py", "unknown option '--count'"],
  ["a.calc one", "unexpected argument 'one'"],
  ["a.py --path absent", "--path needs a folder, and 'absent' is not one"],
])("run %s is refused", async (line, message) => {
  const { stderr, exit } = await patois(["run", ...line.split(" ")], ARGV);
  expect([stderr, exit]).toEqual([expect.stringContaining(message), 2]);
});

test("a program imports from beside it, then from each --path, then from the standard library", async () => {
  const files = {
    "app/main.py": "import a, b, keyword, ns.c, sys\nprint(a.__file__, b.__file__, ns.c.__file__, __file__, sys.path)",
    ...Object.fromEntries(["app/a.py", "one/a.py", "one/b.py", "two/b.py", "two/ns/c.py"].map((path) => [path, ""])),
  };
  expect((await patois(["run", "app/main.py", "--path", "one", "--path=two"], { files })).stdout).toBe(
    "/lib/main/a.py /lib/path1/b.py /lib/path2/ns/c.py /lib/main/main.py " +
      "['/lib/main', '/lib/path1', '/lib/path2', '/lib/python3.11']\n",
  );
});

test("eval and the REPL have the standard library", async () => {
  expect((await patois(["eval", "--lang", "python", "import keyword; keyword.iskeyword('if')"])).stdout).toBe("True\n");
  const stdin = "import keyword\nkeyword.iskeyword('if')\n";
  expect((await patois(["repl", "--lang", "python"], { stdin })).stdout).toBe("True\n");
});

test.skipIf(process.platform === "win32")(
  "a folder lends its modules and its packages' data, and nothing else",
  async () => {
    const top = mkdtempSync(join(tmpdir(), "patois-"));
    onTestFinished(() => rmSync(top, { recursive: true }));
    mkdirSync(join(top, "lent/pkg"), { recursive: true });
    for (const path of ["outside.py", "lent/notes.txt", "lent/pkg/__init__.py", "lent/pkg/data.txt", "lent/pkg/.env"])
      writeFileSync(join(top, path), "");
    symlinkSync("../outside.py", join(top, "lent/linked.py"));
    symlinkSync("..", join(top, "lent/up"));
    symlinkSync("../notes.txt", join(top, "lent/pkg/notes.txt"));
    const source = `
import os, pkg
print(os.listdir("/lib/path1"), sorted(os.listdir("/lib/path1/pkg")))
for path in "pkg/data.txt", "notes.txt", "pkg/notes.txt", "pkg/.env", "linked.py", "up/outside.py", "../outside.py":
    try:
        print(path, pkg.__loader__.get_data("/lib/path1/" + path))
    except OSError:
        pass`;
    const { stdout } = await patois(["run", "a.py", "--path", join(top, "lent")], { files: { "a.py": source } });
    expect(stdout).toBe("['pkg'] ['__init__.py', 'data.txt']\npkg/data.txt b''\n");
  },
);

test.each([
  ["# coding: latin-1\nprint(ascii('\x80'))", "'\\x80'\n", 0],
  ["# coding: cp437\nprint('\x9c')", "£\n", 0],
  ["#!/bin/python\n# coding: klingon\n", "a.py:2:11: error: SyntaxError: unknown encoding: klingon", 1],
  ["# coding: ascii\n'\xc3\xa9'", "encoding problem: ascii", 1],
  ["\xef\xbb\xbf# coding: cp1252\n", "encoding problem: cp1252 with BOM", 1],
])("the program %j gives %j", async (source, text, status) => {
  const { stdout, stderr, exit } = await patois(["run", "a.py"], { files: { "a.py": Buffer.from(source, "latin1") } });
  expect([stdout + stderr, exit]).toEqual([expect.stringContaining(text), status]);
});
