import { readFileSync } from "node:fs";
import { createSandbox } from "@patois/evaluator";
import { isolate } from "@patois/evaluator/isolated";
import { python } from "@patois/evaluator/python";
import { describe, expect, onTestFinished, test } from "vitest";
import { stdlib } from "../../src/index.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

describe.each(["js", "vm"] as const)("on %s", (backend) => {
  test.each(["importing", "lazy_names", "lazy_classes", "complex_functions"])(
    "%s.py prints what CPython prints",
    (name) => {
      let printed = "";
      const write = (text: string) => (printed += text);
      createSandbox(python, { libraries: [stdlib], files: {}, backend, write }).run(read(`${name}.py`));
      expect(printed).toBe(read(`${name}.out`));
    },
  );
});

test("the archive holds CPython's files and ours, and none of Pyodide's", () => {
  expect(stdlib("textwrap.py")).toContain("def dedent");
  expect(stdlib("marshal.py")).toBe(read("../../python/marshal.py"));
  expect(stdlib.list?.("html")).toEqual(["__init__.py", "entities.py", "parser.py"]);
  for (const path of ["pyodide/__init__.py", "constructor", "html"]) expect(stdlib(path)).toBeUndefined();
  expect(stdlib.list?.("pyodide")).toBeUndefined();
});

test("an isolate imports from libraries, and is charged for their primitives", async () => {
  const own = (path: string) => (path === "own.py" ? "from zlib import crc32" : undefined);
  const far = await isolate("python", { libraries: [own, stdlib] });
  onTestFinished(() => far.close());
  expect(await far.run("import own\n[own.crc32(b'fig'), own.__file__]")).toEqual([3572648597, "/lib/0/own.py"]);
  await far.run("import zlib\ndata = bytes(10**6)");
  await expect(far.run("zlib.compress(data)", { limits: { steps: 50_000 } })).rejects.toThrow("step limit");
});

test("importing typing leaves the modules that it seldom needs unread", () => {
  const box = createSandbox(python, { libraries: [stdlib] });
  const loaded = "[name for name in ('contextlib', 'os', 'warnings') if name in sys.modules]";
  expect(box.run(`import sys, typing\ntyping.Optional[typing.List[int]]\n${loaded}`)).toEqual([]);
  expect(box.run(`typing.ContextManager\n${loaded}`)).toEqual(["contextlib"]);
});

test("every name in lazy.txt can be bound", () => {
  const rows = [...read("../../lazy.txt").matchAll(/^(\w\S+?)(?:\/__init__)?\.py: (.+)$/gm)];
  const wanted = rows.map(([, path, names]) => [path.replaceAll("/", "."), names.split(" ")]);
  const box = createSandbox(python, { libraries: [stdlib], globals: { wanted } });
  const program = `from importlib import import_module
[(home, name) for home, names in wanted for name in names if not hasattr(import_module(home), name.split(".")[0])]`;
  expect(rows.length).toBeGreaterThan(0);
  expect(box.run(program)).toEqual([]);
}, 60_000);

describe.each(["js", "vm"] as const)("a library's imports of standard modules, on %s", (backend) => {
  const run = (files: Record<string, string>, program: string) =>
    createSandbox(python, { libraries: [(path) => files[path], stdlib], backend }).run(`import sys, own\n${program}`);

  test.each([
    ["import shlex", "shlex.quote"],
    ["import shlex as words", "words.quote"],
    ["from shlex import join, quote as safe", "safe"],
  ])("%s waits until its name is read", (statement, quote) => {
    const own = `${statement}\nclass Shell:\n  def word(self): return ${quote}('a b')`;
    const program = "['shlex' in sys.modules, own.Shell().word(), 'shlex' in sys.modules]";
    expect(run({ "own.py": own }, program)).toEqual([false, "'a b'", true]);
  });

  test("a name that waits can be read from outside, replaced and deleted", () => {
    const own = "import shlex, glob, html\nglob = 1\ndel html";
    expect(run({ "own.py": own }, "[own.shlex.__name__, own.glob, hasattr(own, 'html')]")).toEqual(["shlex", 1, false]);
  });

  test("a name that waits does not see a later patch", () => {
    const program = "import shlex\nshlex.quote = None\nown.quote('a b')";
    expect(run({ "own.py": "from shlex import quote" }, program)).toBe("'a b'");
  });

  test.each([
    ["shlex = None\nimport shlex", {}],
    ["from shlex import quote as repr", {}],
    ["import sys, shlex\nsys.modules['shlex']", {}],
    ["import shlex", { "shlex.py": "" }],
  ])("%j does not wait, beside %j", (own, others) => {
    expect(run({ "own.py": own, ...others }, "'shlex' in sys.modules")).toBe(true);
  });

  test("a dataclass knows a ClassVar in a postponed annotation", () => {
    const own = `from __future__ import annotations
from dataclasses import dataclass, fields
from typing import ClassVar
@dataclass
class Jar:
  count: ClassVar[int] = 0
  size: int = 1`;
    expect(run({ "own.py": own }, "[field.name for field in own.fields(own.Jar)]")).toEqual(["size"]);
  });

  test("a missing name fails at once", () => {
    expect(() => run({ "own.py": "from shlex import absent" }, "")).toThrow("cannot import name 'absent'");
  });
});

test("every module whose import may wait can be imported", () => {
  const names = (stdlib("_lazy_imports.py") as string).trim().split(" ").slice(1);
  expect(names).toContain("pickle");
  const imports = names.map((name) =>
    name.includes(":") ? `from ${name.replace(":", " import ")}` : `import ${name}`,
  );
  createSandbox(python, { libraries: [stdlib], limits: { steps: Infinity } }).run(imports.join("\n"));
}, 60_000);
